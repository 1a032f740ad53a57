package org.perron.model.formula;

import java.math.BigDecimal;
import java.util.stream.DoubleStream;

/**
 * Unsigned decimals such as {@code 0.25} and {@code 3e-5}, which nearly all rates of a large model are. Up to 15 digits
 * and a power of ten up to 10²² are exact as doubles, so one multiplication or division rounds as Java's own, far
 * slower, conversions do.
 */
public final class PlainNumber {
    private static final int EXACT_DIGITS = 15;
    private static final double EXACT_BELOW = 1e15;
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

    /** Longer texts, and longer exponents, are left to the general readers. */
    private static final int MAX_LENGTH = 30;

    private static final int MAX_EXPONENT_DIGITS = 2;

    private PlainNumber() {}

    public static boolean matches(String text) {
        int end = afterDigits(text, 0);
        if (end == 0 || text.length() > MAX_LENGTH) {
            return false;
        }
        if (isAt(text, end, '.', '.') && afterDigits(text, end + 1) > end + 1) {
            end = afterDigits(text, end + 1);
        }
        if (!isAt(text, end, 'e', 'E')) {
            return end == text.length();
        }
        int exponentStart = isAt(text, end + 1, '-', '+') ? end + 2 : end + 1;
        int exponentDigits = text.length() - exponentStart;
        return exponentDigits > 0
                && exponentDigits <= MAX_EXPONENT_DIGITS
                && afterDigits(text, exponentStart) == text.length();
    }

    /** The value of a text that {@link #matches}. It is finite, and 0 only if every digit is. */
    public static double value(String text) {
        double digits = 0;
        int power = 0;
        boolean afterPoint = false;
        int at = 0;
        for (; at < text.length() && !isAt(text, at, 'e', 'E'); at++) {
            if (text.charAt(at) == '.') {
                afterPoint = true;
            } else {
                digits = 10 * digits + (text.charAt(at) - '0');
                power -= afterPoint ? 1 : 0;
            }
        }
        if (at < text.length()) {
            power += Integer.parseInt(text, at + 1, text.length(), 10);
        }
        if (digits >= EXACT_BELOW || Math.abs(power) >= POWERS_OF_TEN.length) {
            return Double.parseDouble(text);
        }
        return power < 0 ? digits / POWERS_OF_TEN[-power] : digits * POWERS_OF_TEN[power];
    }

    /** A decimal that reads back as a finite value: the shortest, if it has at most 15 digits. It may end in zeros. */
    public static BigDecimal decimal(double value) {
        double places = EXACT_DIGITS - 1 - Math.floor(Math.log10(Math.abs(value)));
        if (places >= 0 && places < POWERS_OF_TEN.length) {
            double power = POWERS_OF_TEN[(int) places];
            double digits = Math.rint(value * power);
            if (digits / power == value) {
                return BigDecimal.valueOf((long) digits, (int) places);
            }
        }
        return BigDecimal.valueOf(value);
    }

    private static boolean isAt(String text, int at, char one, char other) {
        return at < text.length() && (text.charAt(at) == one || text.charAt(at) == other);
    }

    private static int afterDigits(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
