package org.perron.analysis.transients;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.perron.analysis.Quantity;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.analysis.matrix.Cancellation;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.numerics.Elimination;
import org.perron.analysis.numerics.Roots;

/**
 * How far a population can run above or below its long-run growth before it settles (Stott, Townley and Hodgson 2011).
 * All figures are for A/λ and a start that sums to 1, so a stable population gives 1 throughout.
 *
 * @param upper the upper bound over all starting structures, and {@code lower} the lower bound
 * @param own for one start; undefined if that is empty
 */
public record TransientIndices(Trajectory upper, Trajectory lower, Quantity<Trajectory> own) {
    /** How many steps of each trajectory are kept for charts. */
    private static final int KEPT_STEPS = 400;

    private static final int MAX_STEPS = 100_000;
    private static final long MAX_OPERATIONS = 2_000_000_000;
    private static final double TOLERANCE = 1e-11;

    /** Kreiss bounds are searched for r − 1 from 1e-6 to 1e6, and compared with the two limits. */
    private static final int DECADES = 6;

    private static final int POINTS_PER_DECADE = 4;

    /**
     * A highest or lowest size.
     *
     * @param time empty if it is only approached in the long run
     */
    public record Extreme(double value, OptionalInt time) {}

    /**
     * The size of a population over λᵗ, or a bound on it.
     *
     * @param inertia its limit; or that of its average, if it cycles
     * @param kreissUpper the maximum of (r − 1) ‖(rI − A/λ)⁻¹ n‖ over r above 1, and {@code kreissLower} the minimum
     * @param keyfitzDelta half the summed distance of the start from w
     */
    public record Trajectory(
            List<Double> sizes,
            Extreme highest,
            Extreme lowest,
            double inertia,
            double kreissUpper,
            double kreissLower,
            double keyfitzDelta) {
        public double firstStep() {
            return sizes.get(1);
        }
    }

    /**
     * What one trajectory measures.
     *
     * @param size the population size, from the sizes that single stages would give
     */
    private record Measure(ToDoubleFunction<double[]> size, double keyfitzDelta) {}

    public static Quantity<TransientIndices> of(MatrixAnalysis analysis, StageVector start) {
        return ErgodicLimit.limit(analysis)
                .flatMap(limit -> ErgodicLimit.standardised(analysis)
                        .flatMap(standardised -> of(analysis, start, limit, standardised)));
    }

    private static Quantity<TransientIndices> of(
            MatrixAnalysis analysis, StageVector start, Matrix limit, Matrix standardised) {
        double[] inertia = limit.columnSums();
        List<Measure> measures = measures(analysis.eigen().stableStage().orElseThrow(), start);
        Map<Double, double[]> resolvents = new HashMap<>();
        DoubleFunction<double[]> resolvent =
                power -> resolvents.computeIfAbsent(power, key -> resolventSums(standardised, key, inertia));
        return columnSumsOfPowers(standardised, ErgodicLimit.period(analysis), measures)
                .map(sizes -> {
                    IntFunction<Trajectory> trajectory =
                            i -> trajectory(measures.get(i), sizes.get(i), inertia, resolvent);
                    Quantity<Trajectory> own = start.sum() == 0
                            ? Quantity.undefined("the starting population is empty")
                            : Quantity.of(trajectory.apply(2));
                    return new TransientIndices(trajectory.apply(0), trajectory.apply(1), own);
                });
    }

    /** For the upper bound, the lower bound and the given start, in that order. */
    private static List<Measure> measures(StageVector stable, StageVector start) {
        ToDoubleFunction<double[]> largest =
                values -> Arrays.stream(values).max().orElseThrow();
        ToDoubleFunction<double[]> smallest =
                values -> Arrays.stream(values).min().orElseThrow();
        StageVector shares =
                start.sum() == 0 ? StageVector.filled(start.size(), 0) : StageVector.shares(start.toArray());
        return List.of(
                new Measure(largest, 1 - smallest.applyAsDouble(stable.toArray())),
                new Measure(smallest, 1 - largest.applyAsDouble(stable.toArray())),
                new Measure(shares::dot, stable.distanceTo(shares.toArray())));
    }

    /**
     * Applies each measure to 1ᵀ(A/λ)ᵗ, for t = 0, 1, … until it repeats. Every start is a mixture of single stages,
     * so the largest and smallest column sums bound them all. Undefined if it has not settled within the limit on
     * steps.
     */
    private static Quantity<List<List<Double>>> columnSumsOfPowers(
            Matrix standardised, int period, List<Measure> measures) {
        Matrix backward = standardised.transpose();
        List<List<Double>> sizes = new ArrayList<>();
        measures.forEach(measure -> sizes.add(new ArrayList<>()));
        double[] sums = StageVector.filled(standardised.size(), 1).toArray();
        double[] cycleAgo = new double[sums.length];
        long most = Math.min(MAX_STEPS, MAX_OPERATIONS / sums.length / sums.length);
        for (int time = 0; time <= most; time++) {
            Cancellation.check();
            if (!Arrays.stream(sums).allMatch(Double::isFinite)) {
                return Quantity.outOfRange();
            }
            for (int i = 0; i < measures.size(); i++) {
                sizes.get(i).add(measures.get(i).size().applyAsDouble(sums));
            }
            if (time % period == 0) {
                if (time >= KEPT_STEPS && hasConverged(sums, cycleAgo)) {
                    return Quantity.of(sizes);
                }
                cycleAgo = sums;
            }
            sums = backward.times(sums);
        }
        return Quantity.undefined("the population takes more than " + most + " steps to settle");
    }

    private static boolean hasConverged(double[] now, double[] before) {
        return IntStream.range(0, now.length)
                .allMatch(i -> Math.abs(now[i] - before[i]) <= TOLERANCE * Math.max(now[i], TOLERANCE));
    }

    private static Trajectory trajectory(
            Measure measure, List<Double> sizes, double[] inertiaByStage, DoubleFunction<double[]> resolventSums) {
        double inertia = measure.size().applyAsDouble(inertiaByStage);
        DoubleUnaryOperator resolvent = power -> measure.size().applyAsDouble(resolventSums.apply(power));
        return new Trajectory(
                List.copyOf(sizes.subList(0, KEPT_STEPS + 1)),
                extreme(sizes, inertia, 1),
                extreme(sizes, inertia, -1),
                inertia,
                Math.max(Math.max(1, inertia), kreiss(resolvent, 1)),
                Math.min(Math.min(1, inertia), kreiss(resolvent, -1)),
                measure.keyfitzDelta());
    }

    /** @param sign 1 for the highest, and -1 for the lowest */
    private static Extreme extreme(List<Double> sizes, double inertia, int sign) {
        double best = sizes.stream().mapToDouble(size -> sign * size).max().orElseThrow();
        double slack = 1e-9 * Math.abs(best);
        int time = IntStream.range(0, sizes.size())
                .filter(step -> sign * sizes.get(step) >= best - slack)
                .findFirst()
                .orElseThrow();
        boolean asymptotic = time > 0
                && best <= sign * inertia + slack + TOLERANCE
                && Math.abs(sizes.get(time - 1) - inertia) < 1e-6;
        return asymptotic
                ? new Extreme(inertia, OptionalInt.empty())
                : new Extreme(sizes.get(time), OptionalInt.of(time));
    }

    /**
     * The Kreiss bound: the extreme of (r − 1) ‖(rI − A/λ)⁻¹ n‖₁ over r > 1 (Townley and Hodgson 2008). A grid in
     * log(r − 1) finds the best neighbourhood, and a ternary search refines it; a peak narrower than the grid could be
     * missed.
     *
     * @param sign 1 for the upper bound, and -1 for the lower
     */
    private static double kreiss(DoubleUnaryOperator resolvent, int sign) {
        double step = 1.0 / POINTS_PER_DECADE;
        double best = IntStream.rangeClosed(-DECADES * POINTS_PER_DECADE, DECADES * POINTS_PER_DECADE)
                .mapToObj(point -> point * step)
                .max(Comparator.comparingDouble(power -> sign * resolvent.applyAsDouble(power)))
                .orElseThrow();
        return resolvent.applyAsDouble(
                Math.abs(best) == DECADES
                        ? best
                        : Roots.minimum(power -> -sign * resolvent.applyAsDouble(power), best - step, best + step));
    }

    /** The column sums of (r − 1)(rI − A/λ)⁻¹ at r = 1 + 10^power. They tend to the inertia as r nears 1. */
    private static double[] resolventSums(Matrix standardised, double power, double[] inertia) {
        Cancellation.check();
        double shift = 1 + Math.pow(10, power);
        return Elimination.factor(shift, standardised)
                .map(factors -> factors.solveTransposed(
                        StageVector.filled(standardised.size(), shift - 1).toArray()))
                .filter(sums -> Arrays.stream(sums).allMatch(Double::isFinite))
                .orElse(inertia);
    }
}
