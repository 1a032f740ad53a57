package org.perron.estimation.life;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.perron.io.input.Notes;
import org.perron.io.table.Cell;
import org.perron.io.table.NamedColumns;
import org.perron.model.FileProblem;
import org.perron.model.text.Numbers;

/**
 * Survival through a table's own rows.
 *
 * @param ages from birth; one more than there are chances
 * @param chances of living from each age to the next
 * @param yearsLived L(x) for each newborn, as far as the table gives it
 * @param headings of the columns that the chances were read from
 */
record Survivorship(List<Double> ages, List<Double> chances, List<Double> yearsLived, Set<Cell> headings) {
    /** The tolerance of a class boundary, which allows for ages that were rounded to six digits. */
    static final double AGE_TOLERANCE = 1e-5;

    static Survivorship of(AgeRows rows, Notes notes) throws FileProblem {
        double start = rows.ages().get(0);
        if (start != 0 && Math.abs(start - rows.usualWidth().orElse(1.0)) > AGE_TOLERANCE) {
            throw rows.table()
                    .problem("starts at age " + Numbers.readable(start)
                            + ", but a life table must start at birth. Add a row for age 0, or count the ages from 0");
        }
        SurvivalColumns columns = new SurvivalColumns(rows, notes);
        List<Double> chances = new ArrayList<>(columns.byRow());
        Set<Cell> headings = columns.used();
        List<Double> ages = new ArrayList<>(List.of(start));
        IntStream.range(0, chances.size()).forEach(row -> ages.add(rows.end(row)));
        if (start == 0) {
            return new Survivorship(ages, chances, columns.yearsLived(), headings);
        }
        if (columns.first() == 1) {
            notes.accept("The table starts at age " + Numbers.readable(start)
                    + ", so its births were assumed to count only offspring that reach that age."
                    + " If they count all newborns, add a row for age 0.");
        }
        ages.add(0, 0.0);
        chances.add(0, columns.first());
        return new Survivorship(ages, chances, List.of(), headings);
    }

    /** p(x) for classes of a width, which may take several rows together. It ends at its first 0. */
    List<Double> byClass(double width, NamedColumns table) throws FileProblem {
        List<Double> byClass = new ArrayList<>();
        double surviving = 1;
        for (int row = 0; row < chances.size() && !byClass.contains(0.0); row++) {
            surviving *= chances.get(row);
            double beyond = ages.get(row + 1) / width - (byClass.size() + 1);
            if (beyond > AGE_TOLERANCE) {
                throw table.problem("has no row for age " + Numbers.readable((byClass.size() + 1) * width)
                        + ". A matrix has a single time step, so a table with uneven ages needs a row at every multiple of the class width, which is "
                        + Numbers.readable(width));
            }
            if (beyond > -AGE_TOLERANCE || surviving == 0) {
                byClass.add(surviving);
                surviving = 1;
            }
        }
        return byClass;
    }

    /**
     * The mean of l over a span of ages: from L(x) where the table gives it, and else along straight lines between rows.
     * After the table comes one more row, which nobody lives through unless the last class is open.
     */
    double meanAlive(double from, double to, boolean open) {
        double alive = 1;
        double years = 0;
        int last = chances.size();
        for (int row = 0; row <= last && last > 0; row++) {
            double start = ages.get(row);
            double span = row < last ? ages.get(row + 1) - start : start - ages.get(row - 1);
            double chance = row < last || open ? chances.get(Math.min(row, last - 1)) : 0;
            double low = Math.max(from, start);
            double high = Math.min(to, start + span);
            if (high > low) {
                // The last L(x) of an open table is for the whole rest of life.
                boolean given = row < yearsLived.size() - (open ? 1 : 0);
                double interpolated = alive * (1 - (1 - chance) * ((low + high) / 2 - start) / span);
                years += (high - low) * (given ? yearsLived.get(row) / span : interpolated);
            }
            alive *= chance;
        }
        return years / (to - from);
    }
}
