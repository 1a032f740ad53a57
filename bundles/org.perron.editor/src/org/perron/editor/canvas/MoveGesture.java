package org.perron.editor.canvas;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.perron.diagram.content.Arcs;
import org.perron.diagram.geometry.Circle;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.model.lifecycle.Stage;

/** Moves the selected stages, with their arcs following. */
final class MoveGesture extends Gesture {
    private final Stage grabbed;

    MoveGesture(Surface surface, Stage grabbed) {
        super(surface, Optional.of(grabbed));
        this.grabbed = grabbed;
    }

    @Override
    void drag(DrawingPoint from, DrawingPoint to) {
        Surface surface = surface();
        if (!surface.session().selection().contains(grabbed)) {
            surface.session().select(List.of(grabbed));
        }
        Set<Stage> moving = Set.copyOf(surface.selected(Stage.class));
        Snap snap = snap(from, to);
        DrawingPoint step = snap.point().minus(surface.circleOf(grabbed).centre());
        moving.stream()
                .map(surface::figureOf)
                .forEach(figure ->
                        figure.show(figure.marks(), surface.transform().shifted(step)));
        Function<Stage, Circle> placed =
                stage -> moving.contains(stage) ? surface.circleOf(stage).shifted(step) : surface.circleOf(stage);
        surface.drawing().arcs().forEach((arc, shape) -> {
            if (moving.contains(arc.getSource()) || moving.contains(arc.getTarget())) {
                surface.preview(
                        arc, Arcs.curve(placed.apply(arc.getSource()), placed.apply(arc.getTarget()), shape.bend()));
            }
        });
        surface.preview(snap.guides());
    }

    @Override
    void drop(DrawingPoint from, DrawingPoint to) {
        DrawingPoint step =
                snap(from, to).point().minus(surface().circleOf(grabbed).centre());
        new DiagramEdits(surface()).move(new Object(), step);
    }

    private Snap snap(DrawingPoint from, DrawingPoint to) {
        DrawingPoint wanted = surface().circleOf(grabbed).centre().plus(to.minus(from));
        return isSnapping()
                ? Snap.near(wanted, surface(), surface().selected(Stage.class))
                : new Snap(wanted, List.of());
    }
}
