package org.perron.analysis.matrix;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;

/**
 * A square matrix of finite numbers. Entry (row, column) is the rate from stage {@code column} to stage {@code row}.
 *
 * <p>Only non-zero entries are stored, row by row in numbered slots, so most methods are linear in the arcs.
 */
public final class Matrix {
    /** Gives the entries of a matrix. */
    @FunctionalInterface
    public interface Entries {
        double at(int row, int column);
    }

    /** A function of an entry and its position. */
    @FunctionalInterface
    public interface EntryFunction {
        double apply(int row, int column, double value);
    }

    /** The position of an entry. */
    public record Place(int row, int column) {
        /** The usual hash of a record would put the places of a large matrix into few buckets. */
        @Override
        public int hashCode() {
            return row * 40_503 + column;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Place place && row == place.row && column == place.column;
        }
    }

    private final int[] rowStarts;
    private final int[] columns;
    private final double[] values;

    /** Cached on first use, since validation rules ask for every column. */
    private volatile double[] columnSums;

    private Matrix(int[] rowStarts, int[] columns, double[] values) {
        this.rowStarts = rowStarts;
        this.columns = columns;
        this.values = values;
    }

    /** @throws IllegalArgumentException unless the rows are finite and form a square */
    public static Matrix of(double[]... rows) {
        if (Arrays.stream(rows).anyMatch(row -> row.length != rows.length)) {
            throw new IllegalArgumentException("The matrix is not square");
        }
        return of(rows.length, (row, column) -> rows[row][column]);
    }

    /** @throws IllegalArgumentException if an entry is not finite */
    public static Matrix of(int size, Entries entries) {
        return ifFinite(size, entries)
                .optional()
                .orElseThrow(() -> new IllegalArgumentException("An entry is not finite"));
    }

    /** Evaluates every entry. Undefined if one is not finite. */
    public static Quantity<Matrix> ifFinite(int size, Entries entries) {
        Triplets builder = new Triplets(size);
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                builder.add(row, column, entries.at(row, column));
            }
        }
        return of(builder);
    }

    static Quantity<Matrix> of(Triplets entries) {
        return entries.compress().map(rows -> new Matrix(rows.rowStarts(), rows.columns(), rows.values()));
    }

    public static Matrix zero(int size) {
        return of(new Triplets(size)).orElseThrow();
    }

    public int size() {
        return rowStarts.length - 1;
    }

    public double get(int row, int column) {
        if (rowStarts[row + 1] - rowStarts[row] == size()) {
            return values[rowStarts[row] + Objects.checkIndex(column, size())];
        }
        int slot = Arrays.binarySearch(columns, rowStarts[row], rowStarts[row + 1], column);
        return slot < 0 ? 0 : values[slot];
    }

    /** The slots of a row run from its first slot up to, but not including, that of the next row. */
    public int firstSlot(int row) {
        return rowStarts[row];
    }

    public int slotCount() {
        return rowStarts[size()];
    }

    public int columnAt(int slot) {
        return columns[slot];
    }

    public double valueAt(int slot) {
        return values[slot];
    }

    public double[] row(int row) {
        double[] whole = new double[size()];
        for (int slot = rowStarts[row]; slot < rowStarts[row + 1]; slot++) {
            whole[columns[slot]] = values[slot];
        }
        return whole;
    }

    public double[][] toArray() {
        double[][] rows = new double[size()][];
        Arrays.setAll(rows, this::row);
        return rows;
    }

    public double columnSum(int column) {
        if (columnSums == null) {
            columnSums = columnSums();
        }
        return columnSums[column];
    }

    public double[] columnSums() {
        return columnSums((row, column, value) -> value);
    }

    /** The column sums of a function of the non-zero entries. They may overflow. */
    public double[] columnSums(EntryFunction term) {
        double[] sums = new double[size()];
        for (int row = 0; row < sums.length; row++) {
            for (int slot = rowStarts[row]; slot < rowStarts[row + 1]; slot++) {
                sums[columns[slot]] += term.apply(row, columns[slot], values[slot]);
            }
        }
        return sums;
    }

    /** The sum of a function of the non-zero entries. */
    public double sum(EntryFunction term) {
        return Arrays.stream(columnSums(term)).sum();
    }

    /** The positions of the non-zero entries, row by row. */
    public Stream<Place> places() {
        return IntStream.range(0, size())
                .boxed()
                .flatMap(row -> IntStream.range(rowStarts[row], rowStarts[row + 1])
                        .mapToObj(slot -> new Place(row, columns[slot])));
    }

    /** The positions of at most so many non-zero entries, largest first. Equal ones go row by row. */
    public List<Place> largestPlaces(int count) {
        return Largest.indices(Arrays.copyOf(values, slotCount()), count).stream()
                .map(this::placeOf)
                .toList();
    }

    private Place placeOf(int slot) {
        int row = 0;
        while (rowStarts[row + 1] <= slot) {
            row++;
        }
        return new Place(row, columns[slot]);
    }

    public DoubleStream nonZeros() {
        return Arrays.stream(values, 0, slotCount());
    }

    /** The largest entry, or 0 if none is above that. */
    public double largest() {
        double largest = 0;
        for (int slot = 0; slot < slotCount(); slot++) {
            largest = Math.max(largest, values[slot]);
        }
        return largest;
    }

    /** The smallest entry, or 0 if none is below that. */
    double smallest() {
        double smallest = 0;
        for (int slot = 0; slot < slotCount(); slot++) {
            smallest = Math.min(smallest, values[slot]);
        }
        return smallest;
    }

    public boolean isZero() {
        return slotCount() == 0;
    }

    /** Changes the entries that are not 0. */
    public Quantity<Matrix> map(EntryFunction change) {
        Triplets builder = new Triplets(size(), slotCount());
        for (int row = 0; row < size(); row++) {
            for (int slot = rowStarts[row]; slot < rowStarts[row + 1]; slot++) {
                builder.add(row, columns[slot], change.apply(row, columns[slot], values[slot]));
            }
        }
        return of(builder);
    }

    public Matrix transpose() {
        int[] starts = new int[rowStarts.length];
        int[] rows = new int[slotCount()];
        double[] moved = new double[rows.length];
        for (int slot = 0; slot < rows.length; slot++) {
            starts[columns[slot]]++;
        }
        for (int column = 1; column < starts.length; column++) {
            starts[column] += starts[column - 1];
        }
        for (int row = size() - 1; row >= 0; row--) {
            for (int slot = rowStarts[row]; slot < rowStarts[row + 1]; slot++) {
                int place = --starts[columns[slot]];
                rows[place] = row;
                moved[place] = values[slot];
            }
        }
        return new Matrix(starts, rows, moved);
    }

    public Matrix plus(Matrix other) {
        Triplets sum = new Triplets(size(), slotCount() + other.slotCount());
        int own = 0;
        int theirs = 0;
        for (int row = 0; row < size(); row++) {
            while (own < rowStarts[row + 1] || theirs < other.rowStarts[row + 1]) {
                int ownColumn = own < rowStarts[row + 1] ? columns[own] : size();
                int theirColumn = theirs < other.rowStarts[row + 1] ? other.columns[theirs] : size();
                int column = Math.min(ownColumn, theirColumn);
                double ownValue = ownColumn == column ? values[own++] : 0;
                sum.add(row, column, ownValue + (theirColumn == column ? other.values[theirs++] : 0));
            }
        }
        return of(sum).orElseThrow();
    }

    void addTo(Triplets entries, double factor) {
        for (int row = 0; row < size(); row++) {
            for (int slot = rowStarts[row]; slot < rowStarts[row + 1]; slot++) {
                entries.add(row, columns[slot], factor * values[slot]);
            }
        }
    }

    /** The rows and columns of the given stages, in the given order. */
    public Matrix select(List<Integer> stages) {
        Map<Integer, Integer> places = new HashMap<>();
        stages.forEach(stage -> places.put(stage, places.size()));
        Triplets builder = new Triplets(stages.size());
        for (int row = 0; row < stages.size(); row++) {
            for (int slot = rowStarts[stages.get(row)]; slot < rowStarts[stages.get(row) + 1]; slot++) {
                Integer column = places.get(columns[slot]);
                if (column != null) {
                    builder.add(row, column, values[slot]);
                }
            }
        }
        return of(builder).orElseThrow();
    }

    /** The product with a column vector. It may overflow. */
    public double[] times(double[] vector) {
        double[] product = new double[size()];
        times(vector, product);
        return product;
    }

    /** Writes the product into the second vector, and returns its sum. */
    public double times(double[] vector, double[] product) {
        double total = 0;
        int slot = 0;
        for (int row = 0; row < product.length; row++) {
            double sum = 0;
            for (int end = rowStarts[row + 1]; slot < end; slot++) {
                sum += values[slot] * vector[columns[slot]];
            }
            product[row] = sum;
            total += sum;
        }
        return total;
    }

    public Quantity<Matrix> times(Matrix right) {
        double[][] product = new double[size()][size()];
        for (int row = 0; row < product.length; row++) {
            Cancellation.check();
            for (int via = rowStarts[row]; via < rowStarts[row + 1]; via++) {
                for (int slot = right.rowStarts[columns[via]]; slot < right.rowStarts[columns[via] + 1]; slot++) {
                    product[row][right.columns[slot]] += values[via] * right.values[slot];
                }
            }
        }
        return ifFinite(size(), (row, column) -> product[row][column]);
    }

    /** The sum of the products of matching entries. It may overflow. */
    public double dot(Matrix other) {
        return other.sum((row, column, value) -> value * get(row, column));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Matrix matrix
                && Arrays.equals(rowStarts, matrix.rowStarts)
                && Arrays.equals(columns, 0, slotCount(), matrix.columns, 0, slotCount())
                && Arrays.equals(values, 0, slotCount(), matrix.values, 0, slotCount());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(nonZeros().toArray());
    }

    @Override
    public String toString() {
        return Arrays.deepToString(toArray());
    }
}
