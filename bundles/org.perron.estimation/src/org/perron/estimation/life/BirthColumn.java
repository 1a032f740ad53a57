package org.perron.estimation.life;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.analysis.matrix.VitalRates;
import org.perron.io.input.ImportInputs;
import org.perron.io.input.Notes;
import org.perron.io.table.Cell;
import org.perron.io.table.LifeHeadings;
import org.perron.io.table.NamedColumns;
import org.perron.io.table.RateHeadings;
import org.perron.model.FileProblem;
import org.perron.model.text.Words;

/**
 * The offspring of one female in each row, and the heading that they stand under.
 *
 * @param rivals the other columns that could be read for them
 * @param mothers the counts that the births were divided by, if they are totals
 */
record BirthColumn(Cell heading, List<Double> perFemale, List<Cell> rivals, Optional<Cell> mothers) {
    /** How near m(x) must be to the death rate that survival implies, to be taken for it. */
    private static final double AGREEMENT = 0.15;

    /** @param survival from row to row of the same table; empty for a table of births alone */
    static BirthColumn of(AgeRows rows, List<Double> survival, Notes notes) throws FileProblem {
        NamedColumns table = rows.table();
        List<Cell> all = Stream.of(LifeHeadings.BIRTHS, LifeHeadings.TOTAL_BIRTHS)
                .flatMap(keys -> table.headings(keys).stream())
                .toList();
        Cell heading = all.stream()
                .filter(each -> !isDeathRate(rows, each, survival))
                .min(Comparator.comparing(RateHeadings::isUncertainty)
                        .thenComparing(each -> mayBeTotal(table, each))
                        .thenComparing(each -> !NamedColumns.key(each.text()).matches("[mb]x?"))
                        .thenComparing(each -> NamedColumns.key(each.text()).length() > 2))
                .orElseThrow(
                        () -> table.problem(
                                all.isEmpty()
                                        ? "has no column of births. Name one mx or fecundity, or give a fertility table as well"
                                        : "has no births, because its column mx is a death rate. Give a fertility table as well"));
        List<Cell> rivals = all.stream()
                .filter(each -> each != heading && !isDeathRate(rows, each, survival) && !mayBeTotal(table, each))
                .toList();
        if (!rivals.isEmpty()) {
            notes.accept("Births were read from " + Words.quoted(heading.text()) + ". Choose another column with "
                    + notes.nameOf(ImportInputs.COLUMNS, "mx=HEADING") + ".");
        }
        List<Double> births = read(rows, heading, survival);
        if (!mayBeTotal(table, heading)) {
            return new BirthColumn(heading, births, rivals, Optional.empty());
        }
        Cell mothers = mothers(table, heading);
        return new BirthColumn(heading, divided(table, heading, births, mothers, notes), rivals, Optional.of(mothers));
    }

    private static List<Double> read(AgeRows rows, Cell heading, List<Double> survival) throws FileProblem {
        NamedColumns table = rows.table();
        List<Double> births = new ArrayList<>();
        for (Cell cell : table.column(heading)) {
            // Tables put a dash or NA at birth, and where nobody is left.
            boolean noMothers = rows.ages().get(births.size()) == 0
                    || survival.subList(0, Math.min(births.size(), survival.size()))
                            .contains(0.0);
            double rate = noMothers && NamedColumns.isMissing(cell) ? 0 : table.number(cell);
            if (!VitalRates.isRate(rate) || !noMothers && cell.text().equals(".")) {
                throw table.problem(cell, "is not a number of offspring");
            }
            births.add(rate);
        }
        return births;
    }

    /** In the Human Mortality Database mx is the death rate, near q / (1 − q/2) for each unit of time. */
    private static boolean isDeathRate(AgeRows rows, Cell heading, List<Double> survival) {
        NamedColumns table = rows.table();
        if (!NamedColumns.key(heading.text()).matches("mx?") || survival.isEmpty()) {
            return false;
        }
        if (table.heading(Pattern.compile("ax")).isPresent()
                && SurvivalColumns.counts(table).isEmpty()
                && table.heading(LifeHeadings.DYING).isPresent()) {
            return true;
        }
        List<Cell> cells = table.column(heading);
        int[] partlySurvived = IntStream.range(0, Math.min(survival.size(), cells.size()))
                .filter(row -> survival.get(row) > 0 && survival.get(row) < 1)
                .toArray();
        int near = 0;
        for (int row : partlySurvived) {
            double deathRate = 2 * (1 - survival.get(row)) / (1 + survival.get(row)) / rows.width(row);
            if (Math.abs(cells.get(row).roughly().orElse(0.0) - deathRate) <= AGREEMENT * deathRate) {
                near++;
            }
        }
        return near > 1 && 3 * near > 2L * partlySurvived.length;
    }

    /** A cohort table's F(x) is the whole number of young that all its survivors had together. */
    private static boolean mayBeTotal(NamedColumns table, Cell heading) {
        String key = NamedColumns.key(heading.text());
        double[] values = SurvivalColumns.roughValues(table, heading);
        return LifeHeadings.TOTAL_BIRTHS.matcher(key).matches()
                || key.matches("fx?|births|offspring")
                        && SurvivalColumns.counts(table).isPresent()
                        && Arrays.stream(values).allMatch(value -> value == Math.rint(value))
                        && Arrays.stream(values).anyMatch(value -> value >= 20);
    }

    private static Cell mothers(NamedColumns table, Cell heading) throws FileProblem {
        return SurvivalColumns.counts(table)
                .or(() -> table.heading(LifeHeadings.SURVIVORSHIP)
                        .filter(alive -> table.column(alive).get(0).roughly().orElse(0.0) > 1))
                .orElseThrow(
                        () -> table.problem(heading, "gives total births, but no column gives the number of mothers"));
    }

    private static List<Double> divided(NamedColumns table, Cell heading, List<Double> totals, Cell counts, Notes notes)
            throws FileProblem {
        boolean namedTotal = LifeHeadings.TOTAL_BIRTHS
                .matcher(NamedColumns.key(heading.text()))
                .matches();
        if (!namedTotal && !NamedColumns.key(counts.text()).equals("ax")) {
            throw table.problem(
                    heading,
                    "could be the births of the whole cohort or the births per female. Choose with "
                            + notes.nameOf(ImportInputs.COLUMNS, "total=" + heading.column()) + " or "
                            + notes.nameOf(ImportInputs.COLUMNS, "mx=" + heading.column()));
        }
        notes.accept(Words.quoted(heading.text()) + " was read as the births of the whole cohort, and divided by "
                + Words.quoted(counts.text()) + ".");
        List<Double> each = new ArrayList<>();
        for (Cell cell : table.column(counts)) {
            double total = totals.get(each.size());
            if (total > 0 && table.number(cell) <= 0) {
                throw table.problem(cell, "gives no mothers, but its row has births");
            }
            each.add(total == 0 ? 0 : total / table.number(cell));
        }
        return each;
    }
}
