package org.perron.io.table;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A rectangle of cells, counting from 1 and with both ends. */
public record CellRange(int top, int left, int bottom, int right) {
    private static final Pattern WRITTEN =
            Pattern.compile("(?i)\\$?([a-z]{1,3})\\$?([1-9][0-9]{0,6}):\\$?([a-z]{1,3})\\$?([1-9][0-9]{0,6})");
    private static final int LETTERS = 26;

    /** As a spreadsheet writes it: B2:D4. */
    public static Optional<CellRange> parse(String text) {
        Matcher ends = WRITTEN.matcher(text.strip());
        if (!ends.matches()) {
            return Optional.empty();
        }
        int left = column(ends.group(1));
        int top = Integer.parseInt(ends.group(2));
        int right = column(ends.group(3));
        int bottom = Integer.parseInt(ends.group(4));
        return Optional.of(new CellRange(
                Math.min(top, bottom), Math.min(left, right), Math.max(top, bottom), Math.max(left, right)));
    }

    private static int column(String letters) {
        return letters.toUpperCase(Locale.ROOT).chars().reduce(0, (sum, letter) -> LETTERS * sum + letter - 'A' + 1);
    }

    static CellRange square(int top, int left, int size) {
        return new CellRange(top, left, top + size - 1, left + size - 1);
    }

    int height() {
        return bottom - top + 1;
    }

    int width() {
        return right - left + 1;
    }

    boolean contains(int row, int column) {
        return row >= top && row <= bottom && column >= left && column <= right;
    }

    @Override
    public String toString() {
        return letters(left) + top + ":" + letters(right) + bottom;
    }

    private static String letters(int column) {
        return column == 0 ? "" : letters((column - 1) / LETTERS) + (char) ('A' + (column - 1) % LETTERS);
    }
}
