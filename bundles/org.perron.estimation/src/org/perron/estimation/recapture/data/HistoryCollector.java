package org.perron.estimation.recapture.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.perron.estimation.recapture.fit.CaptureHistory;
import org.perron.estimation.table.ColumnMapping;
import org.perron.estimation.table.RecordTable;
import org.perron.model.FileProblem;
import org.perron.model.input.InputValues;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** Gathers the histories that a reader finds, and checks what holds for every form of file. */
final class HistoryCollector {
    static final String NOT_SEEN = "0";

    private static final int MAX_OCCASIONS = 200;
    private static final int MAX_STATES = 20;
    private static final int MAX_GROUPS = 30;

    private final InputValues values;
    private final RecordTable table;
    private final FitRemarks remarks;
    private final Map<Entry, Double> counts = new LinkedHashMap<>();
    private final Set<String> groups = new LinkedHashSet<>();
    private int occasions;
    private double neverSeen;

    private record Entry(List<String> codes, String group, boolean released) {}

    HistoryCollector(ColumnMapping mapping, FitRemarks remarks) {
        this.remarks = remarks;
        values = mapping.values();
        table = mapping.table();
    }

    /** Sets their order, which is otherwise that of their first histories. */
    void expectGroups(List<String> names) {
        groups.addAll(names);
    }

    /** @param count negative for animals that were not released after their last capture */
    void add(int row, List<String> codes, String group, double count) throws FileProblem {
        if (occasions > 0 && codes.size() != occasions) {
            throw table.problem(
                    table.numberOf(row),
                    "the history has " + Words.count(codes.size(), "occasion") + ", but earlier histories have "
                            + occasions + ". If a spreadsheet has dropped its leading zeros, save the column as text");
        }
        occasions = codes.size();
        for (String code : codes) {
            if (code.matches("(?i)[-.?*]?|NA|NaN|-[0-9]+")) {
                throw table.problem(
                        table.numberOf(row),
                        "an occasion has " + (code.isEmpty() ? "no entry" : Words.quoted(code))
                                + ", which is neither 0 nor a state. Use MARK for occasions without a survey, or for occupancy data");
            }
        }
        if (codes.stream().allMatch(NOT_SEEN::equals)) {
            neverSeen += Math.abs(count);
        } else if (count != 0) {
            groups.add(group);
            counts.merge(new Entry(codes, group, count > 0), Math.abs(count), Double::sum);
        }
    }

    CaptureData finish(List<String> occasionNames) throws FileProblem {
        if (counts.isEmpty()) {
            throw table.problem("has no capture histories");
        }
        List<List<String>> all = counts.keySet().stream().map(Entry::codes).toList();
        if (!HistoryInputs.LIVE.in(values)) {
            OtherDataTypes.refuseByHistories(all, neverSeen, values);
        }
        if (neverSeen > 0) {
            remarks.note("Histories with no captures were left out (" + Numbers.readable(neverSeen) + " in total).");
        }
        List<String> states = states(all);
        List<String> present = groupsWithAnimals();
        requireOccasions(occasions);
        if (states.size() > MAX_STATES || present.size() > MAX_GROUPS) {
            throw table.problem(
                    "has " + Words.count(states.size(), "state") + " and " + Words.count(present.size(), "group")
                            + ". Perron can fit at most " + MAX_STATES + " states and " + MAX_GROUPS + " groups");
        }
        List<CaptureHistory> histories = new ArrayList<>();
        counts.forEach((entry, count) -> {
            int[] stages = entry.codes().stream().mapToInt(states::indexOf).toArray();
            histories.add(new CaptureHistory(stages, present.indexOf(entry.group()), count, entry.released()));
        });
        return new CaptureData(histories, states, present, occasionNames);
    }

    /** Numbers come in numerical order, and words in alphabetical order. */
    private List<String> states(List<List<String>> all) {
        Set<String> states = new TreeSet<>(
                Comparator.comparing((String code) -> code.matches("[0-9]+") ? code.length() : Integer.MAX_VALUE)
                        .thenComparing(Comparator.naturalOrder()));
        all.forEach(states::addAll);
        states.remove(NOT_SEEN);
        if (states.stream()
                        .map(code -> code.toLowerCase(Locale.ROOT))
                        .distinct()
                        .count()
                < states.size()) {
            remarks.warn("Some states differ only in letter case, and were treated as different states: "
                    + Words.list(List.copyOf(states)) + ".");
        }
        return List.copyOf(states);
    }

    private List<String> groupsWithAnimals() {
        Set<String> used = counts.keySet().stream().map(Entry::group).collect(Collectors.toSet());
        groups.stream()
                .filter(group -> !used.contains(group))
                .forEach(group ->
                        remarks.note("The group " + Words.quoted(group) + " has no animals, and was left out."));
        return groups.stream().filter(used::contains).toList();
    }

    void requireOccasions(int count) throws FileProblem {
        if (count < 3 || count > MAX_OCCASIONS) {
            throw table.problem("has " + Words.count(count, "occasion")
                    + ". At least 3 are needed to separate survival from detection, and Perron can fit at most "
                    + MAX_OCCASIONS);
        }
    }
}
