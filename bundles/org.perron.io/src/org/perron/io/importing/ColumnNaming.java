package org.perron.io.importing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.io.table.Cell;
import org.perron.io.table.Grid;
import org.perron.io.table.LifeHeadings;
import org.perron.io.table.NamedColumns;
import org.perron.model.FileProblem;
import org.perron.model.text.Words;

/** Gives columns the headings that the user says they should have, from a list such as {@code age=Jahr, lx=2}. */
final class ColumnNaming {
    /** What can be said of a column, and the heading that says so beyond doubt. */
    private static final Map<String, String> HEADINGS = headings();

    private ColumnNaming() {}

    private static Map<String, String> headings() {
        Map<String, String> all = new LinkedHashMap<>();
        Stream.of(
                        "age",
                        "lx",
                        "survivors",
                        "px",
                        "qx",
                        "mx",
                        "asfr",
                        "total",
                        "stage",
                        "survival",
                        "stasis",
                        "growth",
                        "duration",
                        "fecundity",
                        "from",
                        "to",
                        "rate",
                        "kind",
                        "group")
                .forEach(role -> all.put(role, role));
        all.putAll(Map.of("mx", "fecundity", "total", "total offspring"));
        return all;
    }

    static String apply(String text, String list, String file) throws FileProblem {
        Map<String, String> wanted = new LinkedHashMap<>();
        for (String item : list.split("[,;]")) {
            String[] sides = item.split("=", 2);
            String role = sides[0].strip().toLowerCase(Locale.ROOT);
            if (sides.length < 2 || !HEADINGS.containsKey(role)) {
                throw new FileProblem(Words.quoted(item.strip())
                        + " does not name a column. Write WHAT=HEADING or WHAT=NUMBER, where WHAT is one of "
                        + String.join(", ", HEADINGS.keySet()) + ".");
            }
            wanted.put(HEADINGS.get(role), sides[1].strip());
        }
        Grid grid = Grid.of(text, file);
        List<List<Cell>> rows = grid.rows();
        int data = IntStream.range(0, rows.size())
                .filter(row ->
                        rows.get(row).stream().filter(Cell::isNumber).count() > (wanted.containsKey("rate") ? 0 : 1))
                .findFirst()
                .orElseThrow(() -> new FileProblem(file + " has no rows of numbers."));
        List<Cell> header = rows.subList(0, data).stream()
                .max(Comparator.comparingLong((List<Cell> row) -> row.stream()
                                .filter(cell -> wanted.values().stream().anyMatch(cell.text()::equalsIgnoreCase))
                                .count())
                        .thenComparingInt(row -> row.get(0).row()))
                .orElse(List.of());
        Map<Integer, String> texts = new HashMap<>();
        header.stream()
                .filter(cell -> wanted.keySet().stream()
                        .anyMatch(named -> rivals(NamedColumns.key(named), NamedColumns.key(cell.text()))))
                .forEach(cell -> texts.put(cell.column(), "unused"));
        for (Map.Entry<String, String> column : wanted.entrySet()) {
            texts.put(find(column.getValue(), header, rows.get(data).size(), file), column.getKey());
        }
        return grid.replacing(header.isEmpty() ? 0 : header.get(0).row(), texts);
    }

    /** A column that the user has named is never overruled by another with the same job. */
    private static boolean rivals(String named, String other) {
        return named.equals(other)
                || Stream.<Predicate<String>>of(LifeHeadings::isAge, LifeHeadings::isSurvival, LifeHeadings::isBirths)
                        .anyMatch(job -> job.test(named) && job.test(other));
    }

    private static int find(String name, List<Cell> header, int width, String file) throws FileProblem {
        return header.stream()
                .filter(cell -> cell.text().equals(name))
                .findFirst()
                .or(() -> header.stream()
                        .filter(cell -> cell.text().equalsIgnoreCase(name))
                        .findFirst())
                .map(Cell::column)
                .or(() -> Optional.of(name)
                        .filter(number -> number.matches("[1-9][0-9]{0,5}"))
                        .map(Integer::valueOf)
                        .filter(number -> number <= width))
                .orElseThrow(() -> new FileProblem(file + " has no column " + Words.quoted(name) + ". It has "
                        + (header.isEmpty()
                                ? Words.count(width, "column")
                                : Words.list(header.stream()
                                        .map(cell -> Words.quoted(cell.text()))
                                        .toList()))
                        + "."));
    }
}
