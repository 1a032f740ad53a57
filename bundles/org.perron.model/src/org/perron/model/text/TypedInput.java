package org.perron.model.text;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.perron.model.formula.Dual;
import org.perron.model.formula.Formula;
import org.perron.model.formula.FormulaException;
import org.perron.model.formula.PlainNumber;

/** Parses numbers as people type them. */
public final class TypedInput {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<![\\p{L}\\p{N}_.,])([0-9]*),([0-9]+)(?![0-9.,])");
    private static final Pattern PERCENTAGE =
            Pattern.compile("(?<![\\p{L}\\p{N}_.])([0-9]++(?:\\.[0-9]++)?|\\.[0-9]++)\\h*+%");

    private static final Pattern GROUPED = Pattern.compile("[1-9][0-9]{0,2}(,[0-9]{3})+");
    private static final Pattern GROUPED_PART = Pattern.compile("(?<![0-9.])[1-9][0-9]{0,2},[0-9]{3}(?![0-9])");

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
        if (PlainNumber.matches(typed)) {
            return Optional.of(PlainNumber.value(typed));
        }
        try {
            Formula formula = Formula.parse(formula(typed));
            return formula.references().isEmpty()
                    ? Optional.of(formula.evaluate(symbol -> Dual.constant(0)).value() + 0.0)
                    : Optional.empty();
        } catch (FormulaException notANumber) {
            return Optional.empty();
        }
    }

    /** A whole number. It can have no decimal comma, so {@code 2,000} is two thousand. */
    public static Optional<Double> wholeNumber(String typed) {
        String ungrouped = GROUPED.matcher(typed.strip()).matches() ? typed.replace(",", "") : typed;
        return number(ungrouped).filter(value -> value == Math.rint(value));
    }

    /** Results are shown with thousands separators, so {@code 1,200} need not be meant as 1.2. */
    public static Optional<String> whyAmbiguous(String typed) {
        boolean ambiguous =
                GROUPED_PART.matcher(typed).find() && Formula.tryParse(typed).isEmpty();
        return ambiguous
                ? Optional.of(Words.quoted(typed)
                        + " could have a decimal comma or a thousands separator. Write it without the comma")
                : Optional.empty();
    }

    /** As {@link #formula}, but an ambiguous comma is kept, so that validation reports it. */
    public static String formulaIfUnambiguous(String typed) {
        return whyAmbiguous(typed).isPresent() ? typed.strip() : formula(typed);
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
