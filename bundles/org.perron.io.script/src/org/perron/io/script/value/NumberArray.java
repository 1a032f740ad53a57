package org.perron.io.script.value;

import static org.perron.io.script.value.UnknownValueException.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.perron.io.script.value.Term.Type;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/**
 * A number, a vector or a matrix, column by column. A vector is one column. All its entries have one type.
 *
 * @param rank 0 for a number, 1 for a vector, 2 for a matrix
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
    static final int MAX_ENTRIES = 2_000_000;

    /** What changes how an array is treated. */
    public enum Trait {
        /** NumPy's matrix class, for which * is the matrix product. */
        MATRIX_CLASS,
        /** SymPy's, which also counts a single subscript through all entries. */
        SYMBOLIC,
        /** The variable of a loop, which is no parameter of the model. */
        COUNTER,
        /** A product of matrices, which is seldom the model itself. */
        PRODUCT
    }

    /** Gives the entries of an array. */
    @FunctionalInterface
    public interface Entries {
        Term at(int row, int column);
    }

    public static NumberArray of(int rank, int rows, int columns, Entries entries) {
        if (rows < 0 || columns < 0 || Math.max(1L, rows) * Math.max(1L, columns) > MAX_ENTRIES) {
            throw new UnknownValueException(
                    "an array would have " + Numbers.whole(rows) + " × " + Numbers.whole(columns) + " entries");
        }
        Term[] terms = new Term[rows * columns];
        Type widest = Type.LOGICAL;
        for (int i = 0; i < terms.length; i++) {
            terms[i] = entries.at(i % rows, i / rows);
            widest = terms[i].type().compareTo(widest) > 0 ? terms[i].type() : widest;
        }
        for (int i = 0; i < terms.length; i++) {
            terms[i] = terms[i].as(widest);
        }
        return new NumberArray(rank, rows, columns, Arrays.asList(terms), List.of(), List.of(), Set.of());
    }

    public static NumberArray number(Term term) {
        return new NumberArray(0, 1, 1, List.of(term), List.of(), List.of(), Set.of());
    }

    public static NumberArray integer(int value) {
        return number(Term.of(value).as(Type.INTEGER));
    }

    public static NumberArray vector(List<Term> terms) {
        return of(1, terms.size(), 1, (row, column) -> terms.get(row));
    }

    /** From one end by a step, up to the other. */
    public static NumberArray sequence(double from, double to, double step) {
        double count = Math.floor((to - from) / step + 1e-10) + 1;
        require(Double.isFinite(count), "a sequence has no end");
        return of(
                1,
                (int) Math.max(0, count),
                1,
                (row, column) -> Term.of(step > 0 ? Math.min(to, from + row * step) : Math.max(to, from + row * step)));
    }

    /** Any value that is numbers: an array, R's NULL, or in Python a list of numbers or of such lists. */
    public static NumberArray from(Value value) {
        if (value instanceof NumberArray array) {
            return array;
        }
        if (!(value instanceof Items items)
                || items.form() == Form.DATA_FRAME
                || items.form() == Form.KEYED && !items.values().isEmpty()) {
            throw new UnknownValueException(value, "Perron does not support this use of a list, a data frame or text");
        }
        List<NumberArray> parts = items.values().stream().map(NumberArray::from).toList();
        if (parts.stream().allMatch(part -> part.rank == 0)) {
            return vector(parts.stream().map(NumberArray::only).toList());
        }
        require(parts.stream().allMatch(part -> part.rank == 1), "an array does not have two dimensions");
        return stacked(parts.stream().map(NumberArray::asRow).toList());
    }

    /** One under another. Those without entries are left out. */
    public static NumberArray stacked(List<NumberArray> all) {
        List<NumberArray> parts = all.stream().filter(part -> part.size() > 0).toList();
        int columns = parts.isEmpty() ? 0 : parts.get(0).columns;
        List<Term> byRows = new ArrayList<>();
        for (NumberArray part : parts) {
            if (part.columns != columns) {
                throw new UnknownValueException("row " + (byRows.size() / columns + 1) + " has "
                        + Words.count(part.columns, "number") + ", but row 1 has " + columns);
            }
            require(byRows.size() <= MAX_ENTRIES, "an array is too large");
            byRows.addAll(part.transposed().terms);
        }
        NumberArray whole = of(
                2, byRows.size() / Math.max(1, columns), columns, (row, column) -> byRows.get(row * columns + column));
        require(
                parts.size() == all.size() || whole.type() != Type.LOGICAL,
                "logical values are joined to an empty array");
        return whole;
    }

    public static NumberArray sideBySide(List<NumberArray> all) {
        return stacked(all.stream().map(NumberArray::transposed).toList()).transposed();
    }

    /** With a vector on the diagonal that lies so many places above the main one. */
    public static NumberArray diagonalMatrix(List<Term> terms, int offset) {
        int size = terms.size() + Math.abs(offset);
        Term zero = Term.ZERO.as(vector(terms).type());
        return of(2, size, size, (row, column) -> column - row == offset ? terms.get(Math.min(row, column)) : zero);
    }

    public static NumberArray identity(int rows, int columns) {
        return of(2, rows, columns, (row, column) -> Term.of(row == column ? 1 : 0));
    }

    public int size() {
        return terms.size();
    }

    public Type type() {
        return terms.isEmpty() ? Type.REAL : terms.get(0).type();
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
        require(size() == 1, "a single number is needed, but there are several or none");
        return terms.get(0);
    }

    public int asInteger() {
        return number(only()).asIntegers()[0];
    }

    public int[] asIntegers() {
        int[] numbers = new int[size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = (int) value(i);
            require(
                    numbers[i] == value(i) && Math.abs(value(i)) <= MAX_ENTRIES,
                    "a size or an index is not a whole number in the allowed range");
        }
        return numbers;
    }

    public boolean isTrue() {
        require(!Double.isNaN(only().value()), "a condition is NA");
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
        List<Term> byRows =
                rows == 1 || columns == 1 ? terms : of(2, columns, rows, (row, column) -> at(column, row)).terms;
        return new NumberArray(2, columns, rows, byRows, columnNames, rowNames, traits);
    }

    /** A vector becomes a matrix of one column. */
    public NumberArray asMatrix() {
        return new NumberArray(2, rows, columns, terms, rowNames, columnNames, traits);
    }

    public NumberArray asRow() {
        return rank < 2 ? transposed() : this;
    }

    public NumberArray map(UnaryOperator<Term> change) {
        NumberArray changed = of(rank, rows, columns, (row, column) -> change.apply(at(row, column)));
        return changed.named(rowNames, columnNames).with(rank == 2 ? traits : Set.of());
    }

    public NumberArray as(Type type) {
        return map(term -> term.as(type));
    }

    /** The places of the entries on a diagonal. */
    public int[] diagonal(int offset) {
        return IntStream.range(0, rows)
                .filter(row -> row + offset >= 0 && row + offset < columns)
                .map(row -> (row + offset) * rows + row)
                .toArray();
    }

    public NumberArray select(int[] places) {
        return of(1, places.length, 1, (row, column) -> terms.get(places[row]));
    }

    /** The values are used in turn, and again from the first if they run out. The type widens if it must. */
    public NumberArray replacing(int[] places, NumberArray given) {
        if (places.length > 0 && (given.size() == 0 || places.length % given.size() != 0)) {
            throw new UnknownValueException(Words.count(given.size(), "number") + " cannot be assigned to "
                    + Words.count(places.length, "element"));
        }
        List<Term> changed = new ArrayList<>(given.type().compareTo(type()) > 0 ? as(given.type()).terms : terms);
        for (int i = 0; i < places.length; i++) {
            changed.set(
                    places[i],
                    given.terms.get(i % given.size()).as(changed.get(0).type()));
        }
        return new NumberArray(rank, rows, columns, changed, rowNames, columnNames, traits);
    }
}
