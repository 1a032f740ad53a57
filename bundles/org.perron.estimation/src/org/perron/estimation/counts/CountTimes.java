package org.perron.estimation.counts;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.perron.io.table.Cell;
import org.perron.model.FileProblem;
import org.perron.model.lifecycle.TimeUnit;
import org.perron.model.text.Words;

/** Reads a column of times: numbers, winters such as 1990/91, or dates. One form must fit the whole column. */
final class CountTimes {
    private static final Pattern YEAR = Pattern.compile("(1[5-9]|2[01])[0-9]{2}(\\.[0-9]+)?");
    private static final Pattern TWO_YEARS = Pattern.compile("([0-9]{4}) ?[-/–] ?([0-9]{2}|[0-9]{4})");

    /** Date patterns, for text in which each separator has been replaced by a space. */
    private static final List<DateTimeFormatter> DATE_FORMS = Stream.of(
                    "uuuu M[ d]",
                    "uuuuMMdd",
                    "d M uuuu",
                    "M d uuuu",
                    "[d ]MMM uuuu",
                    "[d ]MMMM uuuu",
                    "MMM d uuuu",
                    "MMMM d uuuu")
            .map(CountTimes::dateForm)
            .toList();

    private static final Map<TimeUnit, Double> DAYS =
            Map.of(TimeUnit.MONTH, 365.25 / 12, TimeUnit.WEEK, 7.0, TimeUnit.DAY, 1.0, TimeUnit.HOUR, 1 / 24.0);

    private CountTimes() {}

    private static DateTimeFormatter dateForm(String pattern) {
        return new DateTimeFormatterBuilder()
                .parseCaseInsensitive()
                .appendPattern(pattern)
                .parseDefaulting(ChronoField.DAY_OF_MONTH, 1)
                .toFormatter(Locale.ENGLISH)
                .withResolverStyle(ResolverStyle.STRICT);
    }

    /** Whether it is a year, a winter or a date. */
    static boolean isCalendar(Cell cell) {
        return YEAR.matcher(cell.text()).matches() || isWinter(cell) || !cell.isNumber() && isDate(cell);
    }

    private static boolean isDate(Cell cell) {
        return DATE_FORMS.stream().anyMatch(form -> date(cell, form).isPresent());
    }

    private static boolean isWinter(Cell cell) {
        Matcher years = TWO_YEARS.matcher(cell.text());
        return years.matches()
                && Integer.toString(Integer.parseInt(years.group(1)) + 1).endsWith(years.group(2));
    }

    /** A workbook gives a date as "the date 2001-03-04". A time of day is ignored. */
    private static Optional<LocalDate> date(Cell cell, DateTimeFormatter form) {
        String plain = cell.text()
                .replaceFirst("^the date ", "")
                .replaceFirst("[T ][0-9]{1,2}:[0-9].*", "")
                .replaceAll("[-/., ]+", " ");
        try {
            return Optional.of(LocalDate.parse(plain, form));
        } catch (DateTimeException otherForm) {
            return Optional.empty();
        }
    }

    /** The times in the given unit. Dates become decimal years or, for other units, the time since the first date. */
    static double[] read(List<Cell> cells, TimeUnit unit, CountTable table, Consumer<String> notes) throws FileProblem {
        if (cells.stream().allMatch(CountTimes::isWinter)) {
            notes.accept("A season such as " + Words.quoted(cells.get(0).text()) + " was read as its first year.");
            return cells.stream()
                    .mapToDouble(cell -> Integer.parseInt(cell.text().substring(0, 4)))
                    .toArray();
        }
        if (cells.stream().allMatch(CountTimes::isPlainNumber)) {
            return cells.stream()
                    .mapToDouble(cell -> Double.parseDouble(cell.text().replace(',', '.')))
                    .toArray();
        }
        List<LocalDate> dates = dates(cells, table);
        long first = Collections.min(dates).toEpochDay();
        notes.accept(
                unit == TimeUnit.YEAR
                        ? "Dates were converted to decimal years."
                        : "Time is measured from " + Collections.min(dates) + ".");
        return dates.stream()
                .mapToDouble(date -> unit == TimeUnit.YEAR
                        ? date.getYear() + (date.getDayOfYear() - 1.0) / date.lengthOfYear()
                        : (date.toEpochDay() - first) / DAYS.get(unit))
                .toArray();
    }

    /** Eight digits are a date. */
    private static boolean isPlainNumber(Cell cell) {
        return cell.text().matches("-?[0-9]{1,7}([.,][0-9]+)?");
    }

    private static List<LocalDate> dates(List<Cell> cells, CountTable table) throws FileProblem {
        Set<List<LocalDate>> readings = new HashSet<>();
        for (DateTimeFormatter form : DATE_FORMS) {
            List<LocalDate> dates =
                    cells.stream().flatMap(cell -> date(cell, form).stream()).toList();
            if (dates.size() == cells.size()) {
                readings.add(dates);
            }
        }
        if (readings.size() == 1) {
            return readings.iterator().next();
        }
        if (readings.size() > 1) {
            throw table.problem(
                    "has dates in which either the day or the month could come first. Write them as 2001-03-24");
        }
        Cell odd = cells.stream()
                .filter(cell -> !isPlainNumber(cell) && !isCalendar(cell))
                .findFirst()
                .or(() -> cells.stream()
                        .filter(cell -> isPlainNumber(cell) != isPlainNumber(cells.get(0)))
                        .findFirst())
                .orElse(cells.get(0));
        throw table.problem(
                odd,
                "does not have the same format as the other times."
                        + " Write all times as years, such as 2001, or as dates, such as 2001-03-24");
    }
}
