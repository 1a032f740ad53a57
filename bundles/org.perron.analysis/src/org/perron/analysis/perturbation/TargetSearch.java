package org.perron.analysis.perturbation;

import java.util.Comparator;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.VitalRates;
import org.perron.analysis.numerics.Roots;

/**
 * The value that brings λ nearest to a target. If several reach the target, this is the nearest to the present one. λ
 * need not be monotonic, so the whole range is sampled before anything is refined.
 */
public record TargetSearch(double value, double lambda, boolean reached) {
    private static final int EVEN_SAMPLES = 32;
    private static final double REACHED = 1e-11;

    /** @param lambdaAt undefined at a value that is not feasible */
    public static TargetSearch of(DoubleFunction<Quantity<Double>> lambdaAt, FeasibleRange range, double target) {
        // A gap in the range counts as far from the target, and the final check rejects a root that lands in one.
        DoubleUnaryOperator residual =
                value -> lambdaAt.apply(value).fold(lambda -> lambda - target, reason -> VitalRates.MAX_RATE);
        NavigableMap<Double, Double> residuals = new TreeMap<>();
        samples(range).forEach(value -> residuals.put(value, residual.applyAsDouble(value)));
        double value = root(residuals, residual, range.present(), target).orElseGet(() -> {
            refineBest(residuals, residual, range.present());
            return root(residuals, residual, range.present(), target).orElseGet(() -> best(residuals, range.present()));
        });
        double lambda = lambdaAt.apply(value).orElseThrow();
        return new TargetSearch(value, lambda, Math.abs(lambda - target) <= REACHED * target);
    }

    private static DoubleStream samples(FeasibleRange range) {
        double from = Math.max(range.low(), range.present() - 4 * range.scale());
        double to = Math.min(range.high(), range.present() + 4 * range.scale());
        return Stream.of(
                        DoubleStream.of(range.low(), range.present(), range.high()),
                        IntStream.range(1, EVEN_SAMPLES).mapToDouble(i -> from + (to - from) * i / EVEN_SAMPLES),
                        IntStream.range(1, FeasibleRange.DOUBLINGS / 2)
                                .mapToDouble(i -> Math.scalb(range.scale(), 2 * i))
                                .flatMap(step -> DoubleStream.of(range.present() - step, range.present() + step)))
                .flatMapToDouble(values -> values)
                .filter(value -> value >= range.low() && value <= range.high());
    }

    private static Optional<Double> root(
            NavigableMap<Double, Double> residuals, DoubleUnaryOperator residual, double present, double target) {
        if (Math.abs(residuals.get(present)) <= REACHED * target) {
            return Optional.of(present);
        }
        return residuals.headMap(residuals.lastKey()).keySet().stream()
                .filter(left -> Math.signum(residuals.get(left))
                        != Math.signum(residuals.higherEntry(left).getValue()))
                .map(left -> Roots.between(residual, left, residuals.higherKey(left)))
                .filter(value -> Math.abs(residual.applyAsDouble(value)) <= REACHED * target)
                .min(Comparator.comparingDouble(value -> Math.abs(value - present)));
    }

    /** A local extremum between two samples may be nearer to the target than either, or even cross it. */
    private static void refineBest(
            NavigableMap<Double, Double> residuals, DoubleUnaryOperator residual, double present) {
        double best = best(residuals, present);
        if (best > residuals.firstKey() && best < residuals.lastKey()) {
            double side = Math.signum(residuals.get(best));
            double peak = Roots.minimum(
                    value -> side * residual.applyAsDouble(value), residuals.lowerKey(best), residuals.higherKey(best));
            residuals.put(peak, residual.applyAsDouble(peak));
        }
    }

    /** The value with the smallest residual. Ties within rounding error go to the one nearest the present value. */
    private static double best(NavigableMap<Double, Double> residuals, double present) {
        double least = residuals.values().stream().mapToDouble(Math::abs).min().orElseThrow();
        return residuals.keySet().stream()
                .filter(value -> Math.abs(residuals.get(value)) <= least + 1e-14)
                .min(Comparator.comparingDouble(value -> Math.abs(value - present)))
                .orElseThrow();
    }
}
