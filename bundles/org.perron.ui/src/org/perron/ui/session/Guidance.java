package org.perron.ui.session;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.validation.Finding;

/**
 * What the workbench tells the user about a model. An unfinished drawing has a next step, and the findings that only
 * say that it is unfinished are held back.
 */
public record Guidance(Optional<NextStep> nextStep, List<Finding> findings, List<Finding> heldBack) {
    private static final Set<String> RULES_OF_COMPLETENESS = Set.of(
            "empty-model", "no-reproduction", "unreachable-stage", "reducible", "non-ergodic", "post-reproductive");

    public static Guidance of(LifeCycle model, List<Finding> all) {
        Optional<NextStep> step = NextStep.of(model);
        Map<Boolean, List<Finding>> byHeldBack = all.stream()
                .collect(Collectors.partitioningBy(finding -> step.isPresent()
                        && RULES_OF_COMPLETENESS.contains(finding.rule().id())));
        return new Guidance(step, byHeldBack.get(false), byHeldBack.get(true));
    }
}
