package org.perron.io.script;

import static org.perron.io.script.value.UnknownValueException.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.io.script.syntax.Dialect;
import org.perron.io.script.value.Arguments;
import org.perron.io.script.value.Arithmetic;
import org.perron.io.script.value.Indexing;
import org.perron.io.script.value.NumberArray;
import org.perron.io.script.value.NumberArray.Trait;
import org.perron.io.script.value.Term;
import org.perron.io.script.value.Term.Type;
import org.perron.io.script.value.UnknownValueException;
import org.perron.io.script.value.Value;
import org.perron.io.script.value.Value.Form;
import org.perron.io.script.value.Value.Items;
import org.perron.model.text.TypedInput;

/** The functions of Python and NumPy that build matrices. A method has its array as its first argument. */
final class NumpyFunctions {
    private NumpyFunctions() {}

    /** @param variables are told of each view, which shares its entries with the array that it is made from */
    static Value call(String name, Arguments given, Variables variables) {
        Value result = call(name, given);
        boolean isView =
                Set.of("asarray", "asmatrix", "mat", "reshape", "transpose").contains(name)
                        || name.equals("diag") && NumberArray.from(result).rank() == 1;
        return isView && given.values().get(0) instanceof NumberArray whole ? variables.share(result, whole) : result;
    }

    private static Value call(String name, Arguments given) {
        return switch (name) {
            case "array", "asarray" -> typed(given.matching("object", "dtype"));
            // In SymPy, too, * is the matrix product.
            case "Matrix" -> given.only().asMatrix().with(Set.of(Trait.MATRIX_CLASS, Trait.SYMBOLIC));
            case "matrix", "mat", "asmatrix" -> matrix(given.matching("object", "dtype"));
            case "zeros", "ones" -> filled(given.matching("shape", "dtype"), Term.of(name.equals("ones") ? 1 : 0));
            case "eye", "identity" ->
                NumberArray.identity(given.only().asInteger(), given.only().asInteger());
            case "diag" -> CommonFunctions.diag(given, Dialect.PYTHON);
            case "transpose" -> transposed(given.only());
            case "copy", "deepcopy" -> copy(given.onlyValue(), name.equals("deepcopy"));
            case "float" -> NumberArray.number(given.only().only().as(Type.REAL));
            case "vstack" ->
                stacked(CommonFunctions.itemsOf(given.matching("tup").value("tup"), Dialect.PYTHON));
            case "dot", "matmul" -> {
                Arguments factors = given.matching("a", "b");
                yield new Arithmetic(Dialect.PYTHON).binary("%*%", factors.required("a"), factors.required("b"));
            }
            case "reshape" -> reshaped(given.matching("a", "shape", "columns"));
            case "len" ->
                NumberArray.integer(
                        given.onlyValue() instanceof Items items
                                ? items.values().size()
                                : plain(given.only()).rows());
            case "range", "arange" -> range(given.matching("first", "second", "third"));
            case "enumerate" -> enumerate(CommonFunctions.itemsOf(given.onlyValue(), Dialect.PYTHON));
            default -> CommonFunctions.call(name, given, Dialect.PYTHON);
        };
    }

    private static Value enumerate(List<Value> items) {
        return Items.of(
                Form.TUPLE,
                IntStream.range(0, items.size())
                        .mapToObj(i -> Items.of(Form.TUPLE, List.of(NumberArray.integer(i), items.get(i))))
                        .toList());
    }

    static Value attribute(String name, NumberArray array, Variables variables) {
        return switch (name) {
            case "T" -> variables.share(transposed(array), array);
            case "size" -> NumberArray.integer(array.size());
            case "shape" ->
                Items.of(
                        Form.TUPLE,
                        Stream.of(array.rows(), array.columns())
                                .limit(array.rank())
                                .map(NumberArray::integer)
                                .toList());
            default -> throw new UnknownValueException("Perron does not support ." + name);
        };
    }

    /** A copy of a list holds the same rows, unless it is deep. */
    private static Value copy(Value value, boolean isDeep) {
        if (value instanceof Items items) {
            return new Items(
                    items.form(),
                    items.values().stream()
                            .map(item -> isDeep ? copy(item, true) : item)
                            .toList(),
                    items.names());
        }
        return value instanceof Value.Strings
                ? value
                : NumberArray.from(value).with(NumberArray.from(value).traits());
    }

    private static NumberArray transposed(NumberArray array) {
        return array.rank() < 2 ? array.with(Set.of()) : array.transposed();
    }

    private static NumberArray plain(NumberArray array) {
        require(!array.has(Trait.SYMBOLIC), "Perron does not support this function of a SymPy matrix");
        return array;
    }

    private static NumberArray stacked(List<Value> rows) {
        List<NumberArray> arrays =
                rows.stream().map(row -> plain(NumberArray.from(row)).asRow()).toList();
        boolean isMatrixClass = arrays.stream().anyMatch(array -> array.has(Trait.MATRIX_CLASS));
        return NumberArray.stacked(arrays).with(isMatrixClass ? Set.of(Trait.MATRIX_CLASS) : Set.of());
    }

    private static NumberArray typed(Arguments given) {
        return withType(given.required("object").with(Set.of()), given);
    }

    private static NumberArray withType(NumberArray array, Arguments given) {
        if (given.get("dtype").isEmpty()) {
            return array;
        }
        String type = given.value("dtype") instanceof Value.Library library
                ? library.path()
                : String.join("", Arguments.texts(given.value("dtype")));
        require(
                type.matches("(numpy\\.)?((float|int)(32|64|_)?|double)"),
                "Perron supports only float and int as a dtype");
        return Indexing.storable(array, NumberArray.integer(0).as(type.contains("int") ? Type.INTEGER : Type.REAL));
    }

    /** NumPy also takes MATLAB's notation, as a string. */
    private static NumberArray matrix(Arguments given) {
        NumberArray array = given.value("object") instanceof Value.Strings written
                ? withType(parseMatrix(String.join("", written.texts())), given)
                : typed(given).asRow();
        return array.with(Set.of(Trait.MATRIX_CLASS));
    }

    private static NumberArray parseMatrix(String text) {
        List<NumberArray> rows = new ArrayList<>();
        for (String row : text.split(";")) {
            Stream<String> words =
                    Stream.of(row.replaceAll("[\\[\\]]", "").strip().split("[\\s,]+"));
            rows.add(NumberArray.vector(words.map(NumpyFunctions::parseNumber).toList())
                    .asRow());
        }
        return NumberArray.stacked(rows);
    }

    private static Term parseNumber(String word) {
        return Term.of(TypedInput.number(word).orElse(Double.NaN))
                .as(word.matches("-?[0-9]+") ? Type.INTEGER : Type.REAL);
    }

    private static NumberArray filled(Arguments given, Term entry) {
        int[] extents = given.required("shape").asIntegers();
        require(extents.length == 1 || extents.length == 2, "an array has more than two dimensions");
        return withType(
                NumberArray.of(
                        extents.length, extents[0], extents.length == 1 ? 1 : extents[1], (row, column) -> entry),
                given);
    }

    /** Row by row. */
    private static NumberArray reshaped(Arguments given) {
        NumberArray array = given.required("a");
        int[] extents = given.arrays().stream()
                .skip(1)
                .flatMapToInt(extent -> IntStream.of(extent.asIntegers()))
                .toArray();
        require(extents.length == 2, "Perron supports reshape() only to two dimensions");
        require(
                (long) extents[0] * extents[1] == array.size(),
                "Perron supports reshape() only if both dimensions are given");
        List<Term> terms = array.transposed().terms();
        return NumberArray.of(2, extents[0], extents[1], (row, column) -> terms.get(row * extents[1] + column))
                .with(array.traits());
    }

    private static NumberArray range(Arguments given) {
        int first = given.required("first").asInteger();
        int step = given.integer("third").orElse(1);
        int end = given.integer("second").orElse(first);
        Type type = given.arrays().stream().anyMatch(bound -> bound.type() == Type.REAL) ? Type.REAL : Type.INTEGER;
        return NumberArray.sequence(given.values().size() > 1 ? first : 0, end - Integer.signum(step), step)
                .as(type);
    }
}
