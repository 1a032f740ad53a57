package org.perron.diagram.geometry;

import java.util.List;
import java.util.stream.Stream;

/** An upright rectangle. */
public record Box(double left, double top, double right, double bottom) {
    public static Box around(DrawingPoint centre, double width, double height) {
        return new Box(
                centre.x() - width / 2, centre.y() - height / 2, centre.x() + width / 2, centre.y() + height / 2);
    }

    public static Box of(DrawingPoint point) {
        return around(point, 0, 0);
    }

    /** The smallest box that holds all of these; a point at the origin if there are none. */
    public static Box union(Stream<Box> boxes) {
        return boxes.reduce(Box::union).orElse(new Box(0, 0, 0, 0));
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return bottom - top;
    }

    public DrawingPoint centre() {
        return new DrawingPoint((left + right) / 2, (top + bottom) / 2);
    }

    public List<DrawingPoint> corners() {
        return List.of(
                new DrawingPoint(left, top),
                new DrawingPoint(right, top),
                new DrawingPoint(right, bottom),
                new DrawingPoint(left, bottom));
    }

    public Box union(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    public Box grown(double margin) {
        return new Box(left - margin, top - margin, right + margin, bottom + margin);
    }

    public boolean meets(Box other) {
        return left <= other.right && other.left <= right && top <= other.bottom && other.top <= bottom;
    }

    /** Whether a straight segment touches the box: no axis, the segment's own normal included, separates them. */
    public boolean meets(DrawingPoint from, DrawingPoint to) {
        if (Math.max(from.x(), to.x()) < left
                || Math.min(from.x(), to.x()) > right
                || Math.max(from.y(), to.y()) < top
                || Math.min(from.y(), to.y()) > bottom) {
            return false;
        }
        DrawingPoint normal = to.minus(from).left();
        return Math.abs(centre().minus(from).dot(normal)) <= reach(normal);
    }

    /** How far the box extends from its centre in a direction, times the length of that direction. */
    public double reach(DrawingPoint direction) {
        return (width() * Math.abs(direction.x()) + height() * Math.abs(direction.y())) / 2;
    }

    public double distanceTo(DrawingPoint point) {
        return point.distanceTo(new DrawingPoint(
                Math.max(left, Math.min(right, point.x())), Math.max(top, Math.min(bottom, point.y()))));
    }
}
