package org.perron.estimation.census;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.estimation.table.Column;
import org.perron.estimation.table.ColumnMapping;
import org.perron.estimation.table.RecordTable;
import org.perron.model.FileProblem;
import org.perron.model.text.Words;

/** Reads records in which each row has a stage or size at one census and at the next. */
final class PairReader {
    /** Recruits cannot die before they appear. If more rows without a starting size do, those rows were only not measured. */
    private static final double MOST_DEATHS_AMONG_RECRUIT_ROWS = 0.1;

    private final RecordColumns columns;
    private final ColumnMapping mapping;
    private final RecordTable table;
    private final Remarks remarks;
    private final Individuals individuals;
    private final PlotVisits visits;
    private final Absences absences;
    private final boolean dormancyIsAStage;
    private final IntFunction<String> starts;
    private final IntFunction<String> ends;
    private final IntFunction<StatusCodes.Status> statuses;
    private final IntFunction<String> sites;
    private final IntPredicate marked;
    private final RecordColumns.Amounts outputs;
    private final RecordColumns.Amounts priors;
    /** For each individual, the censuses at which it was alive. */
    private final List<BitSet> alive;
    /** The individuals and censuses at which some row ends alive. */
    private final Set<Long> endings = new HashSet<>();
    /** The censuses at which some row has a starting stage or size. */
    private final BitSet measuredAt = new BitSet();

    private final List<Observation> observations = new ArrayList<>();
    private final List<Newcomer> newcomers = new ArrayList<>();
    private boolean tagsPersist;
    private int newTags;

    PairReader(RecordColumns columns) {
        this.columns = columns;
        mapping = columns.mapping();
        table = columns.table();
        remarks = columns.remarks();
        individuals = new Individuals(columns);
        visits = new PlotVisits(columns.values());
        absences = new Absences(columns.values(), remarks);
        dormancyIsAStage = CensusInputs.DORMANT.in(columns.values());
        IntFunction<String> written = columns.states(mapping.columns(CensusRoles.STAGE), CensusRoles.STAGE);
        ends = columns.states(mapping.columns(CensusRoles.FATE), CensusRoles.FATE);
        statuses = columns.statuses().read(mapping.columns(CensusRoles.SURVIVAL), ends);
        sites = columns.names(CensusRoles.SITE);
        marked = columns.recruitFlags(columns.recruitColumns());
        starts = row -> isNotYetThere(row, written.apply(row)) ? States.UNKNOWN : written.apply(row);
        outputs = columns.amounts(mapping.columns(columns.outputRole()), columns.outputRole());
        priors = columns.amounts(mapping.columns(CensusRoles.PRIOR), CensusRoles.PRIOR);
        alive = Stream.generate(BitSet::new).limit(individuals.count()).toList();
    }

    CensusRecords read() throws FileProblem {
        columns.statuses().check();
        int[] rows =
                IntStream.range(0, table.rowCount()).filter(this::hasCensus).toArray();
        Arrays.stream(rows).forEach(this::recordPresence);
        boolean recruitRows = hasRecruitRows(Arrays.stream(rows)
                .filter(row -> measuredAt.get(individuals.censusAt(row)))
                .toArray());
        tagsPersist = tagsPersist(rows);
        if (recruitRows) {
            mapping.explain(CensusRoles.STAGE, "a row without a stage or size is a new individual");
        }
        Set<Long> counted = new HashSet<>();
        for (int row : rows) {
            if (individuals.at(row) != Individuals.NONE
                    && mapping.has(CensusRoles.CENSUS)
                    && !counted.add(key(row, individuals.censusAt(row)))) {
                remarks.warnIfCommon(
                        "Some individuals have two rows for one census. Both rows were counted",
                        "",
                        table.numberOf(row),
                        1);
            }
            readRow(row, recruitRows && measuredAt.get(individuals.censusAt(row)));
        }
        CensusCalendar calendar = individuals.calendar();
        // New tags show only at a later census, so the last has all its recruits only if most have rows of their own.
        boolean lastHasRecruits = recruitRows && 2 * newTags < newcomers.size();
        boolean newTagsShow = tagsPersist || !columns.recruitColumns().isEmpty();
        Set<Integer> withNewcomers = IntStream.range(0, calendar.size())
                .filter(census -> lastHasRecruits || newTagsShow && calendar.isFollowed(census))
                .boxed()
                .collect(Collectors.toSet());
        return new CensusRecords(
                observations,
                newcomers,
                withNewcomers,
                !columns.recruitColumns().isEmpty(),
                calendar);
    }

    /** The code for dead may also stand for not yet born. The row of a marked recruit that has no survival gives its parent's size. */
    private boolean isNotYetThere(int row, String start) {
        boolean lacksSurvival = mapping.has(CensusRoles.SURVIVAL) && statuses.apply(row) == StatusCodes.Status.UNKNOWN;
        return States.isMeasured(ends.apply(row)) && (start.equals(States.DEAD) || lacksSurvival && marked.test(row));
    }

    private boolean hasCensus(int row) {
        boolean has = individuals.censusAt(row) != Individuals.NONE;
        if (!has) {
            remarks.warnIfCommon("Rows without a census were left out", "", table.numberOf(row), 1);
        }
        return has;
    }

    private void recordPresence(int row) {
        int census = individuals.censusAt(row);
        String end = endOf(row);
        if (States.isAlive(starts.apply(row))) {
            visits.add(individuals.plotAt(row), census, true);
            measuredAt.set(census);
        }
        if (States.isAlive(end) || end.equals(States.DEAD)) {
            visits.add(individuals.plotAt(row), census + 1, States.isAlive(end));
        }
        if (individuals.at(row) != Individuals.NONE) {
            BitSet censuses = alive.get(individuals.at(row));
            censuses.set(census, censuses.get(census) || States.isAlive(starts.apply(row)));
            if (States.isAlive(end)) {
                censuses.set(census + 1);
                endings.add(key(row, census + 1));
            }
        }
    }

    /** Whether new individuals have rows of their own, without a starting stage or size. */
    private boolean hasRecruitRows(int[] rows) {
        int[] unstarted = Arrays.stream(rows)
                .filter(row -> starts.apply(row).isEmpty() && !wasSeenBy(row, individuals.censusAt(row)))
                .toArray();
        long appeared = Arrays.stream(unstarted)
                .filter(row -> States.isMeasured(ends.apply(row)) || marked.test(row))
                .count();
        long died = Arrays.stream(unstarted)
                .filter(row -> !States.isMeasured(ends.apply(row)) && endOf(row).equals(States.DEAD))
                .count();
        boolean marksThem = Arrays.stream(unstarted).anyMatch(marked);
        boolean marksOthers = Arrays.stream(rows).anyMatch(marked);
        return marksThem || appeared > 0 && !marksOthers && died <= MOST_DEATHS_AMONG_RECRUIT_ROWS * appeared;
    }

    /** A column such as id may only number the rows. Then every individual of a later census would look new. */
    private boolean tagsPersist(int[] rows) {
        return Arrays.stream(rows)
                .anyMatch(row -> individuals.at(row) != Individuals.NONE && endedRowAt(row, individuals.censusAt(row)));
    }

    private void readRow(int row, boolean recruitRows) throws FileProblem {
        int number = table.numberOf(row);
        int census = individuals.censusAt(row);
        String start = startOf(row, recruitRows);
        boolean measuredNext = States.isMeasured(ends.apply(row));
        if (start.isEmpty() && recruitRows && (measuredNext || marked.test(row))) {
            addNewcomer(row, census, measuredNext ? ends.apply(row) : States.UNMEASURED, true);
            return;
        }
        if (!States.isAlive(start)) {
            remarks.note("Rows that describe neither a live individual nor a new one were left out", number);
            return;
        }
        addIfNewAtStart(row, start, recruitRows);
        int count = countAt(row);
        double output = States.isMeasured(start) ? outputs.at(row) : 0;
        observations.add(new Observation(
                number, census, sites.apply(row), start, fateOf(row, count), output, count, priors.at(row)));
    }

    private void addIfNewAtStart(int row, String start, boolean recruitRows) throws FileProblem {
        int census = individuals.censusAt(row);
        boolean hasTag = tagsPersist && individuals.at(row) != Individuals.NONE;
        boolean isNew =
                hasTag ? !wasSeenBy(row, census - 1) && !endedRowAt(row, census) : marked.test(row) && !recruitRows;
        if (isNew && census > 0) {
            addNewcomer(
                    row,
                    census - 1,
                    start,
                    !recruitRows || columns.recruitColumns().isEmpty());
            newTags += visits.wasVisited(individuals.plotAt(row), census - 1) ? 1 : 0;
        }
    }

    /** An individual without a starting stage was there all the same if it had been seen, or if recruits have no such rows. */
    private String startOf(int row, boolean recruitRows) {
        int census = individuals.censusAt(row);
        if (!starts.apply(row).isEmpty()) {
            return starts.apply(row);
        }
        if (wasSeenBy(row, census) && (States.isAlive(endOf(row)) || isAliveAt(row, census))) {
            return dormancyIsAStage ? States.DORMANT : States.UNMEASURED;
        }
        // Some files repeat the row of a dead individual every year.
        return recruitRows || endOf(row).isEmpty() || wasSeenBy(row, census) ? States.UNKNOWN : States.UNMEASURED;
    }

    private void addNewcomer(int row, int after, String stage, boolean mayBeRecruit) throws FileProblem {
        boolean flagged = columns.recruitColumns().isEmpty() || marked.test(row);
        Newcomer.Kind kind = mayBeRecruit && flagged ? Newcomer.Kind.FIRST_SEEN : Newcomer.Kind.UNMARKED;
        boolean inNewPlot = !visits.wasVisited(individuals.plotAt(row), after);
        newcomers.add(new Newcomer(table.numberOf(row), after, sites.apply(row), stage, countAt(row), kind, inNewPlot));
    }

    private String fateOf(int row, int count) {
        int number = table.numberOf(row);
        int next = individuals.censusAt(row) + 1;
        String end = endOf(row);
        boolean returns = individuals.at(row) != Individuals.NONE
                && alive.get(individuals.at(row)).nextSetBit(next + 1) >= 0;
        if (end.equals(States.DEAD) && StatusReading.isSized(ends.apply(row))) {
            remarks.warnIfCommon(
                    "Some individuals are marked dead but have a next stage or size. They were counted as dead",
                    "",
                    number,
                    count);
        }
        if (States.isMeasured(end)
                && mapping.has(CensusRoles.SURVIVAL)
                && statuses.apply(row) == StatusCodes.Status.UNKNOWN) {
            remarks.warnIfCommon(
                    "Rows with both sizes or stages, but no value for survival, were counted as survivors",
                    "",
                    number,
                    count);
        }
        if (dormancyIsAStage && returns && !States.isAlive(end)) {
            return States.DORMANT;
        }
        if (!end.isEmpty()) {
            return end;
        }
        // Many files end with rows for the last census, whose fates are yet to be seen.
        if (!visits.wasVisited(individuals.plotAt(row), next)) {
            return next == individuals.calendar().size() ? States.UNKNOWN : absences.fateInUnvisitedPlot(number, count);
        }
        return returns ? absences.fateOfReturning(number, count) : absences.fateOfLost(number, count);
    }

    private String endOf(int row) {
        StatusCodes.Status status = statuses.apply(row);
        return columns.withStatus(
                ends.apply(row), status == StatusCodes.Status.NOT_DEAD ? StatusCodes.Status.ALIVE : status);
    }

    private boolean wasSeenBy(int row, int census) {
        return individuals.at(row) != Individuals.NONE
                && alive.get(individuals.at(row)).previousSetBit(census) >= 0;
    }

    private boolean isAliveAt(int row, int census) {
        return alive.get(individuals.at(row)).get(census);
    }

    private boolean endedRowAt(int row, int census) {
        return endings.contains(key(row, census));
    }

    private int countAt(int row) throws FileProblem {
        Optional<Column> counts = mapping.column(CensusRoles.COUNT);
        if (counts.isEmpty()) {
            return 1;
        }
        String text = counts.get().at(row);
        return counts.get()
                .number(text)
                .filter(count -> count >= 0 && count <= 1e8 && count == Math.rint(count))
                .orElseThrow(() -> table.problem(
                        table.numberOf(row), Words.quoted(text) + " is not a whole number of individuals"))
                .intValue();
    }

    private long key(int row, int census) {
        return (long) individuals.at(row) * (individuals.calendar().size() + 1) + census;
    }
}
