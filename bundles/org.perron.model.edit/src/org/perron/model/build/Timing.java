package org.perron.model.build;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.perron.model.formula.Algebra;
import org.perron.model.lifecycle.Census;
import org.perron.model.text.Numbers;

/** When births and the census fall within a step, and so how a life table becomes rates (Caswell 2001, section 2.4). */
public sealed interface Timing {
    Timing POST_BREEDING = new Pulse(0, Interpolation.LINEAR);
    Timing PRE_BREEDING = new Pulse(1, Interpolation.LINEAR);

    String title();

    Census census();

    /** P(i), from the formulas of p(i − 1) and p(i). */
    String survival(String before, String after);

    /** The share of newborns that the next census counts, from the formula of p(0). */
    String newbornSurvival(String first);

    /** The offspring of one in class i, from the formulas of P(i), m(i) and m(i + 1); "0" if there are none. */
    String births(String survival, String maternity, String nextMaternity);

    /** How survivorship is interpolated between two ages. */
    enum Interpolation {
        LINEAR,
        GEOMETRIC;

        /** The chance of living through a fraction of a class. */
        String partOf(String survival, double fraction) {
            if (fraction == 0 || fraction == 1) {
                return fraction == 0 ? "1" : survival;
            }
            if (survival.equals("0")) {
                return this == LINEAR ? complement(fraction) : "0";
            }
            return this == LINEAR
                    ? complement(fraction) + " + " + Numbers.exact(fraction) + " * " + survival
                    : survival + " ^ " + Numbers.exact(fraction);
        }
    }

    /** How birth flow averages survival over a class. */
    enum Average {
        SURVIVORSHIP,
        GEOMETRIC,
        ARITHMETIC
    }

    /** All births occur at once, and the census is a fraction of a time step later. */
    record Pulse(double fraction, Interpolation interpolation) implements Timing {
        @Override
        public String title() {
            return census() == Census.UNSPECIFIED
                    ? "census " + Numbers.readable(fraction) + " of a time step after breeding"
                    : census().getLiteral();
        }

        @Override
        public Census census() {
            return Map.of(0.0, Census.POST_BREEDING, 1.0, Census.PRE_BREEDING)
                    .getOrDefault(fraction, Census.UNSPECIFIED);
        }

        @Override
        public String survival(String before, String after) {
            if (fraction == 0 || fraction == 1) {
                return fraction == 0 ? before : after;
            }
            String reached = interpolation.partOf(after, fraction);
            return before.equals("0") || reached.equals("0")
                    ? "0"
                    : Algebra.quotient(Algebra.product(before, reached), interpolation.partOf(before, fraction));
        }

        @Override
        public String newbornSurvival(String first) {
            return interpolation.partOf(first, fraction);
        }

        @Override
        public String births(String survival, String maternity, String nextMaternity) {
            String living = Interpolation.GEOMETRIC.partOf(survival, Double.parseDouble(complement(fraction)));
            return living.equals("0") || maternity.equals("0") ? "0" : Algebra.product(living, maternity);
        }
    }

    /** Births are spread evenly through the step. */
    record Flow(Average average, Interpolation interpolation) implements Timing {
        @Override
        public String title() {
            return "birth flow";
        }

        @Override
        public Census census() {
            return Census.BIRTH_FLOW;
        }

        @Override
        public String survival(String before, String after) {
            if (before.equals("0") || after.equals("0") && average == Average.GEOMETRIC) {
                return "0";
            }
            return switch (average) {
                case SURVIVORSHIP ->
                    before + (after.equals("0") ? "" : " * (1 + " + after + ")") + " / (1 + " + before + ")";
                case GEOMETRIC -> "sqrt(" + before + " * " + after + ")";
                case ARITHMETIC -> (after.equals("0") ? before : "(" + before + " + " + after + ")") + " / 2";
            };
        }

        @Override
        public String newbornSurvival(String first) {
            return interpolation.partOf(first, 0.5);
        }

        @Override
        public String births(String survival, String maternity, String nextMaternity) {
            String later =
                    survival.equals("0") || nextMaternity.equals("0") ? "0" : Algebra.product(survival, nextMaternity);
            List<String> terms = Stream.of(maternity, later)
                    .filter(term -> !term.equals("0"))
                    .toList();
            return terms.isEmpty() ? "0" : Algebra.quotient(Algebra.sum(terms), "2");
        }
    }

    private static String complement(double fraction) {
        return Numbers.exact(
                BigDecimal.ONE.subtract(BigDecimal.valueOf(fraction)).doubleValue());
    }
}
