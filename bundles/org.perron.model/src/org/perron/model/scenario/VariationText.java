package org.perron.model.scenario;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.VitalRates;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.VariationFamily;
import org.perron.model.lifecycle.YearlyVariation;
import org.perron.model.text.Numbers;
import org.perron.model.text.TypedInput;

/** Yearly variation as it is typed: a family, a standard deviation, and perhaps limits. */
public final class VariationText {
    private static final String FORMS =
            "write a standard deviation, such as 0.05, or a distribution with its standard deviation: beta 0.05, gamma 2,"
                    + " log-normal 2, median-log-normal 0.1, truncated-normal 0.1, stretched-beta 0.2 0 to 1.5, or uniform ±0.1";
    private static final Pattern WRITTEN = Pattern.compile(
            "(?i)(?:(stretched[- ]?beta|beta|gamma|(?:median[- ]?)?log[- ]?normal|(?:truncated[- ]?)?normal|uniform)[\\s:]*)?(±|\\+/?-)?(.*)");
    private static final double ROOT_THREE = Math.sqrt(3);

    private VariationText() {}

    /**
     * @param mean the value that varies
     * @param probability whether it must stay within 0 and 1, which decides the family and limits that are not written
     */
    public static Quantity<YearlyVariation> parse(String text, double mean, boolean probability) {
        Matcher written = WRITTEN.matcher(text.strip());
        if (!written.matches()) {
            return Quantity.undefined(FORMS);
        }
        String[] words = written.group(3).strip().split("\\s+to\\s+|[\\s:]+");
        double[] numbers = Stream.of(words)
                .flatMap(word -> TypedInput.number(word).stream())
                .mapToDouble(number -> number)
                .toArray();
        if (numbers.length < words.length || numbers.length == 0 || !VitalRates.isRate(numbers[0])) {
            return Quantity.undefined(FORMS);
        }
        VariationFamily family = family(Objects.toString(written.group(1), ""), numbers.length == 3, probability);
        if (family == VariationFamily.UNIFORM) {
            return uniform(numbers, written.group(2) != null, mean);
        }
        return withLimits(Variations.of(family, numbers[0]), numbers, probability);
    }

    /** As {@link #parse} reads it; empty for a parameter that does not vary. */
    public static String of(Parameter parameter) {
        YearlyVariation variation = parameter.getVariation();
        if (variation == null) {
            return "";
        }
        String plain = variation.getFamily().getLiteral() + " " + Numbers.exact(variation.getStandardDeviation());
        boolean unbounded = variation.getMinimum() == 0 && variation.getMaximum() == VitalRates.MAX_RATE;
        String limited = unbounded
                ? plain
                : plain + " " + Numbers.exact(variation.getMinimum()) + " to " + Numbers.exact(variation.getMaximum());
        return switch (variation.getFamily()) {
            case BETA, GAMMA, LOG_NORMAL, MEDIAN_LOG_NORMAL -> plain;
            case STRETCHED_BETA, TRUNCATED_NORMAL -> limited;
            case UNIFORM -> "uniform ±" + Numbers.significant(variation.getStandardDeviation() * ROOT_THREE, 12);
        };
    }

    private static VariationFamily family(String typed, boolean limited, boolean probability) {
        return switch (typed.toLowerCase(Locale.ROOT).replaceAll("[- ]", "")) {
            case "beta" -> limited ? VariationFamily.STRETCHED_BETA : VariationFamily.BETA;
            case "stretchedbeta" -> VariationFamily.STRETCHED_BETA;
            case "gamma" -> VariationFamily.GAMMA;
            case "lognormal" -> VariationFamily.LOG_NORMAL;
            case "medianlognormal" -> VariationFamily.MEDIAN_LOG_NORMAL;
            case "normal", "truncatednormal" -> VariationFamily.TRUNCATED_NORMAL;
            case "uniform" -> VariationFamily.UNIFORM;
            default -> probability ? VariationFamily.BETA : VariationFamily.LOG_NORMAL;
        };
    }

    private static Quantity<YearlyVariation> withLimits(
            YearlyVariation variation, double[] numbers, boolean probability) {
        boolean stretched = variation.getFamily() == VariationFamily.STRETCHED_BETA;
        boolean truncated = variation.getFamily() == VariationFamily.TRUNCATED_NORMAL;
        if (numbers.length == 3 && (stretched || truncated) && numbers[1] < numbers[2]) {
            variation.setMinimum(numbers[1]);
            variation.setMaximum(numbers[2]);
        } else if (numbers.length != 1 || stretched) {
            return Quantity.undefined(FORMS);
        } else if (truncated && !probability) {
            variation.setMaximum(VitalRates.MAX_RATE);
        }
        return Quantity.of(variation);
    }

    /** Only the width is kept, so that the limits follow the value in a year or under a plan. */
    private static Quantity<YearlyVariation> uniform(double[] numbers, boolean halfWidth, double mean) {
        if (numbers.length == 1) {
            return Quantity.of(
                    Variations.of(VariationFamily.UNIFORM, halfWidth ? numbers[0] / ROOT_THREE : numbers[0]));
        }
        if (numbers.length != 2 || numbers[0] >= numbers[1]) {
            return Quantity.undefined(FORMS);
        }
        double middle = (numbers[0] + numbers[1]) / 2;
        if (Math.abs(middle - mean) > 1e-6 * middle) {
            return Quantity.undefined("the midpoint of these limits is " + Numbers.readable(middle)
                    + ", but the mean value is " + Numbers.readable(mean)
                    + ". Change the value, or give limits that are symmetric around it");
        }
        return Quantity.of(Variations.of(VariationFamily.UNIFORM, (numbers[1] - middle) / ROOT_THREE));
    }
}
