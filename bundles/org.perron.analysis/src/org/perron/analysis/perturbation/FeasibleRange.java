package org.perron.analysis.perturbation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.DoublePredicate;

/**
 * The interval of feasible values that contains the present value.
 *
 * @param low about 1e12 times the scale from the present value if there is no limit; likewise {@code high}
 */
public record FeasibleRange(double low, double present, double high) {
    /** A value may go this many doublings from the present one before it counts as unlimited. */
    static final int DOUBLINGS = 40;

    private static final int BISECTIONS = 100;
    private static final MathContext SHORT = new MathContext(8);

    public static FeasibleRange around(double present, DoublePredicate feasible) {
        return new FeasibleRange(
                edge(present, -scale(present), feasible), present, edge(present, scale(present), feasible));
    }

    /** The magnitude of the present value, or 1 if that is 0. */
    public double scale() {
        return scale(present);
    }

    private static double scale(double present) {
        return present == 0 ? 1 : Math.abs(present);
    }

    private static double edge(double present, double step, DoublePredicate feasible) {
        double inside = present;
        for (int doubling = -4; doubling <= DOUBLINGS; doubling++) {
            double next = present + Math.scalb(step, doubling);
            if (!feasible.test(next)) {
                return bisect(inside, next, Math.abs(step), feasible);
            }
            inside = next;
        }
        return inside;
    }

    private static double bisect(double feasibleValue, double infeasibleValue, double scale, DoublePredicate feasible) {
        double inside = feasibleValue;
        double outside = infeasibleValue;
        for (int count = 0; count < BISECTIONS && Math.abs(outside - inside) > Math.ulp(scale); count++) {
            double middle = (inside + outside) / 2;
            if (feasible.test(middle)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        // Limits are mostly round numbers, such as 0 and 1, which bisection only comes near.
        double round = Math.abs(inside) < 1e-12 * scale
                ? 0
                : BigDecimal.valueOf(inside).round(SHORT).doubleValue();
        return (round - feasibleValue) * (infeasibleValue - feasibleValue) >= 0 && feasible.test(round)
                ? round
                : inside;
    }
}
