package org.perron.diagram.geometry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The outline of a stroked curve, for surfaces that cannot stroke one well. */
public final class Ribbons {
    private final List<List<DrawingPoint>> ribbons = new ArrayList<>();
    private final Deque<DrawingPoint> outline = new ArrayDeque<>();
    private final double halfWidth;

    private Ribbons(double width) {
        halfWidth = width / 2;
    }

    /**
     * One polygon for each dash, or for each stretch of a solid line, that comes into a window.
     *
     * @param pattern the lengths of dash and gap; empty for a solid line
     */
    public static List<List<DrawingPoint>> along(Curve curve, double width, double[] pattern, Box window) {
        Ribbons result = new Ribbons(width);
        int segments = curve.hull().meets(window) ? curve.smoothSegments() : 0;
        double travelled = 0;
        DrawingPoint from = curve.start();
        for (int i = 1; i <= segments; i++) {
            DrawingPoint to = curve.at((double) i / segments);
            if (!window.meets(from, to)) {
                result.close();
            } else if (pattern.length == 0) {
                result.extend(from, to);
            } else {
                result.dash(from, to, travelled % (pattern[0] + pattern[1]), pattern);
            }
            travelled += from.distanceTo(to);
            from = to;
        }
        result.close();
        return result.ribbons;
    }

    private void dash(DrawingPoint from, DrawingPoint to, double phase, double[] pattern) {
        double length = from.distanceTo(to);
        for (double start = -phase; start < length; start += pattern[0] + pattern[1]) {
            double end = start + pattern[0];
            if (end > 0) {
                extend(
                        from.partWayTo(to, Math.max(0, start) / length),
                        from.partWayTo(to, Math.min(length, end) / length));
            }
            if (end <= length) {
                close();
            }
        }
    }

    private void extend(DrawingPoint from, DrawingPoint to) {
        if (!from.equals(to)) {
            DrawingPoint side = to.minus(from).unit().left().times(halfWidth);
            for (DrawingPoint point : outline.isEmpty() ? List.of(from, to) : List.of(to)) {
                outline.addFirst(point.plus(side));
                outline.addLast(point.minus(side));
            }
        }
    }

    private void close() {
        if (!outline.isEmpty()) {
            ribbons.add(List.copyOf(outline));
            outline.clear();
        }
    }
}
