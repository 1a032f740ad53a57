package org.perron.ui.session;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.perron.model.lifecycle.Fertility;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Stage;
import org.perron.model.text.Words;
import org.perron.validation.Finding;

/**
 * What to tell of a model in the workbench. While a drawing is under way, that is its next step, and the findings that
 * only say that it is unfinished are held back.
 *
 * @param nextStep a sentence
 */
public record Guidance(Optional<String> nextStep, List<Finding> findings, List<Finding> heldBack) {
    private static final Set<String> RULES_OF_COMPLETENESS = Set.of(
            "empty-model", "no-reproduction", "unreachable-stage", "reducible", "non-ergodic", "post-reproductive");

    public static Guidance of(LifeCycle model, List<Finding> all) {
        Optional<String> step = nextStep(model);
        Map<Boolean, List<Finding>> byHeldBack = all.stream()
                .collect(Collectors.partitioningBy(finding -> step.isPresent()
                        && RULES_OF_COMPLETENESS.contains(finding.rule().id())));
        return new Guidance(step, byHeldBack.get(false), byHeldBack.get(true));
    }

    private static Optional<String> nextStep(LifeCycle model) {
        if (model.getStages().isEmpty()) {
            return Optional.of("Double-click the paper to add the first stage.");
        }
        if (model.getArcs().isEmpty()) {
            return Optional.of(
                    model.getStages().size() == 1
                            ? "Double-click the paper to add the other stages."
                            : "Draw survival: point at a stage, and drag its T to the stage that its survivors reach.");
        }
        Set<Stage> joined = new HashSet<>();
        model.getArcs().forEach(arc -> Collections.addAll(joined, arc.getSource(), arc.getTarget()));
        return model.getStages().stream()
                .filter(stage -> !joined.contains(stage))
                .findFirst()
                .map(alone -> "No arc reaches or leaves " + Words.quoted(alone) + " yet. Drag a stage’s T or F to it.")
                .or(() -> Optional.of("Draw births: drag the F of a stage that breeds to the stage of its offspring.")
                        .filter(any -> model.getArcs().stream().noneMatch(Fertility.class::isInstance)));
    }
}
