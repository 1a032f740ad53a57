package org.perron.editor.figure;

import java.util.List;
import java.util.function.Predicate;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.perron.diagram.geometry.Box;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.diagram.paint.Mark;

/** A figure that is a list of marks. The mouse finds it only where its hit test says. */
public final class MarksFigure extends Figure {
    private Appearance appearance =
            new Appearance(List.of(), new ViewTransform(1, new DrawingPoint(0, 0)), new Rectangle());
    private Predicate<DrawingPoint> hit = point -> false;

    /** What a figure shows between two changes. */
    record Appearance(List<Mark> marks, ViewTransform transform, Rectangle bounds) {
        void paint(Graphics graphics) {
            GraphicsPainter.paint(marks, graphics, transform);
        }
    }

    public void show(List<Mark> marks, ViewTransform transform) {
        if (!marks.equals(appearance.marks()) || !transform.equals(appearance.transform())) {
            // An empty figure must not stretch the scrolling range.
            Rectangle area = marks.isEmpty()
                    ? new Rectangle()
                    : transform
                            .toCanvas(Box.union(marks.stream().map(Mark::bounds)))
                            .expand(3, 3);
            appearance = new Appearance(marks, transform, area);
            setVisible(!marks.isEmpty());
            setBounds(appearance.bounds());
            repaint();
        }
    }

    Appearance appearance() {
        return appearance;
    }

    public List<Mark> marks() {
        return appearance.marks();
    }

    public void setHitTest(Predicate<DrawingPoint> test) {
        hit = test;
    }

    @Override
    public boolean containsPoint(int x, int y) {
        return getBounds().getExpanded(8, 8).contains(x, y)
                && hit.test(appearance.transform().toDrawing(new Point(x, y)));
    }

    @Override
    protected void paintFigure(Graphics graphics) {
        appearance.paint(graphics);
    }
}
