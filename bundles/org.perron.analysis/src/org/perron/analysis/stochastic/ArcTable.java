package org.perron.analysis.stochastic;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The ends of a model's arcs: first the transitions, by their source, and then the fertilities. */
public final class ArcTable {
    private final int[] sources;
    private final int[] targets;
    private final int[] firstTransitions;

    public ArcTable(int stages, int[] sources, int[] targets, int transitions) {
        this.sources = sources.clone();
        this.targets = targets.clone();
        firstTransitions = new int[stages + 1];
        IntStream.range(0, transitions).forEach(arc -> firstTransitions[sources[arc] + 1]++);
        Arrays.parallelPrefix(firstTransitions, Integer::sum);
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

    /** Adds what each arc carries to its target, and returns the sum. */
    double project(double[] rates, double[] counts, double[] next) {
        double sum = 0;
        for (int arc = 0; arc < sources.length; arc++) {
            double moved = rates[arc] * counts[sources[arc]];
            next[targets[arc]] += moved;
            sum += moved;
        }
        return sum;
    }

    double survival(int stage, double[] rates) {
        double sum = 0;
        for (int arc = firstTransitions[stage]; arc < firstTransitions[stage + 1]; arc++) {
            sum += rates[arc];
        }
        return sum;
    }
}
