package org.perron.estimation.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.perron.io.table.Cell;
import org.perron.io.table.Delimited;
import org.perron.io.table.NamedColumns;
import org.perron.model.FileProblem;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.model.text.XmlText;

/** A table of field data: a row of headings, perhaps under titles, and then a row for each record. */
public final class RecordTable {
    private static final int ROWS_SEARCHED_FOR_HEADINGS = 40;
    private static final int HEADINGS_LISTED = 20;
    private static final int MAX_COLUMNS = 2000;
    private static final Pattern PLAUSIBLE_HEADING = Pattern.compile("\\p{L}[^\\t;,|]*|(1[89]|20)[0-9]{2}");

    private static final Pattern CONDITION = Pattern.compile("(.+?)\\s*(!?)=\\s*(.*)");

    /** A wizard asks for the same table at each change of a field. Tables are immutable, so threads can share one. */
    private static volatile SoftReference<Parsed> lastParsed = new SoftReference<>(null);

    private record Parsed(String text, RecordTable table) {}

    private final String file;
    private final List<Column> columns;
    private final int[] rowNumbers;
    private final List<Integer> commentRows;

    private RecordTable(String file, List<Column> columns, int[] rowNumbers, List<Integer> commentRows) {
        this.file = file;
        this.columns = columns;
        this.rowNumbers = rowNumbers;
        this.commentRows = commentRows;
    }

    /** The table that an input holds, with only the rows that {@link TableInputs#ONLY} asks for. */
    public static RecordTable of(Input<String> table, InputValues values) throws FileProblem {
        String text = table.in(values);
        String file = TableInputs.FILE_NAME.in(values);
        Parsed last = lastParsed.get();
        if (last == null || !last.table().file.equals(file) || !last.text().equals(text)) {
            last = new Parsed(text, parse(text, file));
            lastParsed = new SoftReference<>(last);
        }
        return last.table().chosenBy(values);
    }

    /** For a file that is no plain table. Each row has a cell under each heading, and its number in the file. */
    public static RecordTable of(String file, List<String> headings, List<List<String>> rows, int[] rowNumbers) {
        List<Column> columns = new ArrayList<>();
        for (String heading : headings) {
            Column.Builder cells = new Column.Builder();
            rows.forEach(row -> cells.add(row.get(columns.size())));
            columns.add(cells.build(columns.size(), heading, true));
        }
        return new RecordTable(file, columns, rowNumbers, List.of());
    }

    /** With only the rows that {@link TableInputs#ONLY} asks for. */
    public RecordTable chosenBy(InputValues values) {
        return TableInputs.ONLY.isDefaultIn(values) ? this : withOnly(TableInputs.ONLY.in(values));
    }

    public static RecordTable parse(String text, String file) throws FileProblem {
        return parse(text, file, RecordTable::areHeadings);
    }

    private static boolean areHeadings(List<String> cells) {
        return cells.stream().anyMatch(cell -> !Cell.isUnknown(cell) && cell.matches("(?s).*\\p{L}.*"))
                || cells.stream().filter(PLAUSIBLE_HEADING.asMatchPredicate()).count() > 1;
    }

    /** @param areHeadings tells whether the first full row holds headings or data */
    public static RecordTable parse(String text, String file, Predicate<List<String>> areHeadings) throws FileProblem {
        char separator = separatorOf(text, file);
        Map<Integer, List<String>> top = new LinkedHashMap<>();
        readLines(text, file, separator, ROWS_SEARCHED_FOR_HEADINGS, top::put);
        int firstRow = firstFullRow(top);
        List<String> first = top.getOrDefault(firstRow, List.of());
        if (first.size() > MAX_COLUMNS) {
            throw new FileProblem(file + " has more than " + Numbers.whole(MAX_COLUMNS) + " columns.");
        }
        boolean headed = areHeadings.test(first);
        List<Column.Builder> builders =
                first.stream().map(any -> new Column.Builder()).toList();
        IntStream.Builder numbers = IntStream.builder();
        readLines(text, file, separator, Integer.MAX_VALUE, (number, cells) -> {
            if (number >= firstRow && !(headed && cells.equals(first))) {
                numbers.add(number);
                addRow(cells, builders);
            }
        });
        List<Column> columns = new ArrayList<>();
        for (int index = 0; index < first.size(); index++) {
            String heading = headed
                    ? XmlText.legal(first.get(index)).replaceAll("\\s+", " ").replaceFirst("^# ", "")
                    : "";
            columns.add(builders.get(index).build(index, heading, separator == ','));
        }
        return new RecordTable(file, columns, numbers.build().toArray(), List.of()).withoutComments();
    }

    public List<Column> columns() {
        return columns;
    }

    public int rowCount() {
        return rowNumbers.length;
    }

    /** Where a row stands in the file, counting from 1. */
    public int numberOf(int row) {
        return rowNumbers[row];
    }

    /** The numbers of the rows that were left out because they start with #. */
    public List<Integer> commentRows() {
        return commentRows;
    }

    public FileProblem problem(String cause) {
        return new FileProblem(file + " " + cause + ".");
    }

    /** @param number the row number in the file */
    public FileProblem problem(int number, String cause) {
        return new FileProblem(file + ", row " + number + ": " + cause + ".");
    }

    /** The first headings, for a message. */
    public String listed() {
        List<String> titles = new ArrayList<>();
        columns.stream().limit(HEADINGS_LISTED).forEach(column -> titles.add(Words.quoted(column.title())));
        if (columns.size() > HEADINGS_LISTED) {
            titles.add(columns.size() - HEADINGS_LISTED + " more");
        }
        return Words.list(titles);
    }

    /** The column with this heading or number. Otherwise, all columns whose heading is this word plus a census, such as Size2014. */
    public List<Column> named(String name, Input<?> input) {
        List<Column> found = find(name);
        if (found.isEmpty()) {
            throw input.invalid("there is no column " + Words.quoted(name) + "; the file has " + listed());
        }
        return found;
    }

    /** The shortest names that {@link #named} takes for these columns, and for no others. */
    public List<String> namesOf(List<Column> some) {
        Set<String> names = new LinkedHashSet<>();
        for (Column column : some) {
            String word = DatedHeading.of(column).map(DatedHeading::word).orElse("");
            List<Column> series = word.isEmpty() ? List.of() : find(word);
            if (series.size() > 1 && series.contains(column) && some.containsAll(series) && !word.matches(".*[,;].*")) {
                names.add(word);
            } else {
                boolean plain = column.heading().matches("[^,;]+")
                        && find(column.heading()).equals(List.of(column));
                names.add(plain ? column.heading() : Integer.toString(column.index() + 1));
            }
        }
        return List.copyOf(names);
    }

    /** The columns that have the same word as this one, each with a census or number of its own; this one is among them. */
    public List<Column> seriesOf(Column column) {
        return DatedHeading.of(column).map(heading -> withWord(heading.key())).orElse(List.of(column));
    }

    private List<Column> find(String name) {
        List<Predicate<String>> matches = List.of(name::equals, name::equalsIgnoreCase);
        for (Predicate<String> match : matches) {
            for (Column column : columns) {
                if (match.test(column.heading())) {
                    return List.of(column);
                }
            }
        }
        if (name.matches("[1-9][0-9]{0,3}") && Integer.parseInt(name) <= columns.size()) {
            return List.of(columns.get(Integer.parseInt(name) - 1));
        }
        String key = NamedColumns.key(name);
        return key.isEmpty() ? List.of() : withWord(key);
    }

    private List<Column> withWord(String key) {
        return columns.stream()
                .filter(column -> DatedHeading.of(column)
                        .filter(heading -> heading.key().equals(key))
                        .isPresent())
                .toList();
    }

    private RecordTable withOnly(List<String> conditions) {
        Map<Column, Set<String>> wanted = new LinkedHashMap<>();
        IntPredicate kept = row -> true;
        for (String condition : conditions) {
            Matcher parts = CONDITION.matcher(condition);
            if (!parts.matches()) {
                throw TableInputs.ONLY.invalid(Words.quoted(condition) + " needs a column and a value, such as sex=F");
            }
            Column column = named(parts.group(1), TableInputs.ONLY).get(0);
            String value = parts.group(3);
            if (column.values().stream().noneMatch(value::equalsIgnoreCase)) {
                throw TableInputs.ONLY.invalid(
                        "no row has " + Words.quoted(value) + " in the column " + Words.quoted(column.title()));
            }
            if (parts.group(2).isEmpty()) {
                wanted.computeIfAbsent(column, any -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER))
                        .add(value);
            } else {
                kept = kept.and(row -> !column.at(row).equalsIgnoreCase(value));
            }
        }
        for (Map.Entry<Column, Set<String>> allowed : wanted.entrySet()) {
            kept = kept.and(row -> allowed.getValue().contains(allowed.getKey().at(row)));
        }
        return withRows(kept);
    }

    private RecordTable withRows(IntPredicate kept) {
        int[] rows = IntStream.range(0, rowCount()).filter(kept).toArray();
        List<Column> shorter =
                columns.stream().map(column -> column.withRows(rows)).toList();
        return new RecordTable(
                file, shorter, Arrays.stream(rows).map(this::numberOf).toArray(), commentRows);
    }

    /** R skips the rows that start with #, so people switch rows off that way. If most rows do, it is part of a tag. */
    private RecordTable withoutComments() {
        IntPredicate isComment = row -> columns.get(0).at(row).startsWith("#")
                && !columns.get(0).isMissing(columns.get(0).at(row));
        List<Integer> comments = IntStream.range(0, rowCount())
                .filter(isComment)
                .mapToObj(this::numberOf)
                .toList();
        if (comments.isEmpty() || 2 * comments.size() > rowCount()) {
            return this;
        }
        return new RecordTable(file, columns, rowNumbers, comments).withRows(isComment.negate());
    }

    /** Titles and notes above the headings fill fewer cells than the rows do, or do not have their width. */
    private static int firstFullRow(Map<Integer, List<String>> top) {
        List<List<String>> rows = List.copyOf(top.values());
        int width =
                rows.isEmpty() ? 0 : rows.get(rows.size() - 1 - rows.size() / 4).size();
        ToLongFunction<List<String>> filled =
                row -> row.stream().filter(cell -> !cell.isEmpty()).count();
        long most = rows.stream()
                .filter(row -> row.size() <= width + 1)
                .mapToLong(filled)
                .max()
                .orElse(0);
        for (Map.Entry<Integer, List<String>> row : top.entrySet()) {
            boolean sentence = row.getValue().size() > width + 1
                    && row.getValue().stream().anyMatch(cell -> cell.matches(".*\\p{L}[.,:]"));
            boolean comment =
                    row.getValue().get(0).startsWith("# ") && row.getValue().size() != width;
            if (!sentence && !comment && 3 * filled.applyAsLong(row.getValue()) >= 2 * most) {
                return row.getKey();
            }
        }
        return 0;
    }

    /** Tabs in most lines settle it. A title could otherwise make spaces look like the separator. */
    private static char separatorOf(String text, String file) throws FileProblem {
        List<String> top = text.lines()
                .limit(ROWS_SEARCHED_FOR_HEADINGS)
                .filter(line -> !line.isBlank())
                .toList();
        boolean tabs = 2
                        * top.stream()
                                .filter(line -> line.matches(".*[^\\s,;]\\t[^,;].*"))
                                .count()
                > top.size();
        return tabs ? '\t' : Delimited.separatorOf(text, file, PLAUSIBLE_HEADING.asMatchPredicate());
    }

    private static void addRow(List<String> cells, List<Column.Builder> builders) {
        // R's write.table puts row names first, and gives them no heading.
        boolean hasRowName = cells.size() == builders.size() + 1
                && !cells.get(builders.size()).isEmpty();
        int shift = hasRowName ? 1 : 0;
        for (int column = 0; column < builders.size(); column++) {
            builders.get(column).add(column + shift < cells.size() ? cells.get(column + shift) : "");
        }
    }

    /** Gives each line that is not blank, with its number. */
    private static void readLines(
            String text, String file, char separator, int most, BiConsumer<Integer, List<String>> lines)
            throws FileProblem {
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
                if (written && !(number == 1 && cells.get(0).matches("(?i)sep=.?"))) {
                    lines.accept(number, cells);
                }
            }
        } catch (IOException | UncheckedIOException unclosed) {
            throw new FileProblem(file + ", row " + (number + 1) + ": a quotation mark is never closed.");
        }
    }
}
