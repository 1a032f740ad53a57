package org.perron.analysis.numerics;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.perron.analysis.matrix.Cancellation;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.VitalRates;
import org.perron.analysis.matrix.WorkLimitExceeded;

/** The LU factors of σI − B as a full table. The steps are those of {@link SparseLuPattern}, in loops that can be vectorised. */
final class DenseLuPattern implements MMatrix.Pattern {
    /** Within this, a product of two factors over a third is not 0, so a 0 among the factors is exact. */
    private static final double WIDEST_FACTOR = 1e100;

    private final Matrix matrix;

    /** @throws WorkLimitExceeded if the factors would be too large */
    DenseLuPattern(Matrix matrix) {
        if (matrix.size() > VitalRates.MAX_DENSE_STAGES) {
            throw new WorkLimitExceeded(matrix.size());
        }
        this.matrix = matrix;
    }

    @Override
    public Optional<MMatrix> factor(double shift, double[] values, double unit) {
        double[][] rows = new double[matrix.size()][matrix.size()];
        for (int row = 0; row < rows.length; row++) {
            Cancellation.check();
            for (int slot = matrix.firstSlot(row); slot < matrix.firstSlot(row + 1); slot++) {
                rows[row][matrix.columnAt(slot)] = values[slot] * unit;
            }
            eliminate(rows, row);
            double pivot = shift - rows[row][row];
            if (!Double.isFinite(pivot)) {
                Stream.of(rows).forEach(overflowed -> Arrays.fill(overflowed, Double.NaN));
                break;
            }
            if (pivot <= 0) {
                return Optional.empty();
            }
            rows[row][row] = pivot;
        }
        return Optional.of(new Factors(rows));
    }

    /** Only magnitudes are kept, so nothing is subtracted. */
    private static void eliminate(double[][] rows, int row) {
        double[] own = rows[row];
        for (int column = 0; column < row; column++) {
            own[column] /= rows[column][column];
            addMultiple(own, own[column], rows[column], column + 1, own.length);
        }
    }

    private static void addMultiple(double[] target, double factor, double[] source, int from, int to) {
        if (factor != 0) {
            for (int i = from; i < to; i++) {
                target[i] += factor * source[i];
            }
        }
    }

    private static double dot(double[] row, double[] x, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += row[i] * x[i];
        }
        return sum;
    }

    /** L below the diagonal, and U on and above it. */
    private record Factors(double[][] rows) implements MMatrix {
        @Override
        public boolean isWellScaled() {
            for (double[] row : rows) {
                for (double factor : row) {
                    if (factor != 0 && !(factor > 1 / WIDEST_FACTOR && factor < WIDEST_FACTOR)) {
                        return false;
                    }
                }
            }
            return true;
        }

        @Override
        public int size() {
            return rows.length;
        }

        @Override
        public double[] solve(double[] b) {
            double[] x = b.clone();
            for (int row = 0; row < x.length; row++) {
                x[row] += dot(rows[row], x, 0, row);
            }
            for (int row = x.length - 1; row >= 0; row--) {
                x[row] = (x[row] + dot(rows[row], x, row + 1, x.length)) / rows[row][row];
            }
            return x;
        }

        @Override
        public double[] solveTransposed(double[] b) {
            double[] x = b.clone();
            for (int row = 0; row < x.length; row++) {
                x[row] /= rows[row][row];
                addMultiple(x, x[row], rows[row], row + 1, x.length);
            }
            for (int row = x.length - 1; row > 0; row--) {
                addMultiple(x, x[row], rows[row], 0, row);
            }
            return x;
        }
    }
}
