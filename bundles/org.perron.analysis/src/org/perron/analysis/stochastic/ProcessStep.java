package org.perron.analysis.stochastic;

import java.util.Optional;

/**
 * One step of a process in the runs of a block. It draws the year's parameters and catastrophes, projects, removes and
 * releases, and applies the ceiling.
 */
final class ProcessStep {
    private final StochasticProcess process;
    private final EnvironmentState[] states;
    private final RunBlock block;
    private final Populations populations;
    private final StepVariables variables;
    private final StepRates rates;
    private final Optional<BranchingStep> branching;
    private final Management management;

    ProcessStep(StochasticProcess process, EnvironmentState[] states, RunBlock block, Populations populations) {
        this.process = process;
        this.states = states;
        this.block = block;
        this.populations = populations;
        variables = new StepVariables(states[0].usualVariables().length, block.size());
        rates = new StepRates(process, block, populations);
        branching = process.births().map(births -> new BranchingStep(block, populations, process.arcs(), births));
        int mostActions = 0;
        for (EnvironmentState state : states) {
            mostActions = Math.max(mostActions, state.actions().length);
        }
        management = new Management(block, populations, process.isDemographic(), mostActions);
    }

    /** The most runs for a block of a process. */
    static int mostRuns(StochasticProcess process, EnvironmentState[] states) {
        ArcTable arcs = process.arcs();
        return RunBlock.mostRuns(arcs.size() + 2 * arcs.stageCount() + states[0].usualVariables().length);
    }

    /** For the growth rate: expected numbers, at the starting density, without management or a ceiling. */
    void takeWithRatesOnly(int state, ColumnRange range) {
        EnvironmentState now = states[state];
        if (process.hasRandomRates()) {
            variables.reset(range, now.usualVariables());
            populations.grow(process.arcs(), rates.draw(now, variables), range);
        } else {
            populations.grow(now.usualMatrix(), range);
        }
    }

    void take(int state, ColumnRange range) {
        EnvironmentState now = states[state];
        boolean varying = process.hasRandomRates() || now.followsPopulation();
        if (varying || now.isManaged()) {
            variables.reset(range, now.usualVariables());
        }
        if (varying) {
            populations.record(block.time(), variables);
            grow(rates.draw(now, variables), range);
        } else {
            growAsUsual(now, range);
        }
        management.apply(now, variables);
    }

    private void growAsUsual(EnvironmentState now, ColumnRange range) {
        if (branching.isPresent()) {
            grow(rates.usual(now, range), range);
        } else {
            populations.grow(now.usualMatrix(), range);
        }
        if (now.survivalCapped() || now.fertilityCapped()) {
            for (int column = range.from(); column < range.to(); column++) {
                block.run(column).recordCaps(now.survivalCapped(), now.fertilityCapped());
            }
        }
    }

    private void grow(double[][] byArc, ColumnRange range) {
        if (branching.isPresent()) {
            rates.requireProbabilities(range);
            branching.get().take(byArc, range);
        } else {
            populations.grow(process.arcs(), byArc, range);
        }
    }
}
