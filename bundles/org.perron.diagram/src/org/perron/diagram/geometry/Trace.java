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

    private boolean anySegment(BiPredicate<DrawingPoint, DrawingPoint> test) {
        for (int i = 1; i < points.size(); i++) {
            if (test.test(points.get(i - 1), points.get(i))) {
                return true;
            }
        }
        return false;
    }
}
