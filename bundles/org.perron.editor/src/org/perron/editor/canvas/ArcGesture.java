package org.perron.editor.canvas;

import java.util.List;
import java.util.Optional;
import org.perron.diagram.content.Arcs;
import org.perron.diagram.geometry.Circle;
import org.perron.diagram.geometry.Curve;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.diagram.paint.Mark;
import org.perron.model.lifecycle.Stage;
import org.perron.model.rates.ArcKind;

/** Draws an arc from the rim of a stage. Letting go on the same stage makes a loop. */
final class ArcGesture extends Gesture {
    private final Typing typing;
    private final Stage source;
    private final ArcKind kind;

    ArcGesture(Surface surface, Typing typing, Stage source, ArcKind kind) {
        super(surface, Optional.of(source));
        this.source = source;
        this.kind = kind;
        this.typing = typing;
    }

    /** An arc that is being drawn: to the stage under the pointer, or else to the pointer itself. */
    static List<Mark> sketch(Surface surface, ArcKind kind, Stage source, DrawingPoint pointer) {
        Curve curve = surface.stageAt(pointer)
                .map(target -> surface.drawing().curveFor(kind, source, target))
                .orElseGet(() -> Arcs.between(surface.circleOf(source), new Circle(pointer, 0), 0));
        return Arcs.arrow(curve, kind, 2);
    }

    @Override
    void drag(DrawingPoint from, DrawingPoint to) {
        surface().preview(sketch(surface(), kind, source, to));
    }

    @Override
    void drop(DrawingPoint from, DrawingPoint to) {
        typing.newArcAt(kind, source, to);
    }
}
