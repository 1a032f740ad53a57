package org.perron.study.engine;

import java.util.AbstractList;
import java.util.List;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Detail;
import org.perron.analysis.matrix.Matrix;
import org.perron.model.text.Words;
import org.perron.study.Estimate;

/** Checks the numbers that an analysis presents, alike for every output. A wrong size is a fault of the analysis. */
public final class PresentedNumbers {
    private static final String NOT_FINITE = "it is not a finite number";

    private PresentedNumbers() {}

    public static <N extends Number> Quantity<N> number(Quantity<N> value) {
        return value.flatMap(number -> ifFinite(number, new double[] {number.doubleValue()}));
    }

    public static Quantity<Estimate> estimate(Quantity<Estimate> value) {
        return value.flatMap(found -> ifFinite(found, new double[] {found.low(), found.value(), found.high()}));
    }

    /** The rows, unless there are too many to write out. */
    public static Quantity<List<double[]>> dense(Quantity<Matrix> values) {
        return values.flatMap(matrix -> Detail.FULL.ifWanted(matrix.size(), () -> Quantity.of(rowsOf(matrix))));
    }

    /** A view, because all rows of a large sparse matrix would not fit in memory. */
    public static List<double[]> rowsOf(Matrix matrix) {
        return new AbstractList<>() {
            @Override
            public double[] get(int row) {
                return matrix.row(row);
            }

            @Override
            public int size() {
                return matrix.size();
            }
        };
    }

    public static Quantity<double[]> vector(Quantity<double[]> values, int size) {
        return values.flatMap(all -> rows(new double[][] {all}, 1, size)).map(rows -> rows[0].clone());
    }

    public static Quantity<Matrix> matrix(Quantity<List<double[]>> rows, int size) {
        return rows.flatMap(all -> sparse(all, size));
    }

    /** Holds one row at a time, as the entries are asked for row by row. */
    private static Quantity<Matrix> sparse(List<double[]> rows, int size) {
        requireShape(rows, size, size);
        double[][] current = new double[1][];
        Quantity<Matrix> matrix = Matrix.ifFinite(size, (row, column) -> {
            if (column == 0) {
                current[0] = rows.get(row);
            }
            return current[0][column];
        });
        return matrix.optional().isPresent() ? matrix : Quantity.undefined(NOT_FINITE);
    }

    public static Quantity<double[][]> rows(double[][] rows, int count, int width) {
        requireShape(List.of(rows), count, width);
        return ifFinite(rows, rows);
    }

    private static void requireShape(List<double[]> rows, int count, int width) {
        if (rows.size() != count || rows.stream().anyMatch(row -> row.length != width)) {
            throw new IllegalArgumentException(
                    "Expected " + Words.count(count, "row") + " of " + Words.count(width, "number"));
        }
    }

    private static <T> Quantity<T> ifFinite(T value, double[]... rows) {
        for (double[] row : rows) {
            for (double number : row) {
                if (!Double.isFinite(number)) {
                    return Quantity.undefined(NOT_FINITE);
                }
            }
        }
        return Quantity.of(value);
    }
}
