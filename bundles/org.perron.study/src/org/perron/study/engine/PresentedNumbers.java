package org.perron.study.engine;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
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

    /** Every entry, unless there are too many to hold. */
    public static Quantity<double[][]> dense(Quantity<Matrix> values) {
        return values.flatMap(matrix -> Detail.FULL.ifWanted(matrix.size(), () -> Quantity.of(matrix.toArray())));
    }

    public static Quantity<double[]> vector(Quantity<double[]> values, int size) {
        return values.flatMap(all -> rows(new double[][] {all}, 1, size)).map(rows -> rows[0].clone());
    }

    public static Quantity<Matrix> matrix(Quantity<double[][]> values, int size) {
        return values.flatMap(all -> rows(all, size, size)).map(Matrix::of);
    }

    public static Quantity<double[][]> rows(double[][] rows, int count, int width) {
        if (rows.length != count || Stream.of(rows).anyMatch(row -> row.length != width)) {
            throw new IllegalArgumentException(
                    "Expected " + Words.count(count, "row") + " of " + Words.count(width, "number"));
        }
        return ifFinite(rows, rows);
    }

    private static <T> Quantity<T> ifFinite(T value, double[]... rows) {
        return Stream.of(rows).flatMapToDouble(DoubleStream::of).allMatch(Double::isFinite)
                ? Quantity.of(value)
                : Quantity.undefined(NOT_FINITE);
    }
}
