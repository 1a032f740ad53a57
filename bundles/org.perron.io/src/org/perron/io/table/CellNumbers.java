package org.perron.io.table;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.perron.io.input.Notes;
import org.perron.model.FileProblem;
import org.perron.model.formula.PlainNumber;
import org.perron.model.text.Numbers;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;

/**
 * Reads the numbers of one table. "1,221" and "1.221" can each be a decimal or a thousand, and are read the way that
 * the table's other numbers are written.
 */
final class CellNumbers {

    private static final Pattern AMBIGUOUS = Pattern.compile("[1-9][0-9]{0,2}([.,])[0-9]{3}");

    private static final int LONGEST_AMBIGUOUS = "999.999".length();

    private final String file;
    private final Notes notes;
    private final Set<String> decimalMarks = new HashSet<>();
    private final char separator;
    private boolean thousandsNoted;

    CellNumbers(Stream<Cell> cells, char separator, String file, Notes notes) {
        this.separator = separator;
        this.file = file;
        this.notes = notes;
        cells.filter(cell -> cell.isNumber() && !cell.isZero())
                .forEach(cell -> decimalMarks.add(certainMark(cell.text())));
        decimalMarks.remove("");
    }

    /** The decimal mark of a number; empty if it has none, or can be read in two ways. */
    private static String certainMark(String text) {
        if (isPlain(text)) {
            return text.indexOf('.') >= 0 ? "." : "";
        }
        Matcher number = NumberSyntax.NUMBER.matcher(text);
        boolean certain = number.matches()
                && (number.group(3) != null
                        || !AMBIGUOUS.matcher(number.group(2)).matches());
        return certain ? decimalMark(number.group(2)) : "";
    }

    /** A quick test that most cells of a large table pass. Their point cannot mark thousands. */
    private static boolean isPlain(String text) {
        return PlainNumber.matches(text) && (text.startsWith("0") || text.length() > LONGEST_AMBIGUOUS);
    }

    /** The cell as a formula without names: a number, or a fraction, which stays exact. */
    String formula(Cell cell) throws FileProblem {
        if (cell.isZero()) {
            return "0";
        }
        if (isPlain(cell.text())) {
            return Numbers.exact(PlainNumber.value(cell.text()));
        }
        if (Cell.isUnknown(cell.text())) {
            throw problem(cell, "is a missing value, which Perron does not treat as 0. Enter a number");
        }
        Matcher number = NumberSyntax.NUMBER.matcher(cell.text());
        if (!cell.isNumber()) {
            throw problem(cell, "is not a number");
        }
        String formula = number.matches()
                ? decimal(cell, number)
                : NumberSyntax.FRACTION.matcher(cell.text()).replaceFirst("$1/$2");
        if (TypedInput.number(formula).isEmpty()) {
            throw problem(cell, "is not a finite number");
        }
        return formula;
    }

    private String decimal(Cell cell, Matcher number) throws FileProblem {
        String digits = number.group(2);
        String exponent = Objects.toString(number.group(3), "").replace('−', '-');
        Matcher either = AMBIGUOUS.matcher(digits);
        String mark = exponent.isEmpty() && either.matches() ? resolve(cell, either.group(1)) : decimalMark(digits);
        BigDecimal value =
                new BigDecimal(digits.replaceAll("[^0-9" + mark + "]", "").replace(',', '.') + exponent);
        value = number.group(4).isEmpty() ? value : value.movePointLeft(2);
        double magnitude = value.doubleValue();
        if (Double.isInfinite(magnitude) || magnitude == 0 && value.signum() != 0) {
            throw problem(cell, "is too large or too small to calculate with");
        }
        return Numbers.exact(number.group(1).matches("\\+?") ? magnitude : -magnitude);
    }

    /** The decimal mark of digits that can be read in only one way; empty if they have none. */
    private static String decimalMark(String digits) {
        if (NumberSyntax.PLAIN.matcher(digits).matches()) {
            return Stream.of(".", ",").filter(digits::contains).findFirst().orElse("");
        }
        Matcher grouped = NumberSyntax.GROUPED.matcher(digits);
        return grouped.matches() ? Objects.toString(grouped.group(2), "") : "";
    }

    private String resolve(Cell cell, String mark) throws FileProblem {
        boolean usual = mark.equals(".") || separator == ';';
        if (decimalMarks.equals(Set.of(mark)) || decimalMarks.isEmpty() && usual) {
            return mark;
        }
        if (decimalMarks.size() != 1) {
            throw problem(
                    cell,
                    "could have a decimal mark or a thousands separator."
                            + " Write all decimals with a point, and use no thousands separators");
        }
        if (!thousandsNoted) {
            thousandsNoted = true;
            notes.accept(Words.quoted(cell.text()) + " in " + cell.place() + " was read as "
                    + cell.text().replace(mark, "") + ", because the other numbers use "
                    + Words.quoted(decimalMarks.iterator().next()) + " as the decimal mark.");
        }
        return "";
    }

    private FileProblem problem(Cell cell, String cause) {
        return new FileProblem(file + ", " + cell.place() + ": " + Words.quoted(cell.text()) + " " + cause + ".");
    }
}
