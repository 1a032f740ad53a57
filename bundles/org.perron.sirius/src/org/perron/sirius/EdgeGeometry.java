package org.perron.sirius;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.diagram.geometry.Box;
import org.perron.diagram.geometry.Curve;
import org.perron.diagram.geometry.DrawingPoint;

/**
 * An arc in the terms of GMF's notation.
 *
 * @param points along its curve, from rim to rim, on whole pixels
 */
record EdgeGeometry(List<DrawingPoint> points) {
    /** In radians. A chord that turns less than this from the one before looks like part of a curve. */
    private static final double TURN = 0.07;

    private static final double SHORTEST_CHORD = 6;
    /** GMF makes an end chord level or upright if that moves it less than this. */
    private static final double SNAP = 11;

    private static final int SAMPLES = 200;

    static EdgeGeometry of(Curve curve, boolean loop) {
        List<DrawingPoint> points = new ArrayList<>(List.of(rounded(curve.start())));
        DrawingPoint heading = curve.direction(0);
        for (int i = 1; i < SAMPLES; i++) {
            double t = (double) i / SAMPLES;
            DrawingPoint point = rounded(curve.at(t));

            if (curve.direction(t).dot(heading) < Math.cos(TURN)
                    && point.distanceTo(points.get(points.size() - 1)) >= SHORTEST_CHORD
                    && isClearOf(curve.start(), point, loop)
                    && isClearOf(curve.end(), point, loop)) {
                points.add(point);
                heading = curve.direction(t);
            }
        }
        points.add(rounded(curve.end()));
        return new EdgeGeometry(points);
    }

    DrawingPoint start() {
        return points.get(0);
    }

    DrawingPoint end() {
        return points.get(points.size() - 1);
    }

    /** Each point from the source's anchor and from the target's. */
    String bendpoints() {
        return points.stream()
                .map(point -> Stream.of(point.minus(start()), point.minus(end()))
                        .map(step -> (int) step.x() + ", " + (int) step.y())
                        .collect(Collectors.joining(", ", "[", "]")))
                .collect(Collectors.joining("$"));
    }

    /** A point as shares of a node's width and height. */
    static String anchor(DrawingPoint point, Box node) {
        return "(" + Math.max(0, Math.min(1, (point.x() - node.left()) / node.width())) + ","
                + Math.max(0, Math.min(1, (point.y() - node.top()) / node.height())) + ")";
    }

    /** From halfway along the line: x in its direction there, and y to its right. */
    DrawingPoint labelOffset(DrawingPoint centre) {
        double left = IntStream.range(1, points.size())
                        .mapToDouble(i -> points.get(i).distanceTo(points.get(i - 1)))
                        .sum()
                / 2;
        int chord = 1;
        for (; chord < points.size() - 1 && left > points.get(chord).distanceTo(points.get(chord - 1)); chord++) {
            left -= points.get(chord).distanceTo(points.get(chord - 1));
        }
        DrawingPoint along = points.get(chord).minus(points.get(chord - 1)).unit();
        DrawingPoint offset = centre.minus(points.get(chord - 1).plus(along.times(left)));
        return rounded(new DrawingPoint(offset.dot(along), -offset.dot(along.left())));
    }

    /** The bend point that was dragged farthest from this line; empty if all are still on it. */
    Optional<DrawingPoint> dragged(String bendpoints) {
        ToDoubleFunction<DrawingPoint> distance = point -> IntStream.range(1, points.size())
                .mapToDouble(i -> point.distanceTo(points.get(i - 1), points.get(i)))
                .min()
                .orElseThrow();
        return Pattern.compile("\\[(-?[0-9]+), (-?[0-9]+),")
                .matcher(bendpoints)
                .results()
                .map(found -> start().plus(new DrawingPoint(
                        Double.parseDouble(found.group(1)), Double.parseDouble(found.group(2)))))
                .max(Comparator.comparingDouble(distance))
                .filter(point -> distance.applyAsDouble(point) > SHORTEST_CHORD);
    }

    static DrawingPoint rounded(DrawingPoint point) {
        return new DrawingPoint(Math.round(point.x()), Math.round(point.y()));
    }

    /** A loop is too small to keep clear of the snap, and leaves its stage nearly square anyway. */
    private static boolean isClearOf(DrawingPoint end, DrawingPoint point, boolean loop) {
        DrawingPoint chord = point.minus(end);
        return chord.length() >= (loop ? 1 : 5) * SNAP || Math.min(Math.abs(chord.x()), Math.abs(chord.y())) >= SNAP;
    }
}
