package org.perron.analysis.stochastic;

import java.util.List;
import java.util.Optional;
import org.perron.analysis.lifehistory.LifetimeReproduction;
import org.perron.analysis.matrix.StageVector;

/**
 * What to simulate.
 *
 * @param counted 1 for each stage that counts towards the size, and 0 for the others
 * @param births their distribution under demographic stochasticity; empty to project expected numbers
 */
public record StochasticProcess(
        ArcTable arcs,
        List<State> states,
        MarkovEnvironment chain,
        NormalScores scores,
        List<Catastrophe> catastrophes,
        StageVector counted,
        Optional<LifetimeReproduction.Births> births) {
    /**
     * One state of the environment.
     *
     * @param originalSurvival by stage, before a plan or a parameter draw changed the rates, if one did. Such a change
     *     cannot raise a survival probability above 1
     */
    public record State(StepRules rules, Optional<StageVector> originalSurvival) {}

    /** @param factors for each arc */
    public record Catastrophe(double probability, double[] factors) {}

    /** Whether rates vary at random within a state of the environment. */
    public boolean hasRandomRates() {
        return scores.size() > 0 || !catastrophes.isEmpty();
    }

    boolean isDemographic() {
        return births.isPresent();
    }

    boolean hasSingleOffspring() {
        return births.equals(Optional.of(LifetimeReproduction.Births.BERNOULLI));
    }

    boolean releases() {
        return states.stream()
                .flatMap(state -> state.rules().actions().stream())
                .anyMatch(StepRules.Action::release);
    }
}
