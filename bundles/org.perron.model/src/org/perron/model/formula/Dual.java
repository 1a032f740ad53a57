package org.perron.model.formula;

/**
 * A value with its first and second derivatives by one chosen variable. Evaluating a formula on these differentiates it
 * exactly.
 *
 * @param slope not finite where the formula has no derivative; likewise {@code curvature}
 */
public record Dual(double value, double slope, double curvature) {
    public static Dual constant(double value) {
        return new Dual(value, 0, 0);
    }

    /** The chosen variable itself. */
    public static Dual variable(double value) {
        return new Dual(value, 1, 0);
    }

    /** The chain rule: f of this value, given f and its first two derivatives at it. */
    Dual chain(double result, double first, double second) {
        return new Dual(result, term(slope, first), term(curvature, first) + term(slope * slope, second));
    }

    /** f(x, y), given the chain rule through each argument alone, and the mixed derivative. */
    static Dual combined(Dual byX, Dual byY, double slopes, double mixed) {
        return new Dual(byX.value, byX.slope + byY.slope, byX.curvature + byY.curvature + term(2 * slopes, mixed));
    }

    /** An argument that does not vary adds nothing, even where the derivative by it is infinite. */
    private static double term(double change, double derivative) {
        return change == 0 ? 0 : change * derivative;
    }
}
