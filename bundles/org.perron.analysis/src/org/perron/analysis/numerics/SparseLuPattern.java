package org.perron.analysis.numerics;

import java.util.Arrays;
import java.util.Optional;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.WorkLimitExceeded;

/** The sparsity pattern of the LU factors of σI − B. It is the same for every shift and scaling of B. */
final class SparseLuPattern implements MMatrix.Pattern {
    /** Limits on the multiplications of one factorisation, and on the entries of the factors. */
    private static final long MAX_WORK = 400_000_000;

    private static final int MAX_ENTRIES = 4_000_000;

    private static final double WIDEST_FACTOR = 1e150;

    private final Matrix matrix;

    /** The stage of each pivot, and the pivot of each stage. */
    private final int[] order;

    private final int[] places;

    /** Row by row and in the order of the pivots: L, then the diagonal, then U. */
    private final int[] rowStarts;

    private final int[] diagonals;
    private int[] columns;

    /** @throws WorkLimitExceeded if the factors would be too large */
    SparseLuPattern(Matrix matrix, int[] order) {
        this.matrix = matrix;
        this.order = order;
        int size = order.length;
        places = new int[size];
        rowStarts = new int[size + 1];
        diagonals = new int[size];
        columns = new int[matrix.slotCount() + 2 * size];
        for (int pivot = 0; pivot < size; pivot++) {
            places[order[pivot]] = pivot;
        }
        int[] lastRowWith = new int[size];
        Arrays.fill(lastRowWith, -1);
        long work = 0;
        for (int row = 0; row < size; row++) {
            work += addRow(row, lastRowWith);
            if (work > MAX_WORK || rowStarts[row + 1] > MAX_ENTRIES) {
                throw new WorkLimitExceeded(size);
            }
        }
    }

    /** Adds the entries of a row and the fill-in from its pivots, and returns the work of eliminating it. */
    private long addRow(int row, int[] lastRowWith) {
        int start = rowStarts[row];
        if (columns.length < start + order.length) {
            columns = Arrays.copyOf(columns, 2 * (start + order.length));
        }
        int end = fill(row, row, start, lastRowWith);
        long work = 0;
        for (int slot = matrix.firstSlot(order[row]); slot < matrix.firstSlot(order[row] + 1); slot++) {
            end = fill(row, places[matrix.columnAt(slot)], end, lastRowWith);
        }
        for (int next = start; next < end; next++) {
            int pivot = columns[next];
            if (pivot < row) {
                for (int slot = diagonals[pivot] + 1; slot < rowStarts[pivot + 1]; slot++) {
                    end = fill(row, columns[slot], end, lastRowWith);
                }
                work += rowStarts[pivot + 1] - diagonals[pivot];
            }
        }
        Arrays.sort(columns, start, end);
        diagonals[row] = Arrays.binarySearch(columns, start, end, row);
        rowStarts[row + 1] = end;
        return work;
    }

    /** Returns the new end of the row. */
    private int fill(int row, int column, int end, int[] lastRowWith) {
        if (lastRowWith[column] == row) {
            return end;
        }
        lastRowWith[column] = row;
        columns[end] = column;
        return end + 1;
    }

    @Override
    public Optional<MMatrix> factor(double shift, double[] values, double unit) {
        double[] factors = new double[rowStarts[order.length]];
        double[] sums = new double[order.length];
        for (int row = 0; row < sums.length; row++) {
            for (int slot = matrix.firstSlot(order[row]); slot < matrix.firstSlot(order[row] + 1); slot++) {
                sums[places[matrix.columnAt(slot)]] = values[slot] * unit;
            }
            eliminate(row, sums, factors);
            double pivot = shift - factors[diagonals[row]];
            if (!Double.isFinite(pivot)) {
                Arrays.fill(factors, Double.NaN);
                break;
            }
            if (pivot <= 0) {
                return Optional.empty();
            }
            factors[diagonals[row]] = pivot;
        }
        return Optional.of(new Factors(this, factors));
    }

    /** Only magnitudes are kept, so nothing is subtracted. It leaves the sums at 0 for the next row. */
    private void eliminate(int row, double[] sums, double[] factors) {
        for (int slot = rowStarts[row]; slot < rowStarts[row + 1]; slot++) {
            int column = columns[slot];
            double entry = sums[column];
            sums[column] = 0;
            if (column < row && entry != 0) {
                entry /= factors[diagonals[column]];
                for (int above = diagonals[column] + 1; above < rowStarts[column + 1]; above++) {
                    sums[columns[above]] += entry * factors[above];
                }
            }
            factors[slot] = entry;
        }
    }

    private double[] solve(double[] factors, double[] known) {
        double[] x = permuted(known, order);
        for (int row = 0; row < x.length; row++) {
            x[row] += dot(factors, rowStarts[row], diagonals[row], x);
        }
        for (int row = x.length - 1; row >= 0; row--) {
            x[row] = (x[row] + dot(factors, diagonals[row] + 1, rowStarts[row + 1], x)) / factors[diagonals[row]];
        }
        return permuted(x, places);
    }

    private double[] solveTransposed(double[] factors, double[] known) {
        double[] x = permuted(known, order);
        for (int row = 0; row < x.length; row++) {
            x[row] /= factors[diagonals[row]];
            scatter(factors, diagonals[row] + 1, rowStarts[row + 1], x[row], x);
        }
        for (int row = x.length - 1; row > 0; row--) {
            scatter(factors, rowStarts[row], diagonals[row], x[row], x);
        }
        return permuted(x, places);
    }

    private double dot(double[] factors, int from, int to, double[] x) {
        double sum = 0;
        for (int slot = from; slot < to; slot++) {
            sum += factors[slot] * x[columns[slot]];
        }
        return sum;
    }

    private void scatter(double[] factors, int from, int to, double amount, double[] x) {
        for (int slot = from; slot < to && amount != 0; slot++) {
            x[columns[slot]] += factors[slot] * amount;
        }
    }

    private static double[] permuted(double[] vector, int[] sources) {
        double[] moved = new double[vector.length];
        for (int i = 0; i < moved.length; i++) {
            moved[i] = vector[sources[i]];
        }
        return moved;
    }

    private record Factors(SparseLuPattern pattern, double[] values) implements MMatrix {
        @Override
        public boolean isWellScaled() {
            for (double factor : values) {
                if (!(factor > 1 / WIDEST_FACTOR && factor < WIDEST_FACTOR)) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public int size() {
            return pattern.order.length;
        }

        @Override
        public double[] solve(double[] b) {
            return pattern.solve(values, b);
        }

        @Override
        public double[] solveTransposed(double[] b) {
            return pattern.solveTransposed(values, b);
        }
    }
}
