package org.perron.analysis.matrix;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Picks the largest of many numbers without sorting them all. */
public final class Largest {
    private Largest() {}

    /** The indices of at most so many values, largest first. Equal values keep their order. */
    public static List<Integer> indices(double[] values, int count) {
        Comparator<Integer> largestFirst =
                Comparator.comparingDouble((Integer index) -> -values[index]).thenComparing(index -> index);
        NavigableSet<Integer> kept = new TreeSet<>(largestFirst);
        double least = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < values.length; index++) {
            if (kept.size() < count || values[index] > least) {
                kept.add(index);
                if (kept.size() > count) {
                    kept.pollLast();
                }
                least = kept.isEmpty() ? least : values[kept.last()];
            }
        }
        return List.copyOf(kept);
    }
}
