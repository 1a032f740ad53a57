package org.perron.io.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.VitalRates;
import org.perron.io.table.Cell;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** A matrix written in one cell, row by row, as {@code [a11 a12 a21 a22]}. */
final class FlatMatrix {
    static final String MALFORMED = "malformed";

    private static final Pattern DECIMAL = Pattern.compile("[-+]?([0-9]++[.,]?[0-9]*+|[.,][0-9]++)([eE][-+]?[0-9]+)?");

    /** Marks an entry that is not a number. NaN marks an unknown entry. */
    private static final double NOT_A_NUMBER = Double.NEGATIVE_INFINITY;

    /** Why the cell is not a matrix of rates: a code for programs, and a clause for people. */
    record Fault(String reason, String message) {}

    private final String name;
    private final List<String> words = new ArrayList<>();
    private final double[] values;

    FlatMatrix(String name, String cell) {
        this.name = name;
        int start = 0;
        for (int end = 0; end <= cell.length(); end++) {
            if (end == cell.length() || isGap(cell.charAt(end))) {
                // Most entries are 0, and those share one string.
                if (end == start + 1 && cell.charAt(start) == '0') {
                    words.add("0");
                } else if (end > start) {
                    words.add(cell.substring(start, end));
                }
                start = end + 1;
            }
        }
        values = new double[words.size()];
        Arrays.setAll(values, i -> read(words.get(i)));
    }

    /** The number of stages that the number of entries suggests. */
    int size() {
        return (int) Math.round(Math.sqrt(values.length));
    }

    /** @param unknownIsZero true for clonal reproduction, which most studies leave as NA because there is none */
    Optional<Fault> fault(int size, boolean unknownIsZero) {
        if (values.length == 0) {
            return unknownIsZero ? Optional.empty() : Optional.of(new Fault("NA", name + " is not given"));
        }
        if (size <= 0 || values.length != (long) size * size) {
            return Optional.of(new Fault(
                    MALFORMED,
                    name + " has " + Numbers.whole(values.length) + " entries, which do not form a square matrix of "
                            + Words.count(size, "stage")));
        }
        if (size > VitalRates.MAX_DENSE_STAGES) {
            return Optional.of(new Fault(
                    MALFORMED, name + " has more than " + Numbers.whole(VitalRates.MAX_DENSE_STAGES) + " stages"));
        }
        if (allAreRates()) {
            return Optional.empty();
        }
        return first(i -> values[i] == NOT_A_NUMBER, MALFORMED, "is not a number")
                .or(() -> first(i -> Double.isNaN(values[i]) && !unknownIsZero, "NA", "is unknown"))
                .or(() -> first(i -> values[i] < 0, "negative", "is negative"))
                .or(() -> first(i -> values[i] > VitalRates.MAX_RATE, MALFORMED, "is too large for a rate"));
    }

    Quantity<Matrix> asPart(int size, boolean unknownIsZero) {
        return fault(size, unknownIsZero)
                .map(fault -> Quantity.<Matrix>undefined(fault.message()))
                .orElseGet(() -> Quantity.of(Matrix.of(size, (row, column) -> valueOrZero(row * size + column))));
    }

    private double valueOrZero(int index) {
        return values.length == 0 || Double.isNaN(values[index]) ? 0 : values[index];
    }

    private boolean allAreRates() {
        for (double value : values) {
            if (!VitalRates.isRate(value)) {
                return false;
            }
        }
        return true;
    }

    private Optional<Fault> first(IntPredicate faulty, String reason, String complaint) {
        for (int i = 0; i < values.length; i++) {
            if (faulty.test(i)) {
                String entry = "entry (" + (i / size() + 1) + ", " + (i % size() + 1) + ") of " + name;
                return Optional.of(new Fault(reason, entry + " " + complaint + " (" + words.get(i) + ")"));
            }
        }
        return Optional.empty();
    }

    private static boolean isGap(char character) {
        return character <= ' '
                ? Character.isWhitespace(character)
                : character == ';'
                        || character == '['
                        || character == ']'
                        || character > '~' && Character.isSpaceChar(character);
    }

    private static double read(String word) {
        if (word.equals("0")) {
            return 0;
        }
        if (isPlainDecimal(word) || DECIMAL.matcher(word).matches()) {
            return Math.max(-Double.MAX_VALUE, Double.parseDouble(word.replace(',', '.')));
        }
        return Cell.isUnknown(word) ? Double.NaN : NOT_A_NUMBER;
    }

    /** Digits with at most one point. This check avoids the slower pattern for nearly every entry. */
    private static boolean isPlainDecimal(String word) {
        int digits = 0;
        for (int i = 0; i < word.length(); i++) {
            digits += word.charAt(i) >= '0' && word.charAt(i) <= '9' ? 1 : 0;
        }
        return digits > 0 && digits == word.length() - (word.indexOf('.') < 0 ? 0 : 1);
    }
}
