package org.perron.io.script.value;

import static org.perron.io.script.value.UnknownValueException.require;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.perron.io.script.syntax.Dialect;
import org.perron.io.script.value.NumberArray.Trait;
import org.perron.io.script.value.Term.Type;
import org.perron.io.script.value.Value.Form;
import org.perron.io.script.value.Value.Items;
import org.perron.model.text.Words;

/** Reads and replaces the part of an array or list that some subscripts pick. Places count from 0. */
public record Indexing(Dialect dialect, List<Value> subscripts, boolean isElement) {
    private static final String OUTSIDE = "a subscript is outside its array";

    public Value read(Value target) {
        if (target instanceof Items items) {
            int[] places = placesIn(items);
            List<Value> values = pick(items.values(), places);
            boolean isOne = isElement || dialect == Dialect.PYTHON && isSingle(0);
            require(
                    isOne ? values.size() == 1 : dialect != Dialect.MATLAB,
                    "Perron does not support this part of a list");
            return isOne ? values.get(0) : new Items(items.form(), values, pick(items.names(), places));
        }
        if (target instanceof Value.Strings strings && subscripts.size() == 1 && dialect == Dialect.R) {
            return new Value.Strings(
                    pick(strings.texts(), along(0, strings.texts().size(), List.of())));
        }
        NumberArray array = NumberArray.from(target);
        return isLinear(array) ? readLinear(array) : readBlock(array, rows(array), columns(array));
    }

    public Value replace(Value target, Value value) {
        if (target instanceof Items items && (isElement || dialect == Dialect.PYTHON)) {
            int[] places = placesIn(items);
            require(
                    isSingle(0)
                            && places.length == 1
                            && places[0] <= items.values().size(),
                    OUTSIDE);
            return items.with(places[0], "", value);
        }
        NumberArray array = NumberArray.from(target);
        NumberArray given =
                dialect == Dialect.PYTHON ? storable(NumberArray.from(value), array) : NumberArray.from(value);
        return isLinear(array) ? replaceLinear(array, given) : replaceBlock(array, given);
    }

    /** NumPy converts what is stored to the type of the array. A script seldom means to lose a fraction in that way. */
    public static NumberArray storable(NumberArray given, NumberArray array) {
        boolean isKept = array.type() == Type.REAL
                || given.type() == Type.LOGICAL
                || array.type() == Type.INTEGER && given.terms().stream().allMatch(term -> term.value() % 1 == 0);
        require(
                isKept || array.has(Trait.SYMBOLIC),
                "a fraction is stored in an array of integers, which would truncate it");
        return isKept ? given.as(array.type()) : given;
    }

    private int[] placesIn(Items items) {
        Value first = subscripts.size() == 1 ? subscripts.get(0) : null;
        boolean isDictionary = dialect == Dialect.PYTHON && items.form() == Form.KEYED;
        require(first != null, "Perron does not support two subscripts of a list or data frame");
        require(
                !isDictionary || first instanceof Value.Strings,
                "Perron supports only strings as the keys of a dictionary");
        return along(0, items.values().size(), items.names());
    }

    private int rankOf(int which) {
        Value subscript = subscripts.get(which);
        return subscript instanceof Value.Slice || subscript instanceof Value.Strings
                ? -1
                : NumberArray.from(subscript).rank();
    }

    /** Whether it is one number or name, and so drops its dimension in Python. */
    private boolean isSingle(int which) {
        Value subscript = which < subscripts.size() ? subscripts.get(which) : null;
        return subscript instanceof Value.Strings names
                ? names.texts().size() == 1
                : subscript instanceof NumberArray array
                        && (dialect == Dialect.PYTHON ? array.rank() == 0 : array.size() == 1);
    }

    /** The places that one subscript picks along a dimension. */
    private int[] along(int which, int extent, List<String> names) {
        if (subscripts.get(which) instanceof Value.Slice slice) {
            return slice(slice, extent);
        }
        if (subscripts.get(which) instanceof Value.Strings wanted) {
            if (!names.containsAll(wanted.texts())) {
                throw new UnknownValueException("there is no element named "
                        + Words.list(wanted.texts().stream().map(Words::quoted).toList()));
            }
            return wanted.texts().stream().mapToInt(names::indexOf).toArray();
        }
        NumberArray array = NumberArray.from(subscripts.get(which));
        int[] places = array.asIntegers();
        if (array.type() == Type.LOGICAL) {
            require(
                    places.length == extent && (array.rank() > 0 || dialect != Dialect.PYTHON),
                    "a logical mask does not match the size of its array");
            return IntStream.range(0, extent)
                    .filter(place -> places[place] != 0)
                    .toArray();
        }
        if (dialect == Dialect.R && places.length > 0 && places[0] < 0) {
            Set<Integer> leftOut = IntStream.of(places).boxed().collect(Collectors.toSet());
            return IntStream.range(0, extent)
                    .filter(place -> !leftOut.contains(-place - 1))
                    .toArray();
        }
        for (int i = 0; i < places.length; i++) {
            places[i] += dialect != Dialect.PYTHON ? -1 : places[i] < 0 ? extent : 0;
            require(places[i] >= 0, OUTSIDE);
        }
        return places;
    }

    /** It excludes its end. */
    private static int[] slice(Value.Slice slice, int extent) {
        int step = Objects.requireNonNullElse(slice.step(), 1);
        require(step > 0, "a slice runs backwards");
        IntUnaryOperator place = end -> Math.max(0, Math.min(extent, end < 0 ? end + extent : end));
        int from = place.applyAsInt(Objects.requireNonNullElse(slice.from(), 0));
        int to = place.applyAsInt(Objects.requireNonNullElse(slice.to(), extent));
        return IntStream.iterate(from, i -> i < to, i -> i + step).toArray();
    }

    private boolean isLinear(NumberArray array) {
        int count = subscripts.size();
        boolean fits = count == 1
                ? !array.has(Trait.SYMBOLIC)
                : count == 2 && (array.rank() == 2 || dialect == Dialect.MATLAB);
        require(fits && (!isElement || dialect == Dialect.R), "Perron does not support these subscripts");
        if (dialect != Dialect.PYTHON) {
            return count == 1;
        }
        require(rankOf(0) < 2 && rankOf(count - 1) < 2, "Perron does not support a matrix as a subscript in NumPy");
        return array.rank() < 2 || count == 2 && rankOf(0) == 1 && rankOf(1) == 1;
    }

    /** NumPy pairs two lists of subscripts, and R the two columns of a matrix. */
    private int[] linear(NumberArray array) {
        if (subscripts.size() == 2) {
            int[] rows = rows(array);
            int[] columns = columns(array);
            require(
                    rows.length == columns.length && contains(array, rows, columns) && !array.has(Trait.MATRIX_CLASS),
                    OUTSIDE);
            return IntStream.range(0, rows.length)
                    .map(i -> columns[i] * array.rows() + rows[i])
                    .toArray();
        }
        if (dialect == Dialect.R
                && array.rank() == 2
                && subscripts.get(0) instanceof NumberArray pairs
                && pairs.columns() == 2
                && pairs.type() != Type.LOGICAL) {
            IntFunction<Value> side =
                    column -> NumberArray.vector(pairs.transposed().row(column));
            return new Indexing(dialect, List.of(side.apply(0), side.apply(1)), false).linear(array);
        }
        return along(0, array.size(), array.rank() < 2 ? array.rowNames() : List.of());
    }

    private int[] rows(NumberArray array) {
        return along(0, array.rows(), array.rowNames());
    }

    private int[] columns(NumberArray array) {
        return subscripts.size() == 1
                ? IntStream.range(0, array.columns()).toArray()
                : along(1, array.columns(), array.columnNames());
    }

    private NumberArray readLinear(NumberArray array) {
        int[] places = linear(array);
        NumberArray part = NumberArray.vector(pick(array.terms(), places));
        if (dialect != Dialect.MATLAB) {
            boolean isNumber = isSingle(0) && places.length == 1;
            List<String> names = array.rank() < 2 ? namesAt(array.rowNames(), places) : List.of();
            return isNumber ? NumberArray.number(part.only()) : part.named(names, List.of());
        }
        // A vector that is indexed by a vector keeps its direction. Otherwise the part is shaped like the subscript.
        NumberArray given = subscripts.get(0) instanceof NumberArray numbers ? numbers : part;
        boolean isMatrix = given.rows() > 1 && given.columns() > 1;
        require(!isMatrix || given.type() == Type.LOGICAL, "Perron does not support a matrix as a subscript in MATLAB");
        boolean isVector = array.rows() == 1 ^ array.columns() == 1;
        return given != part && (isVector ? array : given).rows() == 1 ? part.transposed() : part.asMatrix();
    }

    private NumberArray readBlock(NumberArray array, int[] rows, int[] columns) {
        require(contains(array, rows, columns), OUTSIDE);
        NumberArray block = NumberArray.of(2, rows.length, columns.length, (i, j) -> array.at(rows[i], columns[j]));
        boolean dropsRows = dialect == Dialect.R ? rows.length == 1 : dialect == Dialect.PYTHON && isSingle(0);
        boolean dropsColumns = dialect == Dialect.R ? columns.length == 1 : dialect == Dialect.PYTHON && isSingle(1);
        if (dropsRows && dropsColumns) {
            return NumberArray.number(block.only());
        }
        if ((dropsRows || dropsColumns) && !array.has(Trait.MATRIX_CLASS)) {
            return NumberArray.vector(block.terms());
        }
        return block.named(namesAt(array.rowNames(), rows), namesAt(array.columnNames(), columns))
                .with(array.traits());
    }

    /** In R and MATLAB a vector grows to take a place beyond its end. */
    private NumberArray replaceLinear(NumberArray array, NumberArray given) {
        int[] places = linear(array);
        if (extentOf(places) <= array.size()) {
            return array.replacing(places, given);
        }
        require(dialect != Dialect.PYTHON && (array.rows() <= 1 || array.columns() <= 1), OUTSIDE);
        Term filler = Term.of(dialect == Dialect.R ? Double.NaN : 0).as(typeOnceGrown(array, given));
        NumberArray grown = NumberArray.of(
                1,
                extentOf(places),
                1,
                (row, column) -> row < array.size() ? array.terms().get(row) : filler);
        NumberArray inMatlab = array.rows() > 1 ? grown.asMatrix() : grown.transposed();
        return (dialect == Dialect.MATLAB ? inMatlab : grown).replacing(places, given);
    }

    /** In MATLAB a matrix grows too. */
    private NumberArray replaceBlock(NumberArray array, NumberArray given) {
        int[] rows = rows(array);
        int[] columns = columns(array);
        boolean grows = !contains(array, rows, columns);
        require(
                (!grows || dialect == Dialect.MATLAB) && (array.size() > 0 || rows.length * columns.length > 0),
                OUTSIDE);
        Term zero = Term.ZERO.as(typeOnceGrown(array, given));
        NumberArray.Entries padded = (i, j) -> i < array.rows() && j < array.columns() ? array.at(i, j) : zero;
        int height = Math.max(extentOf(rows), array.rows());
        NumberArray grown =
                grows ? NumberArray.of(2, height, Math.max(extentOf(columns), array.columns()), padded) : array;
        NumberArray block = readBlock(grown, rows, columns);
        int[] places = new int[block.size()];
        Arrays.setAll(places, i -> columns[i / rows.length] * height + rows[i % rows.length]);
        return grown.replacing(
                places, dialect == Dialect.PYTHON ? Arithmetic.broadcast((old, value) -> value, block, given) : given);
    }

    private static Type typeOnceGrown(NumberArray array, NumberArray given) {
        require(array.size() > 0 || given.type() != Type.LOGICAL, "logical values are joined to an empty array");
        return array.type();
    }

    private static boolean contains(NumberArray array, int[] rows, int[] columns) {
        return extentOf(rows) <= array.rows() && extentOf(columns) <= array.columns();
    }

    private static int extentOf(int[] places) {
        return places.length == 1 ? places[0] + 1 : IntStream.of(places).max().orElse(-1) + 1;
    }

    private static <T> List<T> pick(List<T> all, int[] places) {
        require(extentOf(places) <= all.size(), OUTSIDE);
        return IntStream.of(places).mapToObj(all::get).toList();
    }

    private static List<String> namesAt(List<String> names, int[] places) {
        return names.isEmpty() ? names : pick(names, places);
    }
}
