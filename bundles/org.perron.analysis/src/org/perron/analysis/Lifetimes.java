package org.perron.analysis;

import java.util.Arrays;
import org.perron.analysis.internal.MMatrix;

/**
 * How individuals spend their lives, in steps (Caswell 2001, section 5.1).
 *
 * @param timeInStage N = (I − U)⁻¹: entry (i, j) is the mean time that one who is in stage j will spend in stage i
 * @param variance of the time left to live: 1ᵀN(2N − I) less the square of the life expectancy
 */
public record Lifetimes(Quantity<Matrix> timeInStage, Quantity<StageVector> variance) {
    public static Quantity<Lifetimes> of(Analysis analysis) {
        return analysis.rates()
                .survival()
                .flatMap(survival -> LifeHistory.fundamental(survival)
                        .map(fundamental -> new Lifetimes(
                                analysis.ifDense(() -> timeInStage(fundamental)),
                                analysis.lifeHistory()
                                        .lifeExpectancy()
                                        .flatMap(expectancy -> variance(fundamental, survival, expectancy)))));
    }

    private static Quantity<Matrix> timeInStage(MMatrix fundamental) {
        int size = fundamental.size();
        double[][] columns = new double[size][];
        Arrays.setAll(
                columns,
                stage -> fundamental.solve(StageVector.unit(size, stage).toArray()));
        return Matrix.ifFinite(size, (row, column) -> columns[column][row]);
    }

    /** The N-weighted sum of the variances of single steps, which unlike the difference of two squares loses no digits. */
    private static Quantity<StageVector> variance(MMatrix fundamental, Matrix survival, StageVector expectancy) {
        if (VitalRates.overfullStages(survival).findAny().isPresent()) {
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
