package org.perron.estimation.census;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.perron.io.table.NamedColumns;
import org.perron.model.input.InputValues;

/** Reads the names of censuses as dates, months or seasons. */
final class CensusDates {
    private static final Pattern TOKEN = Pattern.compile("\\p{L}+|[0-9]{1,8}");
    private static final Pattern TIME_OF_DAY = Pattern.compile("[T ][0-9]{1,2}:[0-9]{2}.*");
    private static final Map<String, Month> SEASONS = Map.of(
            "winter",
            Month.JANUARY,
            "spring",
            Month.APRIL,
            "summer",
            Month.JULY,
            "autumn",
            Month.OCTOBER,
            "fall",
            Month.OCTOBER);
    private static final Map<String, Month> MONTHS = monthNames();
    private static final int MID_MONTH = 15;
    /** For months that are given without a year. */
    private static final int ANY_YEAR = 2001;

    private CensusDates() {}

    /** In days from 1970; empty unless every name is a date. */
    static Optional<Map<String, Double>> inDays(List<String> names, InputValues values, Remarks remarks) {
        if (names.stream().allMatch(name -> monthOf(name).isPresent())) {
            return Optional.of(days(withoutYears(names)));
        }
        String order = CensusInputs.DATE_ORDER.in(values);
        Optional<Map<String, LocalDate>> dayFirst = order.equals("month-first") ? Optional.empty() : dates(names, true);
        Optional<Map<String, LocalDate>> monthFirst =
                order.equals("day-first") ? Optional.empty() : dates(names, false);
        if (dayFirst.isEmpty() || monthFirst.isEmpty() || dayFirst.equals(monthFirst)) {
            return dayFirst.or(() -> monthFirst).map(CensusDates::days);
        }
        // Field work is done on consecutive days, so the correct order is the one that gives fewer distinct months.
        long fewer = monthCount(monthFirst.get()) - monthCount(dayFirst.get());
        String sentence = "Dates such as " + names.get(0) + " were read with the " + (fewer >= 0 ? "day" : "month")
                + " first. To change the order, use " + CensusInputs.DATE_ORDER.nameIn(values) + ".";
        if (fewer == 0) {
            remarks.note(sentence);
        } else {
            remarks.warn(sentence);
        }
        return (fewer >= 0 ? dayFirst : monthFirst).map(CensusDates::days);
    }

    private static Optional<Map<String, LocalDate>> dates(List<String> names, boolean dayFirst) {
        Map<String, LocalDate> dates = new LinkedHashMap<>();
        Set<Integer> yearsWithAutumn = new HashSet<>();
        for (String name : names) {
            Optional<LocalDate> date = dateOf(name, dayFirst);
            if (date.isEmpty()) {
                return Optional.empty();
            }
            // The winter of a year may start it or end it. The order of the file tells which.
            int year = date.get().getYear();
            boolean endsYear = name.matches("(?i).*winter.*") && yearsWithAutumn.contains(year);
            dates.put(name, endsYear ? date.get().plusYears(1) : date.get());
            if (date.get().getMonthValue() >= Month.JULY.getValue()) {
                yearsWithAutumn.add(year);
            }
        }
        return Optional.of(dates);
    }

    private static Optional<LocalDate> dateOf(String name, boolean dayFirst) {
        String text =
                TIME_OF_DAY.matcher(name).replaceFirst("").replaceFirst("^([0-9]{4})([0-9]{2})([0-9]{2})$", "$1-$2-$3");
        List<Integer> numbers = new ArrayList<>();
        List<Month> months = new ArrayList<>();
        for (String token :
                TOKEN.matcher(text).results().map(MatchResult::group).toList()) {
            if (Character.isLetter(token.charAt(0))) {
                monthOf(token).ifPresent(months::add);
            } else {
                numbers.add(Integer.valueOf(token));
            }
        }
        try {
            return months.size() == 1 ? withNamedMonth(months.get(0), numbers) : ofNumbers(numbers, dayFirst);
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    private static Optional<LocalDate> withNamedMonth(Month month, List<Integer> numbers) {
        if (numbers.size() == 1) {
            return Optional.of(LocalDate.of(fullYear(numbers.get(0)), month, MID_MONTH));
        }
        if (numbers.size() != 2) {
            return Optional.empty();
        }
        int yearPlace = numbers.get(0) > 31 ? 0 : 1;
        return Optional.of(LocalDate.of(fullYear(numbers.get(yearPlace)), month, numbers.get(1 - yearPlace)));
    }

    private static Optional<LocalDate> ofNumbers(List<Integer> numbers, boolean dayFirst) {
        if (numbers.size() == 2 && Collections.max(numbers) > 1000) {
            return Optional.of(LocalDate.of(Collections.max(numbers), Collections.min(numbers), MID_MONTH));
        }
        if (numbers.size() != 3) {
            return Optional.empty();
        }
        if (numbers.get(0) > 31) {
            return Optional.of(LocalDate.of(fullYear(numbers.get(0)), numbers.get(1), numbers.get(2)));
        }
        return Optional.of(
                LocalDate.of(fullYear(numbers.get(2)), numbers.get(dayFirst ? 1 : 0), numbers.get(dayFirst ? 0 : 1)));
    }

    /** The study starts after the longest break, so that November comes before January. Among equal breaks, it starts as the file does. */
    private static Map<String, LocalDate> withoutYears(List<String> names) {
        List<Month> months = names.stream()
                .map(name -> monthOf(name).orElseThrow())
                .distinct()
                .toList();
        Month start = months.get(0);
        for (Month month : months) {
            start = breakBefore(month, months) > breakBefore(start, months) ? month : start;
        }
        Map<String, LocalDate> dates = new LinkedHashMap<>();
        for (String name : names) {
            Month month = monthOf(name).orElseThrow();
            dates.put(name, LocalDate.of(month.compareTo(start) < 0 ? ANY_YEAR + 1 : ANY_YEAR, month, MID_MONTH));
        }
        return dates;
    }

    private static int breakBefore(Month month, List<Month> months) {
        int length = 1;
        while (!months.contains(month.minus(length))) {
            length++;
        }
        return length;
    }

    private static int fullYear(int year) {
        return year >= 100 ? year : 1950 + (year + 50) % 100;
    }

    private static long monthCount(Map<String, LocalDate> dates) {
        return dates.values().stream().map(YearMonth::from).distinct().count();
    }

    private static Map<String, Double> days(Map<String, LocalDate> dates) {
        Map<String, Double> days = new LinkedHashMap<>();
        dates.forEach((name, date) -> days.put(name, (double) date.toEpochDay()));
        return days;
    }

    private static Optional<Month> monthOf(String word) {
        return Optional.ofNullable(MONTHS.get(NamedColumns.key(word)));
    }

    private static Map<String, Month> monthNames() {
        Map<String, Month> names = new HashMap<>(SEASONS);
        names.put("sept", Month.SEPTEMBER);
        for (String language : List.of("en", "es", "fr", "de", "pt")) {
            for (Month month : Month.values()) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                    names.putIfAbsent(
                            NamedColumns.key(month.getDisplayName(style, Locale.forLanguageTag(language))), month);
                }
            }
        }
        return names;
    }
}
