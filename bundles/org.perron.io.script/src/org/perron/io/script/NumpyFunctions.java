package org.perron.io.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.perron.io.script.syntax.Dialect;
import org.perron.io.script.value.Arguments;
import org.perron.io.script.value.Arithmetic;
import org.perron.io.script.value.NumberArray;
import org.perron.io.script.value.Term;
import org.perron.io.script.value.UnknownValueException;
import org.perron.io.script.value.Value;
import org.perron.model.text.TypedInput;

/** The functions of Python and NumPy that build matrices. A method has its array as its first argument. */
final class NumpyFunctions {
    private static final Arithmetic ARITHMETIC = new Arithmetic(Dialect.PYTHON);

    private NumpyFunctions() {}

    static Value call(String name, Arguments given) {
        return switch (name) {
            case "array", "asarray" -> typed(given.matching("object", "dtype"));
            // In SymPy, too, * is the matrix product.
            case "Matrix" -> given.only().asMatrix().with(Set.of(NumberArray.Trait.MATRIX_CLASS));
            case "matrix", "mat", "asmatrix" -> matrix(given.matching("object", "dtype"));
            case "zeros", "ones" -> filled(given.matching("shape", "dtype"), name.equals("ones") ? 1 : 0);
            case "eye", "identity" -> NumberArray.identity(given.only().asInteger());
            case "diag" -> CommonFunctions.diag(given);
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
            case "enumerate" -> enumerate(given.only());
            default -> CommonFunctions.call(name, given);
        };
    }

    private static Value enumerate(NumberArray array) {
        List<Value> pairs = new ArrayList<>();
        for (Term term : array.terms()) {
            pairs.add(Value.Items.of(List.of(NumberArray.number(pairs.size()), NumberArray.number(term))));
        }
        return Value.Items.of(pairs);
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
            default -> throw new UnknownValueException("Perron does not follow ." + name);
        };
    }

    private static NumberArray transposed(NumberArray array) {
        return array.rank() < 2 ? array : array.transposed();
    }

    private static List<NumberArray> parts(Arguments given) {
        if (given.values().size() == 1 && given.values().get(0) instanceof Value.Items items) {
            return items.values().stream().map(NumberArray::from).toList();
        }
        throw new UnknownValueException("there is no list of arrays to join");
    }

    /** Without a dtype, an array of whole numbers may be an integer array, so it is marked as one. */
    private static NumberArray typed(Arguments given) {
        NumberArray array = given.required("object");
        if (array.has(NumberArray.Trait.LOGICAL) && given.get("dtype").isEmpty()) {
            return array.with(Set.of(NumberArray.Trait.LOGICAL, NumberArray.Trait.INTEGER));
        }
        boolean whole = array.terms().stream().allMatch(term -> term.value() == Math.rint(term.value()));
        boolean integer = given.get("dtype").map(NumpyFunctions::isInteger).orElse(whole);
        if (integer && !whole) {
            throw new UnknownValueException("fractions are made integers");
        }
        return array.with(integer ? Set.of(NumberArray.Trait.INTEGER) : Set.of());
    }

    /** A dtype arrives as a string, or as an unknown value whose cause contains its name. */
    private static boolean isInteger(Value type) {
        if (type.toString().contains("bool")) {
            throw new UnknownValueException("Perron does not follow dtype=bool");
        }
        return !type.toString().matches("(?s).*(float|double).*");
    }

    /** NumPy also takes MATLAB's notation, as a string. */
    private static NumberArray matrix(Arguments given) {
        NumberArray array = given.get("object").orElse(null) instanceof Value.Strings written
                ? parseMatrix(String.join("", written.texts()))
                : typed(given).asRow();
        return array.with(Stream.concat(array.traits().stream(), Stream.of(NumberArray.Trait.MATRIX_CLASS))
                .collect(Collectors.toSet()));
    }

    private static NumberArray parseMatrix(String text) {
        List<NumberArray> rows = new ArrayList<>();
        for (String row : text.split(";")) {
            String[] words = row.replaceAll("[\\[\\]]", "").strip().split("[\\s,]+");
            List<Term> terms = Stream.of(words)
                    .map(word -> Term.of(TypedInput.number(word).orElse(Double.NaN)))
                    .toList();
            rows.add(NumberArray.vector(terms).asRow());
        }
        return NumberArray.stacked(rows);
    }

    private static NumberArray filled(Arguments given, double value) {
        List<Integer> extents = given.required("shape").asIntegers();
        if (extents.isEmpty() || extents.size() > 2) {
            throw new UnknownValueException("an array has more than two dimensions");
        }
        int columns = extents.size() == 1 ? 1 : extents.get(1);
        boolean integer = given.get("dtype").map(NumpyFunctions::isInteger).orElse(false);
        return NumberArray.of(extents.size(), extents.get(0), columns, (row, column) -> Term.of(value))
                .with(integer ? Set.of(NumberArray.Trait.INTEGER) : Set.of());
    }

    /** Row by row. */
    private static NumberArray reshaped(List<NumberArray> given) {
        List<Integer> extents = given.stream()
                .skip(1)
                .flatMap(array -> array.asIntegers().stream())
                .toList();
        if (extents.size() != 2
                || (long) extents.get(0) * extents.get(1) != given.get(0).size()) {
            throw new UnknownValueException("a new shape does not fit its array");
        }
        List<Term> terms = given.get(0).transposed().terms();
        return NumberArray.of(
                        2, extents.get(0), extents.get(1), (row, column) -> terms.get(row * extents.get(1) + column))
                .with(given.get(0).traits());
    }

    private static NumberArray range(List<NumberArray> given) {
        if (given.isEmpty()) {
            throw new UnknownValueException("an argument is missing");
        }
        int step = given.size() > 2 ? given.get(2).asInteger() : 1;
        return NumberArray.sequence(
                given.size() > 1 ? given.get(0).asInteger() : 0,
                given.get(given.size() > 1 ? 1 : 0).asInteger() - Integer.signum(step),
                step);
    }
}
