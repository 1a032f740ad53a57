package org.perron.estimation.census;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.perron.model.FileProblem;

/** The records of each individual through the years, from which its fates are looked up. */
final class Histories {
    private final RecordTable table;
    private final Remarks remarks;
    private final boolean unseenDied;
    private final Map<String, List<Placed>> byName = new LinkedHashMap<>();
    private final Set<String> years = new HashSet<>();

    /** @param place such as a plot, which tells apart individuals that share a name */
    private record Placed(String place, Observation seen) {
        String year() {
            return seen.year();
        }
    }

    Histories(RecordTable table, Remarks remarks, boolean unseenDied) {
        this.table = table;
        this.remarks = remarks;
        this.unseenDied = unseenDied;
    }

    void add(String individual, String place, Observation seen) {
        years.add(seen.year());
        if (!seen.stage().isEmpty()) {
            byName.computeIfAbsent(individual, any -> new ArrayList<>(4)).add(new Placed(place, seen));
        }
    }

    /** Pairs each live record with the same individual's record one step later. */
    CensusRecords paired() throws FileProblem {
        CensusYears censuses = new CensusYears(years);
        Comparator<Placed> byYear = Comparator.comparingInt(each -> censuses.placeOf(each.year()));
        byName.values().forEach(history -> history.sort(byYear));
        boolean namesRepeat = byName.values().stream().anyMatch(Histories::isInTwoPlacesAtOnce);
        if (namesRepeat) {
            remarks.say("Names repeat between plots or sites, so an individual was known by both.");
        }
        List<Observation> all = new ArrayList<>();
        // Each history is removed once it is read, to save memory.
        for (Iterator<List<Placed>> each = byName.values().iterator(); each.hasNext(); each.remove()) {
            for (List<Placed> history : namesRepeat ? byPlace(each.next()) : List.of(each.next())) {
                addFates(withoutDuplicates(history), censuses, all);
            }
        }
        for (String year : censuses.ordered().subList(0, Math.max(0, years.size() - 1))) {
            if (censuses.after(year).isEmpty()) {
                remarks.say("No census came one step after " + year + ", so its records have no fates.");
            }
        }
        return new CensusRecords(all, censuses);
    }

    private static boolean isInTwoPlacesAtOnce(List<Placed> history) {
        for (int i = 1; i < history.size(); i++) {
            Placed before = history.get(i - 1);
            Placed after = history.get(i);
            if (after.year().equals(before.year()) && !after.place().equals(before.place())) {
                return true;
            }
        }
        return false;
    }

    private static Collection<List<Placed>> byPlace(List<Placed> records) {
        return records.stream()
                .collect(Collectors.groupingBy(Placed::place, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private void addFates(List<Observation> history, CensusYears censuses, List<Observation> all) {
        for (int i = 0; i < history.size(); i++) {
            Observation seen = history.get(i);
            Optional<Observation> later = i + 1 < history.size() ? Optional.of(history.get(i + 1)) : Optional.empty();
            if (!seen.isDead()) {
                Optional<String> nextYear = censuses.after(seen.year());
                all.add(nextYear.isEmpty() ? seen : withFate(seen, later, nextYear.get()));
            } else if (later.isPresent() && !later.get().isDead()) {
                remarks.add(
                        "An individual is alive after it was recorded dead. Both records were believed, so check its tag",
                        later.get().row());
            }
        }
    }

    private Observation withFate(Observation seen, Optional<Observation> later, String nextYear) {
        if (later.isPresent() && later.get().year().equals(nextYear)) {
            return seen.withFate(later.get().stage());
        }
        if (later.isPresent()) {
            remarks.add("An individual has a gap after this record, which was left out", seen.row());
            return seen;
        }
        if (unseenDied) {
            remarks.add("Individuals that were never seen again were taken to have died", seen.row());
            return seen.withFate(Observation.DEAD);
        }
        remarks.add("Individuals that were never seen again were left out, and not taken for dead", seen.row());
        return seen;
    }

    private List<Observation> withoutDuplicates(List<Placed> history) throws FileProblem {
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
