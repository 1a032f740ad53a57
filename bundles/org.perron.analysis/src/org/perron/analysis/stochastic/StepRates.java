package org.perron.analysis.stochastic;

import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.perron.analysis.matrix.VitalRates;

/** The rates of one step in the runs of a block, with a row for each arc: drawn, checked, and kept within their limits. */
final class StepRates {
    private final StochasticProcess process;
    private final ArcTable arcs;
    private final RunBlock block;
    private final Populations populations;
    private final double[][] rates;
    private final double[][] scores;
    private final double[][] noise;
    private final double[] sums;
    private final int firstYearly;
    private final int firstCatastrophe;

    StepRates(StochasticProcess process, RunBlock block, Populations populations) {
        this.process = process;
        this.block = block;
        this.populations = populations;
        arcs = process.arcs();
        rates = new double[arcs.size()][block.size()];
        scores = block.newTable(process.scores().size());
        noise = new double[scores.length][block.size()];
        sums = new double[block.size()];
        firstYearly = StepRules.FIRST_STAGE + arcs.stageCount();
        firstCatastrophe = firstYearly + scores.length;
    }

    /** The rates without random variation. */
    double[][] usual(EnvironmentState now, ColumnRange range) {
        for (int arc = 0; arc < rates.length; arc++) {
            range.fill(rates[arc], now.usualRates()[arc]);
        }
        return rates;
    }

    /** Draws the year's parameters and catastrophes into the variables, and works out the rates from those. */
    double[][] draw(EnvironmentState now, StepVariables variables) {
        ColumnRange range = variables.range();
        drawParameters(now, variables);
        List<StochasticProcess.Catastrophe> catastrophes = process.catastrophes();
        for (int i = 0; i < catastrophes.size(); i++) {
            drawOccurrences(catastrophes.get(i).probability(), variables.row(firstCatastrophe + i), range);
        }
        now.rules().rates(variables, rates);
        for (int arc = 0; arc < rates.length; arc++) {
            requireRates(now.rules(), arc, range);
        }
        for (int i = 0; i < catastrophes.size(); i++) {
            applyCatastrophe(catastrophes.get(i).factors(), variables.row(firstCatastrophe + i), range);
        }
        cap(now, range);
        return rates;
    }

    private void drawParameters(EnvironmentState now, StepVariables variables) {
        ColumnRange range = variables.range();
        for (double[] row : noise) {
            drawNoise(row, range);
        }
        process.scores().advance(scores, block.time() == 0, noise, range);
        for (int i = 0; i < scores.length; i++) {
            mapScores(now.yearly()[i], scores[i], variables.row(firstYearly + i), range);
        }
    }

    private void drawNoise(double[] row, ColumnRange range) {
        for (int column = range.from(); column < range.to(); column++) {
            row[column] = block.run(column).variation().nextGaussian();
        }
    }

    private static void mapScores(DoubleUnaryOperator map, double[] scores, double[] values, ColumnRange range) {
        for (int column = range.from(); column < range.to(); column++) {
            values[column] = map.applyAsDouble(scores[column]);
        }
    }

    private void drawOccurrences(double probability, double[] occurs, ColumnRange range) {
        for (int column = range.from(); column < range.to(); column++) {
            occurs[column] = block.run(column).catastrophes().nextDouble() < probability ? 1 : 0;
        }
    }

    /** An empty population needs no rates, and one such as K / N is undefined for it. */
    private void requireRates(StepRules rules, int arc, ColumnRange range) {
        double[] row = rates[arc];
        for (int column = range.from(); column < range.to(); column++) {
            if (!VitalRates.isRate(row[column])) {
                if (!populations.isExtinct(column)) {
                    block.run(column).fail(block.time(), rules.fault(arc, row[column]));
                }
                row[column] = 0;
            }
        }
    }

    private void applyCatastrophe(double[] factors, double[] occurs, ColumnRange range) {
        for (int column = range.from(); column < range.to(); column++) {
            for (int arc = 0; occurs[column] > 0 && arc < rates.length; arc++) {
                rates[arc][column] *= factors[arc];
            }
        }
    }

    private void cap(EnvironmentState now, ColumnRange range) {
        if (process.hasRandomRates() || now.adjusted()) {
            BitSet capped = arcs.capSurvival(rates, now.survivalLimits(), sums, range);
            capped.stream().forEach(column -> block.run(column).recordCaps(true, false));
        }
        if (process.hasSingleOffspring()) {
            BitSet capped = arcs.capFertility(rates, sums, range);
            capped.stream().forEach(column -> block.run(column).recordCaps(false, true));
        }
    }

    /** Ends the runs in which the present rates cannot be the chances of one individual. */
    void requireProbabilities(ColumnRange range) {
        for (int stage = 0; stage < arcs.stageCount(); stage++) {
            range.setSum(sums, rates, arcs.firstTransition(stage), arcs.firstTransition(stage + 1));
            requireProbability(stage, range);
        }
    }

    private void requireProbability(int stage, ColumnRange range) {
        for (int column = range.from(); column < range.to(); column++) {
            if (sums[column] > 1 + VitalRates.SURVIVAL_ROUNDING && !populations.isExtinct(column)) {
                String why =
                        "survival out of stage " + (stage + 1) + " is above 1, so it cannot be used as a probability";
                block.run(column).fail(block.time(), why);
            }
        }
    }
}
