package org.perron.editor.canvas;

import java.util.List;
import java.util.Optional;
import org.perron.diagram.content.Arcs;
import org.perron.diagram.geometry.Circle;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.model.lifecycle.Arc;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.Words;

/** Bends an arc by hand, or turns a loop around its stage. */
final class BendGesture extends Gesture {
    private static final double STRAIGHT_WITHIN = 7;
    private static final double LOOP_DEGREES = 15;

    private final Arc arc;

    BendGesture(Surface surface, Arc arc) {
        super(surface, Optional.of(arc));
        this.arc = arc;
    }

    @Override
    void drag(DrawingPoint from, DrawingPoint to) {
        Circle source = surface().circleOf(arc.getSource());
        surface().preview(arc, Arcs.curve(source, surface().circleOf(arc.getTarget()), bend(from, to)));
    }

    @Override
    void drop(DrawingPoint from, DrawingPoint to) {
        double bend = bend(from, to);
        surface()
                .session()
                .history()
                .change("Bend " + Words.capitalised(ArcKind.of(arc).noun()), () -> arc.setBend(bend));
        surface().session().select(List.of(arc));
    }

    private double bend(DrawingPoint from, DrawingPoint to) {
        boolean loop = arc.getSource() == arc.getTarget();
        DrawingPoint middle =
                loop ? to : surface().drawing().arcs().get(arc).curve().at(0.5).plus(to.minus(from));
        double bend =
                Arcs.bendThrough(surface().circleOf(arc.getSource()), surface().circleOf(arc.getTarget()), middle);
        if (isSnapping() && loop) {
            return LOOP_DEGREES * Math.round(bend / LOOP_DEGREES);
        }
        return isSnapping() && Math.abs(bend) < STRAIGHT_WITHIN ? 0 : Math.round(bend);
    }
}
