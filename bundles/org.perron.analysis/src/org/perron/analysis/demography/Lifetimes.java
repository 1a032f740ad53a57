package org.perron.analysis.demography;

import java.util.Arrays;
import org.perron.analysis.Quantity;
import org.perron.analysis.lifehistory.LifeHistory;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.matrix.VitalRates;
import org.perron.analysis.numerics.MMatrix;

/**
 * How individuals spend their lives, in steps (Caswell 2001, section 5.1).
 *
 * @param timeInStage N = (I − U)⁻¹: entry (i, j) is the mean time that an individual in stage j will spend in stage i
 * @param variance of the time left to live: 1ᵀN(2N − I) minus the square of the life expectancy
 */
public record Lifetimes(Quantity<Matrix> timeInStage, Quantity<StageVector> variance) {
    public static Quantity<Lifetimes> of(MatrixAnalysis analysis) {
        return analysis.rates()
                .survival()
                .flatMap(LifeHistory::fundamental)
                .map(fundamental -> of(analysis, fundamental));
    }

    private static Lifetimes of(MatrixAnalysis analysis, MMatrix fundamental) {
        Matrix survival = analysis.rates().survival().orElseThrow();
        Quantity<StageVector> lifeExpectancy = analysis.lifeHistory().lifeExpectancy();
        return new Lifetimes(
                analysis.ifDense(() -> timeInStage(fundamental)),
                lifeExpectancy.flatMap(expectancy -> variance(fundamental, survival, expectancy)));
    }

    private static Quantity<Matrix> timeInStage(MMatrix fundamental) {
        int size = fundamental.size();
        double[][] rows = new double[size][];
        Arrays.setAll(
                rows,
                stage -> fundamental.solveTransposed(
                        StageVector.unit(size, stage).toArray()));
        return Matrix.ifFinite(size, (row, column) -> rows[row][column]);
    }

    /**
     * Var = Nᵀs, where sⱼ is the variance, over the fates of one step from stage j, of the life expectancy that follows
     * (the law of total variance). It equals 1ᵀN(2N − I) − e², but avoids the cancellation in that difference.
     * Undefined if survival is above 1.
     */
    private static Quantity<StageVector> variance(MMatrix fundamental, Matrix survival, StageVector expectancy) {
        if (VitalRates.hasSurvivalAboveOne(survival)) {
            return Quantity.undefined("survival is above 1, so the fates of an individual are not probabilities");
        }
        double[] means = survival.columnSums((to, from, rate) -> rate * expectancy.get(to));
        double[] spread = survival.columnSums((to, from, rate) -> rate * Math.pow(expectancy.get(to) - means[from], 2));
        Arrays.setAll(
                spread,
                stage -> spread[stage] + Math.max(0, 1 - survival.columnSum(stage)) * means[stage] * means[stage]);
        return StageVector.ifFinite(fundamental.solveTransposed(spread));
    }
}
