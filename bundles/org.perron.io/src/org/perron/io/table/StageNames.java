package org.perron.io.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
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
record StageNames(List<String> names, List<Integer> rowOf) {
    /** What R, pandas and spreadsheets call rows and columns that have no names. */
    private static final Pattern PLACEHOLDER = Pattern.compile("(?i)(V|X|Var|Column ?|\\[,?)?[0-9]+(,?])?|");

    static StageNames of(TableParts table, String file, Notes notes) throws FileProblem {
        List<Cell> columns = table.columnNames();
        List<Cell> rows = table.rowNames();
        List<Integer> inOrder =
                IntStream.range(0, table.entries().size()).boxed().toList();
        List<String> rowKeys = rows.stream().map(TableParts::key).toList();
        List<Integer> matches =
                columns.stream().map(TableParts::key).map(rowKeys::indexOf).toList();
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
        Optional<Integer> differing = inOrder.stream()
                .filter(i -> !normalized(rows.get(i)).equals(normalized(columns.get(i))))
                .findFirst();
        if (differing.isPresent() && matches.stream().anyMatch(row -> row >= 0)) {
            Cell unmatched = columns.get(matches.contains(-1) ? matches.indexOf(-1) : differing.get());
            throw new FileProblem(file + ", " + unmatched.place() + ": the column " + Words.quoted(unmatched.text())
                    + " has no row of its own with that name.");
        }
        if (differing.isPresent()) {
            notes.accept("Rows and columns have different names. They were matched by their order.");
        }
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
