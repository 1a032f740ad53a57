package org.perron.estimation.counts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.analysis.stochastic.CountRegression;
import org.perron.estimation.table.ColumnMapping;
import org.perron.io.table.Cell;
import org.perron.model.FileProblem;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.lifecycle.CountSeries;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.lifecycle.TimeUnit;
import org.perron.model.lifecycle.TotalCount;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** Reads one series from a table, and accounts in its notes for each row and column that it leaves out. */
final class CountReader {
    /** Each check simulates as many again, thousands of times. */
    private static final int MAX_COUNTS = 2000;

    private final InputValues values;
    private final Function<Input<?>, String> howToChoose;
    private final CountMapping mapping;
    private final CountTable table;
    private final List<String> notes = new ArrayList<>();

    private record Count(double time, double size, Cell timeCell, Cell countCell) {}

    /** @param howToChoose what advice should call an input */
    CountReader(ColumnMapping roles, Function<Input<?>, String> howToChoose) throws FileProblem {
        values = roles.values();
        this.howToChoose = howToChoose;
        mapping = CountMapping.of(roles, howToChoose);
        table = mapping.table();
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    TimeUnit unit() {
        if (!CountInputs.UNIT.in(values).equals("auto")) {
            return TimeUnit.get(CountInputs.UNIT.in(values));
        }
        return headedUnit().orElse(TimeUnit.YEAR);
    }

    /** Such as the unit of "days" or "time (weeks)". */
    private Optional<TimeUnit> headedUnit() {
        List<String> words =
                List.of(mapping.time().heading().toLowerCase(Locale.ROOT).split("[^a-z]+"));
        return TimeUnit.VALUES.stream()
                .filter(unit -> words.contains(unit.getLiteral()) || words.contains(unit.getLiteral() + "s"))
                .findFirst();
    }

    CountSeries read() throws FileProblem {
        String name = chosenSeries();
        notes.add(mapping.describe(name));
        if (!mapping.unused().isEmpty()) {
            notes.add("These columns were not used: " + CountColumn.names(mapping.unused()) + ".");
        }
        if (CountInputs.UNIT.in(values).equals("auto")
                && headedUnit().isEmpty()
                && !mapping.time().is(CountHeadings.YEAR)
                && !mapping.time().mostly(CountTimes::isCalendar)) {
            notes.add("The times were assumed to be in years. If they are not, use "
                    + howToChoose.apply(CountInputs.UNIT) + ".");
        }
        List<Count> counts = withinPeriod(counts(withCounts(mapping.series().get(name))));
        requireOneAtEachTime(counts);
        checkZeros(counts);
        noteGaps(counts);

        CountSeries series = LifeCycleFactory.eINSTANCE.createCountSeries();
        series.setSource(mapping.describe(name));
        for (Count count : counts) {
            TotalCount total = LifeCycleFactory.eINSTANCE.createTotalCount();
            total.setTime(count.time());
            total.setSize(count.size());
            series.getCounts().add(total);
        }
        return series;
    }

    private String chosenSeries() throws FileProblem {
        List<String> names = List.copyOf(mapping.series().keySet());
        String listed = Words.list(names.stream().map(Words::quoted).toList());
        String wanted = CountInputs.SERIES.in(values);
        if (wanted.isEmpty() && names.size() == 1) {
            return names.get(0);
        }
        if (wanted.isEmpty()) {
            throw table.problem("has " + Numbers.whole(names.size()) + " series of counts, identified by "
                    + CountColumn.names(mapping.sites()) + ": " + listed + ". Choose one with "
                    + howToChoose.apply(CountInputs.SERIES));
        }
        String chosen = Stream.concat(
                        names.stream().filter(wanted::equals), names.stream().filter(wanted::equalsIgnoreCase))
                .findFirst()
                .orElseThrow(() -> table.problem("has no series " + Words.quoted(wanted) + ". It has "
                        + (mapping.sites().isEmpty() ? "only one" : listed)));
        if (names.contains("")) {
            notes.add("Rows with nothing in " + CountColumn.names(mapping.sites()) + " were left out: "
                    + rowNumbers(mapping.series().get("")) + ".");
        }
        return chosen;
    }

    private String rowNumbers(List<Integer> rows) {
        return Words.list(rows.stream()
                .map(row -> mapping.counts().get(0).cells().get(row).row())
                .distinct()
                .map(String::valueOf)
                .toList());
    }

    /** Leaves out the rows that lack a count, and those of words at either end, such as units, a total or the source. */
    private List<Integer> withCounts(List<Integer> rows) throws FileProblem {
        List<Cell> times = mapping.time().cells();
        List<Integer> timed = rows.stream()
                .filter(row -> times.get(row).text().matches("-?[0-9].*") || CountTimes.isCalendar(times.get(row)))
                .toList();
        if (timed.isEmpty()) {
            throw table.problem("has no years or dates in " + mapping.time().name());
        }
        List<Integer> counted = new ArrayList<>();
        List<Integer> untimed = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        for (int row : rows) {
            boolean isMissing = mapping.counts().stream()
                    .anyMatch(column -> CountColumn.isMissing(column.cells().get(row)));
            boolean isOutside = row < timed.get(0) || row > timed.get(timed.size() - 1);
            if (isOutside || isMissing && CountColumn.isMissing(times.get(row))) {
                untimed.add(row);
            } else if (isMissing) {
                missing.add(times.get(row).asName());
            } else {
                counted.add(row);
            }
        }
        if (!untimed.isEmpty()) {
            notes.add("Rows without a time were left out: " + rowNumbers(untimed) + ".");
        }
        if (!missing.isEmpty()) {
            notes.add("There is no count for " + Words.list(missing)
                    + ". A missing count is treated as a gap, not as 0.");
        }
        if (counted.isEmpty() || counted.size() > MAX_COUNTS) {
            throw table.problem("has " + Words.count(counted.size(), "count") + " in "
                    + CountColumn.names(mapping.counts()) + ", but a series needs from " + CountRegression.MIN_COUNTS
                    + " to " + Numbers.whole(MAX_COUNTS));
        }
        return counted;
    }

    /** In the order of time. */
    private List<Count> counts(List<Integer> rows) throws FileProblem {
        List<Cell> timeCells = rows.stream().map(mapping.time().cells()::get).toList();
        double[] times = CountTimes.read(timeCells, unit(), table, notes::add);
        double[] totals = new double[rows.size()];
        for (CountColumn column : mapping.counts()) {
            double[] sizes =
                    CountNumbers.read(rows.stream().map(column.cells()::get).toList(), table, notes::add);
            Arrays.setAll(totals, i -> totals[i] + sizes[i]);
        }
        List<Count> counts = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            counts.add(new Count(
                    times[i],
                    totals[i],
                    timeCells.get(i),
                    mapping.counts().get(0).cells().get(rows.get(i))));
        }
        requireOneDirection(counts);
        counts.sort(Comparator.comparingDouble(Count::time));
        return counts;
    }

    /** Sorting would put the years 00 and 01 before 98 and 99. */
    private void requireOneDirection(List<Count> counts) throws FileProblem {
        for (int i = 1; i < counts.size(); i++) {
            Cell cell = counts.get(i).timeCell();
            if (mapping.time().is(CountHeadings.YEAR)
                    && cell.text().length() <= 2
                    && Math.abs(counts.get(i).time() - counts.get(i - 1).time()) > 50) {
                throw table.problem(
                        cell, "may be in a different century from the previous year. Write the years with four digits");
            }
        }
    }

    private List<Count> withinPeriod(List<Count> counts) {
        double from = CountInputs.FROM.in(values).orElse(Double.NEGATIVE_INFINITY);
        double to = CountInputs.TO.in(values).orElse(Double.POSITIVE_INFINITY);
        // The last year includes its dates.
        List<Count> kept = counts.stream()
                .filter(count -> count.time() >= from && (count.time() <= to || Math.floor(count.time()) == to))
                .toList();
        if (kept.size() < counts.size()) {
            notes.add("The chosen period leaves out " + Words.count(counts.size() - kept.size(), "count") + ".");
        }
        return kept;
    }

    private void requireOneAtEachTime(List<Count> counts) throws FileProblem {
        for (int i = 1; i < counts.size(); i++) {
            if (counts.get(i).time() == counts.get(i - 1).time()) {
                throw table.problem(
                        counts.get(i).timeCell(),
                        "already has a count, in "
                                + counts.get(i - 1).countCell().place()
                                + ". Give one total for each time, or choose the column that identifies each series with "
                                + howToChoose.apply(CountInputs.SITE.input()));
            }
        }
    }

    /** A count of 0 has no logarithm, and only the user knows what it means. */
    private void checkZeros(List<Count> counts) throws FileProblem {
        Optional<Count> zero =
                counts.stream().filter(count -> count.size() == 0).findFirst();
        if (zero.isEmpty()) {
            return;
        }
        Count last = counts.get(counts.size() - 1);
        if (last.size() == 0) {
            throw table.problem(
                    last.countCell(),
                    "is the last count, so there is no population to project."
                            + " If no count was made, write NA, or end the series earlier with "
                            + howToChoose.apply(CountInputs.TO));
        }
        if (!CountInputs.SKIP_ZEROS.in(values)) {
            throw table.problem(
                    zero.get().countCell(),
                    "cannot be used, because a count of 0 gives no growth rate. If the population was missed or not counted, write NA, or leave out such counts with "
                            + howToChoose.apply(CountInputs.SKIP_ZEROS));
        }
    }

    private void noteGaps(List<Count> counts) {
        DoubleSummaryStatistics gaps = IntStream.range(1, counts.size())
                .mapToDouble(i -> counts.get(i).time() - counts.get(i - 1).time())
                .summaryStatistics();
        if (gaps.getMax() > 1.01 * gaps.getMin() && gaps.getCount() > 0) {
            notes.add("The gaps between counts range from " + Numbers.rough(gaps.getMin()) + " to "
                    + Words.amount(Numbers.rough(gaps.getMax()), unit().getLiteral())
                    + ". The estimates allow for this.");
        }
    }
}
