package org.perron.estimation.life;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.io.input.ImportInputs;
import org.perron.io.input.Notes;
import org.perron.io.table.ArcHeadings;
import org.perron.io.table.Cell;
import org.perron.io.table.LifeHeadings;
import org.perron.io.table.MatrixLabels;
import org.perron.io.table.NamedColumns;
import org.perron.io.table.UnusedColumns;
import org.perron.model.FileProblem;
import org.perron.model.text.Numbers;

/**
 * A table of survival, growth or duration, and fecundity by stage.
 *
 * @param builder the id of the recipe that takes it
 * @param values for that recipe's inputs
 */
public record StageRates(String builder, Map<String, String> values) {
    private static final Pattern STAGE = Pattern.compile("(life)?(stage|class|sizeclass|name)(name|class)?");
    private static final Pattern SURVIVAL =
            Pattern.compile("s|sigma|(annual|yearly|stage|mean)?surv(ival|ivorship)?(rate|probability|prob)?");
    private static final Pattern STASIS = Pattern.compile("pi?|stasis|stay|remain(ing)?");
    private static final Pattern GROWTH =
            Pattern.compile("gi?|gamma|(grow|growth|maturation|transition)(rate|probability|prob)?");
    private static final Pattern DURATION =
            Pattern.compile("di?|(stage)?(duration|length)(years|yrs?|days)?|years(instage)?");
    private static final Pattern FIRST_AGE = Pattern.compile("(min|first|start)(imum)?age|age(min|from|start)");
    private static final Pattern FECUNDITY =
            Pattern.compile("[mf]i?|fec(und)?|(annual|mean)?(fecundity|fertility|offspring|reproduction|eggs)[a-z]*");

    /** Three rates that were each rounded to two decimals agree this well. */
    private static final double ROUNDING = 0.011;

    /** Beside an age, survival and fecundity make a life table instead. */
    public static boolean isHeader(List<String> keys) {
        Predicate<Pattern> has = heading -> keys.stream().anyMatch(heading.asMatchPredicate());
        boolean moves = has.test(GROWTH) || has.test(DURATION);
        return has.test(FECUNDITY)
                && (has.test(SURVIVAL) || has.test(STASIS) && has.test(GROWTH))
                && (moves || has.test(STAGE))
                && (has.test(DURATION) || !has.test(LifeHeadings.AGE));
    }

    public static boolean isKnown(String key) {
        return Stream.of(STAGE, SURVIVAL, STASIS, GROWTH, DURATION, FIRST_AGE, FECUNDITY)
                .anyMatch(keys -> keys.matcher(key).matches());
    }

    /** One for each site, year or other group of the table, by name. */
    public static Map<String, StageRates> in(String text, String file, Notes notes) throws FileProblem {
        NamedColumns whole = NamedColumns.read(text, file, StageRates::isKnown, notes)
                .filter(table -> table.rowCount() > 1)
                .orElseThrow(() -> new FileProblem(
                        file + " has the headings of a table of vital rates, but fewer than two stages."));
        Map<String, NamedColumns> groups = whole.groupedBy(whole.headings(ArcHeadings.GROUP));
        if (groups.values().stream().anyMatch(table -> table.rowCount() <= 1)) {
            groups = Map.of("", whole);
        }
        Map<String, StageRates> all = new LinkedHashMap<>();
        for (Map.Entry<String, NamedColumns> group : groups.entrySet()) {
            all.put(group.getKey(), of(group.getValue(), notes));
        }
        return all;
    }

    private static StageRates of(NamedColumns table, Notes notes) throws FileProblem {
        List<Pattern> sources = survivalAndGrowth(table);
        Optional<Cell> nameHeading = nameHeading(table, notes);
        accountForColumns(table, sources, nameHeading, notes);
        int count = table.rowCount();
        Map<String, String> values = new HashMap<>();
        List<String> names =
                nameHeading.map(heading -> names(table, heading)).orElse(MatrixLabels.numberedStages(count));
        values.put("stages", String.join(",", names));
        values.put("fecundity", joined(numbers(table, FECUNDITY, count, true)));
        notes.accept("This file was read as a table of vital rates by stage."
                + " Its fecundities were assumed to count only offspring that survive to the next census.");
        noteLastStage(table, sources, notes);
        if (sources.contains(STASIS)) {
            return fromStasis(table, values);
        }
        values.put("survival", joined(numbers(table, SURVIVAL, count, false)));
        if (sources.contains(DURATION)) {
            values.put("durations", joined(numbers(table, DURATION, count - 1, false)));
            return new StageRates("durations", values);
        }
        if (sources.contains(FIRST_AGE)) {
            List<Double> starts = numbers(table, FIRST_AGE, count, false);
            values.put(
                    "durations",
                    joined(IntStream.range(1, count)
                            .mapToObj(i -> starts.get(i) - starts.get(i - 1))
                            .toList()));
            return new StageRates("durations", values);
        }
        boolean grows = sources.contains(GROWTH);
        notes.accept(
                grows
                        ? "Growth was read as the proportion of survivors that move to the next stage."
                        : "It gives no growth or duration, so each stage was assumed to last one time step,"
                                + " and the last stage to last for life.");
        values.put(
                "growth",
                joined(grows ? numbers(table, GROWTH, count - 1, false) : Collections.nCopies(count - 1, 1.0)));
        return new StageRates("size", values);
    }

    /** The kinds of column that survival and growth are read from. */
    private static List<Pattern> survivalAndGrowth(NamedColumns table) {
        boolean entries = agreesWithSurvival(table, (survival, growth) -> survival - growth)
                && table.heading(DURATION).isEmpty();
        if (table.heading(SURVIVAL).isEmpty() || entries) {
            return List.of(STASIS, GROWTH);
        }
        Optional<Pattern> growth = Stream.of(DURATION, FIRST_AGE, GROWTH)
                .filter(keys -> table.heading(keys).isPresent())
                .findFirst();
        return Stream.concat(Stream.of(SURVIVAL), growth.stream()).toList();
    }

    /** Whether a table has survival, growth and stasis, and stasis follows from the other two in this way. */
    private static boolean agreesWithSurvival(NamedColumns table, DoubleBinaryOperator stasisOf) {
        List<double[]> columns = Stream.of(SURVIVAL, GROWTH, STASIS)
                .flatMap(keys -> table.heading(keys).stream())
                .map(heading -> SurvivalColumns.roughValues(table, heading))
                .toList();
        IntToDoubleFunction difference =
                row -> stasisOf.applyAsDouble(columns.get(0)[row], columns.get(1)[row]) - columns.get(2)[row];
        return columns.size() == 3
                && IntStream.range(0, table.rowCount())
                        .allMatch(row -> Math.abs(difference.applyAsDouble(row)) <= ROUNDING);
    }

    private static void accountForColumns(NamedColumns table, List<Pattern> sources, Optional<Cell> names, Notes notes)
            throws FileProblem {
        List<Cell> used = new ArrayList<>(names.stream().toList());
        Stream.concat(sources.stream(), Stream.of(FECUNDITY))
                .forEach(keys -> table.heading(keys).ifPresent(used::add));
        List<Cell> harmless = new ArrayList<>(table.headings(ArcHeadings.GROUP));
        harmless.addAll(table.headings(STAGE));
        harmless.addAll(table.headings(FIRST_AGE));
        if (sources.contains(STASIS)) {
            table.heading(SURVIVAL).ifPresent(harmless::add);
        } else if (agreesWithSurvival(table, (survival, growth) -> survival * (1 - growth))
                || agreesWithSurvival(table, (survival, growth) -> 1 - growth)) {
            table.heading(STASIS).ifPresent(harmless::add);
        }
        UnusedColumns unused = new UnusedColumns(table, used);
        // Without growth or duration, any other column of numbers may be one of them under another name.
        boolean growthAssumed = sources.size() == 1;
        Predicate<Cell> isRate =
                heading -> growthAssumed || isKnown(NamedColumns.key(heading.text())) || unused.looksLikeRate(heading);
        unused.requireNone(
                heading -> !harmless.contains(heading) && isRate.test(heading),
                List.of("growth", "duration", "survival", "fecundity"),
                notes);
        unused.note(notes);
    }

    private static void noteLastStage(NamedColumns table, List<Pattern> sources, Notes notes) {
        for (Pattern keys : List.of(DURATION, GROWTH)) {
            Optional<Cell> last =
                    table.heading(keys).map(heading -> table.column(heading).get(table.rowCount() - 1));
            if (sources.contains(keys) && last.flatMap(Cell::roughly).orElse(0.0) != 0) {
                notes.accept("The last stage lasts for life, so its " + (keys == GROWTH ? "growth" : "duration")
                        + " of " + last.get().text() + " was not used.");
            }
        }
    }

    /** From the entries P and G of the matrix: σ = P + G and γ = G / σ. */
    private static StageRates fromStasis(NamedColumns table, Map<String, String> values) throws FileProblem {
        int count = table.rowCount();
        List<Double> stay = numbers(table, STASIS, count, true);
        List<Double> grow = numbers(table, GROWTH, count - 1, false);
        List<Double> survival = IntStream.range(0, count)
                .mapToObj(i -> stay.get(i) + (i < count - 1 ? grow.get(i) : 0))
                .toList();
        List<Double> growth = IntStream.range(0, count - 1)
                .mapToObj(i -> grow.get(i) == 0 ? 0 : grow.get(i) / survival.get(i))
                .toList();
        values.put("survival", joined(survival));
        values.put("growth", joined(growth));
        return new StageRates("size", values);
    }

    /** The first column of distinct words. A stage that comes twice shows that the table holds several models. */
    private static Optional<Cell> nameHeading(NamedColumns table, Notes notes) throws FileProblem {
        Predicate<Cell> isDistinct =
                heading -> Set.copyOf(names(table, heading)).size() == table.rowCount();
        Optional<Cell> found = Stream.concat(table.headings(STAGE).stream(), table.headings().stream())
                .filter(heading -> table.column(heading).stream().allMatch(Cell::isWords))
                .filter(isDistinct)
                .findFirst();
        List<Cell> stageHeadings = table.headings(STAGE);
        if (found.isEmpty()
                && !stageHeadings.isEmpty()
                && stageHeadings.stream().noneMatch(isDistinct)) {
            throw table.problem(
                    stageHeadings.get(0),
                    "is the heading of a column that names a stage twice."
                            + " If another column identifies several models, choose it with "
                            + notes.nameOf(ImportInputs.COLUMNS, "group=HEADING"));
        }
        Optional<Cell> total = found.map(heading -> table.column(heading).get(table.rowCount() - 1))
                .filter(last -> last.text().matches("(?i)totals?|sum|mean"));
        if (total.isPresent()) {
            throw table.problem(
                    total.get(),
                    "is not a stage. Delete its row, or choose the other rows with "
                            + notes.nameOf(ImportInputs.CELLS));
        }
        return found;
    }

    private static List<String> names(NamedColumns table, Cell heading) {
        return table.column(heading).stream()
                .map(cell -> cell.asName().replaceAll("[,;]\\h*", " "))
                .toList();
    }

    private static List<Double> numbers(NamedColumns table, Pattern keys, int count, boolean blankIsZero)
            throws FileProblem {
        Cell heading = table.heading(keys)
                .orElseThrow(() -> table.problem("has a heading for a vital rate, but no values under it"));
        List<Double> numbers = new ArrayList<>();
        for (Cell cell : table.column(heading).subList(0, count)) {
            if (!blankIsZero && NamedColumns.isMissing(cell)) {
                throw table.problem(cell, "gives no rate, and Perron does not treat a missing rate as 0");
            }
            numbers.add(table.number(cell));
        }
        return numbers;
    }

    private static String joined(List<Double> numbers) {
        return numbers.stream().map(number -> Numbers.significant(number, 15)).collect(Collectors.joining(" "));
    }
}
