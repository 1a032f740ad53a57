package org.perron.estimation.census;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.analysis.stochastic.SamplingError;
import org.perron.estimation.table.RecordTable;
import org.perron.model.FileProblem;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/**
 * The stages of a census in order.
 *
 * @param numbers the index of the stage for each name or size that the records have
 */
record StageClasses(List<String> names, Map<String, Integer> numbers) {
    private static final String DORMANT = "dormant";

    private static final Pattern SIZE = Pattern.compile("[-−+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]{1,2})?");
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

    static StageClasses of(CensusRecords records, InputValues values, Remarks remarks, RecordTable table)
            throws FileProblem {
        Map<String, Integer> firstRows = firstRows(records);
        boolean hasDormant = firstRows.remove(States.DORMANT) != null;
        List<String> given = CensusInputs.STAGES.in(values);
        List<String> named = given.stream()
                .filter(name -> !hasDormant || !StatusCodes.isDormant(name))
                .toList();
        StageClasses classes = CensusInputs.CLASSES.isDefaultIn(values)
                ? byName(firstRows, named, records.observations(), values, remarks, table)
                : bySize(firstRows, named, values, table);
        return hasDormant ? classes.withDormant() : classes;
    }

    /** The number that a state is, if it is one. */
    static Optional<Double> sizeOf(String state) {
        return SIZE.matcher(state).matches() ? Optional.of(Double.valueOf(state.replace('−', '-'))) : Optional.empty();
    }

    /** Whether its first stage is named for the newborn, so that new individuals in other stages are not recruits. */
    boolean startsWithNewborns() {
        return placeInLife(names.get(0)) <= 1;
    }

    private StageClasses withDormant() {
        Map<String, Integer> all = new HashMap<>(numbers);
        all.put(States.DORMANT, names.size());
        return new StageClasses(
                Stream.concat(names.stream(), Stream.of(DORMANT)).toList(), all);
    }

    private static StageClasses byName(
            Map<String, Integer> firstRows,
            List<String> given,
            List<Observation> observations,
            InputValues values,
            Remarks remarks,
            RecordTable table)
            throws FileProblem {
        Map<String, Integer> uses = new HashMap<>();
        observations.forEach(
                seen -> Stream.of(seen.stage(), seen.fate()).forEach(state -> uses.merge(state, 1, Integer::sum)));
        Map<String, List<String>> spellings = new LinkedHashMap<>();
        firstRows
                .keySet()
                .forEach(written -> spellings
                        .computeIfAbsent(StageNames.key(written), any -> new ArrayList<>())
                        .add(written));
        spellings.values().forEach(same -> same.sort(Comparator.comparing(written -> -uses.getOrDefault(written, 0))));
        List<String> usual =
                spellings.values().stream().map(same -> same.get(0)).toList();
        List<String> names = given.isEmpty() ? inferred(usual, values, remarks, table) : given;
        List<String> keys = names.stream().map(StageNames::key).toList();
        Map<String, Integer> numbers = new HashMap<>();
        for (String written : firstRows.keySet()) {
            // Names that the user lists apart, such as d and D, stay apart.
            int number = names.contains(written) ? names.indexOf(written) : keys.indexOf(StageNames.key(written));
            if (number < 0) {
                String known = Words.list(names.stream().map(Words::quoted).toList());
                String hint = StageNames.similarTo(written, names)
                        .map(name -> ". It may be a misspelling of " + Words.quoted(name))
                        .orElse("");
                throw table.problem(
                        firstRows.get(written), Words.quoted(written) + " is not one of the stages " + known + hint);
            }
            numbers.put(written, number);
        }
        StageClasses classes = new StageClasses(names, numbers);
        classes.noteSpellings(firstRows, uses, given.isEmpty(), values, remarks);
        return classes;
    }

    /** Each name or size in the records, with the first row that has it as a stage, or else as a fate. */
    private static Map<String, Integer> firstRows(CensusRecords records) {
        Map<String, Integer> firstRows = new LinkedHashMap<>();
        Set<String> stages = new HashSet<>();
        for (Observation seen : records.observations()) {
            if (stages.add(seen.stage())) {
                firstRows.put(seen.stage(), seen.row());
            }
            firstRows.putIfAbsent(seen.fate(), seen.row());
        }
        records.newcomers().forEach(newcomer -> firstRows.putIfAbsent(newcomer.stage(), newcomer.row()));
        firstRows.keySet().removeIf(state -> !States.isClassified(state));
        return firstRows;
    }

    /** A name is suspect if a similar one is used at least three times as often. */
    private void noteSpellings(
            Map<String, Integer> firstRows,
            Map<String, Integer> uses,
            boolean inferred,
            InputValues values,
            Remarks remarks) {
        int[] usesOfStage = new int[names.size()];
        numbers.forEach((written, number) -> usesOfStage[number] += uses.getOrDefault(written, 0));
        firstRows.forEach((written, row) -> {
            String name = names.get(numberOf(written));
            String reading = Words.quoted(written) + " was read as " + Words.quoted(name);
            if (inferred && !name.equals(written) && written.matches("\\p{L}")) {
                remarks.warn(
                        reading,
                        "If they are two stages, list both with " + CensusInputs.STAGES.nameIn(values) + ".",
                        row);
            } else if (!name.equals(written)) {
                remarks.note(reading + ".");
            }
            Optional<String> similar = StageNames.similarTo(written, names);
            if (inferred
                    && similar.isPresent()
                    && 3 * usesOfStage[numberOf(written)] <= usesOfStage[names.indexOf(similar.get())]) {
                remarks.warn(
                        Words.quoted(written) + " may be a misspelling of " + Words.quoted(similar.get())
                                + ", but was kept as a separate stage",
                        "",
                        row);
            }
        });
    }

    /** The index of a stage, or what stands for death or an unmeasured survivor. */
    int numberOf(String state) {
        return switch (state) {
            case States.DEAD -> SamplingError.Observed.DEATH;
            case States.UNMEASURED -> SamplingError.Observed.UNMEASURED;
            default -> numbers.get(state);
        };
    }

    private static List<String> inferred(List<String> names, InputValues values, Remarks remarks, RecordTable table)
            throws FileProblem {
        List<String> numbers =
                names.stream().filter(name -> sizeOf(name).isPresent()).toList();
        if (numbers.size() > MAX_NUMBERED || numbers.stream().anyMatch(name -> number(name) % 1 != 0)) {
            throw CensusInputs.CLASSES.invalid("the records give sizes, so class limits are needed, such as "
                    + SizeLimits.text(SizeLimits.quartiles(
                            numbers.stream().mapToDouble(StageClasses::number).toArray())));
        }
        if (names.size() > MAX_NAMED) {
            throw table.problem("has more than " + MAX_NAMED + " different stages. Choose the right column with "
                    + CensusRoles.STAGE.nameIn(values));
        }
        Comparator<String> byLife =
                Comparator.comparingInt(StageClasses::placeInLife).thenComparing(StageClasses::numberedSortKey);
        Comparator<String> order =
                numbers.size() == names.size() ? Comparator.comparingDouble(StageClasses::number) : byLife;
        List<String> ordered = names.stream().sorted(order).toList();
        remarks.note("The stages were put in the order " + String.join(", ", ordered) + ". To change the order, use "
                + CensusInputs.STAGES.nameIn(values) + ".");
        names.stream()
                .filter(name -> name.matches("(?i)[0dx]"))
                .forEach(name -> remarks.warn(Words.quoted(name) + " was read as a stage. If it means dead, add it to "
                        + CensusInputs.DEAD.nameIn(values) + "."));
        return ordered;
    }

    private static double number(String text) {
        return sizeOf(text).orElseThrow();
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

    private static StageClasses bySize(
            Map<String, Integer> firstRows, List<String> given, InputValues values, RecordTable table)
            throws FileProblem {
        double[] limits = SizeLimits.parse(CensusInputs.CLASSES.in(values))
                .orElseThrow(() -> CensusInputs.CLASSES.invalid("give increasing numbers, such as 5, 10, 20"));
        List<String> names = given.isEmpty() ? classNames(limits) : given;
        if (names.size() != limits.length + 1) {
            throw CensusInputs.STAGES.invalid(
                    "the limits define " + Words.count(limits.length + 1, "stage") + ", so give one name for each");
        }
        Map<String, Integer> numbers = new HashMap<>();
        for (Map.Entry<String, Integer> written : firstRows.entrySet()) {
            double size = sizeOf(written.getKey())
                    .orElseThrow(() -> table.problem(
                            written.getValue(),
                            Words.quoted(written.getKey()) + " is not a size. If it is a code, add it to "
                                    + CensusInputs.DEAD.nameIn(values) + " or " + CensusInputs.MISSING.nameIn(values)));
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

    /** The stage that an input names. */
    int named(String name, Input<?> input) {
        int number = names.stream().map(StageNames::key).toList().indexOf(StageNames.key(name));
        if (number < 0) {
            throw input.invalid("there is no stage " + Words.quoted(name) + "; the model has "
                    + Words.list(names.stream().map(Words::quoted).toList()));
        }
        return number;
    }
}
