package org.perron.analysis.density;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.perron.analysis.Quantity;
import org.perron.analysis.eigen.Eigenanalysis;
import org.perron.analysis.eigen.Eigenvalue;
import org.perron.analysis.eigen.Schur;
import org.perron.analysis.matrix.Cancellation;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.StageVector;

/**
 * The attractor of n(t + 1) = A(n(t)) n(t) from one starting population (Caswell 2001, chapter 16). It is found by
 * projection, so other starts may lead elsewhere.
 *
 * @param period of a cycle, in steps; otherwise 0
 * @param least the smallest size in the later steps, and {@code most} the largest
 * @param equilibrium the equilibrium that the population approaches or fluctuates around
 */
public record DensityDependence(Fate fate, int period, double least, double most, Quantity<Equilibrium> equilibrium) {
    private static final int MAX_STEPS = 20_000;
    private static final int MIN_STEPS = 1000;
    private static final long MAX_OPERATIONS = 200_000_000;
    private static final int LONGEST_PERIOD = 128;
    private static final int NEWTON_STEPS = 100;
    private static final double REPEAT_TOLERANCE = 1e-8;
    private static final double NEWTON_TOLERANCE = 1e-12;

    /** A population is extinct below this multiple of its starting size, and unbounded above the inverse. */
    private static final double EXTINCT = 1e-40;

    /** What the population does in the long run. */
    public enum Fate {
        SETTLES,
        CYCLES,
        FLUCTUATES,
        DIES_OUT,
        GROWS
    }

    /**
     * A fixed point n = A(n) n.
     *
     * @param multiplier the spectral radius of the Jacobian: the factor by which a small disturbance grows in one step
     */
    public record Equilibrium(StageVector abundance, Quantity<Double> multiplier) {
        public Quantity<Boolean> isStable() {
            return multiplier.flatMap(radius -> Eigenanalysis.isStationary(radius)
                    ? Quantity.undefined("a small disturbance neither grows nor decays")
                    : Quantity.of(radius < 1));
        }
    }

    /** @param jacobian the derivatives of A(n) n by n */
    public static Quantity<DensityDependence> of(
            Function<StageVector, Quantity<Matrix>> matrix,
            Function<StageVector, Quantity<Matrix>> jacobian,
            StageVector start) {
        if (start.sum() == 0) {
            return Quantity.undefined("the starting population is empty");
        }
        long steps = Math.max(MIN_STEPS, Math.min(MAX_STEPS, MAX_OPERATIONS / start.size() / start.size()));
        List<StageVector> late = new ArrayList<>();
        StageVector now = start;
        for (int time = 0; time < steps; time++) {
            Cancellation.check();
            double[] counts = now.toArray();
            Quantity<StageVector> next = matrix.apply(now).flatMap(rates -> StageVector.ifFinite(rates.times(counts)));
            if (next.whyUndefined().isPresent()) {
                return Quantity.undefined(
                        "after " + time + " steps " + next.whyUndefined().get());
            }
            now = next.orElseThrow();
            if (now.sum() < EXTINCT * start.sum() || now.sum() > start.sum() / EXTINCT) {
                return Quantity.of(unbounded(now.sum() > start.sum()));
            }
            if (time >= steps - 4 * LONGEST_PERIOD) {
                late.add(now);
            }
        }
        return Quantity.of(classify(late, solve(matrix, jacobian, mean(late))));
    }

    private static DensityDependence unbounded(boolean grows) {
        String reason = grows ? "the population grows without limit" : "the population dies out";
        return new DensityDependence(grows ? Fate.GROWS : Fate.DIES_OUT, 0, 0, 0, Quantity.undefined(reason));
    }

    private static DensityDependence classify(List<StageVector> late, Quantity<Equilibrium> equilibrium) {
        DoubleSummaryStatistics sizes =
                late.stream().mapToDouble(StageVector::sum).summaryStatistics();
        int last = late.size() - 1;
        int period = period(late, REPEAT_TOLERANCE * sizes.getMax());
        boolean approaching = equilibrium.fold(found -> approaches(late, found, sizes.getMax()), reason -> false);
        if (period == 1 || approaching) {
            double size = equilibrium.fold(
                    found -> found.abundance().sum(), reason -> late.get(last).sum());
            return new DensityDependence(Fate.SETTLES, 0, size, size, equilibrium);
        }
        if (period == 0 && equilibrium.whyUndefined().isPresent()) {
            return unbounded(mean(late.subList(last / 2, last)).sum()
                    > mean(late.subList(0, last / 2)).sum());
        }
        return new DensityDependence(
                period == 0 ? Fate.FLUCTUATES : Fate.CYCLES, period, sizes.getMin(), sizes.getMax(), equilibrium);
    }

    /** The shortest lag at which the last populations repeat; 0 if there is none. */
    private static int period(List<StageVector> late, double tolerance) {
        int last = late.size() - 1;
        for (int lag = 1; lag <= LONGEST_PERIOD; lag++) {
            int time = last;
            while (time > last - lag
                    && late.get(time).distanceTo(late.get(time - lag).toArray()) <= tolerance) {
                time--;
            }
            if (time == last - lag) {
                return lag;
            }
        }
        return 0;
    }

    /** A barely stable equilibrium is not reached within the limit on steps, but the distance to it shrinks. */
    private static boolean approaches(List<StageVector> late, Equilibrium equilibrium, double largestSize) {
        int last = late.size() - 1;
        double earlier = largestDistance(late.subList(0, last / 2), equilibrium);
        double later = largestDistance(late.subList(last / 2, last), equilibrium);
        return equilibrium.isStable().equals(Quantity.of(true)) && later < Math.min(0.01 * largestSize, earlier);
    }

    private static double largestDistance(List<StageVector> populations, Equilibrium equilibrium) {
        return populations.stream()
                .mapToDouble(population -> equilibrium.abundance().distanceTo(population.toArray()))
                .max()
                .orElse(0);
    }

    private static StageVector mean(List<StageVector> populations) {
        return StageVector.of(IntStream.range(0, populations.get(0).size())
                .mapToDouble(stage -> populations.stream()
                        .mapToDouble(population -> population.get(stage))
                        .average()
                        .orElseThrow())
                .toArray());
    }

    /**
     * Solves log (A(n) n)ᵢ − log nᵢ = 0 by Newton's method in log n, over the stages that are present. Logarithms
     * exclude the trivial equilibrium n = 0. Undefined if the Jacobian is singular or the iteration does not converge.
     */
    private static Quantity<Equilibrium> solve(
            Function<StageVector, Quantity<Matrix>> matrix,
            Function<StageVector, Quantity<Matrix>> jacobian,
            StageVector guess) {
        int[] present = IntStream.range(0, guess.size())
                .filter(stage -> guess.get(stage) > EXTINCT * guess.sum())
                .toArray();
        double[] counts = new double[guess.size()];
        IntStream.of(present).forEach(stage -> counts[stage] = guess.get(stage));
        for (int count = 0; count < NEWTON_STEPS; count++) {
            StageVector now = StageVector.of(counts);
            Optional<Matrix> rates = matrix.apply(now).optional();
            if (rates.isEmpty()) {
                break;
            }
            double[] next = rates.get().times(counts);
            double[] residuals = IntStream.of(present)
                    .mapToDouble(stage -> Math.log(next[stage] / counts[stage]))
                    .toArray();
            Quantity<Matrix> slopes = jacobian.apply(now);
            if (Arrays.stream(residuals).allMatch(residual -> Math.abs(residual) < NEWTON_TOLERANCE)) {
                return Quantity.of(new Equilibrium(now, slopes.flatMap(DensityDependence::spectralRadius)));
            }
            Optional<double[]> step =
                    slopes.optional().flatMap(known -> newtonStep(known, counts, next, present, residuals));
            if (step.isEmpty()) {
                break;
            }
            double longest =
                    Math.max(1, Arrays.stream(step.get()).map(Math::abs).max().orElse(0));
            for (int i = 0; i < present.length; i++) {
                counts[present[i]] *= Math.exp(step.get()[i] / longest);
            }
        }
        return Quantity.undefined("no equilibrium was found near the projected trajectory");
    }

    /** Empty if the system is singular, or the step is not finite. */
    private static Optional<double[]> newtonStep(
            Matrix slopes, double[] counts, double[] next, int[] present, double[] residuals) {
        Jama.Matrix system = Jama.Matrix.identity(present.length, present.length);
        for (int i = 0; i < present.length; i++) {
            for (int j = 0; j < present.length; j++) {
                double slope = slopes.get(present[i], present[j]) * counts[present[j]] / next[present[i]];
                system.set(i, j, system.get(i, j) - slope);
            }
        }
        Jama.LUDecomposition factors = system.lu();
        if (!factors.isNonsingular()) {
            return Optional.empty();
        }
        double[] step =
                factors.solve(new Jama.Matrix(residuals, residuals.length)).getColumnPackedCopy();
        return Arrays.stream(step).allMatch(Double::isFinite) ? Optional.of(step) : Optional.empty();
    }

    private static Quantity<Double> spectralRadius(Matrix matrix) {
        return Schur.eigenvalues(matrix)
                .flatMap(spectrum -> Quantity.ifFinite(
                        spectrum.stream().mapToDouble(Eigenvalue::modulus).max().orElseThrow()));
    }
}
