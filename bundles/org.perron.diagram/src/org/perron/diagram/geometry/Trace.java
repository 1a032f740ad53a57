package org.perron.diagram.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;

/** A curve as a chain of straight segments, for fast intersection tests. */
public record Trace(List<DrawingPoint> points, Box bounds) {
    private static final int SEGMENTS = 24;

    public static Trace of(Curve curve) {
        List<DrawingPoint> points = new ArrayList<>(SEGMENTS + 1);
        Box bounds = Box.of(curve.start());
        for (int i = 0; i <= SEGMENTS; i++) {
            points.add(curve.at((double) i / SEGMENTS));
            bounds = bounds.union(Box.of(points.get(i)));
        }
        return new Trace(Collections.unmodifiableList(points), bounds);
    }

    public boolean meets(Box box) {
        return bounds.meets(box) && anySegment(box::meets);
    }

    public boolean meets(Circle circle) {
        Box box = circle.bounds();
        return bounds.meets(box)
                && anySegment(
                        (from, to) -> box.meets(from, to) && circle.centre().distanceTo(from, to) <= circle.radius());
    }

    public double distanceTo(DrawingPoint point) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < points.size(); i++) {
            least = Math.min(least, point.distanceTo(points.get(i - 1), points.get(i)));
        }
        return least;
    }

    public double distanceTo(Box box) {
        if (meets(box)) {
            return 0;
        }
        // A segment and a box that do not meet are nearest at a corner of one of them.
        double least = Double.POSITIVE_INFINITY;
        for (DrawingPoint corner : box.corners()) {
            least = Math.min(least, distanceTo(corner));
        }
        for (DrawingPoint point : points) {
            least = Math.min(least, box.distanceTo(point));
        }
        return least;
    }

    private boolean anySegment(BiPredicate<DrawingPoint, DrawingPoint> test) {
        for (int i = 1; i < points.size(); i++) {
            if (test.test(points.get(i - 1), points.get(i))) {
                return true;
            }
        }
        return false;
    }
}
