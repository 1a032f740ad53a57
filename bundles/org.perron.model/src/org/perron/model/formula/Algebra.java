package org.perron.model.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes formulas from other formulas, with no more brackets than they need. */
public final class Algebra {
    private Algebra() {}

    /** Factors of 1 are left out. */
    public static String product(String... factors) {
        List<String> kept =
                Stream.of(factors).filter(factor -> !factor.equals("1")).toList();
        return kept.size() > 1
                ? kept.stream().map(Algebra::asFactor).collect(Collectors.joining(" * "))
                : kept.stream().findFirst().orElse("1");
    }

    public static String sum(List<String> terms) {
        return terms.isEmpty() ? "0" : String.join(" + ", terms);
    }

    /** 1 minus the formula. */
    public static String complement(String formula) {
        return "1 - " + asFactor(formula);
    }

    public static String quotient(String dividend, String divisor) {
        boolean single = Formula.tryParse("1 / " + divisor)
                .filter(whole -> whole.lastOperationAt() == "1 ".length())
                .isPresent();
        return asFactor(dividend) + " / " + (single ? divisor : "(" + divisor + ")");
    }

    /** The product without one of its factors; empty unless the formula is plainly a product that has it. */
    public static Optional<String> without(String product, String factor) {
        List<String> factors = new ArrayList<>(List.of(product.strip().split("\\s*\\*\\s*")));
        boolean plain = factors.stream()
                .allMatch(each ->
                        Formula.tryParse(each).isPresent() && asFactor(each).equals(each));
        return plain && factors.remove(factor.strip())
                ? Optional.of(product(factors.toArray(String[]::new)))
                : Optional.empty();
    }

    private static String asFactor(String formula) {
        boolean needsBrackets =
                Formula.tryParse("1 * " + formula).map(Formula::isSum).orElse(true);
        return needsBrackets ? "(" + formula + ")" : formula;
    }
}
