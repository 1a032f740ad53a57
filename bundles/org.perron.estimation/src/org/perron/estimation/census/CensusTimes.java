package org.perron.estimation.census;

import java.time.LocalDate;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.perron.io.table.NamedColumns;
import org.perron.model.input.InputValues;

/**
 * When each census was, from its name in the records: a number, a date, a month or a season.
 *
 * @param areDates whether the times are days; otherwise they are the records' own numbers, such as years
 */
record CensusTimes(Map<String, Double> byName, boolean areDates) {
    static final double DAYS_IN_YEAR = 365.25;

    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,9}([.,][0-9]{1,9})?");
    private static final Pattern SPAN = Pattern.compile("([0-9]{4})\\s*[-–/_]\\s*([0-9]{4}|[0-9]{2})");
    private static final Pattern NUMBERED = Pattern.compile("([^0-9]*)([0-9]{1,9})([^0-9]*)");
    /** Day 0 of a spreadsheet's dates, in days from 1970. */
    private static final double SPREADSHEET_EPOCH = LocalDate.of(1899, 12, 30).toEpochDay();

    /** @param names in order of appearance */
    static CensusTimes of(List<String> names, InputValues values, Remarks remarks) {
        if (names.stream().allMatch(name -> NUMBER.matcher(name).matches() && name.length() != 8)) {
            return ofNumbers(names, name -> Double.parseDouble(name.replace(',', '.')));
        }
        if (names.stream().allMatch(CensusTimes::spansTwoYears)) {
            return ofNumbers(names, name -> Integer.parseInt(name.substring(0, 4)));
        }
        Optional<Map<String, Double>> days = CensusDates.inDays(names, values, remarks);
        if (days.isPresent()) {
            return new CensusTimes(days.get(), true);
        }
        boolean numbered =
                names.stream().allMatch(name -> NUMBERED.matcher(name).matches());
        Set<String> words = names.stream()
                .map(name -> NamedColumns.key(name).replaceAll("[0-9]", ""))
                .collect(Collectors.toSet());
        if (numbered && words.size() == 1) {
            return ofNumbers(names, name -> Integer.parseInt(name.replaceAll("[^0-9]", "")));
        }
        if (names.size() > 1) {
            remarks.warn("The censuses are not all numbers or dates, so they were assumed to be evenly spaced,"
                    + " in the order of the file: " + String.join(", ", names.subList(0, Math.min(names.size(), 12)))
                    + ".");
        }
        Map<String, Double> places = new LinkedHashMap<>();
        names.forEach(name -> places.put(name, (double) places.size()));
        return new CensusTimes(places, false);
    }

    double of(String name) {
        return byName.get(name);
    }

    private static CensusTimes ofNumbers(List<String> names, ToDoubleFunction<String> number) {
        DoubleSummaryStatistics range = names.stream().mapToDouble(number).summaryStatistics();
        boolean fractional = names.stream().anyMatch(name -> number.applyAsDouble(name) % 0.5 != 0);
        if (range.getMin() > 20_000 && range.getMax() < 60_000) {
            return mapped(names, name -> number.applyAsDouble(name) + SPREADSHEET_EPOCH, true);
        }
        if (fractional && range.getMin() > 1800 && range.getMax() < 2200) {
            return mapped(names, name -> (number.applyAsDouble(name) - 1970) * DAYS_IN_YEAR, true);
        }
        // Years of two digits, such as 98, 99, 00 and 01.
        boolean crossesCentury = range.getMax() < 100
                && range.getMax() > 90
                && range.getMin() < 10
                && names.stream().mapToDouble(number).noneMatch(year -> year > 40 && year < 60);
        return mapped(
                names,
                name -> crossesCentury ? (number.applyAsDouble(name) + 50) % 100 : number.applyAsDouble(name),
                false);
    }

    private static CensusTimes mapped(List<String> names, ToDoubleFunction<String> time, boolean areDates) {
        Map<String, Double> times = new LinkedHashMap<>();
        names.forEach(name -> times.put(name, time.applyAsDouble(name)));
        return new CensusTimes(times, areDates);
    }

    private static boolean spansTwoYears(String name) {
        Matcher span = SPAN.matcher(name);
        return span.matches()
                && (span.group(2).length() == 4
                        || (Integer.parseInt(span.group(1)) + 1) % 100 == Integer.parseInt(span.group(2)));
    }
}
