package org.perron.estimation.census;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.perron.io.table.Cell;
import org.perron.io.table.Delimited;
import org.perron.io.table.NamedColumns;
import org.perron.model.FileProblem;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.text.Words;

/** A long table, read a row at a time, with its columns found by heading or as the user names them. */
final class RecordTable {
    private static final int MAX_TITLE_ROWS = 20;
    private final String text;
    private final String file;
    private final char separator;
    private final InputValues values;
    private List<String> headings = List.of();
    private int headingRow;

    /** Receives each row under the headings. */
    @FunctionalInterface
    interface Rows {
        void take(int number, IntFunction<String> cells) throws FileProblem;
    }

    RecordTable(InputValues values) throws FileProblem {
        this.text = CensusInputs.RECORDS.in(values);
        this.file = CensusInputs.FILE_NAME.in(values);
        this.values = values;
        Set<String> named = Stream.of(CensusInputs.ID, CensusInputs.YEAR, CensusInputs.STAGE, CensusInputs.FATE)
                .flatMap(input -> input.in(values).stream())
                .map(NamedColumns::key)
                .collect(Collectors.toSet());
        Predicate<String> known = heading ->
                CensusHeadings.isKnown(NamedColumns.key(heading)) || named.contains(NamedColumns.key(heading));
        separator = Delimited.separatorOf(text, file, known);
        read(MAX_TITLE_ROWS, (number, cells) -> {
            // Titles may stand above the headings. The search ends at a row with two known headings.
            long best = headings.stream().filter(known).count();
            if (headings.isEmpty() || best < 2 && cells.stream().filter(known).count() > best) {
                headings = cells;
                headingRow = number;
            }
        });
    }

    List<String> headings() {
        return headings;
    }

    /** What advice should call an input. */
    String nameOf(Input<?> input) {
        return input.nameIn(values);
    }

    FileProblem problem(String cause) {
        return new FileProblem(file + " " + cause + ".");
    }

    FileProblem problem(int row, String cause) {
        return new FileProblem(file + ", row " + row + ": " + cause + ".");
    }

    /** The columns that the user named, or else the first with a usual heading. */
    List<Integer> columns(Input<List<String>> input, Pattern usual) {
        if (input.isDefaultIn(values)) {
            return usual(usual).stream().limit(1).toList();
        }
        return input.in(values).stream().map(name -> named(name, input)).toList();
    }

    Optional<Integer> column(Input<List<String>> input, Pattern usual) {
        return columns(input, usual).stream().findFirst();
    }

    List<Integer> usual(Pattern keys) {
        return IntStream.range(0, headings.size())
                .filter(column ->
                        keys.matcher(NamedColumns.key(headings.get(column))).matches())
                .boxed()
                .toList();
    }

    String listed() {
        return Words.list(headings.stream()
                .filter(heading -> !heading.isEmpty())
                .limit(12)
                .map(Words::quoted)
                .toList());
    }

    private int named(String name, Input<?> input) {
        for (int column = 0; column < headings.size(); column++) {
            if (headings.get(column).equalsIgnoreCase(name)) {
                return column;
            }
        }
        if (name.matches("[1-9][0-9]{0,3}") && Integer.parseInt(name) <= headings.size()) {
            return Integer.parseInt(name) - 1;
        }
        throw input.invalid("there is no column " + Words.quoted(name) + "; the file has " + listed());
    }

    void forEach(Rows rows) throws FileProblem {
        read(Integer.MAX_VALUE, (number, cells) -> {
            // R's write.table puts row names first, and gives them no heading.
            boolean hasRowName = cells.size() == headings.size() + 1
                    && !cells.get(headings.size()).isEmpty();
            int shift = hasRowName ? 1 : 0;
            if (number > headingRow && !cells.equals(headings) && !cells.get(0).startsWith("# ")) {
                rows.take(number, column -> column + shift < cells.size() ? cells.get(column + shift) : "");
            }
        });
    }

    @FunctionalInterface
    private interface Lines {
        void take(int number, List<String> cells) throws FileProblem;
    }

    private void read(int most, Lines lines) throws FileProblem {
        int number = 0;
        try (CSVParser parser = CSVParser.parse(text, Delimited.format(separator))) {
            for (Iterator<CSVRecord> all = parser.iterator(); number < most && all.hasNext(); ) {
                List<String> cells = new ArrayList<>();
                boolean written = false;
                for (String field : all.next()) {
                    String cell = Cell.trim(field);
                    written |= !cell.isEmpty();
                    if (separator != ' ' || !cell.isEmpty()) {
                        cells.add(cell);
                    }
                }
                number++;
                if (written) {
                    lines.take(number, cells);
                }
            }
        } catch (IOException | UncheckedIOException unclosed) {
            throw problem(number + 1, "a quotation mark is never closed");
        }
    }
}
