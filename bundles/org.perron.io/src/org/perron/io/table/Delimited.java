package org.perron.io.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.perron.analysis.matrix.VitalRates;
import org.perron.model.FileProblem;
import org.perron.model.text.Numbers;

/** Splits text into cells, with whichever separator yields the most rows of numbers. */
public final class Delimited {
    private static final char[] SEPARATORS = {'\t', ';', ',', '|', ' '};
    private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=(.)\"?[,;]*(?=\\R)");

    /** In characters. The start of a longer text is enough to tell its separator. */
    private static final int SAMPLE = 200_000;

    /** Room for the largest matrix with its names, and for the longest list of arcs. */
    private static final int MAX_CELLS = 4_100_000;

    private static final int MAX_NONZERO = 5 * VitalRates.MAX_ARCS;

    /** The rows of a file. Those that are entirely blank lines are left out. */
    record Table(List<List<Cell>> rows, char separator) {
        /** Prefers rows that are all numbers, since a wrong separator can also split numbers out of names. */
        private static final Comparator<Table> PLAUSIBILITY = Comparator.comparingLong((Table table) ->
                        table.numbersIn(row -> row.stream().skip(1).noneMatch(Cell::isWords)))
                .thenComparingLong(table -> table.numbersIn(row -> true));

        /** Whether all rows have one width, as in a sheet. Other separators would only find more numbers inside its titles. */
        private boolean isGrid() {
            return numbersIn(row -> true) > 0
                    && rows.stream()
                            .allMatch(row ->
                                    row.size() > 1 && row.size() == rows.get(0).size());
        }

        private long numbersIn(Predicate<List<Cell>> chosen) {
            return rows.stream()
                    .filter(chosen)
                    .flatMap(List::stream)
                    .filter(Cell::isNumber)
                    .count();
        }
    }

    private Delimited() {}

    public static CSVFormat format(char separator) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(separator != ' ' && separator != '\t')
                .setTrailingData(true)
                .get();
    }

    static Table split(String text, String file) throws FileProblem {
        return split(text, file, (one, other) -> 0);
    }

    /** @param preference comes before the count of numbers, in choosing the separator */
    static Table split(String text, String file, Comparator<Table> preference) throws FileProblem {
        Matcher hint = EXCEL_HINT.matcher(text);
        boolean hinted = hint.lookingAt();
        String body = (hinted ? text.substring(hint.end()) : text).replaceAll("(?m)^\\h*[#%] .*$", "");
        if (body.length() > SAMPLE && body.lastIndexOf('\n', SAMPLE - 100) > 0) {
            String start = closeQuote(body.substring(0, body.lastIndexOf('\n', SAMPLE - 100)));
            Table sample = split((hinted ? hint.group() : "") + start, file, preference);
            return split(body, sample.separator(), file);
        }
        Optional<Table> best = Optional.empty();
        for (char separator : hinted ? hint.group(1).toCharArray() : SEPARATORS) {
            Table table = split(body, separator, file);
            if (separator == '\t' && table.isGrid()) {
                return table;
            }
            if (best.isEmpty() || preference.thenComparing(Table.PLAUSIBILITY).compare(table, best.get()) > 0) {
                best = Optional.of(table);
            }
        }
        return best.orElseThrow();
    }

    /** As a spreadsheet puts cells on the clipboard: tabs between them, and a blank line for a blank cell in one column. */
    static Table splitCopied(String text, String source) throws FileProblem {
        boolean oneColumn = text.lines()
                .allMatch(
                        line -> line.isBlank() || NumberSyntax.looksLikeNumber(line.strip()) && line.indexOf('\t') < 0);
        if (oneColumn) {
            return split(
                    text.lines().map(line -> line.isBlank() ? "0" : line).collect(Collectors.joining("\n")),
                    '\t',
                    source);
        }
        return text.indexOf('\t') >= 0 ? split(text, '\t', source) : split(text, source);
    }

    private static Table split(String text, char separator, String file) throws FileProblem {
        if (count(text, separator) > (separator == ' ' ? 4 : 1) * MAX_CELLS) {
            throw tooLarge(file);
        }
        List<List<Cell>> rows = new ArrayList<>();
        int number = 0;
        long cells = 0;
        long written = 0;
        try (CSVParser parser = CSVParser.parse(separator == ' ' ? text.replace('\t', ' ') : text, format(separator))) {
            for (CSVRecord record : parser) {
                number++;
                List<Cell> row = row(record, number, separator);
                cells += row.size();
                written += row.stream().filter(cell -> !cell.isZero()).count();
                if (cells > MAX_CELLS || written > MAX_NONZERO) {
                    throw tooLarge(file);
                }
                if (row.size() > 1 || row.size() == 1 && !row.get(0).isEmpty()) {
                    rows.add(row);
                }
            }
        } catch (IOException | UncheckedIOException unclosed) {
            // With the wrong separator, a quotation mark inside a cell can appear to open one.
            if (count(text, '"') % 2 == 0) {
                return new Table(List.of(), separator);
            }
            throw new FileProblem(file + ", row " + (number + 1) + ": a quotation mark is never closed.");
        }
        return new Table(rows, separator);
    }

    private static List<Cell> row(CSVRecord record, int number, char separator) {
        List<Cell> row = new ArrayList<>();
        for (String field : record) {
            if (separator != ' ' || !field.isEmpty()) {
                row.add(Cell.of(field, number, row.size() + 1));
            }
        }
        return row;
    }

    private static long count(String text, char wanted) {
        long count = 0;
        for (int at = text.indexOf(wanted); at >= 0; at = text.indexOf(wanted, at + 1)) {
            count++;
        }
        return count;
    }

    private static FileProblem tooLarge(String file) {
        return new FileProblem(file + " is too large: a table can have at most " + Numbers.whole(MAX_CELLS)
                + " cells, and at most " + Numbers.whole(MAX_NONZERO)
                + " that are not 0. Give a large model as a list of transitions and fertilities.");
    }

    /** The reverse of splitting. */
    public static String join(List<List<String>> rows, char separator) {
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            text.append(row.stream().map(Delimited::quote).collect(Collectors.joining(String.valueOf(separator))));
            text.append('\n');
        }
        return text.toString();
    }

    /** Quotes all but numbers. */
    public static String quote(String cell) {
        return cell.matches("[-+.0-9eE]*") ? cell : '"' + cell.replace("\"", "\"\"") + '"';
    }

    /** With the separator that gives the most known headings. */
    static Table splitByHeadings(String text, String file, Predicate<String> isHeading) throws FileProblem {
        return split(text, file, Comparator.comparingLong(table -> mostHeadings(table.rows(), isHeading)));
    }

    /** The separator that gives the most known headings in the first lines of a text. */
    public static char separatorOf(String text, String file, Predicate<String> isHeading) throws FileProblem {
        String start = closeQuote(text.lines().limit(40).collect(Collectors.joining("\n")));
        return splitByHeadings(start, file, isHeading).separator();
    }

    /** Counts only in rows that are as wide as the middle row, which is taken to be data. */
    private static long mostHeadings(List<List<Cell>> rows, Predicate<String> isHeading) {
        return rows.stream()
                .filter(row -> row.size() == rows.get(rows.size() / 2).size())
                .mapToLong(row -> row.stream().map(Cell::text).filter(isHeading).count())
                .max()
                .orElse(0);
    }

    /** The start of a text may end inside a quoted cell. */
    private static String closeQuote(String start) {
        return count(start, '"') % 2 == 0 ? start : start + '"';
    }
}
