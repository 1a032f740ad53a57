package org.perron.estimation.life;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.perron.io.input.Notes;
import org.perron.io.table.Cell;
import org.perron.io.table.NamedColumns;
import org.perron.model.FileProblem;
import org.perron.model.build.LifeTable;

/**
 * Decides when a table's births occur, and whether they are per female or per year lived.
 *
 * @param births the same rows as {@code lives}, unless births have a table of their own
 * @param afterAge whether a row's births come in the time after its age; empty to infer it from the table
 * @param perUnit whether they are a rate for each unit of time, and not the total for the row
 * @param daughters the share that is female, if it was given
 */
record BirthReading(
        AgeRows lives,
        Survivorship survivorship,
        AgeRows births,
        Optional<Boolean> afterAge,
        boolean perUnit,
        Optional<Double> daughters) {
    BirthSchedule schedule(double width, List<Double> survival, boolean open, Notes notes) throws FileProblem {
        List<Double> chances = survivorship.chances().stream()
                .skip(lives.ages().get(0) == 0 ? 0 : 1)
                .toList();
        BirthColumn column = BirthColumn.of(births, births == lives ? chances : List.of(), notes);
        boolean asfr = NamedColumns.key(column.heading().text()).equals("asfr");
        if (asfr && daughters.isEmpty()) {
            notes.accept(
                    "An age-specific fertility rate (ASFR) includes sons, but all births were counted as daughters."
                            + " Give the proportion of daughters, which is 0.488 for humans.");
        }
        boolean byYearsLived = isByYearsLived();
        boolean isRate = asfr || perUnit || byYearsLived;
        List<Double> each = new ArrayList<>();
        for (int row = 0; row < column.perFemale().size(); row++) {
            each.add(daughters.orElse(1.0) * column.perFemale().get(row) * (isRate ? births.width(row) : 1));
        }
        boolean withinRows = afterAge.orElse(asfr || byYearsLived || rowsSuggestIntervals());
        new LifeTableColumns(lives, survivorship, chances).account(births, column, withinRows, notes);
        if (!withinRows) {
            return atAges(column, each, new LifeTable(width, survival, List.of()), open, notes);
        }
        if (afterAge.isEmpty()) {
            notes.accept("The births in each row were assumed to occur during the age interval that starts at that row"
                    + (byYearsLived ? ", as a rate per year lived" : "") + ", so R0 is Σ L m.");
        }
        List<Double> expected =
                Maternity.expected(births, each, width, (from, to) -> survivorship.meanAlive(from, to, open));
        return new BirthSchedule.WithinClasses(width, survival, expected, open);
    }

    private boolean rowsSuggestIntervals() {
        return births != lives || births.spans();
    }

    private BirthSchedule atAges(BirthColumn column, List<Double> each, LifeTable classes, boolean open, Notes notes)
            throws FileProblem {
        double width = classes.width();
        if (births.ages().get(0) > 0 || each.get(0) == 0) {
            List<Double> maternity = new ArrayList<>(Maternity.atAges(births, each, width));
            // Births that stop before the table does must not go on for life.
            if (births != lives && maternity.size() < classes.survival().size()) {
                maternity.add(0.0);
            }
            return new BirthSchedule.AtAges(new LifeTable(width, classes.survival(), maternity));
        }
        boolean oneRowPerClass = IntStream.range(0, each.size())
                .noneMatch(row -> Math.abs(births.ages().get(row) / width - row) > Survivorship.AGE_TOLERANCE);
        if (afterAge.isPresent() || !oneRowPerClass) {
            Cell first = births.table().column(column.heading()).get(0);
            throw births.table().problem(first, "gives births at age 0, but no class can breed at that age");
        }
        notes.accept("The table has births at age 0. The births in each row were therefore assumed to occur"
                + " during the age interval that starts at that row, and to be counted one time step later."
                + " R0 is Σ l m.");
        return new BirthSchedule.CountedLater(new LifeTable(width, classes.survival(), each), open);
    }

    /** Demographers multiply births by L(x), in rows of five years. Ecologists print L(x) too, but multiply by l(x). */
    private boolean isByYearsLived() {
        return births == lives
                && !survivorship.yearsLived().isEmpty()
                && (lives.usualWidth().orElse(1.0) == 5
                        || lives.table().headings().stream()
                                .anyMatch(heading -> heading.text().matches("[n15]?L\\W?x\\W{0,3}[mbfF]\\W?x\\W?")));
    }
}
