package org.perron.estimation.census;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.perron.model.FileProblem;

/** The records of each individual through the years, which give each its fate. */
final class Histories {
    private final Map<String, List<Placed>> byName = new LinkedHashMap<>();
    private final Set<String> years = new HashSet<>();

    /** @param place such as a plot, which tells apart individuals that share a name */
    private record Placed(String place, Observation seen) {}

    void add(String individual, String place, Observation seen) {
        years.add(seen.year());
        if (!seen.stage().isEmpty()) {
            byName.computeIfAbsent(individual, any -> new ArrayList<>(4)).add(new Placed(place, seen));
        }
    }

    /** A live record is paired with the same individual's record one step on. */
    CensusRecords paired(boolean unseenDied, Remarks remarks, RecordTable table) throws FileProblem {
        CensusYears censuses = new CensusYears(years);
        byName.values()
                .forEach(history -> history.sort(Comparator.comparingInt(
                        each -> censuses.placeOf(each.seen().year()))));
        boolean byPlace = byName.values().stream()
                .anyMatch(history -> IntStream.range(1, history.size())
                        .anyMatch(i -> history.get(i)
                                        .seen()
                                        .year()
                                        .equals(history.get(i - 1).seen().year())
                                && !history.get(i)
                                        .place()
                                        .equals(history.get(i - 1).place())));
        if (byPlace) {
            remarks.say("Names repeat between plots or sites, so an individual was known by both.");
        }
        List<Observation> all = new ArrayList<>();
        for (Iterator<List<Placed>> each = byName.values().iterator(); each.hasNext(); each.remove()) {
            List<Placed> named = each.next();
            for (List<Placed> history : byPlace
                    ? named.stream()
                            .collect(Collectors.groupingBy(Placed::place, LinkedHashMap::new, Collectors.toList()))
                            .values()
                    : List.of(named)) {
                List<Observation> records = withoutRepeats(history, remarks, table);
                for (int i = 0; i < records.size(); i++) {
                    fateOf(
                                    records.get(i),
                                    i + 1 < records.size() ? Optional.of(records.get(i + 1)) : Optional.empty(),
                                    censuses,
                                    unseenDied,
                                    remarks)
                            .ifPresent(all::add);
                }
            }
        }
        censuses.ordered().stream()
                .limit(Math.max(0, years.size() - 1))
                .filter(year -> censuses.after(year).isEmpty())
                .forEach(year ->
                        remarks.say("No census came one step after " + year + ", so its records have no fates."));
        return new CensusRecords(all, censuses);
    }

    private static Optional<Observation> fateOf(
            Observation seen, Optional<Observation> later, CensusYears censuses, boolean unseenDied, Remarks remarks) {
        if (seen.stage().equals(Observation.DEAD)) {
            later.filter(next -> !next.stage().equals(Observation.DEAD))
                    .ifPresent(next -> remarks.add(
                            "An individual is alive after it was recorded dead. Both records were believed, so check its tag",
                            next.row()));
            return Optional.empty();
        }
        Optional<String> due = censuses.after(seen.year());
        if (later.isPresent() && due.equals(Optional.of(later.get().year()))) {
            return Optional.of(seen.withFate(later.get().stage()));
        }
        if (due.isPresent() && later.isEmpty() && unseenDied) {
            remarks.add("Individuals that were never seen again were taken to have died", seen.row());
            return Optional.of(seen.withFate(Observation.DEAD));
        }
        if (due.isPresent()) {
            remarks.add(
                    later.isPresent()
                            ? "An individual has a gap after this record, which was left out"
                            : "Individuals that were never seen again were left out, and not taken for dead",
                    seen.row());
        }
        return Optional.of(seen);
    }

    private static List<Observation> withoutRepeats(List<Placed> history, Remarks remarks, RecordTable table)
            throws FileProblem {
        List<Observation> records = new ArrayList<>(history.size());
        for (Placed each : history) {
            Observation seen = each.seen();
            Observation before = records.isEmpty() ? null : records.get(records.size() - 1);
            if (before == null || !before.year().equals(seen.year())) {
                records.add(seen);
            } else if (before.stage().equalsIgnoreCase(seen.stage()) && before.output() == seen.output()) {
                remarks.add("Duplicate records were counted once", seen.row());
            } else {
                throw table.problem(
                        seen.row(),
                        "this individual has another record for " + seen.year() + " in row " + before.row()
                                + ", and the two differ. Mend one, or name all the columns that tell individuals apart with "
                                + table.nameOf(CensusInputs.ID));
            }
        }
        return records;
    }
}
