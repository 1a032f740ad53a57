package org.perron.estimation.life;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.io.input.Notes;
import org.perron.io.table.ArcHeadings;
import org.perron.io.table.Cell;
import org.perron.io.table.LifeHeadings;
import org.perron.io.table.NamedColumns;
import org.perron.model.FileProblem;
import org.perron.model.text.Words;

/** Tells apart the life tables of one file: side by side, by a column such as year or site, or one under another. */
public final class LifeTables {
    private static final Pattern SUFFIXED =
            Pattern.compile("(?i)([lnpqsmbf]x)(?:[._ ]+(.+)|([0-9]+))|(.+?)[._ ]+([lnpqsmbf]x)");

    private LifeTables() {}

    /** The tables by name, in order. A single table may have an empty name. There are none if no heading is known. */
    public static Map<String, NamedColumns> in(String text, String file, Notes notes) throws FileProblem {
        Map<String, NamedColumns> all = new LinkedHashMap<>();
        Optional<NamedColumns> whole = NamedColumns.read(text, file, LifeHeadings::isKnown, notes);
        for (Map.Entry<String, NamedColumns> across :
                whole.map(LifeTables::sideBySide).orElse(Map.of()).entrySet()) {
            byRows(across.getValue()).forEach((down, table) -> put(all, (across.getKey() + " " + down).strip(), table));
        }
        return all;
    }

    /** Whether headings such as lx_wet, mx_wet, lx_dry and mx_dry stand beside an age. */
    public static boolean isSuffixedHeader(List<String> headings) {
        long suffixed = headings.stream()
                .map(heading -> heading.replace("\"", "").strip())
                .filter(SUFFIXED.asMatchPredicate())
                .count();
        return suffixed > 3 && headings.stream().map(NamedColumns::key).anyMatch(LifeHeadings::isAge);
    }

    private static Map<String, NamedColumns> sideBySide(NamedColumns table) {
        Map<String, Map<Cell, String>> groups = bySuffix(table);
        if (groups.size() < 2 || !groups.values().stream().allMatch(LifeTables::hasSurvival)) {
            groups = byRepeat(table);
        }
        if (groups.size() < 2) {
            return Map.of("", table);
        }
        // A table without its own ages or births uses the first such column.
        Map<String, NamedColumns> tables = new LinkedHashMap<>();
        List<Cell> others = outside(groups.values(), table);
        groups.forEach((name, own) -> {
            others.forEach(heading -> own.put(heading, heading.text()));
            for (Pattern shared : List.of(LifeHeadings.AGE, LifeHeadings.BIRTHS)) {
                if (own.values().stream().map(NamedColumns::key).noneMatch(shared.asMatchPredicate())) {
                    table.heading(shared).ifPresent(heading -> own.put(heading, heading.text()));
                }
            }
            tables.put(name, table.withHeadings(own));
        });
        return tables;
    }

    /** The columns of unknown kinds that belong to no table. Each table gets them, so that they are accounted for. */
    private static List<Cell> outside(Collection<Map<Cell, String>> groups, NamedColumns table) {
        return table.headings().stream()
                .filter(heading -> !heading.isEmpty() && !isKnown(heading.text()))
                .filter(heading -> groups.stream().noneMatch(own -> own.containsKey(heading)))
                .toList();
    }

    private static Map<String, Map<Cell, String>> bySuffix(NamedColumns table) {
        Map<String, Map<Cell, String>> groups = new LinkedHashMap<>();
        for (Cell heading : table.headings()) {
            Matcher parts = SUFFIXED.matcher(heading.text());
            if (parts.matches() && !isKnown(heading.text())) {
                groups.computeIfAbsent(parts.replaceFirst("$2$3$4"), any -> new HashMap<>())
                        .put(heading, parts.replaceFirst("$1$5"));
            }
        }
        return groups;
    }

    private static Map<String, Map<Cell, String>> byRepeat(NamedColumns table) {
        List<Map<Cell, String>> runs = new ArrayList<>(List.of(new LinkedHashMap<>()));
        for (Cell heading :
                table.headings().stream().filter(cell -> !cell.isEmpty()).toList()) {
            if (isKnown(heading.text()) && runs.get(runs.size() - 1).containsValue(heading.text())) {
                runs.add(new LinkedHashMap<>());
            }
            runs.get(runs.size() - 1).put(heading, heading.text());
        }
        Map<String, Map<Cell, String>> groups = new LinkedHashMap<>();
        for (Map<Cell, String> run : runs) {
            if (hasSurvival(run)) {
                Stream<String> titles = run.keySet().stream().map(heading -> table.above(heading, 1));
                putTitled(groups, titles.filter(title -> !title.isEmpty()), run);
            }
        }
        return groups;
    }

    private static boolean isKnown(String heading) {
        return LifeHeadings.isKnown(NamedColumns.key(heading));
    }

    private static boolean hasSurvival(Map<Cell, String> headings) {
        return headings.values().stream().map(NamedColumns::key).anyMatch(LifeHeadings::isSurvival);
    }

    private static Map<String, NamedColumns> byRows(NamedColumns whole) {
        Optional<Cell> age = whole.heading(LifeHeadings.AGE);
        if (age.isEmpty()) {
            return Map.of("", whole);
        }
        List<Cell> ages = whole.column(age.get()).subList(0, rowsBeforeOtherHeadings(whole, whole.column(age.get())));
        // Totals and remarks come after the last age. A misspelt age before it is an error.
        int last = IntStream.range(0, ages.size())
                .filter(row -> AgeRows.startOf(ages.get(row)).isPresent())
                .max()
                .orElse(ages.size() - 1);
        List<List<Integer>> runs = runs(ages.subList(0, last + 1));
        NamedColumns table = whole.withRows(runs.stream().flatMap(List::stream).toList());
        Optional<Map<String, NamedColumns>> groups = byGroupColumn(table, age.get());
        if (groups.isPresent() || runs.size() < 2) {
            return groups.orElse(Map.of("", table));
        }
        Map<String, NamedColumns> stacked = new LinkedHashMap<>();
        for (List<Integer> run : runs) {
            Cell top = ages.get(run.get(0));
            Stream<String> above = Stream.of(whole.above(top, 2), whole.above(top, 1));
            putTitled(stacked, above.filter(LifeTables::isTitle), whole.withRows(run));
        }
        return stacked;
    }

    /** Splits by the usual group columns, or else by the first other column that leaves no age twice in a group. */
    private static Optional<Map<String, NamedColumns>> byGroupColumn(NamedColumns table, Cell age) {
        boolean agesRepeat = repeatsAnAge(table, age);
        List<List<Cell>> candidates = new ArrayList<>(List.of(table.headings(ArcHeadings.GROUP)));
        candidates.removeIf(List::isEmpty);
        for (Cell heading : table.headings()) {
            if (agesRepeat && !isKnown(heading.text())) {
                candidates.add(List.of(heading));
            }
        }
        for (List<Cell> columns : candidates) {
            Map<String, NamedColumns> groups = table.groupedBy(columns);
            boolean plausible = 2 * groups.size() <= table.rowCount() && (groups.size() == 1 || agesRepeat);
            if (plausible && groups.values().stream().noneMatch(group -> repeatsAnAge(group, age))) {
                return Optional.of(groups);
            }
        }
        return Optional.empty();
    }

    private static boolean repeatsAnAge(NamedColumns table, Cell age) {
        return table.groupedBy(List.of(age)).size() < table.rowCount();
    }

    private static boolean isTitle(String text) {
        return text.matches(".*\\p{L}.*|[12][0-9]{3}") && !LifeHeadings.isAge(NamedColumns.key(text));
    }

    /** The rows of each table. A new table starts when the first age recurs. Rows without an age at its end are dropped. */
    private static List<List<Integer>> runs(List<Cell> ages) {
        List<List<Integer>> runs = new ArrayList<>();
        for (int row = 0; row < ages.size(); row++) {
            if (row == 0
                    || ages.get(row).text().equals(ages.get(0).text())
                            && runs.get(runs.size() - 1).size() > 1) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(row);
        }
        for (List<Integer> run : runs.subList(0, Math.max(0, runs.size() - 1))) {
            while (run.size() > 1 && !isAge(ages.get(run.get(run.size() - 1)))) {
                run.remove(run.size() - 1);
            }
        }
        return runs;
    }

    /** A number of 1000 or more is a year that titles the next table. */
    private static boolean isAge(Cell cell) {
        return AgeRows.startOf(cell).filter(start -> start < 1000).isPresent();
    }

    private static <T> void putTitled(Map<String, T> all, Stream<String> titles, T value) {
        put(all, titles.findFirst().orElse("table " + (all.size() + 1)), value);
    }

    private static <T> void put(Map<String, T> all, String name, T value) {
        all.put(all.containsKey(name) ? name + " " + (all.size() + 1) : name, value);
    }

    /** @param wanted empty for the last year, or the first table of any other kind */
    static NamedColumns choose(Map<String, NamedColumns> all, String wanted, Notes notes) throws FileProblem {
        List<String> names = List.copyOf(all.keySet());
        boolean years = names.stream().allMatch(name -> name.matches("[0-9]{4}.*"));
        String last = names.get(names.size() - 1);
        String usual = years ? last : names.get(0);
        String listed = Words.list(names.stream().map(Words::quoted).toList());
        if (!wanted.isEmpty() && !names.contains(wanted) && !names.contains("")) {
            String cause = years
                    ? "has no year " + wanted + "; its years run from " + names.get(0) + " to " + last
                    : "has no table " + Words.quoted(wanted) + "; it has " + listed;
            throw all.get(usual).problem(cause);
        }
        if (names.size() > 1 && wanted.isEmpty()) {
            notes.accept(
                    years
                            ? "The table has " + names.size() + " years. The last, " + last + ", was used."
                            : "The file has the tables " + listed
                                    + ", and the first was used. To use another, give its name as the year."
                                    + " To get each table as a scenario, open the file directly.");
        }
        return all.getOrDefault(wanted, all.get(usual));
    }

    /** A table of something else, such as a projection, may follow under headings of its own. */
    private static int rowsBeforeOtherHeadings(NamedColumns table, List<Cell> ages) {
        List<List<Cell>> columns = table.headings().stream()
                .filter(heading -> LifeHeadings.isSurvival(NamedColumns.key(heading.text()))
                        || LifeHeadings.isBirths(NamedColumns.key(heading.text())))
                .map(table::column)
                .toList();
        for (int row = 2; row < table.rowCount(); row++) {
            if (LifeHeadings.isAge(NamedColumns.key(ages.get(row).text()))) {
                return row;
            }
            for (List<Cell> column : columns) {
                boolean afterGap = column.get(row).row() > column.get(row - 1).row() + 1;
                String above = afterGap ? table.above(column.get(row), 1) : "";
                if (above.matches(".*\\p{L}.*") && !isKnown(above)) {
                    return row;
                }
            }
        }
        return table.rowCount();
    }
}
