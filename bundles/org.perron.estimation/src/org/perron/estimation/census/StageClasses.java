package org.perron.estimation.census;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.model.FileProblem;
import org.perron.model.input.InputValues;
import org.perron.model.text.Numbers;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;

/**
 * The stages of a census in order.
 *
 * @param numbers the index of the stage for each name or size that the records have
 */
record StageClasses(List<String> names, Map<String, Integer> numbers) {
    /** The index that stands for death among fates. */
    static final int DEATH = -1;

    private static final int MAX_NAMED = 200;
    /** Numbers with more distinct values than this are sizes, and not the names of stages. */
    private static final int MAX_NUMBERED = 25;
    /** The usual order of life, for stages that have such words in their names. */
    private static final List<Pattern> LIFE = Stream.of(
                    "seeds?\\b|egg",
                    "seedling|recruit|pup\\b|calf|chick|hatchling|larva|newborn",
                    "juv|young|yearling|tiny|pupa",
                    "small",
                    "medium|vegetative|sub-?adult|immature|non-?",
                    "large|big",
                    "adult|mature|reprod|flower|breed|old",
                    "dormant")
            .map(words -> Pattern.compile("(?i)\\b(" + words + ")"))
            .toList();

    static StageClasses of(List<Observation> observations, InputValues values, Remarks remarks, RecordTable table)
            throws FileProblem {
        Map<String, Integer> firstRows = firstRows(observations);
        if (!CensusInputs.CLASSES.isDefaultIn(values)) {
            return bySize(firstRows, values, table);
        }
        List<String> names = CensusInputs.STAGES.isDefaultIn(values)
                ? inferred(firstRows.keySet(), remarks, table)
                : CensusInputs.STAGES.in(values);
        List<String> keys = names.stream().map(StageClasses::key).toList();
        Map<String, Integer> numbers = new HashMap<>();
        for (String written : firstRows.keySet()) {
            if (!keys.contains(key(written))) {
                String known = Words.list(names.stream().map(Words::quoted).toList());
                String hint = similarName(written, names)
                        .map(name -> ". It may be a misspelling of " + Words.quoted(name))
                        .orElse("");
                throw table.problem(
                        firstRows.get(written), Words.quoted(written) + " is not one of the stages " + known + hint);
            }
            numbers.put(written, keys.indexOf(key(written)));
        }
        noteMisspellings(firstRows.keySet(), names, observations, remarks);
        return new StageClasses(names, numbers);
    }

    /** Each name or size in the records, with the first row that has it as a stage, or else as a fate. */
    private static Map<String, Integer> firstRows(List<Observation> observations) {
        Map<String, Integer> firstRows = new LinkedHashMap<>();
        Set<String> stages = new HashSet<>();
        for (Observation seen : observations) {
            if (stages.add(seen.stage())) {
                firstRows.put(seen.stage(), seen.row());
            }
            if (seen.hasFate() && !seen.fate().equals(Observation.DEAD)) {
                firstRows.putIfAbsent(seen.fate(), seen.row());
            }
        }
        return firstRows;
    }

    /** A name is suspect if a similar one is used at least three times as often. */
    private static void noteMisspellings(
            Set<String> allWritten, List<String> names, List<Observation> observations, Remarks remarks) {
        Map<String, Integer> uses = new HashMap<>();
        observations.forEach(seen -> uses.merge(seen.stage(), seen.stage().equals(seen.fate()) ? 2 : 1, Integer::sum));
        Map<String, Integer> usesByKey = new HashMap<>();
        uses.forEach((written, count) -> usesByKey.merge(key(written), count, Integer::sum));
        for (String written : allWritten) {
            int count = usesByKey.getOrDefault(key(written), 0);
            Optional<String> similar = similarName(written, names);
            if (similar.isPresent() && 3 * count <= usesByKey.getOrDefault(key(similar.get()), 0)) {
                String remark = Words.quoted(written) + " may be a misspelling of " + Words.quoted(similar.get())
                        + ", but was kept as a stage of its own";
                observations.stream()
                        .filter(seen -> seen.stage().equals(written)
                                || count == 0 && seen.fate().equals(written))
                        .forEach(seen -> remarks.add(remark, seen.row()));
            }
        }
    }

    private static Optional<String> similarName(String written, List<String> names) {
        return names.stream()
                .filter(name -> isMisspelling(key(written), key(name)))
                .findFirst();
    }

    int numberOf(String written) {
        return written.equals(Observation.DEAD) ? DEATH : numbers.get(written);
    }

    private static List<String> inferred(Set<String> written, Remarks remarks, RecordTable table) throws FileProblem {
        Set<String> seen = new HashSet<>();
        List<String> names =
                written.stream().filter(name -> seen.add(key(name))).toList();
        boolean numbered =
                names.stream().allMatch(name -> TypedInput.number(name).isPresent());
        if (numbered && (names.size() > MAX_NUMBERED || names.stream().anyMatch(name -> number(name) % 1 != 0))) {
            throw CensusInputs.CLASSES.invalid(
                    "the records give sizes, so limits are needed to cut them into classes, such as "
                            + quartiles(names));
        }
        if (names.size() > MAX_NAMED) {
            throw table.problem("has more than " + MAX_NAMED + " different stages. Name the right column with "
                    + table.nameOf(CensusInputs.STAGE));
        }
        Comparator<String> byLife =
                Comparator.comparingInt(StageClasses::placeInLife).thenComparing(StageClasses::numberedSortKey);
        Comparator<String> order = numbered ? Comparator.comparingDouble(StageClasses::number) : byLife;
        List<String> ordered = names.stream().sorted(order).toList();
        remarks.say("The stages were put in the order " + String.join(", ", ordered) + ". Give another with "
                + table.nameOf(CensusInputs.STAGES) + ".");
        if (seen.stream().anyMatch(key -> key.matches("[0dx]"))) {
            remarks.say("A stage is named 0, D or X. If that means dead, say so with " + table.nameOf(CensusInputs.DEAD)
                    + ".");
        }
        return ordered;
    }

    private static double number(String text) {
        return TypedInput.number(text).orElseThrow();
    }

    /** Puts “class 2” before “class 10”. Names without a number keep their order. */
    private static String numberedSortKey(String name) {
        return name.matches(".*[0-9].*")
                ? name.replaceAll("[0-9]+", "") + "0".repeat(Math.max(0, 40 - name.length())) + name
                : "";
    }

    private static int placeInLife(String name) {
        return IntStream.range(0, LIFE.size())
                .filter(place -> LIFE.get(place).matcher(name).find())
                .findFirst()
                .orElse(LIFE.size() / 2);
    }

    private static String quartiles(List<String> sizes) {
        double[] sorted =
                sizes.stream().mapToDouble(StageClasses::number).sorted().toArray();
        return IntStream.of(1, 2, 3)
                .mapToObj(part -> Numbers.significant(sorted[part * sorted.length / 4], 2))
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private static StageClasses bySize(Map<String, Integer> firstRows, InputValues values, RecordTable table)
            throws FileProblem {
        double[] limits = SizeLimits.parse(CensusInputs.CLASSES.in(values))
                .orElseThrow(() -> CensusInputs.CLASSES.invalid("rising numbers are needed, such as 5, 10, 20"));
        List<String> names =
                CensusInputs.STAGES.isDefaultIn(values) ? classNames(limits) : CensusInputs.STAGES.in(values);
        if (names.size() != limits.length + 1) {
            throw CensusInputs.STAGES.invalid(
                    "the limits make " + Words.count(limits.length + 1, "stage") + ", so as many names are needed");
        }
        Map<String, Integer> numbers = new HashMap<>();
        for (Map.Entry<String, Integer> written : firstRows.entrySet()) {
            double size = TypedInput.number(written.getKey())
                    .orElseThrow(
                            () -> table.problem(written.getValue(), Words.quoted(written.getKey()) + " is not a size"));
            numbers.put(written.getKey(), (int)
                    Arrays.stream(limits).filter(limit -> size >= limit).count());
        }
        return new StageClasses(names, numbers);
    }

    private static List<String> classNames(double[] limits) {
        List<String> names = new ArrayList<>(List.of("under " + Numbers.exact(limits[0])));
        for (int i = 1; i < limits.length; i++) {
            names.add(Numbers.exact(limits[i - 1]) + " to " + Numbers.exact(limits[i]));
        }
        names.add(Numbers.exact(limits[limits.length - 1]) + " and over");
        return names;
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_]+", " ");
    }

    /** Whether one letter is wrong, missing or extra, or two are swapped. Short names and differences in digits do not count. */
    private static boolean isMisspelling(String written, String name) {
        int shortest = Math.min(written.length(), name.length());
        int start = (int) IntStream.range(0, shortest)
                .takeWhile(i -> written.charAt(i) == name.charAt(i))
                .count();
        int end = (int) IntStream.range(0, shortest - start)
                .takeWhile(i -> written.charAt(written.length() - 1 - i) == name.charAt(name.length() - 1 - i))
                .count();
        String one = written.substring(start, written.length() - end);
        String other = name.substring(start, name.length() - end);
        return shortest > 3
                && (one + other).matches("\\D+")
                && (Math.max(one.length(), other.length()) == 1
                        || one.length() == 2 && other.contentEquals(new StringBuilder(one).reverse()));
    }
}
