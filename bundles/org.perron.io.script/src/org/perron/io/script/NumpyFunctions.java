package org.perron.io.script;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.io.script.syntax.Dialect;
import org.perron.io.script.value.Arguments;
import org.perron.io.script.value.Arithmetic;
import org.perron.io.script.value.NumberArray;
import org.perron.io.script.value.Term;
import org.perron.io.script.value.Unfollowable;
import org.perron.io.script.value.Value;
import org.perron.model.text.TypedInput;

/** The functions of Python and NumPy that build matrices. A method has its array as its first argument. */
final class NumpyFunctions {
    private static final Arithmetic ARITHMETIC = new Arithmetic(Dialect.PYTHON);

    private NumpyFunctions() {}

    static Value call(String name, Arguments given) {
        return switch (name) {
            case "array", "asarray", "Matrix" -> typed(given.matching("object", "dtype"));
            case "matrix", "mat", "asmatrix" -> matrix(given.matching("object", "dtype"));
            case "zeros", "ones" -> filled(given.matching("shape", "dtype"), name.equals("ones") ? 1 : 0);
            case "eye", "identity" -> NumberArray.identity(given.only().whole());
            case "diag" ->
                CommonFunctions.diagonal(
                        given.matching("v", "k").required("v"),
                        given.matching("v", "k").whole("k").orElse(0));
            case "transpose" -> transposed(given.only());
            case "copy", "deepcopy", "float" -> given.only().with(given.only().traits());
            case "vstack" ->
                NumberArray.stacked(
                        parts(given).stream().map(NumberArray::asRow).toList());
            case "dot", "matmul" ->
                ARITHMETIC.binary(
                        "%*%",
                        given.matching("a", "b").required("a"),
                        given.matching("a", "b").required("b"));
            case "reshape" -> reshaped(given.arrays());
            case "len" ->
                NumberArray.number(
                        given.values().size() == 1 && given.values().get(0) instanceof Value.Items items
                                ? items.values().size()
                                : given.only().rows());
            case "range", "arange" -> range(given.arrays());
            case "enumerate" ->
                Value.Items.of(IntStream.range(0, given.only().size())
                        .mapToObj(i -> Value.Items.of(List.of(
                                NumberArray.number(i),
                                NumberArray.number(
                                        NumberArray.vector(given.only().terms()).at(i, 0)))))
                        .toList());
            default -> CommonFunctions.call(name, given);
        };
    }

    static Value attribute(String name, NumberArray array) {
        return switch (name) {
            case "T" -> transposed(array);
            case "size" -> NumberArray.number(array.size());
            case "shape" ->
                Value.Items.of(Stream.of(array.rows(), array.columns())
                        .limit(array.rank())
                        .map(extent -> NumberArray.number(extent))
                        .toList());
            default -> throw new Unfollowable("Perron does not follow ." + name);
        };
    }

    private static NumberArray transposed(NumberArray array) {
        return array.rank() < 2 ? array : array.transposed();
    }

    private static List<NumberArray> parts(Arguments given) {
        if (given.values().size() == 1 && given.values().get(0) instanceof Value.Items items) {
            return items.values().stream().map(NumberArray::from).toList();
        }
        throw new Unfollowable("there is no list of arrays to join");
    }

    /** Without a type, whole numbers may have been written as integers or not, so storing a fraction is refused. */
    private static NumberArray typed(Arguments given) {
        NumberArray array = given.required("object");
        boolean whole = array.terms().stream().allMatch(term -> term.value() == Math.rint(term.value()));
        boolean integer = given.get("dtype").map(NumpyFunctions::isInteger).orElse(whole);
        if (integer && !whole) {
            throw new Unfollowable("fractions are made integers");
        }
        return array.with(integer ? Set.of(NumberArray.Trait.INTEGER) : Set.of());
    }

    /** The name of a type is an unknown variable, or a string. */
    private static boolean isInteger(Value type) {
        return !type.toString().matches("(?s).*(float|double).*");
    }

    /** NumPy also takes MATLAB's notation, as a string. */
    private static NumberArray matrix(Arguments given) {
        NumberArray array = given.get("object").orElse(null) instanceof Value.Strings written
                ? NumberArray.stacked(Stream.of(String.join("", written.texts()).split(";"))
                        .map(row -> NumberArray.vector(Stream.of(row.replaceAll("[\\[\\]]", "")
                                                .strip()
                                                .split("[\\s,]+"))
                                        .map(word ->
                                                Term.of(TypedInput.number(word).orElse(Double.NaN)))
                                        .toList())
                                .asRow())
                        .toList())
                : typed(given).asRow();
        return array.with(Stream.concat(array.traits().stream(), Stream.of(NumberArray.Trait.MATRIX_CLASS))
                .collect(Collectors.toSet()));
    }

    private static NumberArray filled(Arguments given, double value) {
        List<Integer> extents = given.required("shape").terms().stream()
                .map(NumberArray::number)
                .map(NumberArray::whole)
                .toList();
        if (extents.isEmpty() || extents.size() > 2) {
            throw new Unfollowable("an array has more than two dimensions");
        }
        return NumberArray.of(
                        extents.size(),
                        extents.get(0),
                        extents.size() == 1 ? 1 : extents.get(1),
                        (row, column) -> Term.of(value))
                .with(
                        given.get("dtype").filter(NumpyFunctions::isInteger).isPresent()
                                ? Set.of(NumberArray.Trait.INTEGER)
                                : Set.of());
    }

    /** Row by row. */
    private static NumberArray reshaped(List<NumberArray> given) {
        List<Integer> extents = given.stream()
                .skip(1)
                .flatMap(array -> array.terms().stream())
                .map(NumberArray::number)
                .map(NumberArray::whole)
                .toList();
        if (extents.size() != 2
                || (long) extents.get(0) * extents.get(1) != given.get(0).size()) {
            throw new Unfollowable("a new shape does not fit its array");
        }
        List<Term> terms = given.get(0).transposed().terms();
        return NumberArray.of(
                        2, extents.get(0), extents.get(1), (row, column) -> terms.get(row * extents.get(1) + column))
                .with(given.get(0).traits());
    }

    private static NumberArray range(List<NumberArray> given) {
        if (given.isEmpty()) {
            throw new Unfollowable("an argument is missing");
        }
        int step = given.size() > 2 ? given.get(2).whole() : 1;
        return NumberArray.sequence(
                given.size() > 1 ? given.get(0).whole() : 0,
                given.get(given.size() > 1 ? 1 : 0).whole() - Integer.signum(step),
                step);
    }
}
