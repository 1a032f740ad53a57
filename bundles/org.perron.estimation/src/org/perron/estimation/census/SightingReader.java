package org.perron.estimation.census;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.perron.estimation.table.Column;
import org.perron.estimation.table.ColumnMapping;
import org.perron.estimation.table.DatedHeading;
import org.perron.estimation.table.RecordTable;
import org.perron.model.FileProblem;
import org.perron.model.text.Words;

/** Reads records that have a row, or a column, for each census, as the history of each individual. */
final class SightingReader {
    private final RecordColumns columns;
    private final ColumnMapping mapping;
    private final RecordTable table;
    private final IntFunction<String> sites;

    /** The cells that belong to one census. */
    private record Cells(
            IntFunction<String> states,
            IntFunction<StatusCodes.Status> statuses,
            RecordColumns.Amounts outputs,
            IntPredicate recruits) {}

    SightingReader(RecordColumns columns) {
        this.columns = columns;
        mapping = columns.mapping();
        table = columns.table();
        sites = columns.names(CensusRoles.SITE);
    }

    CensusRecords readLong() throws FileProblem {
        Individuals individuals = new Individuals(columns);
        Cells cells = cells(
                mapping.columns(CensusRoles.STAGE),
                mapping.columns(CensusRoles.SURVIVAL),
                mapping.columns(columns.outputRole()),
                columns.recruitColumns());
        List<List<Sighting>> histories = Stream.<List<Sighting>>generate(() -> new ArrayList<>(4))
                .limit(individuals.count())
                .toList();
        for (int row = 0; row < table.rowCount(); row++) {
            int census = individuals.censusAt(row);
            if (individuals.at(row) == Individuals.NONE || census == Individuals.NONE) {
                columns.remarks()
                        .warnIfCommon(
                                "Rows without an individual or a census were left out", "", table.numberOf(row), 1);
            } else {
                add(row, census, individuals.plotAt(row), cells, histories.get(individuals.at(row)));
            }
        }
        return new Histories(columns, individuals.calendar()).read(histories);
    }

    /** Each row is one individual, whatever its name. */
    CensusRecords readWide() throws FileProblem {
        Map<String, List<Column>> stages = new LinkedHashMap<>();
        for (Column column : mapping.columns(CensusRoles.STAGE)) {
            stages.computeIfAbsent(
                            DatedHeading.of(column).map(DatedHeading::census).orElse(column.title()),
                            any -> new ArrayList<>())
                    .add(column);
        }
        CensusCalendar calendar = new CensusCalendar(
                CensusTimes.of(List.copyOf(stages.keySet()), columns.values(), columns.remarks()), 0);
        mapping.explain(CensusRoles.STAGE, calendar.describe());
        Map<String, Integer> places = new HashMap<>();
        stages.forEach((name, ofCensus) -> DatedHeading.of(ofCensus.get(0))
                .ifPresent(heading -> places.put(heading.censusKey(), calendar.placeOf(name))));
        List<List<Column>> statuses = byCensus(mapping.columns(CensusRoles.SURVIVAL), places, calendar, 1);
        List<List<Column>> outputs = byCensus(mapping.columns(columns.outputRole()), places, calendar, 0);
        List<List<Column>> recruits = byCensus(columns.recruitColumns(), places, calendar, 1);
        List<List<Sighting>> histories = Stream.<List<Sighting>>generate(ArrayList::new)
                .limit(table.rowCount())
                .toList();
        IntFunction<String> plots = columns.names(CensusRoles.SITE, CensusRoles.PLOT);
        for (Map.Entry<String, List<Column>> stage : stages.entrySet()) {
            int census = calendar.placeOf(stage.getKey());
            Cells cells = cells(stage.getValue(), statuses.get(census), outputs.get(census), recruits.get(census));
            for (int row = 0; row < table.rowCount(); row++) {
                add(row, census, plots.apply(row), cells, histories.get(row));
            }
        }
        noteRepeatedNames();
        return new Histories(columns, calendar).read(histories);
    }

    private Cells cells(List<Column> stages, List<Column> statuses, List<Column> outputs, List<Column> recruits) {
        IntFunction<String> states = columns.states(stages, CensusRoles.STAGE);
        return new Cells(
                states,
                columns.statuses().read(statuses, states),
                columns.amounts(outputs, columns.outputRole()),
                columns.recruitFlags(recruits));
    }

    private void add(int row, int census, String plot, Cells cells, List<Sighting> history) throws FileProblem {
        String state = cells.states().apply(row);
        StatusCodes.Status status = cells.statuses().apply(row);
        boolean recruit = cells.recruits().test(row);
        if (state.isEmpty() && status == StatusCodes.Status.UNKNOWN && !recruit) {
            return;
        }
        double output = States.isMeasured(state) ? cells.outputs().at(row) : 0;
        history.add(new Sighting(
                table.numberOf(row),
                census,
                plot,
                sites.apply(row),
                state.isEmpty() && recruit ? States.UNMEASURED : state,
                status,
                output,
                recruit));
    }

    /** @param ifUndated the census of a column that names none, which can be told only if there are two */
    private List<List<Column>> byCensus(
            List<Column> some, Map<String, Integer> places, CensusCalendar calendar, int ifUndated) throws FileProblem {
        List<List<Column>> found = Stream.<List<Column>>generate(ArrayList::new)
                .limit(calendar.size())
                .toList();
        for (Column column : some) {
            Optional<DatedHeading> heading = DatedHeading.of(column);
            if (heading.isEmpty() && calendar.size() != 2) {
                throw table.problem("has a column for each census, but " + Words.quoted(column.title())
                        + " does not say which census it belongs to");
            }
            Integer census = heading.isEmpty()
                    ? Integer.valueOf(ifUndated)
                    : places.get(heading.get().censusKey());
            if (census == null) {
                columns.remarks()
                        .warn(Words.quoted(column.title())
                                + " was not used, because no column has the stages or sizes of that census.");
            } else {
                found.get(census).add(column);
            }
        }
        return found;
    }

    private void noteRepeatedNames() {
        IntFunction<String> names = columns.names(CensusRoles.SITE, CensusRoles.PLOT, CensusRoles.ID);
        Set<String> seen = new HashSet<>();
        for (int row = 0; row < table.rowCount() && mapping.has(CensusRoles.ID); row++) {
            if (!names.apply(row).isEmpty() && !seen.add(names.apply(row))) {
                columns.remarks()
                        .note(
                                "Some rows have the same individual name as an earlier row."
                                        + " Each row was counted as a separate individual",
                                table.numberOf(row));
            }
        }
    }
}
