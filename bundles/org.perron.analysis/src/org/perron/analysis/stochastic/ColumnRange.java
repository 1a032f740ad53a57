package org.perron.analysis.stochastic;

import java.util.Arrays;

/**
 * Some neighbouring columns of a table that has a column for each run. Its operations on rows touch only those columns,
 * and are loops so plain that the compiler turns them into vector instructions.
 *
 * @param to the first column after the range
 */
public record ColumnRange(int from, int to) {
    public void fill(double[] row, double value) {
        Arrays.fill(row, from, to, value);
    }

    public void copy(double[] source, double[] target) {
        System.arraycopy(source, from, target, from, to - from);
    }

    public void setMultiple(double[] target, double factor, double[] source) {
        for (int column = from; column < to; column++) {
            target[column] = factor * source[column];
        }
    }

    void addMultiple(double[] target, double factor, double[] source) {
        for (int column = from; column < to; column++) {
            target[column] += factor * source[column];
        }
    }

    void addProduct(double[] target, double[] first, double[] second) {
        for (int column = from; column < to; column++) {
            target[column] += first[column] * second[column];
        }
    }

    /** Sets the target to the sum of the rows from {@code firstRow} up to, but not including, {@code endRow}. */
    void setSum(double[] target, double[][] table, int firstRow, int endRow) {
        fill(target, 0);
        for (int row = firstRow; row < endRow; row++) {
            addMultiple(target, 1, table[row]);
        }
    }
}
