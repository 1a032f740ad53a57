package org.perron.model.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import org.perron.analysis.eigen.Eigenanalysis;
import org.perron.model.formula.PlainNumber;

/**
 * Finite numbers as text, with a decimal point whatever the locale. {@link #exact}, {@link #formula} and {@link #significant}
 * write text that can be parsed again. The others are for reading only: they have thousands separators and a true minus sign.
 */
public final class Numbers {
    private static final int SMALLEST_PLAIN_EXPONENT = -4;
    private static final int LARGEST_PLAIN_EXPONENT = 8;
    private static final int DEFAULT_DIGITS = 4;
    private static final int TYPED_DIGITS = 6;

    /** For a number in a model that is not finite. Validation reports it as an error, and meanwhile the model must be shown. */
    private static final String INVALID = "(invalid)";

    /** The places between digits that have a multiple of three digits after them. */
    private static final Pattern THOUSANDS = Pattern.compile("(?<=\\d)(?=(\\d{3})+$)");

    private Numbers() {}

    /** Enough digits to read back as the same double. */
    public static String exact(double value) {
        return Double.isFinite(value) ? written(PlainNumber.decimal(value)) : INVALID;
    }

    /** The exact text of any double. A value that is not finite becomes text that validation rejects. */
    public static String formula(double value) {
        return Double.isFinite(value) ? exact(value) : Double.toString(value);
    }

    /** Four significant digits, which is what a reader can use. */
    public static String brief(double value) {
        return rounded(value, DEFAULT_DIGITS);
    }

    /** For reading, to so many significant digits. */
    public static String rounded(double value, int digits) {
        return forReading(significant(value, digits));
    }

    /** For reading, to so many decimal places. */
    public static String decimals(double value, int places) {
        if (!Double.isFinite(value)) {
            return INVALID;
        }
        return forReading(
                BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP).toPlainString());
    }

    /** For reading, such as "12,500". */
    public static String whole(long value) {
        return forReading(Long.toString(value));
    }

    private static String forReading(String plain) {
        int wholePartEnd = plain.contains(".") ? plain.indexOf('.') : plain.length();
        if (wholePartEnd <= 3) {
            return plain.replace('-', '−');
        }
        String wholePart = THOUSANDS.matcher(plain.substring(0, wholePartEnd)).replaceAll(",");
        return (wholePart + plain.substring(wholePartEnd)).replace('-', '−');
    }

    /** In full if the number has at most six significant digits, and otherwise rounded to four. */
    public static String readable(double value) {
        if (!Double.isFinite(value)) {
            return INVALID;
        }
        BigDecimal decimal = PlainNumber.decimal(value);
        BigDecimal typed = toDigits(decimal, TYPED_DIGITS);
        boolean isShort = Math.abs(typed.doubleValue() - value) <= 4 * Math.ulp(value);
        return forReading(written(isShort ? typed : toDigits(decimal, DEFAULT_DIGITS)));
    }

    /** Rounded to so many significant digits, but without rounding the integer part, unless an exponent is used. */
    public static String significant(double value, int digits) {
        return Double.isFinite(value) ? written(toDigits(PlainNumber.decimal(value), digits)) : INVALID;
    }

    private static BigDecimal toDigits(BigDecimal decimal, int digits) {
        int exponent = exponent(decimal);
        int kept = exponent <= LARGEST_PLAIN_EXPONENT ? Math.max(digits, exponent + 1) : digits;
        return decimal.round(new MathContext(kept));
    }

    /** Four decimals, and more where four would hide that the value differs from 0 or 1. */
    public static String growthRate(double value) {
        double fromOne = Math.abs(value - 1);
        if (value < 0.01 || value >= 1e6) {
            return brief(value);
        }
        int decimals = fromOne < 1e-4 && !Eigenanalysis.isStationary(value)
                ? 1 - exponent(BigDecimal.valueOf(fromOne))
                : DEFAULT_DIGITS;
        return decimals(value, decimals);
    }

    /** A share as a percentage, to so many significant digits. */
    public static String percent(double share, int digits) {
        return rounded(100 * share, digits) + "%";
    }

    private static String written(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        int exponent = exponent(stripped);
        return exponent >= SMALLEST_PLAIN_EXPONENT && exponent <= LARGEST_PLAIN_EXPONENT
                ? stripped.toPlainString()
                : stripped.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    private static int exponent(BigDecimal value) {
        return value.signum() == 0 ? 0 : value.precision() - value.scale() - 1;
    }

    /** Three significant digits, for a table of many. */
    public static String rough(double value) {
        return rounded(value, 3);
    }

    /** For a crowded diagram: in full up to four significant digits, and otherwise three, unless those would read as 1. */
    public static String label(double value) {
        boolean isShort = Double.isFinite(value) && Double.parseDouble(significant(value, DEFAULT_DIGITS)) == value;
        String rounded = isShort ? brief(value) : rough(value);
        return rounded.equals("1") ? readable(value) : rounded;
    }
}
