package org.perron.estimation.census;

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

/** The stages of a census in order, and the number of each as it is written: by name, or by the class of a size. */
record StageClasses(List<String> names, Map<String, Integer> numbers) {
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
        Map<String, Integer> firstRows = new LinkedHashMap<>();
        Map<String, Integer> uses = new HashMap<>();
        for (Observation seen : observations) {
            for (String written : List.of(seen.stage(), seen.fate())) {
                if (!written.isEmpty() && !written.equals(Observation.DEAD)) {
                    firstRows.putIfAbsent(written, seen.row());
                    uses.merge(written, written.equals(seen.stage()) ? 1 : 0, Integer::sum);
                }
            }
        }
        // A fate is written in a later row than the one that it was paired with, so a row that starts with the name is
        // named first.
        Set<String> started = new HashSet<>();
        observations.stream()
                .filter(seen -> started.add(seen.stage()))
                .forEach(seen -> firstRows.put(seen.stage(), seen.row()));
        if (!CensusInputs.CLASSES.in(values).isEmpty()) {
            return bySize(firstRows, values, table);
        }
        List<String> names = CensusInputs.STAGES.textIn(values).isEmpty()
                ? inferred(firstRows.keySet(), remarks, table)
                : CensusInputs.STAGES.in(values);
        Map<String, Integer> counts = new HashMap<>();
        uses.forEach((written, count) -> counts.merge(key(written), count, Integer::sum));
        List<String> keys = names.stream().map(StageClasses::key).toList();
        Map<String, Integer> numbers = new HashMap<>();
        for (String written : firstRows.keySet()) {
            Optional<String> like = names.stream()
                    .filter(name -> isSlipFor(key(written), key(name)))
                    .findFirst();
            if (!keys.contains(key(written))) {
                throw table.problem(
                        firstRows.get(written),
                        Words.quoted(written) + " is not one of the stages "
                                + Words.list(names.stream().map(Words::quoted).toList())
                                + like.map(name -> ". It may be a misspelling of " + Words.quoted(name))
                                        .orElse(""));
            }
            numbers.put(written, keys.indexOf(key(written)));
            like.filter(name -> 3 * counts.get(key(written)) <= counts.getOrDefault(key(name), 0))
                    .ifPresent(name -> observations.stream()
                            .filter(seen -> seen.stage().equals(written)
                                    || seen.fate().equals(written) && counts.get(key(written)) == 0)
                            .forEach(seen -> remarks.add(
                                    Words.quoted(written) + " may be a misspelling of " + Words.quoted(name)
                                            + ", but was kept as a stage of its own",
                                    seen.row())));
        }
        return new StageClasses(names, numbers);
    }

    /** −1 for death. */
    int numberOf(String written) {
        return written.equals(Observation.DEAD) ? -1 : numbers.get(written);
    }

    private static List<String> inferred(Set<String> written, Remarks remarks, RecordTable table) throws FileProblem {
        Set<String> seen = new HashSet<>();
        List<String> names =
                written.stream().filter(name -> seen.add(key(name))).toList();
        boolean numbered =
                names.stream().allMatch(name -> TypedInput.number(name).isPresent());
        if (numbered
                && (names.size() > MAX_NUMBERED
                        || names.stream()
                                .anyMatch(name -> TypedInput.number(name).orElseThrow() % 1 != 0))) {
            throw CensusInputs.CLASSES.invalid(
                    "the records give sizes, so limits are needed to cut them into classes, such as "
                            + quartiles(names));
        }
        if (names.size() > MAX_NAMED) {
            throw table.problem("has more than " + MAX_NAMED + " different stages. Name the right column with "
                    + table.nameOf(CensusInputs.STAGE));
        }
        List<String> ordered = names.stream()
                .sorted(
                        numbered
                                ? Comparator.comparing(
                                        name -> TypedInput.number(name).orElseThrow())
                                : Comparator.comparingInt(StageClasses::placeInLife)
                                        .thenComparing(name -> name.matches(".*[0-9].*")
                                                ? name.replaceAll("[0-9]+", "")
                                                        + "0".repeat(Math.max(0, 40 - name.length()))
                                                        + name
                                                : ""))
                .toList();
        remarks.say("The stages were put in the order " + String.join(", ", ordered) + ". Give another with "
                + table.nameOf(CensusInputs.STAGES) + ".");
        if (seen.stream().anyMatch(key -> key.matches("[0dx]"))) {
            remarks.say("A stage is named 0, D or X. If that means dead, say so with " + table.nameOf(CensusInputs.DEAD)
                    + ".");
        }
        return ordered;
    }

    private static int placeInLife(String name) {
        return IntStream.range(0, LIFE.size())
                .filter(place -> LIFE.get(place).matcher(name).find())
                .findFirst()
                .orElse(LIFE.size() / 2);
    }

    private static String quartiles(List<String> sizes) {
        double[] sorted = sizes.stream()
                .mapToDouble(size -> TypedInput.number(size).orElseThrow())
                .sorted()
                .toArray();
        return IntStream.of(1, 2, 3)
                .mapToObj(part -> Numbers.significant(sorted[part * sorted.length / 4], 2))
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private static StageClasses bySize(Map<String, Integer> firstRows, InputValues values, RecordTable table)
            throws FileProblem {
        double[] limits = SizeLimits.parse(CensusInputs.CLASSES.in(values))
                .orElseThrow(() -> CensusInputs.CLASSES.invalid("rising numbers are needed, such as 5, 10, 20"));
        List<String> names = CensusInputs.STAGES.textIn(values).isEmpty()
                ? IntStream.rangeClosed(0, limits.length)
                        .mapToObj(i -> i == 0
                                ? "under " + Numbers.exact(limits[0])
                                : Numbers.exact(limits[i - 1])
                                        + (i == limits.length ? " and over" : " to " + Numbers.exact(limits[i])))
                        .toList()
                : CensusInputs.STAGES.in(values);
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

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_]+", " ");
    }

    /** Whether one letter is wrong, missing or extra, or two are swapped. Short names and numbers differ so on purpose. */
    private static boolean isSlipFor(String written, String name) {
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
