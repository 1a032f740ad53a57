package org.perron.estimation.life;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.io.input.Notes;
import org.perron.io.table.ArcHeadings;
import org.perron.io.table.Cell;
import org.perron.io.table.LifeHeadings;
import org.perron.io.table.MatrixLabels;
import org.perron.io.table.NamedColumns;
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
            Pattern.compile("gi?|gamma|(growth|maturation|transition)(rate|probability|prob)?");
    private static final Pattern DURATION =
            Pattern.compile("di?|(stage)?(duration|length)(years|yrs?|days)?|years(instage)?");
    private static final Pattern FIRST_AGE = Pattern.compile("(min|first|start)(imum)?age|age(min|from|start)");
    private static final Pattern FECUNDITY =
            Pattern.compile("[mf]i?|fec(und)?|(annual|mean)?(fecundity|fertility|offspring|reproduction|eggs)[a-z]*");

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
                .orElseThrow(() ->
                        new FileProblem(file + " has the headings of vital rates, but not two stages under them."));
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
        int count = table.rowCount();
        Map<String, String> values = new HashMap<>();
        values.put("stages", String.join(",", names(table)));
        values.put("fecundity", joined(numbers(table, FECUNDITY, count, true)));
        notes.accept(
                "This is a table of vital rates by stage. Its fecundities were taken to count only the young that live to the next census.");
        if (table.heading(SURVIVAL).isEmpty()) {
            return fromStasis(table, values);
        }
        values.put("survival", joined(numbers(table, SURVIVAL, count, false)));
        if (table.heading(DURATION).isPresent()) {
            values.put("durations", joined(numbers(table, DURATION, count - 1, false)));
            Cell last = table.column(table.heading(DURATION).get()).get(count - 1);
            if (last.isNumber()) {
                notes.accept("The last stage lasts for life, so its duration of " + last.text() + " was not used.");
            }
            return new StageRates("durations", values);
        }
        if (table.heading(FIRST_AGE).isPresent()) {
            List<Double> starts = numbers(table, FIRST_AGE, count, false);
            List<Double> durations = IntStream.range(1, count)
                    .mapToObj(i -> starts.get(i) - starts.get(i - 1))
                    .toList();
            values.put("durations", joined(durations));
            return new StageRates("durations", values);
        }
        boolean grows = table.heading(GROWTH).isPresent();
        notes.accept(
                grows
                        ? "Growth was read as the share of survivors that move up a stage."
                        : "It gives no growth or duration, so each stage was taken to last one step, and the last for life.");
        values.put(
                "growth",
                joined(grows ? numbers(table, GROWTH, count - 1, false) : Collections.nCopies(count - 1, 1.0)));
        return new StageRates("size", values);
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

    private static List<String> names(NamedColumns table) {
        return Stream.concat(table.headings(STAGE).stream(), table.headings().stream())
                .map(table::column)
                .filter(column -> column.stream().allMatch(Cell::isWords))
                .map(column -> column.stream()
                        .map(cell -> cell.asName().replaceAll("[,;]\\h*", " "))
                        .toList())
                .filter(names -> Set.copyOf(names).size() == names.size())
                .findFirst()
                .orElse(MatrixLabels.numberedStages(table.rowCount()));
    }

    private static List<Double> numbers(NamedColumns table, Pattern keys, int count, boolean blankIsZero)
            throws FileProblem {
        Cell heading = table.heading(keys)
                .orElseThrow(() -> table.problem("has the heading of a vital rate with nothing under it"));
        List<Double> numbers = new ArrayList<>();
        for (Cell cell : table.column(heading).subList(0, count)) {
            if (!blankIsZero && NamedColumns.isMissing(cell)) {
                throw table.problem(cell, "gives no rate, and Perron will not take it for 0");
            }
            numbers.add(table.number(cell));
        }
        return numbers;
    }

    private static String joined(List<Double> numbers) {
        return numbers.stream().map(number -> Numbers.significant(number, 15)).collect(Collectors.joining(" "));
    }
}
