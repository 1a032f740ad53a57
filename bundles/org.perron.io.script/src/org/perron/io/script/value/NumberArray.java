package org.perron.io.script.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.perron.model.text.Words;

/**
 * A number, a vector or a matrix, column by column. A vector is one column.
 *
 * @param rank 0 for a number in Python, 1 for a vector, 2 for a matrix
 * @param rowNames empty if it has none; likewise {@code columnNames}
 */
public record NumberArray(
        int rank,
        int rows,
        int columns,
        List<Term> terms,
        List<String> rowNames,
        List<String> columnNames,
        Set<Trait> traits)
        implements Value {
    private static final int MAX_ENTRIES = 2_000_000;

    /** What changes how operators treat an array. */
    public enum Trait {
        /** As a subscript it is a mask. */
        LOGICAL,
        /** An integer array, in which NumPy would truncate a fraction. */
        INTEGER,
        /** NumPy's matrix class, for which * is the matrix product. */
        MATRIX_CLASS,
        /** The variable of a loop, which is no parameter of the model. */
        COUNTER,
        /** A product or power of matrices, which is seldom the model itself. */
        PRODUCT
    }

    /** Gives the entries of an array. */
    @FunctionalInterface
    public interface Entries {
        Term at(int row, int column);
    }

    public static NumberArray of(int rank, int rows, int columns, Entries entries) {
        if (rows < 0 || columns < 0 || Math.max(1L, rows) * Math.max(1L, columns) > MAX_ENTRIES) {
            throw new UnknownValueException("an array would have " + rows + " × " + columns + " entries");
        }
        List<Term> terms = IntStream.range(0, rows * columns)
                .mapToObj(i -> entries.at(i % rows, i / rows))
                .toList();
        return new NumberArray(rank, rows, columns, terms, List.of(), List.of(), Set.of());
    }

    public static NumberArray number(Term term) {
        return of(0, 1, 1, (row, column) -> term);
    }

    public static NumberArray number(double value) {
        return number(Term.of(value));
    }

    public static NumberArray vector(List<Term> terms) {
        return of(1, terms.size(), 1, (row, column) -> terms.get(row));
    }

    /** From one end by a step, up to the other. */
    public static NumberArray sequence(double from, double to, double step) {
        double count = Math.floor((to - from) / step + 1e-10) + 1;
        if (Double.isNaN(count) || Double.isInfinite(count)) {
            throw new UnknownValueException("a sequence has no end");
        }
        return of(1, (int) Math.max(0, count), 1, (row, column) -> Term.of(from + row * step));
    }

    /** Any value that is numbers: an array, or in Python a list of numbers or of such lists. */
    public static NumberArray from(Value value) {
        if (value instanceof NumberArray array) {
            return array;
        }
        if (value instanceof Value.Unknown unknown) {
            throw new UnknownValueException(unknown);
        }
        if (!(value instanceof Value.Items items)) {
            throw new UnknownValueException("a value is not a number");
        }
        List<NumberArray> parts = items.values().stream().map(NumberArray::from).toList();
        if (parts.stream().allMatch(part -> part.rank == 0)) {
            boolean logical = !parts.isEmpty() && parts.stream().allMatch(part -> part.has(Trait.LOGICAL));
            return vector(parts.stream().map(NumberArray::only).toList())
                    .with(logical ? Set.of(Trait.LOGICAL) : Set.of());
        }
        if (parts.stream().anyMatch(part -> part.rank > 1)) {
            throw new UnknownValueException("an array has more than two dimensions");
        }
        if (items.names().stream().anyMatch(name -> !name.isEmpty())) {
            // The items of a data frame are columns, so stacking them would transpose it.
            throw new UnknownValueException("a data frame or named list stands where a matrix is needed");
        }
        return stacked(parts.stream().map(NumberArray::asRow).toList());
    }

    /** One under another. Those without entries are left out. */
    public static NumberArray stacked(List<NumberArray> all) {
        List<NumberArray> parts = all.stream().filter(part -> part.size() > 0).toList();
        List<List<Term>> rows = new ArrayList<>();
        for (NumberArray part : parts) {
            if (part.columns != parts.get(0).columns || (long) part.columns * (rows.size() + part.rows) > MAX_ENTRIES) {
                throw new UnknownValueException("row " + (rows.size() + 1) + " has "
                        + Words.count(part.columns, "number") + ", where row 1 has " + parts.get(0).columns);
            }
            for (int row = 0; row < part.rows; row++) {
                rows.add(part.row(row));
            }
        }
        int columns = parts.isEmpty() ? 0 : parts.get(0).columns;
        return of(2, rows.size(), columns, (row, column) -> rows.get(row).get(column));
    }

    public static NumberArray sideBySide(List<NumberArray> all) {
        return stacked(all.stream().map(NumberArray::transposed).toList()).transposed();
    }

    /** With a vector on the diagonal that lies so many places above the main one. */
    public static NumberArray diagonalMatrix(List<Term> terms, int offset) {
        int size = terms.size() + Math.abs(offset);
        Entries entries = (row, column) -> column - row == offset ? terms.get(Math.min(row, column)) : Term.ZERO;
        return of(2, size, size, entries);
    }

    public static NumberArray identity(int size) {
        return of(2, size, size, (row, column) -> Term.of(row == column ? 1 : 0));
    }

    public int size() {
        return terms.size();
    }

    public Term at(int row, int column) {
        return terms.get(column * rows + row);
    }

    /** The value at an index into {@link #terms}. */
    public double value(int index) {
        return terms.get(index).value();
    }

    public List<Term> row(int row) {
        return IntStream.range(0, columns).mapToObj(column -> at(row, column)).toList();
    }

    public Term only() {
        if (size() != 1) {
            throw new UnknownValueException(size() + " numbers stand where one is needed");
        }
        return terms.get(0);
    }

    public int asInteger() {
        double value = only().value();
        if (value != Math.rint(value) || Math.abs(value) > MAX_ENTRIES) {
            throw new UnknownValueException("a size or a place is not a whole number within reach");
        }
        return (int) value;
    }

    public List<Integer> asIntegers() {
        return terms.stream().map(term -> number(term).asInteger()).toList();
    }

    public boolean isTrue() {
        if (Double.isNaN(only().value())) {
            throw new UnknownValueException("a condition is NA");
        }
        return only().value() != 0;
    }

    public boolean isSquare() {
        return rank == 2 && rows == columns && rows > 0;
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    public NumberArray with(Set<Trait> others) {
        return new NumberArray(rank, rows, columns, terms, rowNames, columnNames, others);
    }

    /** Names that do not fit are dropped. */
    public NumberArray named(List<String> forRows, List<String> forColumns) {
        List<String> keptRows = forRows.size() == rows ? forRows : List.of();
        List<String> keptColumns = forColumns.size() == columns ? forColumns : List.of();
        return new NumberArray(rank, rows, columns, terms, keptRows, keptColumns, traits);
    }

    /** A vector becomes a row. */
    public NumberArray transposed() {
        return of(2, columns, rows, (row, column) -> at(column, row))
                .named(columnNames, rowNames)
                .with(traits);
    }

    /** A vector becomes a matrix of one column. */
    public NumberArray asMatrix() {
        return new NumberArray(2, rows, columns, terms, rowNames, columnNames, traits);
    }

    public NumberArray asRow() {
        return rank < 2 ? transposed() : this;
    }

    public NumberArray map(UnaryOperator<Term> change) {
        return of(rank, rows, columns, (row, column) -> change.apply(at(row, column)))
                .named(rowNames, columnNames)
                .with(has(Trait.MATRIX_CLASS) ? Set.of(Trait.MATRIX_CLASS) : Set.of());
    }

    /** The places of the entries on a diagonal. */
    public int[] diagonal(int offset) {
        return IntStream.range(0, rows)
                .filter(row -> row + offset >= 0 && row + offset < columns)
                .map(row -> (row + offset) * rows + row)
                .toArray();
    }

    public List<Term> select(int[] places) {
        return IntStream.of(places).mapToObj(terms::get).toList();
    }

    /** The values are used in turn, and again from the first if they run out. */
    public NumberArray replacing(int[] places, List<Term> values) {
        if (places.length > 0 && (values.isEmpty() || places.length % values.size() != 0)) {
            throw new UnknownValueException(
                    Words.count(values.size(), "number") + " cannot fill " + Words.count(places.length, "place"));
        }
        if (has(Trait.INTEGER) && values.stream().anyMatch(term -> term.value() != Math.rint(term.value()))) {
            throw new UnknownValueException("a fraction is stored in an array of integers, which would cut it");
        }
        List<Term> changed = new ArrayList<>(terms);
        IntStream.range(0, places.length).forEach(i -> changed.set(places[i], values.get(i % values.size())));
        return new NumberArray(rank, rows, columns, changed, rowNames, columnNames, traits);
    }
}
