package org.perron.io.script.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.io.script.syntax.Dialect;

/** Reads and replaces parts of arrays and lists. */
public record Indexing(Dialect dialect) {
    /** A subscript, whose meaning may depend on the extent and the names of its dimension. */
    public interface Selector {
        Subscript along(int extent, List<String> names);

        /** Its value, unless it is empty or a slice. */
        Optional<NumberArray> array();
    }

    public Value read(Value target, List<Selector> selectors, boolean element) {
        if (target instanceof Value.Items items && selectors.size() == 1) {
            Subscript chosen = selectors.get(0).along(items.values().size(), items.names());
            List<Value> values = chosen.from(items.values());
            return values.size() == 1 && (element || dialect == Dialect.PYTHON && chosen.single())
                    ? values.get(0)
                    : new Value.Items(values, chosen.from(items.names()));
        }
        if (target instanceof Value.Strings strings && selectors.size() == 1) {
            return new Value.Strings(
                    selectors.get(0).along(strings.texts().size(), List.of()).from(strings.texts()));
        }
        NumberArray array = NumberArray.from(target);
        return isLinear(array, selectors)
                ? readLinear(array, selectors)
                : readBlock(array, row(array, selectors), column(array, selectors));
    }

    public Value replace(Value target, List<Selector> selectors, Value value, boolean element) {
        if (target instanceof Value.Items items && (element || dialect == Dialect.PYTHON) && selectors.size() == 1) {
            Subscript chosen = selectors.get(0).along(items.values().size(), items.names());
            if (!chosen.single() || chosen.requiredExtent() > items.values().size() + 1) {
                throw Subscript.outside();
            }
            return withItem(items, chosen.places()[0], "", value);
        }
        NumberArray array = NumberArray.from(target);
        NumberArray given = NumberArray.from(value);
        return isLinear(array, selectors)
                ? replaceLinear(array, linear(array, selectors), given)
                : replaceBlock(array, row(array, selectors), column(array, selectors), given);
    }

    /** Replaces the item at an index, or appends one if the index is just past the end. */
    public static Value.Items withItem(Value.Items items, int place, String name, Value value) {
        List<Value> values = new ArrayList<>(items.values());
        List<String> names = new ArrayList<>(items.names());
        if (place == values.size()) {
            values.add(value);
            names.add(name);
        }
        values.set(place, value);
        return new Value.Items(values, names);
    }

    private boolean isLinear(NumberArray array, List<Selector> selectors) {
        if (selectors.isEmpty() || selectors.size() > (array.rank() < 2 && dialect != Dialect.MATLAB ? 1 : 2)) {
            throw new UnknownValueException("the number of subscripts does not fit the array");
        }
        if (dialect != Dialect.PYTHON || array.rank() < 2) {
            return selectors.size() == 1;
        }
        return selectors.stream()
                .allMatch(selector -> selector.array()
                        .filter(given -> given.rank() == 3 - selectors.size())
                        .isPresent());
    }

    private Subscript linear(NumberArray array, List<Selector> selectors) {
        NumberArray first = selectors.get(0).array().orElse(null);
        if (selectors.size() == 2) {
            // NumPy pairs two lists of subscripts.
            return pairs(array, row(array, selectors), column(array, selectors));
        }
        if (dialect == Dialect.R
                && array.rank() == 2
                && first != null
                && first.rank() == 2
                && first.columns() == 2
                && !first.has(NumberArray.Trait.LOGICAL)) {
            // R reads a matrix of two columns as pairs of row and column.
            IntFunction<Subscript> side =
                    column -> Subscript.of(NumberArray.vector(first.transposed().row(column)), 0, List.of(), dialect);
            return pairs(array, side.apply(0), side.apply(1));
        }
        if (dialect == Dialect.PYTHON && array.rank() == 2) {
            throw new UnknownValueException("Perron does not follow a mask of a NumPy matrix");
        }
        return selectors.get(0).along(array.size(), array.rank() < 2 ? array.rowNames() : List.of());
    }

    private static Subscript pairs(NumberArray array, Subscript rows, Subscript columns) {
        if (rows.places().length != columns.places().length
                || rows.requiredExtent() > array.rows()
                || columns.requiredExtent() > array.columns()) {
            throw Subscript.outside();
        }
        return new Subscript(
                IntStream.range(0, rows.places().length)
                        .map(i -> columns.places()[i] * array.rows() + rows.places()[i])
                        .toArray(),
                false);
    }

    private static Subscript row(NumberArray array, List<Selector> selectors) {
        return selectors.get(0).along(array.rows(), array.rowNames());
    }

    private static Subscript column(NumberArray array, List<Selector> selectors) {
        return selectors.size() == 1
                ? Subscript.all(array.columns())
                : selectors.get(1).along(array.columns(), array.columnNames());
    }

    private NumberArray readLinear(NumberArray array, List<Selector> selectors) {
        Subscript chosen = linear(array, selectors);
        NumberArray part = NumberArray.vector(chosen.from(array.terms()));
        if (dialect == Dialect.MATLAB) {
            // A vector keeps its direction; a matrix takes that of the subscript.
            Optional<NumberArray> given = selectors.get(0).array();
            boolean isRow =
                    given.isPresent() && (array.columns() == 1 || array.rows() == 1 ? array : given.get()).rows() == 1;
            return isRow ? part.transposed() : part.asMatrix();
        }
        return chosen.single()
                ? NumberArray.number(part.only())
                : part.named(array.rank() < 2 ? chosen.names(array.rowNames()) : List.of(), List.of());
    }

    private NumberArray readBlock(NumberArray array, Subscript rows, Subscript columns) {
        if (rows.requiredExtent() > array.rows() || columns.requiredExtent() > array.columns()) {
            throw Subscript.outside();
        }
        int[] inRows = rows.places();
        int[] inColumns = columns.places();
        NumberArray block =
                NumberArray.of(2, inRows.length, inColumns.length, (i, j) -> array.at(inRows[i], inColumns[j]));
        long dropped = Stream.of(rows, columns)
                .filter(one ->
                        dialect == Dialect.R ? one.places().length == 1 : dialect == Dialect.PYTHON && one.single())
                .count();
        if (dropped == 0 || dropped == 1 && array.has(NumberArray.Trait.MATRIX_CLASS)) {
            return block.named(rows.names(array.rowNames()), columns.names(array.columnNames()))
                    .with(array.traits());
        }
        return dropped == 2 ? NumberArray.number(block.only()) : NumberArray.vector(block.terms());
    }

    /** In R and MATLAB a vector grows to take a place beyond its end. */
    private NumberArray replaceLinear(NumberArray array, Subscript chosen, NumberArray given) {
        NumberArray enlarged = array;
        if (chosen.requiredExtent() > array.size()) {
            if (dialect == Dialect.PYTHON || array.rows() > 1 && array.columns() > 1) {
                throw Subscript.outside();
            }
            Term filler = Term.of(dialect == Dialect.R ? Double.NaN : 0);
            enlarged = NumberArray.of(
                    1,
                    chosen.requiredExtent(),
                    1,
                    (row, column) -> row < array.size() ? array.terms().get(row) : filler);
            if (dialect == Dialect.MATLAB) {
                enlarged = array.rows() > 1 ? enlarged.asMatrix() : enlarged.transposed();
            }
        }
        return enlarged.replacing(chosen.places(), given.terms());
    }

    /** In MATLAB a matrix grows too. */
    private NumberArray replaceBlock(NumberArray array, Subscript rows, Subscript columns, NumberArray given) {
        boolean grows = rows.requiredExtent() > array.rows() || columns.requiredExtent() > array.columns();
        if (grows && dialect != Dialect.MATLAB
                || array.size() == 0 && given.size() > rows.places().length * columns.places().length) {
            throw Subscript.outside();
        }
        NumberArray.Entries padded =
                (row, column) -> row < array.rows() && column < array.columns() ? array.at(row, column) : Term.ZERO;
        int height = Math.max(rows.requiredExtent(), array.rows());
        int width = Math.max(columns.requiredExtent(), array.columns());
        NumberArray enlarged = grows ? NumberArray.of(2, height, width, padded) : array;
        NumberArray block = readBlock(enlarged, rows, columns);
        int[] places = IntStream.of(columns.places())
                .flatMap(column -> IntStream.of(rows.places()).map(row -> column * enlarged.rows() + row))
                .toArray();
        if (dialect != Dialect.PYTHON) {
            return enlarged.replacing(places, given.terms());
        }
        // Adding to zeros broadcasts the value over the block.
        Value broadcast = new Arithmetic(dialect).binary("+", block.map(term -> Term.ZERO), given);
        return enlarged.replacing(places, NumberArray.from(broadcast).terms());
    }
}
