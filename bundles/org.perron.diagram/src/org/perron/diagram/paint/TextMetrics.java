package org.perron.diagram.paint;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The size of text, without asking for a font. A drawing is then the same on every machine and needs no display. The
 * widths are those of the widest typeface in {@link #TYPEFACES}, so text fits in any of them.
 */
public final class TextMetrics {
    /** In order of preference. */
    public static final List<String> TYPEFACES = List.of("Arial", "Helvetica", "Liberation Sans", "DejaVu Sans");

    private static final int FIRST_FULL_WIDTH_CHARACTER = 0x2E80;

    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Cntrl}]+");
    private static final Pattern AFTER_WORD = Pattern.compile("(?<=[ \\-/_])");

    private TextMetrics() {}

    public static double width(String text, double size) {
        return size * text.codePoints().mapToDouble(TextMetrics::advance).sum();
    }

    public static double lineHeight(double size) {
        return 1.2 * size;
    }

    /** The text on one line, ending in an ellipsis if it has more than so many characters. */
    public static String shortened(String text, int most) {
        String line = SPACES.matcher(text.strip()).replaceAll(" ");
        return line.codePointCount(0, line.length()) <= most
                ? line
                : line.substring(0, line.offsetByCodePoints(0, most - 1)) + "…";
    }

    /** Breaks lines after spaces and hyphens, and within a word only if it alone is too wide. */
    public static List<String> wrap(String text, double size, double width) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        for (String word : words(text)) {
            List<String> pieces = width(word.strip(), size) <= width
                    ? List.of(word)
                    : word.codePoints().mapToObj(Character::toString).toList();
            for (String piece : pieces) {
                if (!line.isEmpty() && width((line + piece).strip(), size) > width) {
                    lines.add(line.toString().strip());
                    line.setLength(0);
                }
                line.append(piece);
            }
        }
        lines.add(line.toString().strip());
        return lines;
    }

    public static double widestWord(String text, double size) {
        return words(text).stream()
                .mapToDouble(word -> width(word.strip(), size))
                .max()
                .orElse(0);
    }

    private static List<String> words(String text) {
        return List.of(AFTER_WORD.split(text));
    }

    private static double advance(int character) {
        if (character >= FIRST_FULL_WIDTH_CHARACTER || "mwMW%@…".indexOf(character) >= 0) {
            return 1;
        }
        if ("iljI.,:;'|! ".indexOf(character) >= 0) {
            return 0.31;
        }
        if ("ftr()-/".indexOf(character) >= 0) {
            return 0.4;
        }
        if ("+=<>^×−≤≥".indexOf(character) >= 0) {
            return 0.84;
        }
        return Character.isUpperCase(character) ? 0.72 : 0.63;
    }
}
