package org.perron.io.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.perron.io.input.Notes;
import org.perron.model.FileProblem;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;

/** A table with a row of headings over its data, and perhaps titles above and notes below. */
public final class NamedColumns {
    private static final int MAX_HEADING_ROW = 1000;

    private static final Pattern SYMBOL = Pattern.compile(".{4,}\\((?:([a-zA-Z])_?(x)|([SN]))\\)\\s*");

    private static final Pattern UNIT = Pattern.compile("\\([^)]{2,}\\)|\\[[^]]{2,}]");
    private static final Pattern SIGNS = Pattern.compile("[^a-z0-9]");
    private final Grid grid;
    private final String file;
    private final List<Cell> headings;
    private final List<List<Cell>> rows;
    private final CellNumbers numbers;

    private NamedColumns(Grid grid, String file, List<Cell> headings, List<List<Cell>> rows, CellNumbers numbers) {
        this.grid = grid;
        this.file = file;
        this.headings = headings;
        this.rows = rows;
        this.numbers = numbers;
    }

    /** @param isHeading tells the key of a heading that the caller knows; the row with most of them heads the table */
    public static Optional<NamedColumns> read(String text, String file, Predicate<String> isHeading, Notes notes)
            throws FileProblem {
        ToLongFunction<List<Cell>> known = row -> row.get(0).row() > MAX_HEADING_ROW
                ? 0
                : row.stream().map(cell -> key(cell.text())).filter(isHeading).count();
        Delimited.Table table = Delimited.split(
                text,
                file,
                Comparator.comparingLong((Delimited.Table candidate) ->
                        headingRows(candidate).mapToLong(known).max().orElse(0)));
        Optional<List<Cell>> header =
                headingRows(table).filter(row -> known.applyAsLong(row) > 0).max(Comparator.comparingLong(known));
        // NumPy and others write the headings as a comment.
        if (header.isEmpty() && text.matches("(?s)\\h*[#%] .*")) {
            return read(text.replaceFirst("[#%] ", ""), file, isHeading, notes);
        }
        return header.map(found -> under(found, table, file, notes));
    }

    private static NamedColumns under(List<Cell> headings, Delimited.Table table, String file, Notes notes) {
        // Rows of notes and units have no number. A data row without one is full, or marks its value as unknown.
        Predicate<Cell> isValue = cell -> cell.isNumber() || Cell.isUnknown(cell.text());
        List<List<Cell>> body = table.rows().stream()
                .skip(table.rows().indexOf(headings) + 1L)
                .filter(row -> row.stream().anyMatch(isValue) || isFull(row, headings))
                .toList();
        CellNumbers numbers = new CellNumbers(body.stream().flatMap(List::stream), table.separator(), file, notes);
        // R's write.table puts row names first, and gives them no heading.
        int width = headings.size();
        if (body.stream()
                .allMatch(row -> row.size() == width + 1 && !row.get(width).isEmpty())) {
            body = body.stream().map(row -> row.subList(1, row.size())).toList();
        }
        return new NamedColumns(new Grid(table), file, headings, body, numbers);
    }

    private static boolean isFull(List<Cell> row, List<Cell> headings) {
        long words = row.stream()
                .filter(cell -> !cell.isEmpty() && !cell.text().matches("[(\\[].*"))
                .count();
        return row.size() == headings.size()
                && words >= Math.max(2, headings.size() - 1)
                && ArcHeadings.isHeader(
                        headings.stream().map(cell -> key(cell.text())).toList());
    }

    /** A heading in lower case, without accents, signs, spaces or a unit in brackets. Of "survivors (lx)" it is the symbol. */
    public static String key(String heading) {
        Matcher symbol = SYMBOL.matcher(heading);
        if (symbol.matches()) {
            return symbol.replaceFirst("$1$2$3").toLowerCase(Locale.ROOT);
        }
        String plain = Normalizer.normalize(heading, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        return SIGNS.matcher(UNIT.matcher(plain).replaceAll("")).replaceAll("");
    }

    public Optional<Cell> heading(Pattern keys) {
        return headings(keys).stream()
                .min(Comparator.comparing(RateHeadings::isUncertainty)
                        .thenComparing(heading -> heading.text().matches("L\\W?x\\W?"))
                        .thenComparing(heading -> key(heading.text()).length() > 2));
    }

    /** The headings whose key matches, except those of empty columns. */
    public List<Cell> headings(Pattern keys) {
        return headings.stream()
                .filter(heading -> keys.matcher(key(heading.text())).matches())
                .filter(heading -> rows.isEmpty() || !column(heading).stream().allMatch(Cell::isEmpty))
                .toList();
    }

    public List<Cell> headings() {
        return headings;
    }

    /** The text of a cell some rows above another; empty if there is none. */
    public String above(Cell cell, int count) {
        return grid.at(cell.row() - count, cell.column()).asName();
    }

    public List<Cell> column(Cell heading) {
        int index = heading.column() - 1;
        return rows.stream()
                .map(row -> index < row.size()
                        ? row.get(index)
                        : Cell.of("", row.get(0).row(), index + 1))
                .toList();
    }

    /** Only these rows, counting from 0. */
    public NamedColumns withRows(List<Integer> kept) {
        return new NamedColumns(
                grid, file, headings, kept.stream().map(rows::get).toList(), numbers);
    }

    /** Only these columns, each under the text that is given for it. */
    public NamedColumns withHeadings(Map<Cell, String> kept) {
        return new NamedColumns(
                grid,
                file,
                headings.stream()
                        .filter(kept::containsKey)
                        .map(heading -> Cell.of(kept.get(heading), heading.row(), heading.column()))
                        .toList(),
                rows,
                numbers);
    }

    /** The rows that agree under some headings, by what they have there. If they differ, the groups lack those columns. */
    public Map<String, NamedColumns> groupedBy(List<Cell> by) {
        List<List<Cell>> columns = by.stream().map(this::column).toList();
        Map<String, List<Integer>> members = new LinkedHashMap<>();
        for (int row = 0; row < rows.size(); row++) {
            members.computeIfAbsent(label(columns, row), name -> new ArrayList<>())
                    .add(row);
        }
        Map<String, NamedColumns> groups = new LinkedHashMap<>();
        List<Cell> others = headings.stream()
                .filter(heading -> members.size() == 1 || !by.contains(heading))
                .toList();
        NamedColumns rest = new NamedColumns(grid, file, others, rows, numbers);
        members.forEach((name, kept) -> groups.put(name, rest.withRows(kept)));
        return groups;
    }

    /** The cells of one row in some columns, as a name. */
    static String label(List<List<Cell>> columns, int row) {
        return columns.stream().map(column -> column.get(row).asName()).collect(Collectors.joining(" "));
    }

    /** As a formula without names. A blank or a dash is 0. */
    public String formula(Cell cell) throws FileProblem {
        return numbers.formula(cell);
    }

    public double number(Cell cell) throws FileProblem {
        return TypedInput.number(formula(cell)).orElseThrow();
    }

    /** Whether the cell gives no number, by being blank or saying so. */
    public static boolean isMissing(Cell cell) {
        return cell.isUnwrittenZero() || Cell.isUnknown(cell.text());
    }

    public FileProblem problem(Cell cell, String cause) {
        return new FileProblem(file + ", " + cell.place() + ": "
                + (cell.isEmpty() ? "the empty cell" : Words.quoted(cell.text())) + " " + cause + ".");
    }

    public FileProblem problem(String cause) {
        return new FileProblem(file + " " + cause + ".");
    }

    public int rowCount() {
        return rows.size();
    }

    /** The rows that may be headings. When split at spaces, a title can contain the same words, but is wider than the data. */
    private static Stream<List<Cell>> headingRows(Delimited.Table table) {
        int widest = table.rows().stream()
                .filter(row -> row.stream().anyMatch(Cell::isNumber)
                        && row.stream().filter(Cell::isWords).count() < 4)
                .mapToInt(List::size)
                .max()
                .orElse(0);
        return table.rows().stream().filter(row -> table.separator() != ' ' || row.size() <= widest + 1);
    }
}
