package org.perron.analysis.matrix;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.perron.analysis.Quantity;

/** Entries in coordinate form, in any order. Values at the same position are summed, in the order given. */
final class Triplets {
    /** The compressed sparse row form. */
    record CompressedRows(int[] rowStarts, int[] columns, double[] values) {}

    private final int size;
    private int[] rows;
    private int[] columns;
    private double[] values;
    private int count;
    private boolean inOrder = true;

    Triplets(int size) {
        this(size, 4 * size);
    }

    Triplets(int size, int capacity) {
        this.size = size;
        rows = new int[capacity];
        columns = new int[capacity];
        values = new double[capacity];
    }

    Triplets add(int row, int column, double value) {
        if (value != 0) {
            if (count == rows.length) {
                int capacity = count + count / 2 + 1;
                rows = Arrays.copyOf(rows, capacity);
                columns = Arrays.copyOf(columns, capacity);
                values = Arrays.copyOf(values, capacity);
            }
            inOrder &= count == 0 || row > rows[count - 1] || row == rows[count - 1] && column > columns[count - 1];
            rows[count] = row;
            columns[count] = column;
            values[count++] = value;
        }
        return this;
    }

    /** Undefined if an entry is not finite. Nothing may be added afterwards. */
    Quantity<CompressedRows> compress() {
        if (!inOrder) {
            return merged().compress();
        }
        int[] starts = new int[size + 1];
        for (int i = 0; i < count; i++) {
            if (!Double.isFinite(values[i])) {
                return Quantity.outOfRange();
            }
            starts[rows[i] + 1]++;
        }
        for (int row = 0; row < size; row++) {
            starts[row + 1] += starts[row];
        }
        return Quantity.of(new CompressedRows(starts, columns, values));
    }

    private Triplets merged() {
        int[] order = sortedBy(rows, sortedBy(columns, IntStream.range(0, count).toArray()));
        Triplets merged = new Triplets(size, count);
        double sum = 0;
        for (int i = 0; i < count; i++) {
            int entry = order[i];
            sum += values[entry];
            if (i + 1 == count || rows[order[i + 1]] != rows[entry] || columns[order[i + 1]] != columns[entry]) {
                merged.add(rows[entry], columns[entry], sum);
                sum = 0;
            }
        }
        return merged;
    }

    /** A stable counting sort. */
    private int[] sortedBy(int[] keys, int[] entries) {
        int[] next = new int[size + 1];
        for (int entry : entries) {
            next[keys[entry] + 1]++;
        }
        for (int key = 0; key < size; key++) {
            next[key + 1] += next[key];
        }
        int[] sorted = new int[count];
        for (int entry : entries) {
            sorted[next[keys[entry]]++] = entry;
        }
        return sorted;
    }
}
