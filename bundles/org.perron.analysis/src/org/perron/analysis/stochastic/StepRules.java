package org.perron.analysis.stochastic;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * Computes the rates and actions of a step from its variables. These are, in order: the time, the total, the number in
 * each stage, the parameters with yearly variation, a 1 or 0 for each catastrophe, and any other values that the
 * formulas need.
 */
public interface StepRules {
    int TIME = 0;
    int TOTAL = 1;
    int FIRST_STAGE = 2;

    /**
     * Individuals that are taken or added.
     *
     * @param amount from the variables: a number or a share, and 0 in a step in which it is not due
     */
    record Action(int stage, boolean release, boolean share, StepVariables.Function amount) {}

    /** The variables at the start, without random variation. */
    double[] usualVariables();

    /** The rate of each arc at those variables. */
    double[] usualRates();

    /** Whether the rates depend on the time or the population. */
    boolean followsPopulation();

    /** For each parameter that varies, its value from its normal score. */
    List<DoubleUnaryOperator> yearlyValues();

    /** Fills in a row of rates for each arc, and the variables that follow from the others. A rate may be invalid. */
    void rates(StepVariables variables, double[][] rates);

    /** Brings the variables that actions use up to date. */
    void update(StepVariables variables);

    /** Why an arc has no rate, as a clause. */
    String fault(int arc, double rate);

    List<Action> actions();

    /** The carrying capacity from the variables, if there is one. */
    Optional<StepVariables.Function> ceiling();
}
