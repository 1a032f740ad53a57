package org.perron.editor.canvas;

import java.util.Optional;
import org.perron.diagram.content.Arcs;
import org.perron.diagram.geometry.Circle;
import org.perron.diagram.geometry.Curve;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Stage;
import org.perron.model.rates.ArcKind;
import org.perron.ui.session.SharedEdits;

/** Takes one end of an arc to another stage. */
final class ReconnectGesture extends Gesture {
    private final Arc arc;
    private final boolean movesSource;

    ReconnectGesture(Surface surface, Arc arc, boolean movesSource) {
        super(surface, Optional.of(arc));
        this.arc = arc;
        this.movesSource = movesSource;
    }

    @Override
    void drag(DrawingPoint from, DrawingPoint to) {
        Surface surface = surface();
        Circle loose = new Circle(to, 0);
        Curve curve = surface.stageAt(to)
                .map(stage -> surface.drawing().curveFor(ArcKind.of(arc), source(stage), target(stage)))
                .orElseGet(() -> movesSource
                        ? Arcs.between(loose, surface.circleOf(arc.getTarget()), 0)
                        : Arcs.between(surface.circleOf(arc.getSource()), loose, 0));
        surface.preview(arc, curve);
    }

    @Override
    void drop(DrawingPoint from, DrawingPoint to) {
        Stage present = movesSource ? arc.getSource() : arc.getTarget();
        Stage reached = surface().stageAt(to).orElse(present);
        if (reached == present) {
            surface().ignoreText("To reconnect an arrow, drag its end to another stage.");
        } else {
            SharedEdits.reconnect(surface().session(), arc, source(reached), target(reached))
                    .ifPresent(surface()::ignoreText);
        }
    }

    private Stage source(Stage reached) {
        return movesSource ? reached : arc.getSource();
    }

    private Stage target(Stage reached) {
        return movesSource ? arc.getTarget() : reached;
    }
}
