package org.perron.estimation.counts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.perron.estimation.table.ColumnMapping;
import org.perron.estimation.table.TableInputs;
import org.perron.io.table.Cell;
import org.perron.io.table.Grid;
import org.perron.model.FileProblem;
import org.perron.model.input.Input;
import org.perron.model.text.Words;

/** The columns that have roles, in a table with one row for each count. */
record CountMapping(CountTable table, CountColumn time, List<CountColumn> counts, List<CountColumn> sites) {
    static CountMapping of(ColumnMapping roles, Function<Input<?>, String> howToChoose) throws FileProblem {
        CountTable table = CountTable.of(roles.table(), TableInputs.FILE_NAME.in(roles.values()));
        if (roles.table().rowCount() == 0) {
            throw table.problem("has no rows with a year and a count");
        }
        requireWholeCells(CountInputs.TABLE.in(roles.values()), table);
        List<CountColumn> counts = table.withRole(CountInputs.COUNT, roles);
        List<CountColumn> times = table.withRole(CountInputs.YEAR, roles);
        if (times.isEmpty() && !counts.isEmpty() && table.dated().containsAll(counts)) {
            CountTable melted = table.melted(counts);
            return new CountMapping(
                    melted,
                    melted.meltedYears(),
                    List.of(melted.meltedCounts()),
                    melted.withRole(CountInputs.SITE, roles));
        }
        if (times.size() != 1) {
            throw table.problem("needs one column of years or dates. Its columns are "
                    + roles.table().listed() + ". Choose one with " + howToChoose.apply(CountInputs.YEAR.input()));
        }
        if (counts.isEmpty()) {
            List<String> candidates = roles.undecided().stream()
                    .map(column -> Words.quoted(column.title()))
                    .toList();
            String found = candidates.isEmpty()
                    ? "has no recognisable column of counts. Its columns are "
                            + roles.table().listed()
                    : "has several columns that may be the counts: " + Words.list(candidates);
            throw table.problem(found + ". Choose one with " + howToChoose.apply(CountInputs.COUNT.input()));
        }
        if (counts.contains(times.get(0))) {
            throw CountInputs.COUNT.input().invalid("a column cannot be both the times and the counts");
        }
        return new CountMapping(table, times.get(0), counts, table.withRole(CountInputs.SITE, roles));
    }

    /** A row such as 2001,1,234 under two headings would otherwise pass for a row name, a year and a count. */
    private static void requireWholeCells(String text, CountTable table) throws FileProblem {
        for (List<Cell> row :
                Grid.of(text, table.file(), CountHeadings::isKnown).rows()) {
            for (int i = 1; row.size() > table.columns().size() && i < row.size(); i++) {
                String joined = row.get(i - 1).text() + "," + row.get(i).text();
                if (joined.matches("[0-9]{1,3},[0-9]{3}")
                        && row.subList(0, i - 1).stream().anyMatch(CountTimes::isCalendar)) {
                    throw table.problem(
                            row.get(i),
                            "is in a row with more cells than the table has columns. If a comma marks thousands, remove it, or put the number in quotation marks");
                }
            }
        }
    }

    /** The rows of each series, counting from 0, by its name. */
    Map<String, List<Integer>> series() {
        Map<String, List<Integer>> series = new LinkedHashMap<>();
        for (int row = 0; row < table.rowCount(); row++) {
            List<String> parts = new ArrayList<>();
            for (CountColumn site : sites) {
                parts.add(site.cells().get(row).asName());
            }
            series.computeIfAbsent(String.join(" ", parts).strip(), name -> new ArrayList<>())
                    .add(row);
        }
        return series;
    }

    /** As a sentence. */
    String describe(String series) {
        String site = series.isEmpty() ? "" : ", for " + Words.quoted(series) + " in " + CountColumn.names(sites);
        if (table.wasWide()) {
            return "The years are the headings of the table, and the counts are under them" + site + ".";
        }
        return "The times are from " + time.name() + ", and the counts "
                + (counts.size() > 1 ? "are the sum of " : "from ") + CountColumn.names(counts) + site + ".";
    }

    List<CountColumn> unused() {
        return table.columns().stream()
                .filter(column -> column != time && !counts.contains(column) && !sites.contains(column))
                .filter(column -> !column.given().isEmpty() && !column.isRowNumbers())
                .toList();
    }
}
