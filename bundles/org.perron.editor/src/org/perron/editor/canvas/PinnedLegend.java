package org.perron.editor.canvas;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.draw2d.geometry.Rectangle;
import org.perron.diagram.geometry.Box;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.diagram.paint.Ink;
import org.perron.diagram.paint.Mark;
import org.perron.editor.figure.MarksFigure;
import org.perron.editor.figure.ViewTransform;

/** Shows the legend in a corner of the window while its place under the drawing is out of sight, or too small to read. */
final class PinnedLegend {
    /** In pixels. */
    private static final int INSET = 8;

    private static final double PADDING = 5;
    private static final double MAX_SHARE_OF_HEIGHT = 0.35;

    private final Surface surface;
    private final MarksFigure figure = new MarksFigure();

    PinnedLegend(Surface surface) {
        this.surface = surface;
    }

    MarksFigure figure() {
        return figure;
    }

    /** Pins the legend or puts it back, and returns what is left to paint of the drawing's backdrop. */
    List<Mark> update() {
        List<Mark> legend = surface.drawing().legend();
        Box box = Box.union(legend.stream().map(Mark::bounds));
        Rectangle window = new Rectangle(surface.canvas().getClientArea()).setLocation(0, 0);
        boolean readable = window.contains(surface.zoom().toWindow(box))
                && surface.transform().zoom() >= Zoom.SMALLEST_READABLE;
        // In a low window, as above the Simulation view, the legend would hide the diagram.
        boolean fits = window.width > 2 * INSET && box.height() < MAX_SHARE_OF_HEIGHT * window.height;
        if (legend.isEmpty() || !fits || readable) {
            figure.show(List.of(), surface.transform());
            return surface.drawing().backdrop();
        }
        pin(
                legend,
                box.grown(PADDING),
                window.translate(surface.canvas().getViewport().getViewLocation()));
        List<Mark> rest = new ArrayList<>(surface.drawing().backdrop());
        rest.removeAll(legend);
        // An invisible frame keeps the legend's own place within the scrolling range.
        rest.add(0, new Mark.Frame(box.grown(PADDING), 0, Ink.PAPER));
        return rest;
    }

    private void pin(List<Mark> legend, Box box, Rectangle window) {
        DrawingPoint corner = new DrawingPoint(box.left(), box.bottom());

        List<Mark> marks = new ArrayList<>(List.of(new Mark.Patch(box.corners(), Ink.PAPER, Ink.FAINT)));
        marks.addAll(legend);
        double zoom = Math.min(1, (window.width - 2 * INSET) / box.width());
        DrawingPoint place = new DrawingPoint(window.x + INSET, window.bottom() - INSET);
        figure.show(marks, new ViewTransform(zoom, place.minus(corner.times(zoom))));
    }
}
