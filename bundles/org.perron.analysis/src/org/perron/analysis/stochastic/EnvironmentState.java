package org.perron.analysis.stochastic;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.VitalRates;

/**
 * The data of one state of the environment, shared by all runs.
 *
 * @param usualRates by arc, without random variation, and within their limits; likewise {@code usualMatrix}
 * @param survivalLimits by stage: 1, unless the model's own survival is more than that
 * @param survivalCapped whether the usual survival had to be scaled down; likewise {@code fertilityCapped}
 */
record EnvironmentState(
        StepRules rules,
        boolean followsPopulation,
        boolean adjusted,
        double[] usualVariables,
        double[] usualRates,
        Matrix usualMatrix,
        double[] survivalLimits,
        boolean survivalCapped,
        boolean fertilityCapped,
        DoubleUnaryOperator[] yearly,
        StepRules.Action[] actions,
        Optional<StepVariables.Function> ceiling) {
    static EnvironmentState[] of(StochasticProcess process) {
        return process.states().stream().map(state -> of(state, process)).toArray(EnvironmentState[]::new);
    }

    private static EnvironmentState of(StochasticProcess.State state, StochasticProcess process) {
        StepRules rules = state.rules();
        ArcTable arcs = process.arcs();
        double[] rates = rules.usualRates();
        double[] limits = new double[arcs.stageCount()];
        for (int stage = 0; stage < limits.length; stage++) {
            double survival = arcs.survival(stage, rates);
            double original = state.originalSurvival().isPresent()
                    ? state.originalSurvival().get().get(stage)
                    : survival;
            limits[stage] = original <= 1 + VitalRates.SURVIVAL_ROUNDING ? 1 : Math.max(1, survival);
        }
        ColumnRange oneRun = new ColumnRange(0, 1);
        double[] sums = new double[1];
        double[][] table = new double[rates.length][];
        Arrays.setAll(table, arc -> new double[] {rates[arc]});
        boolean survivalCapped = arcs.capSurvival(table, limits, sums, oneRun).get(0);
        boolean fertilityCapped = process.hasSingleOffspring()
                && arcs.capFertility(table, sums, oneRun).get(0);
        Arrays.setAll(rates, arc -> table[arc][0]);
        return new EnvironmentState(
                rules,
                rules.followsPopulation(),
                state.originalSurvival().isPresent(),
                rules.usualVariables(),
                rates,
                arcs.matrix(rates),
                limits,
                survivalCapped,
                fertilityCapped,
                rules.yearlyValues().toArray(DoubleUnaryOperator[]::new),
                rules.actions().toArray(StepRules.Action[]::new),
                rules.ceiling());
    }

    boolean isManaged() {
        return actions.length > 0 || ceiling.isPresent();
    }
}
