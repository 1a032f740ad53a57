package org.perron.io.script.value;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.perron.model.formula.Algebra;
import org.perron.model.formula.Formula;
import org.perron.model.formula.Symbol;
import org.perron.model.text.Numbers;

/**
 * A number, with the formula that gives it from numbers that the script names. NaN stands for NA.
 *
 * @param formula empty if it uses no parameter
 */
public record Term(double value, String formula, Map<String, Double> parameters) {
    public static final Term ZERO = new Term(0, "", Map.of());

    /** A longer formula is harder to read than its value. */
    private static final int MAX_FORMULA_LENGTH = 120;

    public static Term of(double value) {
        return value == 0 ? ZERO : new Term(value, "", Map.of());
    }

    /** Makes the number a parameter of this name, unless it already depends on parameters. */
    public Term named(String name) {
        return formula.isEmpty() && Double.isFinite(value) && !Formula.isReserved(name)
                ? new Term(value, new Symbol.ParameterValue(name).text(), Map.of(name, value))
                : this;
    }

    public String text() {
        return formula.isEmpty() ? Numbers.exact(value) : formula;
    }

    /** The result of an operation on this and another, with a formula if that can be kept. */
    Term combined(Term other, double result, BinaryOperator<String> write) {
        if (formula.isEmpty() && other.formula.isEmpty() || !Double.isFinite(value + other.value + result)) {
            return of(result);
        }
        Map<String, Double> all = new LinkedHashMap<>(parameters);
        boolean agree = other.parameters.entrySet().stream()
                .allMatch(entry ->
                        entry.getValue().equals(all.merge(entry.getKey(), entry.getValue(), (first, second) -> first)));
        String written = write.apply(operand(), other.operand());
        return agree && written.length() <= MAX_FORMULA_LENGTH ? new Term(result, written, all) : of(result);
    }

    public Term plus(Term other) {
        if (equals(ZERO) || other.equals(ZERO)) {
            return equals(ZERO) ? other : this;
        }
        return combined(other, value + other.value, (left, right) -> text() + " + " + other.text());
    }

    public Term times(Term other) {
        if (value * other.value == 0 && (equals(ZERO) || other.equals(ZERO))) {
            return ZERO;
        }
        return combined(other, value * other.value, (left, right) -> Algebra.product(text(), other.text()));
    }

    /** In brackets, unless it is one word. */
    private String operand() {
        return text().matches("[\\w.]+") ? text() : "(" + text() + ")";
    }
}
