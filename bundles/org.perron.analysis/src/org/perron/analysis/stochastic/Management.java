package org.perron.analysis.stochastic;

import org.perron.analysis.matrix.VitalRates;

/** The removals, releases and ceiling that follow the projection in a step, for the runs of a block. */
final class Management {
    private final RunBlock block;
    private final Populations populations;
    private final boolean wholeIndividuals;

    /** A row for each action. */
    private final double[][] amounts;

    Management(RunBlock block, Populations populations, boolean wholeIndividuals, int mostActions) {
        this.block = block;
        this.populations = populations;
        this.wholeIndividuals = wholeIndividuals;
        amounts = new double[mostActions][block.size()];
    }

    /** @param variables those of the step, whose range is that of the runs */
    void apply(EnvironmentState now, StepVariables variables) {
        if (now.actions().length > 0) {
            update(now, variables);
            applyActions(now.actions(), variables);
            populations.updateTotals(variables.range());
        }
        if (now.ceiling().isPresent()) {
            update(now, variables);
            applyCeiling(now.ceiling().get().of(variables), variables.range());
            populations.updateTotals(variables.range());
        }
    }

    private long endOfStep() {
        return block.time() + 1;
    }

    private void update(EnvironmentState now, StepVariables variables) {
        populations.record(endOfStep(), variables);
        now.rules().update(variables);
    }

    /** All amounts and conditions are worked out first, from the population right after the projection. */
    private void applyActions(StepRules.Action[] actions, StepVariables variables) {
        for (int i = 0; i < actions.length; i++) {
            variables.range().copy(actions[i].amount().of(variables), amounts[i]);
        }
        for (int i = 0; i < actions.length; i++) {
            apply(actions[i], amounts[i], variables.range());
        }
    }

    private void apply(StepRules.Action action, double[] due, ColumnRange range) {
        for (int column = range.from(); column < range.to(); column++) {
            if (!Double.isFinite(due[column])) {
                block.run(column).fail(endOfStep(), "a removal or release has no value");
            } else if (due[column] > 0) {
                apply(action, due[column], column);
            }
        }
    }

    private void apply(StepRules.Action action, double amount, int column) {
        Run run = block.run(column);
        double present = populations.count(action.stage(), column);
        boolean whole = wholeIndividuals && populations.isCountable(column, present);
        double wanted = action.share() ? amount * present : amount;
        // Round at random, so that the mean is the planned amount.
        if (whole) {
            wanted = action.share() && !action.release()
                    ? run.demography().binomial((long) present, Math.min(1, amount))
                    : run.demography().rounded(wanted);
        }
        double sign = action.release() ? 1 : -1;
        if (action.share() && !whole) {
            populations.change(action.stage(), column, 1 + sign * amount, 0);
        } else {
            populations.change(action.stage(), column, 1, sign * wanted);
        }
        run.recordRemoval(action.release() ? 0 : Math.min(present, wanted));
    }

    private void applyCeiling(double[] ceilings, ColumnRange range) {
        double[] sizes = populations.sizes(range);
        for (int column = range.from(); column < range.to(); column++) {
            double ceiling = ceilings[column];
            if (!VitalRates.isRate(ceiling)) {
                if (!populations.isExtinct(column)) {
                    block.run(column).fail(endOfStep(), "the carrying capacity is negative or has no value");
                }
            } else if (sizes[column] > ceiling && wholeIndividuals) {
                populations.limitTo(column, sizes[column], Math.floor(ceiling));
                populations.round(column, block.run(column).demography());
            } else if (sizes[column] > ceiling) {
                populations.limitTo(column, sizes[column], ceiling);
            }
        }
    }
}
