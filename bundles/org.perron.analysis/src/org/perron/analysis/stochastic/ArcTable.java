package org.perron.analysis.stochastic;

import java.util.Arrays;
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

    /** Adds A n to {@code next}, and returns the sum of A n. */
    double project(double[] rates, double[] counts, double[] next) {
        double sum = 0;
        for (int arc = 0; arc < sources.length; arc++) {
            double moved = rates[arc] * counts[sources[arc]];
            next[targets[arc]] += moved;
            sum += moved;
        }
        return sum;
    }

    Matrix matrix(double[] rates) {
        MatrixBuilder entries = new MatrixBuilder(stageCount());
        for (int arc = 0; arc < sources.length; arc++) {
            entries.add(targets[arc], sources[arc], rates[arc]);
        }
        return entries.build().orElseThrow();
    }

    double survival(int stage, double[] rates) {
        return sum(rates, firstTransitions[stage], firstTransitions[stage + 1]);
    }

    /** Scales each stage's transitions down to its limit, and returns whether any were above it. */
    boolean capSurvival(double[] rates, double[] limits) {
        boolean capped = false;
        for (int stage = 0; stage < limits.length; stage++) {
            capped |= cap(rates, firstTransitions[stage], firstTransitions[stage + 1], limits[stage]);
        }
        return capped;
    }

    /** Likewise for each stage's fertilities, with the limit 1. */
    boolean capFertility(double[] rates) {
        boolean capped = false;
        for (int stage = 0; stage < stageCount(); stage++) {
            capped |= cap(rates, firstFertilities[stage], firstFertilities[stage + 1], 1);
        }
        return capped;
    }

    private static boolean cap(double[] rates, int from, int to, double limit) {
        double sum = sum(rates, from, to);
        boolean exceeds = sum > limit + VitalRates.SURVIVAL_ROUNDING;
        if (exceeds) {
            for (int arc = from; arc < to; arc++) {
                rates[arc] *= limit / sum;
            }
        }
        return exceeds;
    }

    private static double sum(double[] rates, int from, int to) {
        double sum = 0;
        for (int arc = from; arc < to; arc++) {
            sum += rates[arc];
        }
        return sum;
    }
}
