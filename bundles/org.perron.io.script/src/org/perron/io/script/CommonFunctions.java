package org.perron.io.script;

import static org.perron.io.script.value.UnknownValueException.require;

import java.util.ArrayList;
import java.util.List;
import org.perron.io.script.syntax.Dialect;
import org.perron.io.script.value.Arguments;
import org.perron.io.script.value.Arithmetic;
import org.perron.io.script.value.NumberArray;
import org.perron.io.script.value.Term;
import org.perron.io.script.value.Term.Type;
import org.perron.io.script.value.UnknownValueException;
import org.perron.io.script.value.Value;
import org.perron.io.script.value.Value.Form;
import org.perron.io.script.value.Value.Items;

/** Functions of one array that mean the same in all three languages. */
final class CommonFunctions {
    private CommonFunctions() {}

    static Value call(String name, Arguments given, Dialect dialect) {
        return switch (name) {
            case "exp" -> Arithmetic.function(name, Math::exp, given.only());
            case "log" -> Arithmetic.function(name, Math::log, given.only());
            case "sqrt" -> Arithmetic.function(name, Math::sqrt, given.only());
            case "plogis" -> given.only().map(term -> Term.of(1 / (1 + Math.exp(-term.value()))));
            case "abs" ->
                given.only()
                        .map(term -> Term.of(Math.abs(term.value()))
                                .as(dialect == Dialect.PYTHON ? term.type() : Type.REAL));
            case "floor" ->
                given.only().map(term -> Term.of(Math.floor(term.value())).as(Type.INTEGER));
            case "ceil", "ceiling" ->
                given.only().map(term -> Term.of(Math.ceil(term.value())).as(Type.INTEGER));
            case "sum" ->
                NumberArray.number(
                        vector(given, dialect).stream().reduce(Term.ZERO.as(Type.INTEGER), Arithmetic.operation("+")));
            case "prod" ->
                NumberArray.number(
                        vector(given, dialect).stream().reduce(Term.of(1).as(Type.INTEGER), Arithmetic.operation("*")));
            case "mean" ->
                NumberArray.number(Term.of(vector(given, dialect).stream()
                        .mapToDouble(Term::value)
                        .average()
                        .orElse(Double.NaN)));
            case "cumprod" -> cumulativeProduct(given, dialect);
            default ->
                throw new UnknownValueException(
                        "Perron does not support " + (name.isEmpty() ? "this call" : name + "()"));
        };
    }

    /** Matrices are refused, because each language sums and multiplies over them differently. */
    private static List<Term> vector(Arguments given, Dialect dialect) {
        NumberArray array = given.only();
        require(
                array.rank() < 2 || dialect != Dialect.PYTHON && (array.rows() == 1 || array.columns() == 1),
                "Perron does not support a sum or product over a matrix");
        return array.terms();
    }

    private static NumberArray cumulativeProduct(Arguments given, Dialect dialect) {
        List<Term> products = new ArrayList<>(vector(given, dialect));
        for (int i = 0; i < products.size(); i++) {
            products.set(
                    i, Arithmetic.operation("*").apply(i == 0 ? Term.of(true) : products.get(i - 1), products.get(i)));
        }
        return dialect == Dialect.MATLAB && given.only().rows() == 1
                ? NumberArray.vector(products).asRow()
                : NumberArray.vector(products);
    }

    /** The diag(v, k) of MATLAB and NumPy. In MATLAB, a matrix of one row or column is a vector. */
    static NumberArray diag(Arguments given, Dialect dialect) {
        NumberArray array = given.matching("v", "k").required("v");
        int offset = given.matching("v", "k").integer("k").orElse(0);
        boolean isVector = array.rank() < 2 || dialect == Dialect.MATLAB && (array.rows() == 1 || array.columns() == 1);
        return isVector ? NumberArray.diagonalMatrix(array.terms(), offset) : array.select(array.diagonal(offset));
    }

    static int length(Value value) {
        if (value instanceof Items items) {
            return items.values().size();
        }
        return value instanceof Value.Strings strings
                ? strings.texts().size()
                : NumberArray.from(value).size();
    }

    /** What a loop over a value visits. Loops over the rows (Python) or columns (MATLAB) of a matrix are not followed. */
    static List<Value> itemsOf(Value value, Dialect dialect) {
        if (value instanceof Items items && (dialect == Dialect.R || items.form() != Form.KEYED)) {
            return items.values();
        }
        if (value instanceof Value.Strings strings && dialect == Dialect.R) {
            return strings.texts().stream()
                    .<Value>map(text -> new Value.Strings(List.of(text)))
                    .toList();
        }
        NumberArray array = NumberArray.from(value);
        require(
                dialect == Dialect.R || (dialect == Dialect.PYTHON ? array.rank() == 1 : array.rows() <= 1),
                "Perron does not support a loop over a matrix");
        return array.terms().stream().<Value>map(NumberArray::number).toList();
    }
}
