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
            return step("Double-click the paper to add the first stage.", "Add the first stage from the palette.");
        }
        if (model.getArcs().isEmpty() && model.getStages().size() == 1) {
            return step("Double-click the paper to add the other stages.", "Add the other stages from the palette.");
        }
        if (model.getArcs().isEmpty()) {
            return step(
                    "Draw survival: point at a stage, and drag its T to the stage that its survivors reach.",
                    "Draw survival: choose Transition in the palette, and join a stage to the one that its survivors reach.");
        }
        Set<Stage> joined = new HashSet<>();
        model.getArcs().forEach(arc -> Collections.addAll(joined, arc.getSource(), arc.getTarget()));
        for (Stage stage : model.getStages()) {
            if (!joined.contains(stage)) {
                String problem = "No arc reaches or leaves " + Words.quoted(stage) + " yet. ";
                return step(problem + "Drag a stage’s T or F to it.", problem + "Add one from the palette.");
            }
        }
        if (model.getArcs().stream().noneMatch(Fertility.class::isInstance)) {
            return step(
                    "Draw births: drag the F of a stage that breeds to the stage of its offspring.",
                    "Draw births: choose Fertility in the palette, and join a stage that breeds to that of its offspring.");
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
