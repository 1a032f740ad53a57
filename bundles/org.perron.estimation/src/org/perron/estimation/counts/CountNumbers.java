package org.perron.estimation.counts;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.perron.io.table.Cell;
import org.perron.model.FileProblem;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** Reads the counts of one column. Unlike a rate, a count such as 1,234 usually marks its thousands. */
final class CountNumbers {
    private static final Pattern GROUPED =
            Pattern.compile("[1-9][0-9]{0,2}([.,'’\\h])[0-9]{3}(?:\\1[0-9]{3})*(?!\\1)([.,][0-9]+)?");
    private static final Pattern EITHER = Pattern.compile("[1-9][0-9]{0,2}[.,][0-9]{3}");
    private static final Pattern PLAIN = Pattern.compile("([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][-+]?[0-9]{1,2})?");
    private static final double MAX_COUNT = 1e15;

    private CountNumbers() {}

    /** @param cells of which none is missing */
    static double[] read(List<Cell> cells, CountTable table, Consumer<String> notes) throws FileProblem {
        for (Cell cell : cells) {
            if (!PLAIN.matcher(cell.text()).matches()
                            && !GROUPED.matcher(cell.text()).matches()
                    || value(cell, true) > MAX_COUNT) {
                throw table.problem(cell, "is not a count. Write one number of 0 or more, or NA if no count was made");
            }
        }
        Optional<Cell> doubtful = cells.stream()
                .filter(cell -> EITHER.matcher(cell.text()).matches())
                .findFirst();
        boolean thousands =
                doubtful.isPresent() && marksThousands(doubtful.get().text().contains(",") ? "," : ".", cells);
        doubtful.ifPresent(cell -> notes.accept(Words.quoted(cell.text()) + " in " + cell.place() + " was read as "
                + Numbers.exact(value(cell, thousands)) + ". Similar counts were read in the same way."));
        return values(cells, thousands);
    }

    /** Not if another count has decimals after that mark. Otherwise the reading that keeps the counts closer together wins. */
    private static boolean marksThousands(String mark, List<Cell> cells) {
        List<Cell> certain = cells.stream()
                .filter(cell -> !EITHER.matcher(cell.text()).matches())
                .toList();
        if (certain.stream()
                .anyMatch(cell ->
                        cell.text().contains(mark) && PLAIN.matcher(cell.text()).matches())) {
            return false;
        }
        if (certain.stream().allMatch(cell -> value(cell, true) == 0)) {
            return mark.equals(",");
        }
        return spread(values(cells, true)) < spread(values(cells, false));
    }

    private static double spread(double[] counts) {
        DoubleSummaryStatistics range =
                Arrays.stream(counts).filter(count -> count > 0).summaryStatistics();
        return range.getMax() / range.getMin();
    }

    private static double[] values(List<Cell> cells, boolean thousands) {
        return cells.stream().mapToDouble(cell -> value(cell, thousands)).toArray();
    }

    /** @param thousands how to read a number that can be read either way */
    private static double value(Cell cell, boolean thousands) {
        Matcher grouped = GROUPED.matcher(cell.text());
        boolean hasThousands =
                grouped.matches() && (thousands || !EITHER.matcher(cell.text()).matches());
        String digits = hasThousands ? cell.text().replace(grouped.group(1), "") : cell.text();
        return Double.parseDouble(digits.replace(',', '.'));
    }
}
