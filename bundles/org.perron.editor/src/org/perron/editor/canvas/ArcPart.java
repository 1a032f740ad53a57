package org.perron.editor.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.perron.diagram.content.ArcShape;
import org.perron.diagram.geometry.Circle;
import org.perron.diagram.geometry.Curve;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.diagram.paint.Dash;
import org.perron.diagram.paint.Ink;
import org.perron.diagram.paint.Mark;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Stage;

/** An arc with its label. Dragging bends it; once it is selected, its ends can be dragged to other stages. */
final class ArcPart extends ElementPart {
    /** In pixels. */
    private static final double HIT_TOLERANCE = 5;

    private static final double HANDLE_RADIUS = 4.5;

    private final Arc arc;

    ArcPart(Surface surface, Arc arc) {
        super(surface, arc);
        this.arc = arc;
    }

    ArcShape shape() {
        return surface().drawing().arcs().get(arc);
    }

    @Override
    List<Mark> marks(boolean selected) {
        if (!selected) {
            return shape().marks();
        }
        Curve curve = shape().curve();
        List<Mark> marks = new ArrayList<>(List.of(new Mark.Line(curve, Ink.SHARE, pixels(7), Dash.SOLID)));
        marks.addAll(shape().marks());
        Stream.of(startHandle(), curve.at(0.5), endHandle())
                .forEach(point -> marks.add(
                        new Mark.Disc(new Circle(point, pixels(HANDLE_RADIUS)), Ink.PAPER, Ink.ACCENT, pixels(1.5))));
        return marks;
    }

    @Override
    boolean isAt(DrawingPoint point) {
        if (getSelected() != SELECTED_NONE && (isHandle(startHandle(), point) || isHandle(endHandle(), point))) {
            return true;
        }
        // Where an arc meets a stage, the stage has priority, so that more arcs can be started there.
        return (shape().label().bounds().distanceTo(point) == 0
                        || shape().curve().isWithin(pixels(HIT_TOLERANCE), point))
                && Stream.of(arc.getSource(), arc.getTarget())
                        .noneMatch(
                                stage -> ((ElementPart) surface().partOf(stage).orElseThrow()).isAt(point));
    }

    @Override
    Gesture gestureAt(DrawingPoint point) {
        boolean atStart = isHandle(startHandle(), point);
        return atStart || isHandle(endHandle(), point)
                ? new ReconnectGesture(surface(), arc, atStart)
                : new BendGesture(surface(), arc);
    }

    @Override
    DrawingPoint badgeCentre() {
        return new DrawingPoint(
                shape().label().bounds().right() + 10,
                shape().label().bounds().centre().y());
    }

    private DrawingPoint startHandle() {
        return handleAt(0, arc.getSource());
    }

    private DrawingPoint endHandle() {
        return handleAt(1, arc.getTarget());
    }

    /** The handle of an end lies further along the arc if it would cover the stage's T or F handle. */
    private DrawingPoint handleAt(double end, Stage stage) {
        Curve curve = shape().curve();
        if (surface().partOf(stage).orElse(null) instanceof StagePart part) {
            for (Circle handle : part.handleCircles()) {
                Circle taken = handle.grown(pixels(HANDLE_RADIUS + 3));
                if (taken.contains(curve.at(end))) {
                    return curve.at(curve.crossing(taken, end, 0.5));
                }
            }
        }
        return curve.at(end);
    }

    private boolean isHandle(DrawingPoint handle, DrawingPoint point) {
        return getSelected() != SELECTED_NONE && handle.distanceTo(point) <= pixels(HANDLE_RADIUS + 2);
    }
}
