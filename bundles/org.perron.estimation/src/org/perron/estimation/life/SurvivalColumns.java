package org.perron.estimation.life;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.perron.io.input.Notes;
import org.perron.io.table.Cell;
import org.perron.io.table.LifeHeadings;
import org.perron.io.table.NamedColumns;
import org.perron.model.FileProblem;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** Reads survival from row to row out of whichever of l(x), p(x), q(x), counts and L(x) a table has. */
final class SurvivalColumns {
    /** Columns that were rounded for print still agree this well. */
    private static final double AGREEMENT = 0.02;

    private final AgeRows rows;
    private final NamedColumns table;
    private final Notes notes;
    private final Set<Cell> used = new HashSet<>();

    SurvivalColumns(AgeRows rows, Notes notes) {
        this.rows = rows;
        this.table = rows.table();
        this.notes = notes;
    }

    /** Rates take precedence over counts, which may be of the individuals present and not of one cohort. */
    List<Double> byRow() throws FileProblem {
        Optional<Cell> survivorship = survivorship();
        Optional<Cell> rate = table.heading(LifeHeadings.SURVIVING).or(() -> table.heading(LifeHeadings.DYING));
        Optional<Cell> counts = counts(table);
        if (survivorship.isPresent()) {
            List<Double> chances = fromCounts(survivorship.get());
            counts.ifPresent(other -> checkAgainst(other, survivorship.get(), chances));
            return chances;
        }
        if (rate.isPresent()) {
            if (counts.isPresent() && isShareOf(rate.get(), counts.get())) {
                return fromCounts(counts.get());
            }
            List<Double> chances = fromRates(rate.get());
            counts.ifPresent(other -> checkAgainst(other, rate.get(), chances));
            return chances;
        }
        if (counts.isPresent()) {
            return fromCounts(counts.get());
        }
        Cell lived = table.heading(LifeHeadings.YEARS_LIVED)
                .orElseThrow(() -> table.problem("has no column of survival. Name one lx or survivors, px, or qx"));
        return isInYears(lived) ? fromYearsLived(lived) : fromCounts(lived);
    }

    /** The headings of the columns that have been read so far. */
    Set<Cell> used() {
        return Set.copyOf(used);
    }

    /** The share alive at the first age, if the table starts after birth and says so. */
    double first() throws FileProblem {
        Optional<Cell> alive = survivorship();
        return alive.isPresent() ? Math.min(1, firstNumber(alive.get())) : 1;
    }

    /** L(x) for each newborn; empty if the table has none. */
    List<Double> yearsLived() throws FileProblem {
        Optional<Cell> lived = table.headings(LifeHeadings.YEARS_LIVED).stream()
                .filter(LifeHeadings::isYearsLived)
                .findFirst();
        Optional<Cell> alive = survivorship().or(() -> counts(table));
        if (lived.isEmpty() || alive.isEmpty() && !isInYears(lived.get())) {
            return List.of();
        }
        double newborns = alive.isPresent() ? firstNumber(alive.get()) : radix(lived.get());
        // Beside counts, Lx may be no more than survivorship in capitals.
        double share = firstNumber(lived.get()) / newborns / rows.end(0);
        return share >= 0.5 && share <= 1
                ? numbers(lived.get()).stream().map(years -> years / newborns).toList()
                : List.of();
    }

    /** Begon's a(x) is a count too. In an actuarial table it is a fraction of a year. */
    static Optional<Cell> counts(NamedColumns table) {
        return table.heading(LifeHeadings.COUNT)
                .or(() -> table.heading(Pattern.compile("ax"))
                        .filter(heading ->
                                table.column(heading).get(0).roughly().orElse(0.0) >= 10));
    }

    private Optional<Cell> survivorship() {
        return table.headings(LifeHeadings.SURVIVORSHIP).stream()
                .filter(heading -> !LifeHeadings.isYearsLived(heading)
                        || table.column(heading).get(0).roughly().orElse(0.0) == 1
                                && table.headings(LifeHeadings.SURVIVORSHIP).size() == 1)
                .findFirst();
    }

    /** A lone Lx is read as l(x), unless rows are five years wide and L(0) is a little below the radix times the first width. */
    private boolean isInYears(Cell lived) throws FileProblem {
        double share = firstNumber(lived) / rows.end(0) / radix(lived);
        return !NamedColumns.key(lived.text()).equals("lx")
                || rows.usualWidth().orElse(1.0) == 5 && share > 0.6 && share < 1;
    }

    private double firstNumber(Cell heading) throws FileProblem {
        return table.number(table.column(heading).get(0));
    }

    /** The number of newborns, taken to be a power of ten. */
    private double radix(Cell lived) throws FileProblem {
        return Math.pow(10, Math.ceil(Math.log10(firstNumber(lived) / rows.end(0))));
    }

    /** l(x) is taken halfway between the mean survivorships of the rows on either side. */
    private List<Double> fromYearsLived(Cell heading) throws FileProblem {
        List<Double> lived = numbers(heading);
        notes.accept(Words.quoted(heading.text()) + " was read as the years lived in each age interval by "
                + Numbers.readable(radix(heading)) + " newborns.");
        List<Double> chances = new ArrayList<>();
        double before = radix(heading);
        for (int row = 1; row < lived.size(); row++) {
            double between = (lived.get(row - 1) / rows.width(row - 1) + lived.get(row) / rows.width(row)) / 2;
            double alive = Math.min(before, between);
            chances.add(alive > 0 ? alive / before : 0);
            before = alive;
        }
        return chances;
    }

    private List<Double> fromRates(Cell heading) throws FileProblem {
        List<Cell> cells = given(heading);
        boolean surviving =
                LifeHeadings.SURVIVING.matcher(NamedColumns.key(heading.text())).matches();
        if (surviving
                && table.number(cells.get(0)) >= 1
                && NamedColumns.key(heading.text()).matches("sx?|surv(ival)?|survie")) {
            notes.accept(
                    Words.quoted(heading.text()) + " starts at " + cells.get(0).text()
                            + ", so it was read as survivorship from birth. If it is survival from each age to the next, name it px.");
            return fromCounts(heading);
        }
        if (surviving && table.number(cells.get(0)) == 1) {
            notes.accept(Words.quoted(heading.text())
                    + " was read as survival from each age to the next, so no individual dies in the first age"
                    + " interval. If it is survival from the previous age, move it up one row."
                    + " If it is survivorship from birth, name it lx.");
        }
        List<Double> chances = new ArrayList<>();
        for (Cell cell : cells) {
            double chance = table.number(cell);
            if (chance < 0 || chance > 1) {
                throw table.problem(cell, "is not a probability from 0 to 1");
            }
            BigDecimal complement = BigDecimal.ONE.subtract(BigDecimal.valueOf(chance));
            chances.add(surviving ? chance : complement.doubleValue());
        }
        return chances;
    }

    private List<Double> fromCounts(Cell heading) throws FileProblem {
        List<Cell> cells = given(heading);
        List<Double> chances = new ArrayList<>();
        for (int row = 1; row < cells.size(); row++) {
            double before = table.number(cells.get(row - 1));
            double after = table.number(cells.get(row));
            if (after < 0 || after > before) {
                throw table.problem(
                        cells.get(row),
                        after < 0 ? "is negative" : "is more than the number alive in the previous row");
            }
            chances.add(after == 0 ? 0 : after / before);
        }
        return chances;
    }

    private void checkAgainst(Cell counts, Cell used, List<Double> chances) {
        double[] alive = roughValues(table, counts);
        boolean agrees = IntStream.range(0, Math.min(chances.size(), alive.length - 1))
                .allMatch(row ->
                        Math.abs(alive[row + 1] - chances.get(row) * alive[row]) <= Math.max(1, AGREEMENT * alive[0]));
        if (!agrees) {
            notes.accept("The counts in the column " + Words.quoted(counts.text()) + " disagree with "
                    + Words.quoted(used.text())
                    + ", which was used instead. The counts were assumed to be the numbers present at one time,"
                    + " not the survivors of one cohort.");
        }
    }

    /** Whether a column with the name of a rate only gives the counts as shares of the first. */
    private boolean isShareOf(Cell rate, Cell counts) {
        double[] shares = roughValues(table, rate);
        double[] alive = roughValues(table, counts);
        return IntStream.range(0, alive.length)
                .allMatch(row -> Math.abs(alive[row] / alive[0] - shares[row]) <= AGREEMENT);
    }

    /** With 0 for a cell that is not a number. */
    static double[] roughValues(NamedColumns table, Cell heading) {
        return table.column(heading).stream()
                .mapToDouble(cell -> cell.roughly().orElse(0.0))
                .toArray();
    }

    private List<Double> numbers(Cell heading) throws FileProblem {
        List<Double> numbers = new ArrayList<>();
        for (Cell cell : given(heading)) {
            numbers.add(table.number(cell));
        }
        return numbers;
    }

    /** Tables leave the last survival out, since nothing follows it. A gap anywhere else is not 0. */
    private List<Cell> given(Cell heading) throws FileProblem {
        used.add(heading);
        List<Cell> cells = table.column(heading);
        int end = cells.size();
        while (end > 1 && NamedColumns.isMissing(cells.get(end - 1))) {
            end--;
        }
        Optional<Cell> gap =
                cells.subList(0, end).stream().filter(NamedColumns::isMissing).findFirst();
        if (gap.isPresent()) {
            throw table.problem(gap.get(), "gives no survival, and Perron does not treat a missing value as 0");
        }
        return cells.subList(0, end);
    }
}
