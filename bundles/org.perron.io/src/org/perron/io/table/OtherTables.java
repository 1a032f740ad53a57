package org.perron.io.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.perron.io.input.ImportInputs;
import org.perron.io.input.Notes;
import org.perron.model.FileProblem;
import org.perron.model.text.Words;

/** Explains what a table that is not a matrix appears to be, and what to do with it. */
public final class OtherTables {
    private static final Pattern FATE =
            Pattern.compile("fate|(stage|state|class|size)(next|t1|2|tplus1)|next(stage|state|class|size)");
    private static final Pattern INDIVIDUAL =
            Pattern.compile("(plant|animal|individual|ind|tree|tag|ring)(id|no|num|number)?|id");
    private static final int MAX_TITLE_ROWS = 5;

    private OtherTables() {}

    static FileProblem explain(Grid grid, String file, FileProblem notAMatrix, Notes notes) {
        List<List<Cell>> rows = grid.rows();
        List<String> keys = rows.stream()
                .limit(MAX_TITLE_ROWS)
                .flatMap(List::stream)
                .map(cell -> NamedColumns.key(cell.text()))
                .toList();
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        if (rows.size() > width + 2
                && keys.stream().anyMatch(FATE.asMatchPredicate().or(INDIVIDUAL.asMatchPredicate()))) {
            return censusRecords(file);
        }
        boolean headed =
                !rows.isEmpty() && rows.get(0).stream().filter(Cell::isWords).count() > 1;
        if (headed && rows.size() > width + 2 && width > 1) {
            return new FileProblem(file + " appears to be a table of data and not a matrix, with the columns "
                    + Words.list(rows.get(0).stream()
                            .filter(cell -> !cell.isEmpty())
                            .limit(8)
                            .map(cell -> Words.quoted(cell.asName()))
                            .toList())
                    + ". " + columnAdvice(notes) + " If a matrix is among its cells, choose them with "
                    + notes.nameOf(ImportInputs.CELLS) + ".");
        }
        return notAMatrix;
    }

    /** Refuses a table whose first column counts up, since that column holds ages or years and not rates. */
    static void requireNoAges(TableParts table, String file, Notes notes) throws FileProblem {
        List<Cell> first = table.entries().stream().map(row -> row.get(0)).toList();
        if (first.size() < 3
                || !table.rowNames().isEmpty()
                || !first.stream().allMatch(cell -> cell.text().matches("[0-9]{1,9}"))) {
            return;
        }
        int[] values =
                first.stream().mapToInt(cell -> Integer.parseInt(cell.text())).toArray();
        boolean headed = table.columnNames().stream().anyMatch(Cell::isWords);
        if (IntStream.range(1, values.length)
                .allMatch(i -> headed ? values[i] > values[i - 1] : values[i] == values[i - 1] + 1)) {
            throw new FileProblem(file
                    + " is square, but its first column counts up, so it appears to be a life table or other data, and not a matrix. "
                    + columnAdvice(notes) + " If it is a matrix, name its rows.");
        }
    }

    private static String columnAdvice(Notes notes) {
        return "If it is a life table or gives vital rates by stage, say which column is which, as in "
                + notes.nameOf(ImportInputs.COLUMNS, "age=1,lx=2,mx=3") + ".";
    }

    /** One number is a model of one stage only if nothing but that stage's name stands beside it. */
    static void requireNothingElse(Grid grid, String file) throws FileProblem {
        if (grid.rows().stream()
                        .flatMap(List::stream)
                        .filter(cell -> cell.isWords() && !cell.text().equals(MatrixLabels.CORNER))
                        .map(TableParts::key)
                        .distinct()
                        .count()
                > 1) {
            throw new FileProblem(file + " holds no matrix: it has one number among its text.");
        }
    }

    public static FileProblem censusRecords(String file) {
        return new FileProblem(
                file
                        + " appears to hold records of individuals. Make a model of them with perron estimate, or with File > New > From Census Records.");
    }
}
