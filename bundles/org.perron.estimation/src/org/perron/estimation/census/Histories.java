package org.perron.estimation.census;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.perron.model.FileProblem;
import org.perron.model.input.InputValues;

/** Follows each individual from census to census, to find its fates and when it appeared. */
final class Histories {
    private final RecordColumns columns;
    private final Remarks remarks;
    private CensusCalendar calendar;
    private final PlotVisits visits;
    private final Absences absences;
    private final boolean dormancyIsAStage;
    private final boolean recruitsMarked;
    private final List<Observation> observations = new ArrayList<>();
    private final List<Newcomer> newcomers = new ArrayList<>();

    Histories(RecordColumns columns, CensusCalendar calendar) {
        this.columns = columns;
        this.calendar = calendar;
        remarks = columns.remarks();
        visits = new PlotVisits(columns.values());
        absences = new Absences(columns.values(), remarks);
        dormancyIsAStage = CensusInputs.DORMANT.in(columns.values());
        recruitsMarked = !columns.recruitColumns().isEmpty();
    }

    /** @param histories the sightings of each individual in any order; they are cleared, to save memory */
    CensusRecords read(List<List<Sighting>> histories) throws FileProblem {
        columns.statuses().check();
        boolean survivalIsToNext = SurvivalTiming.refersToNextCensus(histories, columns);
        if (columns.mapping().has(CensusRoles.SURVIVAL)) {
            columns.mapping()
                    .explain(
                            CensusRoles.SURVIVAL,
                            survivalIsToNext ? "refers to the next census" : "refers to this census");
        }
        Set<Integer> withNewcomers = IntStream.range(0, calendar.size())
                .filter(calendar::isFollowed)
                .boxed()
                .collect(Collectors.toSet());
        if (survivalIsToNext && isLastCensusFollowed(histories)) {
            calendar = calendar.withOneMore();
        }
        for (List<Sighting> history : histories) {
            history.sort(Comparator.comparingInt(Sighting::census));
            removeDuplicates(history);
            if (survivalIsToNext) {
                moveStatusesForward(history);
            }
            history.replaceAll(
                    seen -> survivalIsToNext ? seen : seen.withState(columns.withStatus(seen.state(), seen.status())));
            history.removeIf(seen -> seen.state().isEmpty());
            trimStart(history);
            // That an individual survived may be known from a later visit.
            history.stream()
                    .filter(seen -> !survivalIsToNext || !seen.state().equals(States.UNMEASURED))
                    .forEach(seen -> visits.add(seen.plot(), seen.census(), States.isAlive(seen.state())));
        }
        for (List<Sighting> history : histories) {
            follow(dormancyIsAStage ? withDormancy(history) : history);
            history.clear();
        }
        return new CensusRecords(observations, newcomers, withNewcomers, recruitsMarked, calendar);
    }

    /** Whether the records of the last census say who survived it. If only the dead or only the living are marked, they may not. */
    private boolean isLastCensusFollowed(List<List<Sighting>> histories) {
        List<Sighting> last = histories.stream()
                .flatMap(List::stream)
                .filter(seen -> seen.census() == calendar.size() - 1 && States.isMeasured(seen.state()))
                .toList();
        List<Sighting> marked = last.stream()
                .filter(seen -> seen.status().compareTo(StatusCodes.Status.NOT_DEAD) >= 0)
                .toList();
        boolean followed = marked.size() >= 0.9 * last.size()
                && marked.stream().anyMatch(seen -> seen.status() == StatusCodes.Status.DEAD);
        if (!followed) {
            marked.forEach(seen -> remarks.warnIfCommon(
                    "Survival at the last census was not used, because it is incomplete or includes no deaths",
                    "",
                    seen.row(),
                    1));
        }
        return followed;
    }

    private void removeDuplicates(List<Sighting> history) throws FileProblem {
        for (int i = history.size() - 1; i > 0; i--) {
            Sighting seen = history.get(i);
            Sighting before = history.get(i - 1);
            if (seen.census() != before.census()) {
                continue;
            }
            boolean same = seen.state().equalsIgnoreCase(before.state())
                    && seen.status() == before.status()
                    && Double.compare(seen.output(), before.output()) == 0;
            if (!same && !CensusInputs.FIRST_OF_DUPLICATES.in(columns.values())) {
                throw twoRecords(before, seen);
            }
            if (same) {
                remarks.note("Duplicate records were counted once", seen.row());
            } else {
                remarks.warnIfCommon(
                        "Where an individual had two records at one census, the second was left out",
                        "",
                        seen.row(),
                        1);
            }
            history.remove(i);
        }
    }

    private FileProblem twoRecords(Sighting first, Sighting second) {
        InputValues values = columns.values();
        String cause = "this individual has another record for " + calendar.name(second.census()) + " in row "
                + first.row() + ", and the two differ. ";
        String advice = "Give all the columns that identify an individual with " + CensusRoles.ID.nameIn(values)
                + ", correct one record, or use " + CensusInputs.FIRST_OF_DUPLICATES.nameIn(values);
        return columns.table().problem(second.row(), cause + advice);
    }

    /** Turns “survives to the next census” into a state at that census. A measurement there overrules a death. */
    private void moveStatusesForward(List<Sighting> history) {
        for (int i = history.size() - 1; i >= 0; i--) {
            Sighting seen = history.get(i);
            int next = seen.census() + 1;
            boolean hasNextRecord = i + 1 < history.size() && history.get(i + 1).census() == next;
            StatusCodes.Status status =
                    seen.status() == StatusCodes.Status.NOT_DEAD ? StatusCodes.Status.ALIVE : seen.status();
            String state = columns.withStatus(States.UNKNOWN, status);
            if (next == calendar.size() || state.isEmpty()) {
                continue;
            }
            if (!hasNextRecord) {
                history.add(i + 1, seen.dormantAt(next).withState(state));
            } else if (!StatusReading.isSized(history.get(i + 1).state())) {
                history.set(i + 1, history.get(i + 1).withState(state));
            } else if (state.equals(States.DEAD)) {
                remarks.warnIfCommon(
                        "Some individuals were recorded as dead but measured at the next census. They were counted as alive",
                        "",
                        seen.row(),
                        1);
            }
        }
    }

    /** A table with a cell for every census marks an individual as not alive before it was born, too. */
    private static void trimStart(List<Sighting> history) {
        if (history.stream().anyMatch(seen -> States.isAlive(seen.state()))) {
            while (!States.isAlive(history.get(0).state())) {
                history.remove(0);
            }
        }
    }

    /** Between two live records, the plant was dormant at each census that searched its plot. */
    private List<Sighting> withDormancy(List<Sighting> history) {
        List<Sighting> filled = new ArrayList<>();
        int lastLive = -1;
        for (Sighting seen : history) {
            if (States.isAlive(seen.state()) && lastLive >= 0) {
                Sighting before = filled.get(lastLive);
                filled.subList(lastLive + 1, filled.size()).clear();
                IntStream.range(before.census() + 1, seen.census())
                        .filter(census -> visits.wasVisited(before.plot(), census))
                        .forEach(census -> filled.add(before.dormantAt(census)));
            }
            filled.add(seen);
            lastLive = States.isAlive(seen.state()) ? filled.size() - 1 : lastLive;
        }
        return filled;
    }

    private void follow(List<Sighting> history) {
        for (int i = 0; i < history.size(); i++) {
            Sighting seen = history.get(i);
            if (!States.isAlive(seen.state())) {
                continue;
            }
            Optional<Sighting> before = i == 0 ? Optional.empty() : Optional.of(history.get(i - 1));
            boolean wasDead = before.isPresent() && before.get().state().equals(States.DEAD);
            if (wasDead) {
                absences.noteReturnAfterDeath(seen.row());
            }
            if (seen.census() > 0
                    && (before.isEmpty() || wasDead || before.get().census() < seen.census() - 1)) {
                addNewcomer(seen, before.isEmpty());
            }
            observations.add(seen.withFate(fateOf(seen, history.subList(i + 1, history.size()))));
        }
    }

    private void addNewcomer(Sighting seen, boolean firstSeen) {
        int after = seen.census() - 1;
        Newcomer.Kind kind =
                !recruitsMarked || seen.markedRecruit() ? Newcomer.Kind.FIRST_SEEN : Newcomer.Kind.UNMARKED;
        boolean inNewPlot = !visits.wasVisited(seen.plot(), after);
        newcomers.add(new Newcomer(
                seen.row(), after, seen.site(), seen.state(), 1, firstSeen ? kind : Newcomer.Kind.RETURNED, inNewPlot));
    }

    private String fateOf(Sighting seen, List<Sighting> later) {
        int next = seen.census() + 1;
        if (!calendar.isFollowed(seen.census())) {
            if (next < calendar.size()) {
                remarks.warnIfCommon(
                        "Records with no census one time step later have no known fate, and were left out",
                        "",
                        seen.row(),
                        1);
            }
            return States.UNKNOWN;
        }
        if (!later.isEmpty() && later.get(0).census() == next) {
            return later.get(0).state();
        }
        if (!visits.wasVisited(seen.plot(), next)) {
            return absences.fateInUnvisitedPlot(seen.row(), 1);
        }
        boolean returns = later.stream().anyMatch(each -> States.isAlive(each.state()));
        return returns ? absences.fateOfReturning(seen.row(), 1) : absences.fateOfLost(seen.row(), 1);
    }
}
