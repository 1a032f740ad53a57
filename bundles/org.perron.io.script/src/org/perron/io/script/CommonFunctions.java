package org.perron.io.script;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.perron.io.script.value.Arguments;
import org.perron.io.script.value.Arithmetic;
import org.perron.io.script.value.NumberArray;
import org.perron.io.script.value.Term;
import org.perron.io.script.value.UnknownValueException;
import org.perron.io.script.value.Value;

/** Functions of one array that mean the same in all three languages. */
final class CommonFunctions {
    private CommonFunctions() {}

    static Value call(String name, Arguments given) {
        if (Arithmetic.isFunction(name)) {
            return Arithmetic.function(name, given.only());
        }
        return switch (name) {
            case "sum" -> NumberArray.number(vector(given).stream().reduce(Term.ZERO, Term::plus));
            case "prod" -> NumberArray.number(vector(given).stream().reduce(Term.of(1), Term::times));
            case "mean" ->
                NumberArray.number(vector(given).stream()
                        .mapToDouble(Term::value)
                        .average()
                        .orElse(Double.NaN));
            case "cumprod" -> cumulativeProduct(given);
            default ->
                throw new UnknownValueException(
                        "Perron does not follow " + (name.isEmpty() ? "this call" : name + "()"));
        };
    }

    /** Matrices are refused, because each language sums and multiplies over them differently. */
    private static List<Term> vector(Arguments given) {
        NumberArray array = given.only();
        if (array.rows() > 1 && array.columns() > 1) {
            throw new UnknownValueException("Perron does not follow a sum or product over a matrix");
        }
        return array.terms();
    }

    private static NumberArray cumulativeProduct(Arguments given) {
        List<Term> products = new ArrayList<>(vector(given));
        for (int i = 1; i < products.size(); i++) {
            products.set(i, products.get(i - 1).times(products.get(i)));
        }
        return given.only().replacing(IntStream.range(0, products.size()).toArray(), products);
    }

    /** The diag(v, k) of MATLAB and NumPy. */
    static NumberArray diag(Arguments given) {
        Arguments matched = given.matching("v", "k");
        return diagonal(matched.required("v"), matched.integer("k").orElse(0));
    }

    static NumberArray diagonal(NumberArray array, int offset) {
        return array.rows() == 1 || array.columns() == 1
                ? NumberArray.diagonalMatrix(array.terms(), offset)
                : NumberArray.vector(array.select(array.diagonal(offset)));
    }

    static int length(Value value) {
        if (value instanceof Value.Items items) {
            return items.values().size();
        }
        return value instanceof Value.Strings strings
                ? strings.texts().size()
                : NumberArray.from(value).size();
    }

    /** The number of entries, as a measure of the work that a value takes. */
    static long sizeOf(Value value) {
        return value instanceof Value.Unknown || value instanceof Value.Code ? 0 : length(value);
    }
}
