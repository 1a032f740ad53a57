package org.perron.editor.canvas;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.perron.diagram.Drawing;
import org.perron.diagram.geometry.Box;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.diagram.paint.Ink;
import org.perron.diagram.paint.Mark;

/** Selects the stages whose centres, and the arcs whose middles, lie in a rectangle. */
final class MarqueeGesture extends Gesture {
    MarqueeGesture(Surface surface) {
        super(surface, Optional.empty());
    }

    @Override
    void drag(DrawingPoint from, DrawingPoint to) {
        surface().preview(List.of(new Mark.Frame(Box.of(from).union(Box.of(to)), 0, Ink.ACCENT)));
    }

    @Override
    void drop(DrawingPoint from, DrawingPoint to) {
        Box box = Box.of(from).union(Box.of(to));
        Set<EObject> selection =
                new LinkedHashSet<>(isExtending() ? surface().session().selection() : List.of());
        Map<EObject, DrawingPoint> middles = new LinkedHashMap<>();
        Drawing drawing = surface().drawing();
        drawing.stages()
                .forEach((stage, shape) -> middles.put(stage, shape.circle().centre()));
        drawing.arcs().forEach((arc, shape) -> middles.put(arc, shape.curve().at(0.5)));
        middles.keySet().stream()
                .filter(element -> box.distanceTo(middles.get(element)) == 0)
                .forEach(selection::add);
        surface().session().select(List.copyOf(selection));
        if (selection.isEmpty()) {
            surface().ignoreText("Nothing was selected.");
        }
    }
}
