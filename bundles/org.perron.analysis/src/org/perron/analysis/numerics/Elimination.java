package org.perron.analysis.numerics;

import java.util.Optional;
import java.util.stream.IntStream;
import org.perron.analysis.matrix.Matrix;

/** Chooses between the dense and the sparse way to factor σI − B. */
public final class Elimination {
    /** Up to this size, the sparse way is as quick. */
    private static final int SMALL = 32;

    /** With this share of the entries, the factors are nearly full in any order. */
    private static final double DENSE_SHARE = 0.25;

    private Elimination() {}

    public static boolean isDense(Matrix matrix) {
        return matrix.size() > SMALL && matrix.slotCount() >= DENSE_SHARE * matrix.size() * matrix.size();
    }

    /** @throws WorkLimitExceeded if the factors would be too large */
    public static MMatrix.Pattern pattern(Matrix matrix, int[] order) {
        return isDense(matrix) ? new DenseLuPattern(matrix) : new SparseLuPattern(matrix, order);
    }

    /** The order of the pivots, which also suits the transpose. */
    public static int[] order(Matrix matrix) {
        return isDense(matrix) ? IntStream.range(0, matrix.size()).toArray() : PivotOrder.of(matrix);
    }

    /** Empty if the shift is not above the spectral radius. After an overflow, solutions are not finite. */
    public static Optional<MMatrix> factor(double shift, Matrix matrix) {
        return pattern(matrix, order(matrix))
                .factor(shift, ExtendedDouble.similarValues(matrix, new int[matrix.size()]), 1);
    }
}
