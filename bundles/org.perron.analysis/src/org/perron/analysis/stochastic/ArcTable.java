package org.perron.analysis.stochastic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.MatrixBuilder;
import org.perron.analysis.matrix.VitalRates;

/** The sources and targets of a model's arcs: transitions, then fertilities, each sorted by source. */
public final class ArcTable {
    private final int[] sources;
    private final int[] targets;
    private final int[] firstTransitions;
    private final int[] firstFertilities;

    public ArcTable(int stages, int[] sources, int[] targets, int transitions) {
        this.sources = sources.clone();
        this.targets = targets.clone();
        firstTransitions = firstArcs(stages, sources, 0, transitions);
        firstFertilities = firstArcs(stages, sources, transitions, sources.length);
    }

    /** The index of each stage's first arc within a range of arcs, followed by the end of the range. */
    private static int[] firstArcs(int stages, int[] sources, int from, int to) {
        int[] first = new int[stages + 1];
        first[0] = from;
        IntStream.range(from, to).forEach(arc -> first[sources[arc] + 1]++);
        Arrays.parallelPrefix(first, Integer::sum);
        return first;
    }

    int size() {
        return sources.length;
    }

    int stageCount() {
        return firstTransitions.length - 1;
    }

    int source(int arc) {
        return sources[arc];
    }

    int target(int arc) {
        return targets[arc];
    }

    int transitionCount() {
        return firstTransitions[stageCount()];
    }

    int firstTransition(int stage) {
        return firstTransitions[stage];
    }

    int firstFertility(int stage) {
        return firstFertilities[stage];
    }

    Matrix matrix(double[] rates) {
        MatrixBuilder entries = new MatrixBuilder(stageCount());
        for (int arc = 0; arc < sources.length; arc++) {
            entries.add(targets[arc], sources[arc], rates[arc]);
        }
        return entries.build().orElseThrow();
    }

    double survival(int stage, double[] rates) {
        double sum = 0;
        for (int arc = firstTransitions[stage]; arc < firstTransitions[stage + 1]; arc++) {
            sum += rates[arc];
        }
        return sum;
    }

    /**
     * Scales each stage's transitions down to its limit, and returns the columns in which any were above it.
     *
     * @param rates a row for each arc
     * @param sums a row to work in
     */
    BitSet capSurvival(double[][] rates, double[] limits, double[] sums, ColumnRange range) {
        return cap(rates, firstTransitions, stage -> limits[stage], sums, range);
    }

    /** Likewise for each stage's fertilities, with the limit 1. */
    BitSet capFertility(double[][] rates, double[] sums, ColumnRange range) {
        return cap(rates, firstFertilities, stage -> 1, sums, range);
    }

    private BitSet cap(
            double[][] rates, int[] firstArcs, IntToDoubleFunction limits, double[] sums, ColumnRange range) {
        BitSet capped = new BitSet();
        for (int stage = 0; stage < stageCount(); stage++) {
            range.setSum(sums, rates, firstArcs[stage], firstArcs[stage + 1]);
            double limit = limits.applyAsDouble(stage);
            for (int column = range.from(); column < range.to(); column++) {
                if (sums[column] > limit + VitalRates.SURVIVAL_ROUNDING) {
                    scale(rates, firstArcs[stage], firstArcs[stage + 1], column, limit / sums[column]);
                    capped.set(column);
                }
            }
        }
        return capped;
    }

    private static void scale(double[][] rates, int firstArc, int endArc, int column, double factor) {
        for (int arc = firstArc; arc < endArc; arc++) {
            rates[arc][column] *= factor;
        }
    }
}
