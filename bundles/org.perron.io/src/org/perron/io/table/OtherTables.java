package org.perron.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
        Optional<String> lifeColumns = lifeTableColumns(rows);
        if (lifeColumns.isPresent()) {
            return new FileProblem(file
                    + " appears to be a life table without headings. Add a row of headings, or say which column is which, as in "
                    + notes.nameOf(ImportInputs.COLUMNS, lifeColumns.get()) + ".");
        }
        boolean headed =
                !rows.isEmpty() && rows.get(0).stream().filter(Cell::isWords).count() > 1;
        if (headed && rows.size() > width + 2 && width > 1) {
            return new FileProblem(file + " appears to be a table of data, not a matrix. It has the columns "
                    + Words.list(rows.get(0).stream()
                            .filter(cell -> !cell.isEmpty())
                            .limit(8)
                            .map(cell -> Words.quoted(cell.asName()))
                            .toList())
                    + ". " + columnAdvice(notes) + " If it contains a matrix, choose those cells with "
                    + notes.nameOf(ImportInputs.CELLS) + ".");
        }
        return notAMatrix;
    }

    /** The likely roles of the columns, if a table of numbers alone has ages or survivorship, and a column of survival. */
    private static Optional<String> lifeTableColumns(List<List<Cell>> all) {
        List<List<Cell>> rows = all.stream()
                .filter(row -> row.stream().anyMatch(Cell::isNumber))
                .toList();
        int width = rows.isEmpty() ? 0 : rows.get(0).size();
        boolean headed =
                all.stream().anyMatch(row -> row.stream().filter(Cell::isWords).count() > 1);
        if (headed || rows.size() < 3 || width < 2 || rows.stream().anyMatch(row -> row.size() != width)) {
            return Optional.empty();
        }
        return likelyRoles(rows, width);
    }

    private static Optional<String> likelyRoles(List<List<Cell>> rows, int width) {
        double[] first = numbers(rows, 0);
        boolean hasAges = IntStream.range(1, first.length)
                .allMatch(row -> first[row] > first[row - 1] && first[row] == Math.rint(first[row]));
        int column = hasAges ? 1 : 0;
        double[] survival = numbers(rows, column);
        boolean declines = survival[0] >= 1
                && survival[survival.length - 1] < survival[0]
                && IntStream.range(1, survival.length).allMatch(row -> survival[row] <= survival[row - 1]);
        boolean probabilities = Arrays.stream(survival).allMatch(value -> value >= 0 && value <= 1);
        if (!hasAges) {
            return Optional.of("lx=1,mx=2").filter(roles -> declines && width == 2);
        }
        String roles = "age=1," + (declines ? "lx" : "px") + "=2" + (width > 2 ? ",mx=3" : "");
        return declines || probabilities ? Optional.of(roles) : Optional.empty();
    }

    private static double[] numbers(List<List<Cell>> rows, int column) {
        // Ages may be written as 5-9 or 85+.
        return rows.stream()
                .map(row -> Cell.of(row.get(column).text().replaceFirst("(?<=[0-9])[-–+].*", ""), 0, 0))
                .mapToDouble(cell -> cell.roughly().orElse(Double.NaN))
                .toArray();
    }

    /** Refuses a square whose headings name survival and births, since those are vital rates and not stages. */
    static void requireNoVitalRates(TableParts table, String file, Notes notes) throws FileProblem {
        List<String> keys = table.columnNames().stream()
                .map(name -> NamedColumns.key(name.text()))
                .filter(key -> key.length() > 1)
                .toList();
        boolean repeatedByRows =
                table.rowNames().stream().anyMatch(name -> keys.contains(NamedColumns.key(name.text())));
        if (!repeatedByRows
                && keys.stream().anyMatch(LifeHeadings::isSurvival)
                && keys.stream().anyMatch(LifeHeadings::isBirths)) {
            throw new FileProblem(file
                    + " appears to be a table of vital rates, not a matrix, because its headings name survival and births. "
                    + columnAdvice(notes));
        }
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
                .allMatch(i -> headed
                        ? values[i] > values[i - 1]
                        : values[1] > values[0] && values[i] - values[i - 1] == values[1] - values[0])) {
            throw new FileProblem(file + " appears to be a life table or other data, not a matrix,"
                    + " because the numbers in its first column count upward. " + columnAdvice(notes)
                    + " If it is a matrix, name its rows.");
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
            throw new FileProblem(file + " contains no matrix: it has text and only one number.");
        }
    }

    public static FileProblem censusRecords(String file) {
        return new FileProblem(file + " appears to contain records of individuals."
                + " To estimate a model from them, use perron estimate or File > New > From Census Records.");
    }
}
