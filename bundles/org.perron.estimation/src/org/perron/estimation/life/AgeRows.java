package org.perron.estimation.life;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.perron.io.input.Notes;
import org.perron.io.table.Cell;
import org.perron.io.table.LifeHeadings;
import org.perron.io.table.NamedColumns;
import org.perron.model.FileProblem;
import org.perron.model.text.Numbers;

/**
 * The rows of one table by age.
 *
 * @param ages at which each row starts
 * @param spans whether the ages are written as ranges, such as 15-19
 * @param open whether the last is written as 110+ or the like
 */
record AgeRows(NamedColumns table, List<Double> ages, boolean spans, boolean open) {
    private static final Pattern WRITTEN = Pattern.compile(
            "(?i)(?:age\\h*)?(≥|>=)?\\h*([0-9]{1,9}(?:[.,][0-9]+)?)(?:\\h*(?:years?|yrs?|y))?\\h*"
                    + "(?:(\\+|plus|(?:and|or|&)\\h+(?:over|older|above|more|up))|(?:--?|–|to)\\h*([0-9.,]*))?(?:\\h*(?:years?|yrs?))?");
    private static final Pattern INFANT = Pattern.compile("(?i)(<|under|less than)\\h*1(\\h*year)?");

    /** @param width of a row, for a table that has no column of ages */
    static AgeRows of(NamedColumns table, double width, Notes notes) throws FileProblem {

        if (table.rowCount() == 0) {
            throw table.problem("has no rows of numbers under its headings");
        }
        Optional<Cell> heading = table.heading(LifeHeadings.AGE);
        if (heading.isEmpty()) {
            notes.accept(
                    "The table has no column of ages, so its rows were assumed to start at birth, at age intervals of "
                            + Numbers.readable(width) + ".");
            List<Double> ages = IntStream.range(0, table.rowCount())
                    .mapToObj(row -> row * width)
                    .toList();
            return new AgeRows(table, ages, false, false);
        }
        List<Double> ages = new ArrayList<>();
        boolean spans = false;
        boolean open = false;
        for (Cell cell : table.column(heading.get())) {
            Matcher age = written(cell);
            if (!age.matches()) {
                throw table.problem(cell, "is not an age such as 5, 5-9 or 85+");
            }
            ages.add(start(age));
            if (ages.size() > 1 && ages.get(ages.size() - 1) <= ages.get(ages.size() - 2)) {
                throw table.problem(cell, "is not greater than the age in the previous row");
            }
            spans |= age.group(4) != null && !age.group(4).isEmpty();
            open = age.group(1) != null || age.group(3) != null;
        }
        return new AgeRows(table, ages, spans, open);
    }

    /** The commonest distance between rows; of several, the widest. */
    Optional<Double> usualWidth() {
        return IntStream.range(1, ages.size())
                .mapToObj(row -> Double.valueOf(Numbers.significant(ages.get(row) - ages.get(row - 1), 10)))
                .collect(Collectors.groupingBy(width -> width, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Double, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey);
    }

    double width(int row) {
        return end(row) - ages.get(row);
    }

    /** The last row is taken to be as wide as the others. */
    double end(int row) {
        return row + 1 < ages.size()
                ? ages.get(row + 1)
                : ages.get(row) + usualWidth().orElse(1.0);
    }

    static Optional<Double> startOf(Cell cell) {
        Matcher age = written(cell);
        return age.matches() ? Optional.of(start(age)) : Optional.empty();
    }

    private static double start(Matcher age) {
        return Double.parseDouble(age.group(2).replace(',', '.'));
    }

    private static Matcher written(Cell cell) {
        return WRITTEN.matcher(INFANT.matcher(cell.text()).matches() ? "0" : cell.text());
    }
}
