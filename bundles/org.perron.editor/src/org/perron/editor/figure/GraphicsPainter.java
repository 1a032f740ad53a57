package org.perron.editor.figure;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.widgets.Display;
import org.perron.diagram.geometry.Box;
import org.perron.diagram.geometry.Curve;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.diagram.geometry.Ribbons;
import org.perron.diagram.paint.Dash;
import org.perron.diagram.paint.Ink;
import org.perron.diagram.paint.Mark;
import org.perron.diagram.paint.Painter;
import org.perron.ui.Theme;

/** Paints marks through Draw2d. Lines are filled as thin shapes, because Draw2d 3.2 strokes only whole pixel widths. */
public final class GraphicsPainter implements Painter {
    /** In pixels. Thinner lines would fade away, and smaller text cannot be read. */
    private static final double THINNEST_LINE = 0.7;

    private static final double SMALLEST_TEXT = 4.5;

    private final Graphics graphics;
    private final ViewTransform transform;

    private GraphicsPainter(Graphics graphics, ViewTransform transform) {
        this.graphics = graphics;
        this.transform = transform;
    }

    public static void paint(List<Mark> marks, Graphics graphics, ViewTransform transform) {
        graphics.setAntialias(SWT.ON);
        Painter painter = new GraphicsPainter(graphics, transform);
        marks.forEach(painter::paint);
    }

    @Override
    public void disc(Mark.Disc disc) {
        DrawingPoint centre = transform.toCanvas(disc.circle().centre());
        double radius = disc.circle().radius() * transform.zoom();
        double halfWidth = disc.width() == 0 ? 0 : pixels(disc.width()) / 2;
        fill(disc.outline(), path -> addCircle(path, centre, radius + halfWidth));
        fill(disc.fill(), path -> addCircle(path, centre, Math.max(0, radius - halfWidth)));
    }

    @Override
    public void line(Mark.Line line) {
        Curve curve = line.curve();
        Curve onCanvas = new Curve(
                transform.toCanvas(curve.start()),
                transform.toCanvas(curve.leaving()),
                transform.toCanvas(curve.arriving()),
                transform.toCanvas(curve.end()));
        Rectangle clip = graphics.getClip(new Rectangle());
        double width = pixels(line.width());
        double[] pattern = Arrays.stream(line.dash().pattern(line.width()))
                .mapToDouble(length -> length * Math.max(0.5, transform.zoom()))
                .toArray();
        List<List<DrawingPoint>> ribbons = Ribbons.along(
                onCanvas, width, pattern, new Box(clip.x, clip.y, clip.right(), clip.bottom()).grown(width + 1));
        if (!ribbons.isEmpty()) {
            fill(line.ink(), path -> ribbons.forEach(ribbon -> addPolygon(path, ribbon)));
        }
    }

    @Override
    public void patch(Mark.Patch patch) {
        fill(
                patch.fill(),
                path -> addPolygon(
                        path, patch.corners().stream().map(transform::toCanvas).toList()));
        List<DrawingPoint> corners = patch.corners();
        for (int i = 0; i < corners.size(); i++) {
            Curve side = Curve.straight(corners.get(i), corners.get((i + 1) % corners.size()));
            line(new Mark.Line(side, patch.outline(), 1, Dash.SOLID));
        }
    }

    @Override
    public void frame(Mark.Frame frame) {
        int corner = (int) (2 * frame.rounding() * transform.zoom());
        graphics.setForegroundColor(Theme.colour(frame.ink()));
        graphics.setLineWidth(1);
        graphics.drawRoundRectangle(transform.toCanvas(frame.box()).resize(-2, -2), corner, corner);
    }

    @Override
    public void text(Mark.Text text) {
        double size = text.size() * transform.zoom();
        if (size >= SMALLEST_TEXT) {
            Font font = CanvasFonts.ofSize(size);
            Dimension extent = FigureUtilities.getStringExtents(text.text(), font);
            DrawingPoint anchor = transform.toCanvas(text.anchor());
            graphics.setFont(font);
            graphics.setForegroundColor(Theme.colour(text.ink()));
            graphics.drawString(
                    text.text(), (int) Math.round(anchor.x() - (text.centred() ? extent.width / 2.0 : 0)), (int)
                            Math.round(anchor.y() - extent.height / 2.0));
        }
    }

    private double pixels(double width) {
        return Math.max(THINNEST_LINE, width * transform.zoom());
    }

    private void fill(Ink ink, Consumer<Path> shape) {
        Path path = new Path(Display.getCurrent());
        shape.accept(path);
        graphics.setBackgroundColor(Theme.colour(ink));
        graphics.fillPath(path);
        path.dispose();
    }

    private static void addCircle(Path path, DrawingPoint centre, double radius) {
        float diameter = (float) (2 * radius);
        path.addArc((float) (centre.x() - radius), (float) (centre.y() - radius), diameter, diameter, 0, 360);
    }

    private static void addPolygon(Path path, List<DrawingPoint> corners) {
        path.moveTo((float) corners.get(0).x(), (float) corners.get(0).y());
        corners.stream().skip(1).forEach(corner -> path.lineTo((float) corner.x(), (float) corner.y()));
        path.close();
    }
}
