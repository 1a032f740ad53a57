package org.perron.estimation.recapture.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.perron.estimation.table.Column;
import org.perron.estimation.table.ColumnMapping;
import org.perron.estimation.table.RecordTable;
import org.perron.model.FileProblem;
import org.perron.model.text.Words;

/** Reads a table with a row for each sighting. Several sightings of an animal at one occasion count as one. */
final class SightingList {
    private static final Pattern DATE =
            Pattern.compile("(?:.*[^0-9])?((?:1[89]|20)[0-9]{2})(?:[^0-9].*|[01][0-9][0-3][0-9])?");
    private static final String ONE_STATE = "1";

    private final ColumnMapping mapping;
    private final RecordTable table;
    private final FitRemarks remarks;
    private final Map<List<String>, Animal> animals = new LinkedHashMap<>();
    private final Set<Integer> occasions = new TreeSet<>();
    private final List<Integer> incomplete = new ArrayList<>();
    private final List<Integer> conflicting = new ArrayList<>();

    /** The sightings of one animal so far. */
    private static final class Animal {
        private final TreeMap<Integer, String> states = new TreeMap<>();
        private String group = RowAttributes.UNKNOWN_GROUP;
        private int lostAt = Integer.MAX_VALUE;
        private int lastRow;
    }

    SightingList(ColumnMapping mapping, FitRemarks remarks) {
        this.mapping = mapping;
        this.remarks = remarks;
        table = mapping.table();
    }

    CaptureData read() throws FileProblem {
        RowAttributes attributes = new RowAttributes(mapping);
        IntPredicate isLost = attributes.losses();
        IntFunction<String> groups = attributes.groups();
        Column time = mapping.column(HistoryRoles.YEAR).orElseThrow();
        List<Column> tags = mapping.columns(HistoryRoles.ID);
        for (int each = 0; each < table.rowCount(); each++) {
            int row = each;
            if (RowAttributes.isBlank(time, row) || tags.stream().anyMatch(tag -> RowAttributes.isBlank(tag, row))) {
                incomplete.add(table.numberOf(row));
                continue;
            }
            int occasion = occasion(time, row);
            occasions.add(occasion);
            if (wasSeen(row)) {
                Animal animal = animals.computeIfAbsent(
                        tags.stream().map(tag -> tag.at(row)).toList(), tag -> new Animal());
                addSighting(animal, row, occasion, groups.apply(row));
                animal.lostAt = isLost.test(row) ? Math.min(animal.lostAt, occasion) : animal.lostAt;
            }
        }
        if (!time.values().stream().allMatch(cell -> cell.matches("[0-9]{1,4}"))) {
            mapping.explain(HistoryRoles.YEAR, "each calendar year is one occasion");
            remarks.warn("All dates in a calendar year were treated as one occasion."
                    + " If a field season spans New Year, or a year has several seasons,"
                    + " add a column that numbers the sessions.");
        }
        warnOf(incomplete, "Rows without an individual or a time were left out");
        warnOf(
                conflicting,
                "Some rows give an animal a second group, or a second stage at one occasion. The first was kept");
        return histories();
    }

    private void addSighting(Animal animal, int row, int occasion, String group) throws FileProblem {
        String state = state(row);
        if (animal.group.equals(RowAttributes.UNKNOWN_GROUP)) {
            animal.group = group;
        }
        boolean sameGroup = group.equals(animal.group) || group.equals(RowAttributes.UNKNOWN_GROUP);
        if (!animal.states.computeIfAbsent(occasion, key -> state).equals(state) || !sameGroup) {
            conflicting.add(table.numberOf(row));
        }
        if (occasion == animal.states.lastKey()) {
            animal.lastRow = row;
        }
    }

    private CaptureData histories() throws FileProblem {
        HistoryCollector collector = new HistoryCollector(mapping, remarks);
        collector.requireOccasions(occasions.size());
        for (Animal animal : animals.values()) {
            if (animal.states.lastKey() > animal.lostAt) {
                throw table.problem(
                        table.numberOf(animal.lastRow),
                        "the animal is seen again after it was lost at " + animal.lostAt);
            }
            List<String> codes = occasions.stream()
                    .map(occasion -> animal.states.getOrDefault(occasion, HistoryCollector.NOT_SEEN))
                    .toList();
            collector.add(animal.lastRow, codes, animal.group, animal.lostAt == Integer.MAX_VALUE ? 1 : -1);
        }
        return collector.finish(occasions.stream().map(String::valueOf).toList());
    }

    private int occasion(Column time, int row) throws FileProblem {
        String cell = time.at(row);
        Matcher date = DATE.matcher(cell);
        if (date.matches() || cell.matches("[0-9]{1,3}")) {
            return Integer.parseInt(date.matches() ? date.group(1) : cell);
        }
        throw table.problem(
                table.numberOf(row),
                Words.quoted(cell) + " is not a session number, a year, or a date with a four-digit year");
    }

    private boolean wasSeen(int row) throws FileProblem {
        String cell =
                mapping.column(HistoryRoles.SEEN).map(column -> column.at(row)).orElse("1");
        if (!cell.matches("(?i)[01]|yes|no|[yn]|true|false")) {
            throw table.problem(
                    table.numberOf(row),
                    Words.quoted(cell) + " does not say whether the animal was seen; write 1 or 0");
        }
        return cell.matches("(?i)1|yes|y|true");
    }

    private String state(int row) throws FileProblem {
        Optional<Column> column = mapping.column(HistoryRoles.STAGE);
        if (column.isEmpty()) {
            return ONE_STATE;
        }
        if (RowAttributes.isBlank(column.get(), row)) {
            throw table.problem(
                    table.numberOf(row),
                    "the stage is missing. Perron needs it at every sighting; MARK and E-SURGE can fit unknown stages");
        }
        // In a history, 0 would mean not seen.
        return column.get().at(row).equals(HistoryCollector.NOT_SEEN)
                ? "stage 0"
                : column.get().at(row);
    }

    private void warnOf(List<Integer> rows, String what) {
        if (!rows.isEmpty()) {
            remarks.warn(what + ": " + (rows.size() == 1 ? "row " : "rows ")
                    + Words.list(rows.stream().map(String::valueOf).toList()) + ".");
        }
    }
}
