package org.perron.analysis.numerics;

import java.util.Optional;
import org.perron.analysis.matrix.Matrix;

/**
 * The LU factors of σI − B, for a non-negative B and a shift σ above its spectral radius.
 *
 * <p>Such a matrix needs no pivoting, and elimination subtracts only on the diagonal. So a non-negative right-hand side
 * gives a non-negative solution whose zeros are exact and whose small entries are as accurate as its large ones. A
 * general sparse solver, which exchanges rows, loses that.
 */
public final class MMatrix {
    private static final double WIDEST_FACTOR = 1e150;

    private final SparseLuPattern pattern;
    private final double[] factors;

    private MMatrix(SparseLuPattern pattern, double[] factors) {
        this.pattern = pattern;
        this.factors = factors;
    }

    /** Empty if the shift is not above the spectral radius. After an overflow, solutions are not finite. */
    public static Optional<MMatrix> factor(double shift, Matrix matrix) {
        return factor(
                new SparseLuPattern(matrix, PivotOrder.of(matrix)),
                shift,
                ExtendedDouble.similarValues(matrix, new int[matrix.size()]),
                1);
    }

    /** Factors a matrix whose sparsity pattern is already known. */
    public static Optional<MMatrix> factor(SparseLuPattern pattern, double shift, double[] values, double unit) {
        return pattern.factor(shift, values, unit).map(factors -> new MMatrix(pattern, factors));
    }

    /** Whether no product of two factors can have overflowed or underflowed. */
    public boolean isWellScaled() {
        for (double factor : factors) {
            if (!(factor > 1 / WIDEST_FACTOR && factor < WIDEST_FACTOR)) {
                return false;
            }
        }
        return true;
    }

    public int size() {
        return pattern.size();
    }

    /** x with (σI − B) x = b. */
    public double[] solve(double[] b) {
        return pattern.solve(factors, b);
    }

    /** x with xᵀ(σI − B) = bᵀ. */
    public double[] solveTransposed(double[] b) {
        return pattern.solveTransposed(factors, b);
    }
}
