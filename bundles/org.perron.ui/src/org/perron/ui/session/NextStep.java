package org.perron.ui.session;

import java.util.Collections;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.perron.model.lifecycle.Fertility;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Stage;
import org.perron.model.text.Words;

/** What to draw next, as a sentence for each kind of editor. */
public record NextStep(String withHandles, String withPalette) {
    /** Empty if the drawing is complete. */
    static Optional<NextStep> of(LifeCycle model) {
        if (model.getStages().isEmpty()) {
            return step("Double-click the canvas to add the first stage.", "Add the first stage from the palette.");
        }
        if (model.getArcs().isEmpty() && model.getStages().size() == 1) {
            return step("Double-click the canvas to add the other stages.", "Add the other stages from the palette.");
        }
        if (model.getArcs().isEmpty()) {
            return step(
                    "Draw a transition: point at a stage, and drag its T handle to the stage that the survivors enter.",
                    "Draw a transition: choose Transition in the palette, then click a stage and the stage that its survivors enter.");
        }
        Set<Stage> joined = new HashSet<>();
        model.getArcs().forEach(arc -> Collections.addAll(joined, arc.getSource(), arc.getTarget()));
        for (Stage stage : model.getStages()) {
            if (!joined.contains(stage)) {
                String problem = "Stage " + Words.quoted(stage) + " has no transition or fertility yet. ";
                return step(
                        problem + "Drag the T or F handle of another stage to it.",
                        problem + "Add one from the palette.");
            }
        }
        if (model.getArcs().stream().noneMatch(Fertility.class::isInstance)) {
            return step(
                    "Draw a fertility: drag the F handle of a breeding stage to the stage of its offspring.",
                    "Draw a fertility: choose Fertility in the palette, then click a breeding stage and the stage of its offspring.");
        }
        return Optional.empty();
    }

    private static Optional<NextStep> step(String withHandles, String withPalette) {
        return Optional.of(new NextStep(withHandles, withPalette));
    }

    public String sentence(DrawingTools tools) {
        return tools == DrawingTools.HANDLES ? withHandles : withPalette;
    }
}
