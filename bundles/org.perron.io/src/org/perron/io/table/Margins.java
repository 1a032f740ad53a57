package org.perron.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.perron.io.input.Notes;
import org.perron.model.text.Words;

/** Rows and columns beside a matrix that are not stages: totals, deaths and remarks. */
final class Margins {
    private static final Pattern NAME = Pattern.compile(
            "(grand|row|col|column)?(totals?|sums?)|somme|summe|suma|gesamt|dead|deaths?|died|mortality");
    /** Totals are often rounded. */
    private static final double TOLERANCE = 0.005;

    private Margins() {}

    static boolean isMarginName(Cell name) {
        return name.text().matches("[Σ∑]")
                || NAME.matcher(NamedColumns.key(name.text())).matches();
    }

    static TableParts without(TableParts whole, Notes notes) {
        if (whole.corner().equals(MatrixLabels.CORNER)) {
            return whole;
        }
        TableParts table = withNamesOnTheLeft(whole);
        int height = table.entries().size();
        int width = table.entries().get(0).size();

        int rows = height;
        while (rows > 1
                && !table.rowNames().isEmpty()
                && isMarginName(table.rowNames().get(rows - 1))) {
            rows--;
        }
        int columns = width;
        while (columns > 1 && isMarginColumn(table, columns - 1)) {
            columns--;
        }
        if (rows == height && columns == width && lastAreSums(table.entries())) {
            rows--;
            columns--;
        }
        if (rows != columns || rows == height && columns == width) {
            return table;
        }
        List<String> names = Stream.concat(
                        table.rowNames().stream().skip(rows),
                        table.columnNames().stream().skip(columns))
                .filter(name -> !name.isEmpty())
                .map(name -> Words.quoted(name.text()))
                .distinct()
                .toList();
        notes.accept(
                names.isEmpty()
                        ? "Cells beyond the first " + rows
                                + " rows and columns contain totals or remarks, and were left out."
                        : "These rows or columns are not stages, and were left out: " + Words.list(names) + ".");
        return corner(table, rows);
    }

    /** Row names on the right are no remarks: they say which row is which stage. */
    private static TableParts withNamesOnTheLeft(TableParts table) {
        for (int column = table.columnNames().size() - 1; column > 1; column--) {
            List<Cell> cells = column(table.entries(), column);
            List<Cell> stages = table.columnNames().subList(0, column).stream()
                    .filter(name -> !isMarginName(name))
                    .toList();
            if (StageNames.areRowNames(cells, table.rowNames(), stages)) {
                int moved = column;
                UnaryOperator<List<Cell>> rest = row -> Stream.concat(
                                row.stream().limit(moved), row.stream().skip(moved + 1L))
                        .toList();
                return new TableParts(
                        table.columnNames().get(column).text(),
                        rest.apply(table.columnNames()),
                        cells,
                        table.entries().stream().map(rest).toList());
            }
            if (!isMarginColumn(table, column)) {
                break;
            }
        }
        return table;
    }

    private static TableParts corner(TableParts table, int size) {
        return new TableParts(
                table.corner(),
                table.columnNames().stream().limit(size).toList(),
                table.rowNames().stream().limit(size).toList(),
                table.entries().stream()
                        .limit(size)
                        .map(row -> row.subList(0, size))
                        .toList());
    }

    private static boolean isMarginColumn(TableParts table, int column) {
        List<Cell> cells = column(table.entries(), column);
        return !table.columnNames().isEmpty()
                        && isMarginName(table.columnNames().get(column))
                || cells.stream().anyMatch(Cell::isWords) && cells.stream().noneMatch(Cell::isNumber);
    }

    /** Whether the last row and column hold totals. Some row must sum two or more entries, or the match could be chance. */
    private static boolean lastAreSums(List<List<Cell>> entries) {
        int last = entries.size() - 1;
        if (last < 2 || entries.get(0).size() != entries.size()) {
            return false;
        }
        boolean addsSeveral = false;
        for (int i = 0; i < last; i++) {
            if (!endsInSum(entries.get(i)) || !endsInSum(column(entries, i))) {
                return false;
            }
            Stream<Double> values =
                    entries.get(i).stream().map(cell -> cell.roughly().orElse(0.0));
            addsSeveral |= values.filter(value -> value > 0).count() > 2;
        }
        return addsSeveral;
    }

    private static List<Cell> column(List<List<Cell>> entries, int column) {
        return entries.stream().map(row -> row.get(column)).toList();
    }

    private static boolean endsInSum(List<Cell> cells) {
        double[] values = cells.stream()
                .mapToDouble(cell -> cell.roughly().orElse(Double.NaN))
                .toArray();
        double last = values[values.length - 1];
        return Math.abs(Arrays.stream(values).sum() - 2 * last) <= TOLERANCE * last;
    }
}
