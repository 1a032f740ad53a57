package org.perron.model.formula;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.perron.analysis.stochastic.ColumnRange;

/** The operators and functions of formulas, each with its derivative. */
enum Operation {
    NEGATE(1),
    ADD(2),
    SUBTRACT(2),
    MULTIPLY(2),
    DIVIDE(2),
    POWER(2),
    EXP(1),
    LOG(1),
    SQRT(1),
    MIN(2),
    MAX(2);

    private static final Map<String, Operation> FUNCTIONS =
            Map.of("exp", EXP, "log", LOG, "ln", LOG, "sqrt", SQRT, "min", MIN, "max", MAX);

    private final int arity;

    Operation(int arity) {
        this.arity = arity;
    }

    static Optional<Operation> function(String name) {
        return Optional.ofNullable(FUNCTIONS.get(name.toLowerCase(Locale.ROOT)));
    }

    boolean isUnary() {
        return arity == 1;
    }

    /** A unary operation ignores {@code y}. */
    Dual apply(Dual x, Dual y) {
        double a = x.value();
        double b = y.value();
        double slopes = x.slope() * y.slope();
        return switch (this) {
            case NEGATE -> x.chain(-a, -1, 0);
            case ADD -> Dual.combined(x.chain(a + b, 1, 0), y.chain(a + b, 1, 0), slopes, 0);
            case SUBTRACT -> Dual.combined(x.chain(a - b, 1, 0), y.chain(a - b, -1, 0), slopes, 0);
            case MULTIPLY -> Dual.combined(x.chain(a * b, b, 0), y.chain(a * b, a, 0), slopes, 1);
            case DIVIDE ->
                Dual.combined(
                        x.chain(a / b, 1 / b, 0), y.chain(a / b, -a / b / b, 2 * a / b / b / b), slopes, -1 / b / b);
            case POWER -> power(x, y);
            case EXP -> x.chain(Math.exp(a), Math.exp(a), Math.exp(a));
            case LOG -> x.chain(Math.log(a), 1 / a, -1 / a / a);
            case SQRT -> x.chain(Math.sqrt(a), 0.5 / Math.sqrt(a), -0.25 / a / Math.sqrt(a));
            case MIN -> choose(x, y, a < b);
            case MAX -> choose(x, y, a > b);
        };
    }

    /** Why these operands give no finite value. */
    String failure(double a, double b) {
        if (this == DIVIDE && b == 0 || this == POWER && a == 0) {
            return "it divides by zero";
        }
        if (this == POWER && a < 0 && b != Math.rint(b)) {
            return "it raises a negative number to a fractional power";
        }
        if (this == LOG) {
            return "it takes the logarithm of " + (a == 0 ? "zero" : "a negative number");
        }
        return this == SQRT ? "it takes the square root of a negative number" : "the result is too large";
    }

    private static Dual power(Dual base, Dual exponent) {
        double a = base.value();
        double b = exponent.value();
        double value = Math.pow(a, b);
        double logarithm = value == 0 ? 0 : Math.log(a);
        return Dual.combined(
                base.chain(
                        value,
                        b == 0 ? 0 : b * Math.pow(a, b - 1),
                        b == 0 || b == 1 ? 0 : b * (b - 1) * Math.pow(a, b - 2)),
                exponent.chain(value, value * logarithm, value * logarithm * logarithm),
                base.slope() * exponent.slope(),
                Math.pow(a, b - 1) * (1 + b * logarithm));
    }

    private static Dual choose(Dual x, Dual y, boolean first) {
        if (x.value() == y.value() && !x.equals(y)) {
            // At a kink there is no derivative.
            return new Dual(x.value(), x.slope() == y.slope() ? x.slope() : Double.NaN, Double.NaN);
        }
        return first ? x : y;
    }

    /** For values alone, in a range of runs. */
    void apply(double[] x, double[] y, double[] results, ColumnRange range) {
        for (int column = range.from(); column < range.to(); column++) {
            results[column] = value(x[column], y[column]);
        }
    }

    /** An infinite result becomes NaN where a later operation could hide it. */
    private double value(double a, double b) {
        return switch (this) {
            case NEGATE -> -a;
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> finite(a / b);
            case POWER -> finite(Math.pow(a, b));
            case EXP -> finite(Math.exp(a));
            case LOG -> finite(Math.log(a));
            case SQRT -> Math.sqrt(a);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
        };
    }

    private static double finite(double value) {
        return Double.isInfinite(value) ? Double.NaN : value;
    }
}
