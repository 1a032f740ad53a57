package org.perron.analysis.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.perron.analysis.Quantity;

/**
 * Abundances through time.
 *
 * @param abundance one vector for each step, from step 0
 * @param stoppedBecause why there are fewer steps than were asked for, if there are
 */
public record Projection(List<StageVector> abundance, Optional<String> stoppedBecause) {
    /** Gives the matrix for the step that starts at a time, from the population at that time. */
    @FunctionalInterface
    public interface Dynamics {
        Quantity<Matrix> matrixAt(int time, StageVector population);
    }

    public static Projection of(Matrix constant, StageVector start, int steps) {
        return of((time, population) -> Quantity.of(constant), start, steps);
    }

    /** Applies n(t + 1) = A(t, n(t)) n(t). */
    public static Projection of(Dynamics dynamics, StageVector start, int steps) {
        return of(dynamics, (time, population) -> Quantity.of(population), start, steps);
    }

    /** @param afterwards changes the population that each step has led to, given the number of that step */
    public static Projection of(
            Dynamics dynamics,
            BiFunction<Integer, StageVector, Quantity<StageVector>> afterwards,
            StageVector start,
            int steps) {
        List<StageVector> abundance = new ArrayList<>(List.of(start));
        for (int time = 0; time < steps; time++) {
            StageVector now = abundance.get(time);
            int nextTime = time + 1;
            Quantity<StageVector> next = dynamics.matrixAt(time, now)
                    .flatMap(matrix -> countable(matrix.times(now.toArray()), nextTime))
                    .flatMap(projected -> afterwards.apply(nextTime, projected));
            if (next.whyUndefined().isPresent()) {
                return new Projection(List.copyOf(abundance), next.whyUndefined());
            }
            abundance.add(next.orElseThrow());
        }
        return new Projection(List.copyOf(abundance), Optional.empty());
    }

    public int steps() {
        return abundance.size() - 1;
    }

    /** The size of the whole population at each step. */
    public double[] totals() {
        return abundance.stream().mapToDouble(StageVector::sum).toArray();
    }

    private static Quantity<StageVector> countable(double[] population, int time) {
        return Double.isFinite(Arrays.stream(population).sum())
                ? Quantity.of(StageVector.of(population))
                : Quantity.undefined(
                        "at step " + time + " the population exceeds the largest number that can be stored (1e308)");
    }
}
