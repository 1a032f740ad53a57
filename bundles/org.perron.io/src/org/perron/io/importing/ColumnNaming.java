package org.perron.io.importing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.perron.io.table.ArcHeadings;
import org.perron.io.table.Cell;
import org.perron.io.table.Grid;
import org.perron.io.table.LifeHeadings;
import org.perron.io.table.NamedColumns;
import org.perron.io.table.TopRows;
import org.perron.io.table.UnusedColumns;
import org.perron.model.FileProblem;
import org.perron.model.text.Words;

/** Renames the columns of a table as the user asks, from a list such as {@code age=Jahr, lx=2}. */
final class ColumnNaming {
    private static final String IGNORE = "ignore";

    /** The roles that a user can give a column, each with a heading that identifies it unambiguously. */
    private static final Map<String, String> HEADINGS = headings();

    private ColumnNaming() {}

    private static Map<String, String> headings() {
        Map<String, String> all = new LinkedHashMap<>();
        String roles =
                "age lx survivors px qx mx asfr total stage survival stasis growth duration fecundity from to rate kind group year count "
                        + IGNORE;
        for (String role : roles.split(" ")) {
            all.put(role, role);
        }
        all.putAll(Map.of("mx", "fecundity", "total", "total offspring"));
        return all;
    }

    static String apply(String text, String list, String file) throws FileProblem {
        List<Map.Entry<String, String>> items = parse(list);
        Map<String, String> wanted = new LinkedHashMap<>();
        items.stream()
                .filter(item -> !item.getKey().equals(IGNORE))
                .forEach(item -> wanted.put(item.getKey(), item.getValue()));
        Grid grid = Grid.of(text, file);
        List<List<Cell>> rows = grid.rows();
        boolean arcs =
                wanted.containsKey("rate") || new TopRows(text).keys().stream().anyMatch(ArcHeadings::isHeader);
        int minNumbers = arcs || wanted.containsKey("count") ? 1 : 2;
        int firstData = IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).stream().filter(Cell::isNumber).count() >= minNumbers)
                .findFirst()
                .orElseThrow(() -> new FileProblem(file + " has no rows of numbers."));
        List<Cell> header = header(
                rows.subList(0, firstData),
                items.stream().map(Map.Entry::getValue).toList());
        Map<Integer, String> headings = new HashMap<>();
        for (Cell cell : header) {
            if (wanted.keySet().stream().anyMatch(named -> haveSameRole(named, cell.text()))) {
                headings.put(cell.column(), UnusedColumns.setAside(cell.text()));
            }
        }
        for (Map.Entry<String, String> item : items) {
            int column = find(item.getValue(), header, rows.get(firstData).size(), file);
            String old = column <= header.size() ? header.get(column - 1).text() : "";
            headings.put(column, item.getKey().equals(IGNORE) ? UnusedColumns.setAside(old) : item.getKey());
        }
        return grid.replacing(header.isEmpty() ? 0 : header.get(0).row(), headings);
    }

    /** Each new heading, with the heading or number of the column that gets it. */
    private static List<Map.Entry<String, String>> parse(String list) throws FileProblem {
        List<Map.Entry<String, String>> wanted = new ArrayList<>();
        for (String item : list.split("[,;]")) {
            String[] sides = item.split("=", 2);
            String role = sides[0].strip().toLowerCase(Locale.ROOT);
            if (sides.length < 2 || !HEADINGS.containsKey(role)) {
                throw new FileProblem(Words.quoted(item.strip())
                        + " does not name a column. Write ROLE=HEADING or ROLE=NUMBER, where ROLE is one of "
                        + String.join(", ", HEADINGS.keySet()) + ".");
            }
            wanted.add(Map.entry(HEADINGS.get(role), sides[1].strip()));
        }
        return wanted;
    }

    /** The last of the rows that contain the most of the names; empty if there are no rows. */
    private static List<Cell> header(List<List<Cell>> rows, Collection<String> names) {
        Predicate<Cell> isNamed = cell -> names.stream().anyMatch(cell.text()::equalsIgnoreCase);
        ToLongFunction<List<Cell>> matches = row -> row.stream().filter(isNamed).count();
        return rows.stream()
                .max(Comparator.comparingLong(matches)
                        .thenComparingInt(row -> row.get(0).row()))
                .orElse(List.of());
    }

    /** Another column with the same role must not override the one that the user named. */
    private static boolean haveSameRole(String heading, String otherHeading) {
        String key = NamedColumns.key(heading);
        String other = NamedColumns.key(otherHeading);
        return key.equals(other)
                || ArcHeadings.haveSameRole(key, other)
                || LifeHeadings.isAge(key) && LifeHeadings.isAge(other)
                || LifeHeadings.isSurvival(key) && LifeHeadings.isSurvival(other)
                || LifeHeadings.isBirths(key) && LifeHeadings.isBirths(other);
    }

    private static int find(String name, List<Cell> header, int width, String file) throws FileProblem {
        Optional<Cell> match = header.stream()
                .filter(cell -> cell.text().equalsIgnoreCase(name))
                .max(Comparator.comparing(cell -> cell.text().equals(name)));
        if (match.isPresent()) {
            return match.get().column();
        }
        if (name.matches("[1-9][0-9]{0,5}") && Integer.parseInt(name) <= width) {
            return Integer.parseInt(name);
        }
        List<String> headings =
                header.stream().map(Cell::text).map(Words::quoted).toList();
        String available = header.isEmpty() ? Words.count(width, "column") : Words.list(headings);
        throw new FileProblem(file + " has no column " + Words.quoted(name) + ". It has " + available + ".");
    }
}
