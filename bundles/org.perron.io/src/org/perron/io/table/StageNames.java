package org.perron.io.table;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.perron.io.input.Notes;
import org.perron.model.FileProblem;
import org.perron.model.text.Words;

/**
 * The stages that the headings of a square table name.
 *
 * @param rowOf for each stage, in the order of the columns, the row of the table that it has
 */
public record StageNames(List<String> names, List<Integer> rowOf) {
    /** What R, pandas and spreadsheets call rows and columns that have no names. */
    private static final Pattern PLACEHOLDER = Pattern.compile("(?i)(V|X|Var|Column ?|\\[,?)?[0-9]+(,?])?|");

    /** For a matrix that does not stand in cells. */
    public static StageNames of(List<String> rows, List<String> columns, String file, Notes notes) throws FileProblem {
        Function<List<String>, List<Cell>> cells =
                names -> names.stream().map(name -> Cell.of(name, 0, 0)).toList();
        List<List<Cell>> noEntries = Collections.nCopies(rows.size(), List.of());
        return of(new TableParts("", cells.apply(columns), cells.apply(rows), noEntries), file, notes);
    }

    /** Whether cells to the right of the rows are their names: they repeat headings, and those on the left do not. */
    static boolean areRowNames(List<Cell> right, List<Cell> left, List<Cell> headings) {
        List<Integer> matches = matches(headings, right, StageNames::normalized);
        boolean distinct = right.stream().map(TableParts::key).distinct().count() == right.size();
        boolean reordered =
                IntStream.range(0, matches.size()).anyMatch(i -> matches.get(i) >= 0 && matches.get(i) != i);
        boolean namedOnTheLeft = left.stream().anyMatch(Cell::isWords)
                && matches(headings, left, StageNames::normalized).stream().anyMatch(row -> row >= 0);
        return !matches.isEmpty()
                && distinct
                && !namedOnTheLeft
                && right.stream().anyMatch(Cell::isWords)
                && (reordered || !matches.contains(-1));
    }

    /** For each column, the row that has its name. In order, unless every column has one. */
    static List<Integer> rowOrder(TableParts table) {
        List<Integer> inOrder =
                IntStream.range(0, table.entries().size()).boxed().toList();
        List<Integer> matches = matches(table.columnNames(), table.rowNames(), StageNames::normalized);
        return Set.copyOf(matches).equals(Set.copyOf(inOrder)) ? matches : inOrder;
    }

    /** For each column, the row that has its name, or −1. */
    private static List<Integer> matches(List<Cell> columns, List<Cell> rows, Function<Cell, String> key) {
        List<String> rowKeys = rows.stream().map(key).toList();
        return columns.stream().map(key).map(rowKeys::indexOf).toList();
    }

    static StageNames of(TableParts table, String file, Notes notes) throws FileProblem {
        List<Cell> columns = table.columnNames();
        List<Cell> rows = table.rowNames();
        List<Integer> inOrder =
                IntStream.range(0, table.entries().size()).boxed().toList();
        List<Integer> matches = matches(columns, rows, TableParts::key);
        if (table.corner().equals(MatrixLabels.CORNER) && texts(rows).equals(texts(columns))) {
            return new StageNames(texts(rows), inOrder);
        }
        if (Set.copyOf(matches).equals(Set.copyOf(inOrder))) {
            return new StageNames(texts(columns), matches);
        }
        if (arePlaceholders(columns) && arePlaceholders(rows)) {
            return new StageNames(MatrixLabels.numberedStages(inOrder.size()), inOrder);
        }
        if (arePlaceholders(rows) || arePlaceholders(columns)) {
            return new StageNames(texts(arePlaceholders(rows) ? columns : rows), inOrder);
        }
        return byLooseNames(rows, columns, file, notes);
    }

    /** Where the names are not the same: ignoring punctuation, or by their order if they share none. */
    private static StageNames byLooseNames(List<Cell> rows, List<Cell> columns, String file, Notes notes)
            throws FileProblem {
        List<Integer> inOrder = IntStream.range(0, rows.size()).boxed().toList();
        List<Integer> matches = matches(columns, rows, StageNames::normalized);
        Optional<Integer> differing = inOrder.stream()
                .filter(i -> !normalized(rows.get(i)).equals(normalized(columns.get(i))))
                .findFirst();
        if (differing.isEmpty()) {
            return new StageNames(texts(rows), inOrder);
        }
        if (Set.copyOf(matches).equals(Set.copyOf(inOrder))) {
            return new StageNames(texts(matches.stream().map(rows::get).toList()), matches);
        }
        if (matches.stream().anyMatch(row -> row >= 0)) {
            Cell unmatched = columns.get(matches.contains(-1) ? matches.indexOf(-1) : differing.get());
            throw new FileProblem(file + (unmatched.row() == 0 ? "" : ", " + unmatched.place()) + ": the column "
                    + Words.quoted(unmatched.text()) + " has no matching row.");
        }
        notes.accept("Rows and columns have different names. They were matched by their order.");
        return new StageNames(texts(rows), inOrder);
    }

    /** R turns "small rosette" into small.rosette, and "1+" into X1., when it names columns. */
    private static String normalized(Cell name) {
        return TableParts.key(name).replaceAll("[^\\p{L}\\p{N}]", "").replaceFirst("^x", "");
    }

    private static boolean arePlaceholders(List<Cell> names) {
        return names.stream().allMatch(name -> PLACEHOLDER.matcher(name.text()).matches());
    }

    private static List<String> texts(List<Cell> names) {
        return names.stream().map(Cell::asName).toList();
    }
}
