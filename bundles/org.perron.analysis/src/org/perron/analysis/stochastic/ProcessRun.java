package org.perron.analysis.stochastic;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.perron.analysis.matrix.Cancellation;
import org.perron.analysis.matrix.VitalRates;

/**
 * One run of a process. A step draws the year's parameters and catastrophes, projects, removes and releases, and
 * applies the ceiling. Each source of randomness has its own stream, so that plans run from one seed get the same
 * sequence of years.
 */
final class ProcessRun {

    static final int STEPS_BETWEEN_CHECKS = 0xFFF;
    private final StochasticProcess process;
    private final ArcTable arcs;
    private final SplittableRandom environmentStream;
    private final SplittableRandom variationStream;
    private final SplittableRandom catastropheStream;
    private final Optional<CountVariates> demography;
    private final Population population;
    private final EnvironmentState[] states;

    /** The variables of each state, allocated on first use. */
    private final double[][] variablesByState;

    private final double[] amounts;
    private final double[] scores;
    private final double[] noise;
    private final double[] drawnRates;
    private final boolean randomRates;
    private final boolean singleOffspring;
    /** For the growth rate: rates stay those of the start, and there is no management or ceiling. */
    private final boolean ratesOnly;

    private int state;
    private long time;
    private long cappedSteps;
    private long cappedBirthSteps;
    private double removed;
    private Optional<String> failure = Optional.empty();

    ProcessRun(
            StochasticProcess process,
            EnvironmentState[] states,
            Population start,
            boolean ratesOnly,
            SplittableRandom random) {
        this.process = process;
        this.ratesOnly = ratesOnly;
        arcs = process.arcs();
        environmentStream = random;
        // Always split, so that switching on demographic stochasticity does not change the years.
        SplittableRandom demographicStream = ratesOnly ? random : random.split();
        demography = process.isDemographic() && !ratesOnly
                ? Optional.of(new CountVariates(demographicStream))
                : Optional.empty();
        randomRates = process.hasRandomRates();
        singleOffspring = process.hasSingleOffspring();
        variationStream = randomRates ? random.split() : random;
        catastropheStream = randomRates ? random.split() : random;
        population = new Population(start);
        this.states = states;
        variablesByState = new double[states.length][];
        int mostActions = 0;
        for (EnvironmentState each : states) {
            mostActions = Math.max(mostActions, each.actions().length);
        }
        amounts = new double[mostActions];
        scores = new double[process.scores().size()];
        noise = scores.clone();
        drawnRates = new double[arcs.size()];
        state = process.chain().first(environmentStream);
    }

    Population population() {
        return population;
    }

    /** Why the run cannot go on, as a clause. */
    Optional<String> failure() {
        return failure;
    }

    long cappedSteps() {
        return cappedSteps;
    }

    long cappedBirthSteps() {
        return cappedBirthSteps;
    }

    double removed() {
        return removed;
    }

    void step() {
        if ((time & STEPS_BETWEEN_CHECKS) == 0) {
            Cancellation.check();
        }
        EnvironmentState now = states[state];
        double[] rates = ratesOfStep(now);
        if (failure.isEmpty() && !population.isExtinct()) {
            if (demography.isPresent()) {
                requireProbabilities(rates);
                population.grow(arcs, rates, process.births().orElseThrow(), demography.get());
            } else {
                population.grow(arcs, rates);
            }
        }
        time++;
        if (now.actions().length > 0 && !ratesOnly) {
            applyActions(now);
        }
        if (now.ceiling().isPresent() && !ratesOnly && !population.isExtinct()) {
            applyCeiling(now);
        }
        state = process.chain().next(state, environmentStream);
    }

    private double[] ratesOfStep(EnvironmentState now) {
        if (randomRates) {
            process.scores().advance(scores, time == 0, noise, variationStream);
        }
        // An empty population needs no rates, and one such as K / N would be undefined.
        if (randomRates || now.followsPopulation() && !ratesOnly && !population.isExtinct()) {
            drawRates(now);
            capRates(now);
            return drawnRates;
        }
        cappedSteps += now.survivalCapped() ? 1 : 0;
        cappedBirthSteps += now.fertilityCapped() ? 1 : 0;
        return now.usualRates();
    }

    private double[] variables() {
        if (variablesByState[state] == null) {
            variablesByState[state] = states[state].rules().newVariables();
        }
        return variablesByState[state];
    }

    private void drawRates(EnvironmentState now) {
        double[] variables = variables();
        if (!ratesOnly && !population.isExtinct()) {
            recordPopulation(variables);
        }
        int firstYearly = StepRules.FIRST_STAGE + arcs.stageCount();
        for (int i = 0; i < scores.length; i++) {
            variables[firstYearly + i] = now.yearly()[i].applyAsDouble(scores[i]);
        }
        int firstCatastrophe = firstYearly + scores.length;
        List<StochasticProcess.Catastrophe> catastrophes = process.catastrophes();
        for (int i = 0; i < catastrophes.size(); i++) {
            variables[firstCatastrophe + i] =
                    catastropheStream.nextDouble() < catastrophes.get(i).probability() ? 1 : 0;
        }
        now.rules().rates(variables, drawnRates);
        for (int arc = 0; arc < drawnRates.length && !population.isExtinct(); arc++) {
            if (!VitalRates.isRate(drawnRates[arc])) {
                fail(now.rules().fault(arc, drawnRates[arc]));
            }
        }
        for (int i = 0; i < catastrophes.size(); i++) {
            if (variables[firstCatastrophe + i] > 0) {
                applyCatastrophe(catastrophes.get(i));
            }
        }
    }

    private void capRates(EnvironmentState now) {
        if ((randomRates || now.adjusted()) && arcs.capSurvival(drawnRates, now.survivalLimits())) {
            cappedSteps++;
        }
        if (singleOffspring && arcs.capFertility(drawnRates)) {
            cappedBirthSteps++;
        }
    }

    private void applyCatastrophe(StochasticProcess.Catastrophe catastrophe) {
        for (int arc = 0; arc < drawnRates.length; arc++) {
            drawnRates[arc] *= catastrophe.factors()[arc];
        }
    }

    private void applyCeiling(EnvironmentState now) {
        double[] variables = variables();
        recordPopulation(variables);
        now.rules().update(variables);
        double ceiling = now.ceiling().orElseThrow().applyAsDouble(variables);
        if (!VitalRates.isRate(ceiling)) {
            fail("the carrying capacity is negative or has no value");
        } else if (demography.isPresent()) {
            population.limitTo(ceiling, demography.get());
        } else {
            population.limitTo(ceiling);
        }
    }

    private void requireProbabilities(double[] rates) {
        for (int stage = 0; stage < arcs.stageCount(); stage++) {
            if (arcs.survival(stage, rates) > 1 + VitalRates.SURVIVAL_ROUNDING) {
                fail("survival out of stage " + (stage + 1) + " is above 1, so it cannot be used as a probability");
            }
        }
    }

    /** All amounts and conditions are worked out first, from the population right after the projection. */
    private void applyActions(EnvironmentState now) {
        double[] variables = variables();
        recordPopulation(variables);
        now.rules().update(variables);
        StepRules.Action[] actions = now.actions();
        for (int i = 0; i < actions.length; i++) {
            amounts[i] = actions[i].amount().applyAsDouble(variables);
        }
        for (int i = 0; i < actions.length; i++) {
            if (!Double.isFinite(amounts[i])) {
                fail("a removal or release has no value");
            } else if (amounts[i] > 0) {
                apply(actions[i], amounts[i]);
            }
        }
    }

    private void apply(StepRules.Action action, double amount) {
        double present = population.count(action.stage());
        boolean whole = demography.isPresent() && population.isCountable(present);
        double wanted = action.share() ? amount * present : amount;
        // Round at random, so that the mean is the planned amount.
        if (whole) {
            wanted = action.share() && !action.release()
                    ? demography.get().binomial((long) present, Math.min(1, amount))
                    : demography.get().rounded(wanted);
        }
        double sign = action.release() ? 1 : -1;
        if (action.share() && !whole) {
            population.change(action.stage(), 1 + sign * amount, 0);
        } else {
            population.change(action.stage(), 1, sign * wanted);
        }
        removed += action.release() ? 0 : Math.min(present, wanted);
    }

    private void recordPopulation(double[] variables) {
        variables[StepRules.TIME] = time;
        variables[StepRules.TOTAL] = 0;
        for (int stage = 0; stage < arcs.stageCount(); stage++) {
            variables[StepRules.FIRST_STAGE + stage] = population.count(stage);
            variables[StepRules.TOTAL] += population.count(stage);
        }
    }

    private void fail(String why) {
        if (failure.isEmpty()) {
            failure = Optional.of("at t = " + time + " " + why);
        }
    }
}
