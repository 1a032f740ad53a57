package org.perron.analysis.lifehistory;

import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.StageVector;

/**
 * The equation 1 = Σ φ(i) / λⁱ of a Leslie matrix. With an open last class n, its term is φ(n) / (λⁿ⁻¹ (λ − P)).
 *
 * @param netMaternity φ(i) for classes 1 to n: the chance of reaching the class, times its fertility
 * @param openSurvival P, the survival within the last class; 0 if it is closed
 */
public record EulerLotka(StageVector netMaternity, double openSurvival) {
    public static Quantity<EulerLotka> of(Matrix matrix) {
        int last = matrix.size() - 1;
        double otherEntries = matrix.sum(
                (row, column, rate) -> row == 0 || column == row - 1 || row == last && column == last ? 0 : 1);
        if (otherEntries > 0) {
            return Quantity.undefined("this is not a Leslie matrix, whose stages are ages in order");
        }
        double[] terms = new double[last + 1];
        double reaching = 1;
        for (int age = 0; age <= last; age++) {
            reaching = age == 0 ? 1 : product(reaching, matrix.get(age, age - 1));
            terms[age] = product(reaching, matrix.get(0, age));
        }
        return StageVector.ifFinite(terms)
                .flatMap(net -> net.sum() == 0
                        ? Quantity.undefined("no newborn lives to reproduce")
                        : Quantity.of(new EulerLotka(net, last == 0 ? 0 : matrix.get(last, last))));
    }

    /** NaN if the product would underflow and lose precision. */
    private static double product(double one, double other) {
        if (one == 0 || other == 0) {
            return 0;
        }
        return one * other < Double.MIN_NORMAL ? Double.NaN : one * other;
    }
}
