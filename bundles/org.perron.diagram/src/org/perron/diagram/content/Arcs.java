package org.perron.diagram.content;

import java.util.ArrayList;
import java.util.List;
import org.perron.diagram.geometry.Circle;
import org.perron.diagram.geometry.Curve;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.diagram.paint.Dash;
import org.perron.diagram.paint.Ink;
import org.perron.diagram.paint.Mark;
import org.perron.model.rates.ArcKind;

/** The form and look of a single arc. The editor also uses these to preview an arc while it is dragged. */
public final class Arcs {
    public static final double DEFAULT_WIDTH = 1.5;

    /** Half the angle between the two ends of a loop, and how far the loop extends. */
    private static final double LOOP_SPREAD = Math.toRadians(20);

    private static final double LOOP_PULL = 50;
    private static final double LOOP_FLARE = Math.toRadians(32);

    private Arcs() {}

    /** The curve from rim to rim whose middle lies {@code bend} to the left of the line between the centres. */
    public static Curve between(Circle source, Circle target, double bend) {
        DrawingPoint chord = target.centre().minus(source.centre());
        // A short inset makes a long arch rise steeply, and so clear the neighbours of its ends.
        double inset = Math.min(chord.length() / 3.2, 60 + chord.length() / 30);
        DrawingPoint along = chord.unit().times(inset);
        DrawingPoint lift = chord.unit().left().times(bend * 4 / 3);
        Curve whole = new Curve(
                source.centre(),
                source.centre().plus(along).plus(lift),
                target.centre().minus(along).plus(lift),
                target.centre());
        return whole.between(whole.crossing(source, 0, 0.5), whole.crossing(target, 1, 0.5));
    }

    /** A loop that points in a direction, in degrees anticlockwise from east. */
    public static Curve loop(Circle stage, double degrees) {
        double angle = Math.toRadians(degrees);
        DrawingPoint start = stage.rimAt(angle - LOOP_SPREAD);
        DrawingPoint end = stage.rimAt(angle + LOOP_SPREAD);
        return new Curve(
                start,
                start.plus(DrawingPoint.towards(angle - LOOP_FLARE).times(LOOP_PULL)),
                end.plus(DrawingPoint.towards(angle + LOOP_FLARE).times(LOOP_PULL)),
                end);
    }

    /** A loop if the circles are the same, or else a curve between them. */
    public static Curve curve(Circle source, Circle target, double bend) {
        return source.equals(target) ? loop(source, bend) : between(source, target, bend);
    }

    /** The bend that brings the middle of an arc nearest to a point. */
    public static double bendThrough(Circle source, Circle target, DrawingPoint point) {
        DrawingPoint offset = point.minus(source.centre());
        return source.equals(target)
                ? Math.toDegrees(offset.angle())
                : offset.dot(target.centre().minus(source.centre()).unit().left());
    }

    /** The line and its arrowhead. Transitions are solid with a filled head; fertilities are broken with an open one. */
    public static List<Mark> arrow(Curve curve, ArcKind kind, double width) {
        Dash dash = switch (kind) {
            case TRANSITION -> Dash.SOLID;
            case FERTILITY -> Dash.DASHED;
            case CLONAL_FERTILITY -> Dash.DOTTED;
        };
        return arrow(curve, width, ink(kind), dash);
    }

    /** An arc that the model does not have, but that a finding suggests. */
    public static List<Mark> suggestion(Curve curve) {
        List<Mark> marks = new ArrayList<>(arrow(curve, DEFAULT_WIDTH, Ink.ACCENT, Dash.DOTTED));
        DrawingPoint middle = curve.at(0.5);
        boolean loopsDownwards = middle.y() > curve.start().y() && curve.start().distanceTo(curve.end()) < LOOP_PULL;
        marks.add(new Mark.Text(
                "suggested", middle.plus(new DrawingPoint(0, loopsDownwards ? 11 : -11)), true, 11, Ink.ACCENT));
        return marks;
    }

    private static List<Mark> arrow(Curve curve, double width, Ink ink, Dash dash) {
        double base = curve.crossing(new Circle(curve.end(), headLength(width)), 1, 0.3);
        DrawingPoint back = curve.at(base);
        DrawingPoint side = curve.end().minus(back).unit().left().times(3 + 0.75 * width);
        List<DrawingPoint> head = List.of(curve.end(), back.plus(side), back.minus(side));
        return List.of(
                new Mark.Line(curve.between(0, base), ink, width, dash),
                new Mark.Patch(head, dash == Dash.SOLID ? ink : Ink.PAPER, ink));
    }

    public static double headLength(double lineWidth) {
        return 9 + 1.3 * lineWidth;
    }

    public static Ink ink(ArcKind kind) {
        return kind == ArcKind.TRANSITION ? Ink.TRANSITION : Ink.FERTILITY;
    }
}
