package org.perron.model.text;

import java.util.regex.Pattern;
import org.perron.model.formula.PlainNumber;

/** The characters that XML 1.0 cannot hold, even escaped (section 2.2 of its specification). */
public final class XmlText {
    private static final Pattern ILLEGAL = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF\\p{Cs}]");
    private static final String REPLACEMENT_CHARACTER = "\uFFFD";

    private XmlText() {}

    public static boolean isLegal(String text) {
        // Most texts are rates, which need no pattern.
        return PlainNumber.matches(text) || !ILLEGAL.matcher(text).find();
    }

    /** With the replacement character, U+FFFD, for each of them. */
    public static String legal(String text) {
        return ILLEGAL.matcher(text).replaceAll(REPLACEMENT_CHARACTER);
    }
}
