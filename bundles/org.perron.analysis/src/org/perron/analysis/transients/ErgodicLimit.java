package org.perron.analysis.transients;

import java.util.Arrays;
import java.util.List;
import org.perron.analysis.Quantity;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.analysis.eigen.Eigenvalue;
import org.perron.analysis.matrix.Cancellation;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.Projection;
import org.perron.analysis.matrix.StageVector;

/**
 * The limit of n(t) / λᵗ, by the strong ergodic theorem (Caswell 2001, section 4.5). It needs λ to be simple.
 *
 * @param average the limit of the running average of n(t) / λᵗ, which is (v·n(0) / v·w) w
 * @param cycle the limits of n(t) / λᵗ at t = 0, 1, … modulo the period; one vector, the average, if it settles
 * @param stepsToSettle the step from which the stage structure stays within {@value #CLOSE} of w, in Keyfitz's Δ
 */
public record ErgodicLimit(StageVector average, Quantity<List<StageVector>> cycle, Quantity<Integer> stepsToSettle) {
    private static final double CLOSE = 0.01;

    /** So far below the threshold that later oscillations cannot exceed it. */
    private static final double SETTLED = 1e-7;

    private static final int MAX_STEPS = 100_000;
    private static final long MAX_OPERATIONS = 2_000_000_000;
    private static final int MAX_SQUARINGS = 24;
    private static final double LOG_NEGLIGIBLE = Math.log(1e-30);

    public static Quantity<ErgodicLimit> of(MatrixAnalysis analysis, StageVector start) {
        return limit(analysis)
                .flatMap(limit -> StageVector.ifFinite(limit.times(start.toArray())))
                .flatMap(average -> of(analysis, start, average));
    }

    private static Quantity<ErgodicLimit> of(MatrixAnalysis analysis, StageVector start, StageVector average) {
        if (average.sum() == 0) {
            return Quantity.undefined("the starting population has no reproductive value");
        }
        if (period(analysis) == 1) {
            return Quantity.of(
                    new ErgodicLimit(average, Quantity.of(List.of(average)), stepsToSettle(analysis, start)));
        }
        Quantity<List<StageVector>> cycle =
                analysis.eigen().eigenvalues().flatMap(spectrum -> cycle(analysis, spectrum, start));
        return Quantity.of(new ErgodicLimit(average, cycle, Quantity.undefined("the stage structure cycles")));
    }

    /** w vᵀ / v·w, the limit of (A/λ)ᵗ; or of its running average, if the period is above 1. */
    public static Quantity<Matrix> limit(MatrixAnalysis analysis) {
        return analysis.eigen().sensitivity().map(Matrix::transpose);
    }

    /** The period of the fastest group, which in the long run is that of the whole population. */
    public static int period(MatrixAnalysis analysis) {
        return analysis.structure().dominantBlocks().get(0).period();
    }

    /** n(t) / λᵗ. λ must be above 0. */
    public static Quantity<Projection> discounted(MatrixAnalysis analysis, StageVector start, int steps) {
        return standardised(analysis).map(matrix -> Projection.of(matrix, start, steps));
    }

    /** A/λ. λ must be above 0. */
    public static Quantity<Matrix> standardised(MatrixAnalysis analysis) {
        return analysis.rates()
                .projection()
                .map((row, column, rate) -> rate / analysis.eigen().lambda());
    }

    /**
     * lim (A/λ)^(kd) n(0) for the period d, by repeated squaring until the subdominant modes are below 1e-30. It has
     * no subtraction, so small entries stay accurate. Undefined if the damping is too weak for that.
     */
    private static Quantity<List<StageVector>> cycle(
            MatrixAnalysis analysis, List<Eigenvalue> spectrum, StageVector start) {
        int period = period(analysis);

        double subdominant = spectrum.size() > period
                ? spectrum.get(period).modulus() / analysis.eigen().lambda()
                : 0;
        double steps = spectrum.size() + LOG_NEGLIGIBLE / Math.log(subdominant);
        int squarings = (int) Math.ceil(Math.log(Math.max(1, steps / period)) / Math.log(2));
        if (subdominant >= 1 || squarings > MAX_SQUARINGS) {
            return Quantity.undefined("the population converges too slowly");
        }
        Quantity<Matrix> step = standardised(analysis);
        Quantity<Matrix> power = step;
        for (int count = 1; count < period + squarings; count++) {
            Quantity<Matrix> factor = count < period ? step : power;
            power = power.flatMap(right -> factor.flatMap(left -> left.times(right)));
        }
        return power.flatMap(far -> StageVector.ifFinite(far.times(start.toArray())))
                .flatMap(first -> discounted(analysis, first, period - 1))
                .map(Projection::abundance);
    }

    private static Quantity<Integer> stepsToSettle(MatrixAnalysis analysis, StageVector start) {
        StageVector stable = analysis.eigen().stableStage().orElseThrow();
        long most = Math.min(MAX_STEPS, MAX_OPERATIONS / stable.size() / stable.size());
        double[] population = start.toArray();
        int settledFrom = 0;
        for (int time = 0; time <= most; time++) {
            Cancellation.check();
            double total = Arrays.stream(population).sum();
            double[] shares =
                    Arrays.stream(population).map(count -> count / total).toArray();
            double distance = stable.distanceTo(shares);
            if (distance < SETTLED) {
                return Quantity.of(settledFrom);
            }
            settledFrom = distance < CLOSE ? settledFrom : time + 1;
            population = analysis.rates().projection().times(shares);
        }
        return settledFrom < most / 2
                ? Quantity.of(settledFrom)
                : Quantity.undefined("it takes more than " + most / 2 + " steps");
    }
}
