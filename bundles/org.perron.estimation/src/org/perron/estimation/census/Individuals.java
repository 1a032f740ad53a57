package org.perron.estimation.census;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which individual, plot and census each row of the records belongs to. */
final class Individuals {
    static final int NONE = -1;

    private final IntFunction<String> plots;
    private final IntFunction<String> censusNames;
    private final int[] individuals;
    private final int count;
    private final CensusCalendar calendar;

    Individuals(RecordColumns columns) {
        int rows = columns.table().rowCount();
        plots = columns.names(CensusRoles.SITE, CensusRoles.PLOT);
        censusNames = columns.names(CensusRoles.CENSUS);
        IntFunction<String> names = columns.names(CensusRoles.ID);
        boolean namesRepeat = namesRepeatBetweenPlots(names, columns);
        if (namesRepeat) {
            columns.mapping()
                    .explain(
                            CensusRoles.ID,
                            "names repeat between plots, so individuals are identified by plot and name");
        }
        Map<String, Integer> numbers = new HashMap<>();
        individuals = new int[rows];
        for (int row = 0; row < rows; row++) {
            String name = names.apply(row);
            individuals[row] = name.isEmpty()
                    ? NONE
                    : numbers.computeIfAbsent(
                            namesRepeat ? plots.apply(row) + "\t" + name : name, any -> numbers.size());
        }
        count = numbers.size();
        boolean hasCensuses = columns.mapping().has(CensusRoles.CENSUS);
        List<String> written = IntStream.range(0, rows)
                .mapToObj(censusNames)
                .distinct()
                .filter(name -> !hasCensuses || !name.isEmpty())
                .toList();
        CensusTimes times = CensusTimes.of(written, columns.values(), columns.remarks());
        calendar = CensusCalendar.ofVisits(times, times.areDates() ? revisits(times) : new double[0]);
        if (hasCensuses) {
            columns.mapping().explain(CensusRoles.CENSUS, calendar.describe());
        }
    }

    /** How many have a name. */
    int count() {
        return count;
    }

    /** Its number, or {@link #NONE} if it has no name. */
    int at(int row) {
        return individuals[row];
    }

    String plotAt(int row) {
        return plots.apply(row);
    }

    /** Its place in the calendar, or {@link #NONE} if the row does not say. */
    int censusAt(int row) {
        return calendar.has(censusNames.apply(row)) ? calendar.placeOf(censusNames.apply(row)) : NONE;
    }

    CensusCalendar calendar() {
        return calendar;
    }

    /** Whether a name is in two plots at once. An individual that only moves between plots keeps its name. */
    private boolean namesRepeatBetweenPlots(IntFunction<String> names, RecordColumns columns) {
        if (!columns.mapping().has(CensusRoles.PLOT) && !columns.mapping().has(CensusRoles.SITE)) {
            return false;
        }
        Map<String, String> firstPlots = new HashMap<>();
        Set<String> inSeveralPlots = new HashSet<>();
        for (int row = 0; row < columns.table().rowCount(); row++) {
            String plot = plots.apply(row);
            if (!names.apply(row).isEmpty()
                    && !firstPlots
                            .computeIfAbsent(names.apply(row), any -> plot)
                            .equals(plot)) {
                inSeveralPlots.add(names.apply(row));
            }
        }
        Map<String, String> plotsAtCensus = new HashMap<>();
        for (int row = 0; row < columns.table().rowCount(); row++) {
            if (inSeveralPlots.contains(names.apply(row))) {
                // Visits of one census may be on different days, so only the year of a date is compared.
                String census = censusNames.apply(row).replaceFirst("^(?=.*[-/.].*[-/.]).*([0-9]{4}).*$", "$1");
                String other = plotsAtCensus.put(names.apply(row) + "\t" + census, plots.apply(row));
                if (other != null && !other.equals(plots.apply(row))) {
                    return true;
                }
            }
        }
        return false;
    }

    private double[] revisits(CensusTimes times) {
        List<SortedSet<Double>> visits =
                Stream.<SortedSet<Double>>generate(TreeSet::new).limit(count).toList();
        for (int row = 0; row < individuals.length; row++) {
            if (individuals[row] != NONE && !censusNames.apply(row).isEmpty()) {
                visits.get(individuals[row]).add(times.of(censusNames.apply(row)));
            }
        }
        DoubleStream.Builder intervals = DoubleStream.builder();
        for (SortedSet<Double> days : visits) {
            List<Double> ordered = List.copyOf(days);
            IntStream.range(1, ordered.size()).forEach(i -> intervals.add(ordered.get(i) - ordered.get(i - 1)));
        }
        return intervals.build().toArray();
    }
}
