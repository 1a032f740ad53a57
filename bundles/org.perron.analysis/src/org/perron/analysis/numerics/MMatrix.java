package org.perron.analysis.numerics;

import java.util.Optional;

/**
 * The LU factors of σI − B, for a non-negative B and a shift σ above its spectral radius.
 *
 * <p>Such a matrix needs no pivoting, and elimination subtracts only on the diagonal. So a non-negative right-hand side
 * gives a non-negative solution whose zeros are exact and whose small entries are as accurate as its large ones. A
 * general solver, which exchanges rows, loses that.
 */
public interface MMatrix {
    /** How the factors of one matrix are stored, which is the same for every shift and scaling of it. */
    interface Pattern {
        /**
         * Empty if the shift is not above the spectral radius. After an overflow, solutions are not finite.
         *
         * @param values the entry in each slot of the matrix, to be multiplied by {@code unit}
         */
        Optional<MMatrix> factor(double shift, double[] values, double unit);
    }

    /** Whether no product of factors can have overflowed or underflowed. */
    boolean isWellScaled();

    int size();

    /** x with (σI − B) x = b. */
    double[] solve(double[] b);

    /** x with xᵀ(σI − B) = bᵀ. */
    double[] solveTransposed(double[] b);
}
