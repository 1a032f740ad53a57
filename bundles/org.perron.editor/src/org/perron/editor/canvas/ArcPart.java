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
        Stream.of(curve.start(), curve.at(0.5), curve.end())
                .forEach(point -> marks.add(
                        new Mark.Disc(new Circle(point, pixels(HANDLE_RADIUS)), Ink.PAPER, Ink.ACCENT, pixels(1.5))));
        return marks;
    }

    @Override
    boolean isAt(DrawingPoint point) {
        if (isHandle(shape().curve().start(), point) || isHandle(shape().curve().end(), point)) {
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
        boolean atStart = isHandle(shape().curve().start(), point);
        return atStart || isHandle(shape().curve().end(), point)
                ? new ReconnectGesture(surface(), arc, atStart)
                : new BendGesture(surface(), arc);
    }

    @Override
    DrawingPoint badgeCentre() {
        return new DrawingPoint(
                shape().label().bounds().right() + 10,
                shape().label().bounds().centre().y());
    }

    private boolean isHandle(DrawingPoint handle, DrawingPoint point) {
        return getSelected() != SELECTED_NONE && handle.distanceTo(point) <= pixels(HANDLE_RADIUS + 2);
    }
}
