package org.perron.model.text;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.perron.model.formula.Dual;
import org.perron.model.formula.Formula;
import org.perron.model.formula.FormulaException;

/** Parses numbers as people type them. */
public final class TypedInput {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<![\\p{L}\\p{N}_.,])([0-9]*),([0-9]+)(?![0-9.,])");
    private static final Pattern PERCENTAGE =
            Pattern.compile("(?<![\\p{L}\\p{N}_.])([0-9]++(?:\\.[0-9]++)?|\\.[0-9]++)\\h*+%");

    private TypedInput() {}

    /** Rewrites {@code 0,5} and {@code 50%} as {@code 0.5}, if that is what it takes to make the text a formula. */
    public static String formula(String typed) {
        String text = typed.strip().replaceFirst("^=\\s*", "");
        String pointed = DECIMAL_COMMA
                .matcher(text)
                .replaceAll(match -> (match.group(1).isEmpty() ? "0" : match.group(1)) + "." + match.group(2));
        return Stream.of(text, withoutPercentages(text), withoutPercentages(pointed))
                .filter(candidate -> Formula.tryParse(candidate).isPresent())
                .findFirst()
                .orElse(text);
    }

    /** The value of a number, or of arithmetic on numbers alone, such as {@code 1/3}. */
    public static Optional<Double> number(String typed) {
        try {
            Formula formula = Formula.parse(formula(typed));
            return formula.references().isEmpty()
                    ? Optional.of(formula.evaluate(symbol -> Dual.constant(0)).value() + 0.0)
                    : Optional.empty();
        } catch (FormulaException notANumber) {
            return Optional.empty();
        }
    }

    private static String withoutPercentages(String text) {
        return PERCENTAGE
                .matcher(text)
                .replaceAll(match -> new BigDecimal(match.group(1))
                        .movePointLeft(2)
                        .stripTrailingZeros()
                        .toPlainString());
    }
}
