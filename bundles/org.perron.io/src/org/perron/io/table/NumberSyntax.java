package org.perron.io.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.perron.model.formula.PlainNumber;

/** The ways in which a cell can write a number. */
final class NumberSyntax {
    private static final String DIGITS = "(?:[0-9][0-9.,'’\\h]{0,40})?[0-9]|[0-9]*[.,][0-9]+|[0-9]+\\.";
    static final Pattern NUMBER = Pattern.compile("'?([-+−–]?)(" + DIGITS + ")([eE][-+−]?[0-9]{1,3})?\\h*(%?)");
    static final Pattern FRACTION = Pattern.compile("([0-9]+)\\h*/\\h*([0-9]+)");
    static final Pattern PLAIN = Pattern.compile("[0-9]*[.,]?[0-9]*");
    static final Pattern GROUPED =
            Pattern.compile("[1-9][0-9]{0,2}([.,'’\\h])[0-9]{3}(?:\\1[0-9]{3})*(?:(?!\\1)([.,])[0-9]+)?");
    private static final int MAX_LENGTH = 400;

    private NumberSyntax() {}

    static boolean looksLikeNumber(String text) {
        if (text.length() > MAX_LENGTH) {
            return false;
        }
        if (PlainNumber.matches(text)) {
            return true;
        }
        Matcher number = NUMBER.matcher(text);
        return number.matches()
                ? PLAIN.matcher(number.group(2)).matches()
                        || GROUPED.matcher(number.group(2)).matches()
                : FRACTION.matcher(text).matches();
    }
}
