package org.perron.diagram.geometry;

import java.util.stream.IntStream;

/** A cubic Bézier curve, which runs from {@code start} at t = 0 to {@code end} at t = 1. */
public record Curve(DrawingPoint start, DrawingPoint leaving, DrawingPoint arriving, DrawingPoint end) {
    private static final int BISECTIONS = 24;
    private static final double SHORT = 100;

    public static Curve straight(DrawingPoint start, DrawingPoint end) {
        return new Curve(start, start.partWayTo(end, 1 / 3.0), start.partWayTo(end, 2 / 3.0), end);
    }

    public DrawingPoint at(double t) {
        double s = 1 - t;
        double a = s * s * s;
        double b = 3 * s * s * t;
        double c = 3 * s * t * t;
        double d = t * t * t;
        return new DrawingPoint(
                a * start.x() + b * leaving.x() + c * arriving.x() + d * end.x(),
                a * start.y() + b * leaving.y() + c * arriving.y() + d * end.y());
    }

    /** The direction of travel, of length 1. */
    public DrawingPoint direction(double t) {
        return blossom(t, t, 1).minus(blossom(t, t, 0)).unit();
    }

    public Curve between(double from, double to) {
        return new Curve(at(from), blossom(from, from, to), blossom(from, to, to), at(to));
    }

    /** The t at which the curve crosses a circle, given one t inside it and one outside. */
    public double crossing(Circle circle, double inside, double outside) {
        double in = inside;
        double out = outside;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (in + out) / 2;
            if (circle.contains(at(middle))) {
                in = middle;
            } else {
                out = middle;
            }
        }
        return out;
    }

    /** To within a fraction of a unit, however long the curve. */
    public double distanceTo(DrawingPoint point) {
        int segments = smoothSegments();
        return IntStream.range(0, segments)
                .mapToDouble(i -> point.distanceTo(at((double) i / segments), at((i + 1.0) / segments)))
                .min()
                .orElseThrow();
    }

    /** Subdivides only the halves whose hull is near the point, so it is fast for distant points. */
    public boolean isWithin(double distance, DrawingPoint point) {
        Box hull = hull();
        if (hull.distanceTo(point) > distance) {
            return false;
        }
        return hull.width() + hull.height() < SHORT
                ? distanceTo(point) <= distance
                : between(0, 0.5).isWithin(distance, point) || between(0.5, 1).isWithin(distance, point);
    }

    /** The curve with its start moved, leaving in the same direction as before. */
    public Curve startingAt(DrawingPoint point) {
        return new Curve(point, leaving.plus(point.minus(start)), arriving, end);
    }

    public Curve endingAt(DrawingPoint point) {
        return new Curve(start, leaving, arriving.plus(point.minus(end)), point);
    }

    /** A box that holds the curve, though not tightly. */
    public Box hull() {
        return Box.of(start).union(Box.of(leaving)).union(Box.of(arriving)).union(Box.of(end));
    }

    /** How many straight segments draw the curve smoothly. The error falls with the square of their number. */
    int smoothSegments() {
        Box hull = hull();
        return (int) Math.ceil(2 + 2 * Math.sqrt(hull.width() + hull.height()));
    }

    /** De Casteljau's construction, with its own t at each level. */
    private DrawingPoint blossom(double first, double second, double third) {
        DrawingPoint middle = leaving.partWayTo(arriving, first);
        DrawingPoint early = start.partWayTo(leaving, first).partWayTo(middle, second);
        DrawingPoint late = middle.partWayTo(arriving.partWayTo(end, first), second);
        return early.partWayTo(late, third);
    }
}
