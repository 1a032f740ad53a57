package org.perron.analysis.lifehistory;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.numerics.Roots;
import org.perron.analysis.structure.Structure;

/** Stages of fixed duration, modelled by a constant probability γ of moving on (Caswell 2001, section 6.4). */
public final class FixedDurations {
    private static final double MIN_LAMBDA = 1e-12;

    private FixedDurations() {}

    /** γ = (σ/λ)^(T−1) (1 − σ/λ) / (1 − (σ/λ)^T): the share of the stage that is in its last step, in a stable population. */
    public static double growthProbability(double survival, double duration, double lambda) {
        double logRatio = Math.log(lambda / survival);
        if (duration == 1 || Math.abs(logRatio) < Double.MIN_NORMAL) {
            return 1 / duration;
        }
        return logRatio > 1
                ? Math.exp((1 - duration) * logRatio) * Math.expm1(-logRatio) / Math.expm1(-duration * logRatio)
                : Math.expm1(logRatio) / Math.expm1(duration * logRatio);
    }

    /**
     * The root of ρ(A(γ(λ))) = λ, by Brent's method; it is the λ of the model unrolled into ages. The usual
     * fixed-point iteration can oscillate. Undefined if no λ above 0 solves it.
     *
     * @param matrixAt the matrix whose γ are those for a given λ
     */
    public static Quantity<Double> consistentLambda(DoubleFunction<Matrix> matrixAt) {
        DoubleUnaryOperator excess =
                lambda -> Structure.of(matrixAt.apply(lambda)).growthRate() - lambda;
        if (excess.applyAsDouble(MIN_LAMBDA) <= 0) {
            return Quantity.undefined("the population dies out whatever the durations");
        }
        double above = 2;
        while (excess.applyAsDouble(above) > 0) {
            above *= 2;
        }
        return Quantity.of(Roots.between(excess, MIN_LAMBDA, above));
    }
}
