package org.perron.estimation.recapture.data;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.perron.estimation.table.Column;
import org.perron.estimation.table.ColumnMapping;
import org.perron.estimation.table.RecordTable;
import org.perron.model.FileProblem;
import org.perron.model.text.Words;

/** Reads a table that has a history in each row, whole or spread over a column for each occasion. */
record HistoryRows(ColumnMapping mapping, FitRemarks remarks) {
    private static final Pattern YEAR = Pattern.compile("(?<![0-9])(1[89]|20)[0-9]{2}(?![0-9])");

    CaptureData read() throws FileProblem {
        if (mapping.has(HistoryRoles.HISTORY) && mapping.has(HistoryRoles.OCCASIONS)) {
            throw HistoryRoles.OCCASIONS
                    .input()
                    .invalid("give either a column of whole histories or a column for each occasion");
        }
        RecordTable table = mapping.table();
        RowAttributes attributes = new RowAttributes(mapping);
        IntPredicate isLost = attributes.losses();
        IntFunction<String> groups = attributes.groups();
        IntFunction<List<String>> codes = codes();
        List<Column> counts = mapping.columns(HistoryRoles.COUNT);
        List<String> names = namesOfCounts();
        HistoryCollector collector = new HistoryCollector(mapping, remarks);
        collector.expectGroups(names);
        for (int row = 0; row < table.rowCount(); row++) {
            for (int place = 0; place < Math.max(1, counts.size()); place++) {
                double count = counts.isEmpty() ? 1 : count(counts.get(place), row);
                String group = names.isEmpty() ? groups.apply(row) : names.get(place);
                collector.add(row, codes.apply(row), group, isLost.test(row) ? -Math.abs(count) : count);
            }
        }
        return collector.finish(years());
    }

    private IntFunction<List<String>> codes() {
        Optional<Column> whole = mapping.column(HistoryRoles.HISTORY);
        if (whole.isPresent()) {
            // States of several characters have commas between them.
            return whole.get()
                    .read(history ->
                            List.of(history.contains(",") ? history.split("\\s*,\\s*", -1) : history.split("")));
        }
        List<Column> columns = mapping.columns(HistoryRoles.OCCASIONS);
        boolean blankIsZero =
                columns.stream().noneMatch(column -> column.values().contains(HistoryCollector.NOT_SEEN));
        mapping.explain(HistoryRoles.OCCASIONS, blankIsZero ? "a blank means not seen" : "0 means not seen");
        return row -> columns.stream()
                .map(column -> blankIsZero && column.at(row).isEmpty() ? HistoryCollector.NOT_SEEN : column.at(row))
                .toList();
    }

    private double count(Column column, int row) throws FileProblem {
        return column.number(column.at(row))
                .filter(count -> Math.abs(count) <= 1e9)
                .orElseThrow(() -> mapping.table()
                        .problem(
                                mapping.table().numberOf(row),
                                Words.quoted(column.at(row)) + " is not a count of animals"));
    }

    /** The group of each column of counts; none if there are not several. */
    private List<String> namesOfCounts() {
        List<Column> counts = mapping.columns(HistoryRoles.COUNT);
        List<String> given = HistoryInputs.GROUPS.in(mapping.values());
        if (!given.isEmpty() && given.size() != counts.size()) {
            throw HistoryInputs.GROUPS.invalid("it has " + Words.count(given.size(), "name")
                    + ", but there are counts in " + Words.count(counts.size(), "column"));
        }
        if (counts.size() < 2) {
            return List.of();
        }
        if (mapping.has(HistoryRoles.GROUP)) {
            throw HistoryRoles.GROUP.input().invalid("the columns of counts already define the groups");
        }
        List<String> names =
                given.isEmpty() ? counts.stream().map(Column::title).toList() : given;
        mapping.explain(HistoryRoles.COUNT, given.isEmpty() ? "one for each group" : "the groups " + Words.list(names));
        return names;
    }

    /** Those in the headings of the occasions, if each has one and they rise. */
    private List<String> years() {
        List<String> years = mapping.columns(HistoryRoles.OCCASIONS).stream()
                .flatMap(column ->
                        YEAR.matcher(column.heading()).results().limit(1).map(year -> year.group()))
                .toList();
        if (years.size() < mapping.columns(HistoryRoles.OCCASIONS).size()) {
            return List.of();
        }
        if (!years.equals(years.stream().sorted().toList())) {
            throw HistoryRoles.OCCASIONS
                    .input()
                    .invalid("list the columns in chronological order; their years are " + Words.list(years));
        }
        if (Set.copyOf(years).size() < years.size()) {
            remarks.warn("Several occasions are in the same year, but each was treated as a separate time step.");
            return List.of();
        }
        return years;
    }
}
