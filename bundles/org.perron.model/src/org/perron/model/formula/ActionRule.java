package org.perron.model.formula;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.perron.analysis.stochastic.ColumnRange;
import org.perron.analysis.stochastic.StepVariables;

/**
 * How many individuals a removal or release takes, and when: {@code 10}, {@code 5% at 1-10, 15}, {@code 20 every 5 when N > 500}.
 *
 * @param amount a formula; likewise the two sides of the condition
 * @param share whether the amount is a percentage of the stage
 * @param timing as it was written; empty for every step
 * @param comparison empty without a condition
 */
public record ActionRule(String amount, boolean share, String timing, String left, String comparison, String right) {
    public static final String FORMS = "10, 5%, 10 at 1-5, 10 every 3, or 10 when N > 500";
    private static final Pattern WRITTEN = Pattern.compile(
            "(?i)(.+?)\\s*(%)?(?:\\s+(every\\s+[1-9][0-9]{0,8}|at\\s+[0-9][-–0-9,\\s]*?))?(?:\\s+(?:when|if)\\s+(.+?)\\s*(<=|>=|<|>|≤|≥)\\s*(.+))?");
    private static final Pattern STEPS = Pattern.compile("([1-9][0-9]{0,8})(?:\\s*([-–])\\s*([1-9][0-9]{0,8})?)?");

    /** Parses rules separated by semicolons. A blank text has none. Empty if any cannot be read. */
    public static Optional<List<ActionRule>> parse(String text) {
        List<String> parts = Stream.of(text.split(";"))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
        List<ActionRule> rules =
                parts.stream().flatMap(part -> parseOne(part).stream()).toList();
        return rules.size() == parts.size() ? Optional.of(rules) : Optional.empty();
    }

    private static Optional<ActionRule> parseOne(String text) {
        Matcher parts = WRITTEN.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        IntFunction<String> part =
                group -> Objects.toString(parts.group(group), "").strip();
        ActionRule rule = new ActionRule(
                part.apply(1).replaceFirst("^([0-9]+),([0-9]{1,2})$", "$1.$2"),
                parts.group(2) != null,
                part.apply(3).toLowerCase(Locale.ROOT),
                part.apply(4),
                part.apply(5),
                part.apply(6));
        return rule.isValid() ? Optional.of(rule) : Optional.empty();
    }

    private boolean isValid() {
        return formulas().allMatch(formula -> Formula.tryParse(formula).isPresent())
                && !amount.matches("-[0-9.]+")
                && spans().allMatch(span -> span.matches() && lastStep(span) >= firstStep(span));
    }

    private static int firstStep(Matcher span) {
        return Integer.parseInt(span.group(1));
    }

    private static int lastStep(Matcher span) {
        if (span.group(2) == null) {
            return firstStep(span);
        }
        return span.group(3) == null ? Integer.MAX_VALUE : Integer.parseInt(span.group(3));
    }

    /** Changes each formula in a text. An unreadable text is returned unchanged. */
    public static String rewrite(String text, UnaryOperator<String> change) {
        return map(text, rule -> {
            String amount = change.apply(rule.amount);
            if (rule.comparison.isEmpty()) {
                return rule.withAmount(amount);
            }
            return new ActionRule(
                    amount,
                    rule.share,
                    rule.timing,
                    change.apply(rule.left),
                    rule.comparison,
                    change.apply(rule.right));
        });
    }

    /** Like {@link #rewrite}, but changes only the amounts. */
    public static String rewriteAmounts(String text, UnaryOperator<String> change) {
        return map(text, rule -> rule.withAmount(change.apply(rule.amount)));
    }

    /** Divides each number of individuals equally among some stages. Percentages stay the same. */
    public static String divideNumbers(String text, int among) {
        String divisor = Integer.toString(among);
        return map(text, rule -> rule.share ? rule : rule.withAmount(Algebra.quotient(rule.amount, divisor)));
    }

    private ActionRule withAmount(String formula) {
        return new ActionRule(formula, share, timing, left, comparison, right);
    }

    private static String map(String text, UnaryOperator<ActionRule> change) {
        List<ActionRule> rules = parse(text).orElse(List.of());
        List<ActionRule> changed = rules.stream().map(change).toList();
        return changed.equals(rules)
                ? text
                : changed.stream().map(ActionRule::text).collect(Collectors.joining("; "));
    }

    public String text() {
        return amount
                + (share ? "%" : "")
                + (timing.isEmpty() ? "" : " " + timing)
                + (comparison.isEmpty() ? "" : " when " + left + " " + comparison + " " + right);
    }

    public Stream<String> formulas() {
        return comparison.isEmpty() ? Stream.of(amount) : Stream.of(amount, left, right);
    }

    /** The number or share that is due, from variables as {@link Formula#compile} takes them; NaN if it has no value. */
    public StepVariables.Function compile(ToIntFunction<Symbol> placeOf) {
        StepVariables.Function amounts = compile(amount, placeOf, 1);
        StepVariables.Function due = comparison.isEmpty() ? amounts : conditional(amounts, placeOf);
        int time = placeOf.applyAsInt(new Symbol.Time());
        IntPredicate listed = listedSteps();
        return variables -> {
            ColumnRange range = variables.range();
            double[] values = variables.workRow(0);
            range.fill(values, 0);
            // All runs of a range are at the same step.
            if (listed.test((int) variables.row(time)[range.from()])) {
                range.copy(due.of(variables), values);
            }
            for (int column = range.from(); share && column < range.to(); column++) {
                values[column] /= 100;
            }
            return values;
        };
    }

    private static StepVariables.Function compile(String formula, ToIntFunction<Symbol> placeOf, int workRow) {
        return Formula.tryParse(formula).orElseThrow().compile(placeOf, workRow);
    }

    /** The amounts where the condition holds, 0 where it does not, and NaN where it has no value. */
    private StepVariables.Function conditional(StepVariables.Function amounts, ToIntFunction<Symbol> placeOf) {
        StepVariables.Function leftSide = compile(left, placeOf, 2);
        StepVariables.Function rightSide = compile(right, placeOf, 3);
        double sign = comparison.matches("[>≥].*") ? 1 : -1;
        boolean orEqual = comparison.matches(".=|[≤≥]");
        return variables -> {
            double[] planned = amounts.of(variables);
            double[] lefts = leftSide.of(variables);
            double[] rights = rightSide.of(variables);
            double[] values = variables.workRow(0);
            ColumnRange range = variables.range();
            for (int column = range.from(); column < range.to(); column++) {
                double excess = sign * (lefts[column] - rights[column]);
                values[column] = excess > 0 || excess == 0 && orEqual ? planned[column] : 0 * excess;
            }
            return values;
        };
    }

    private IntPredicate listedSteps() {
        int period = timing.startsWith("every") ? Integer.parseInt(timing.replaceAll("[^0-9]", "")) : 1;
        return spans().filter(Matcher::matches)
                .<IntPredicate>map(span -> {
                    int first = firstStep(span);
                    int last = lastStep(span);
                    return step -> step >= first && step <= last;
                })
                .reduce(IntPredicate::or)
                .orElse(step -> step % period == 0);
    }

    private Stream<Matcher> spans() {
        return timing.startsWith("at")
                ? Stream.of(timing.substring(2).split(",")).map(String::strip).map(STEPS::matcher)
                : Stream.empty();
    }
}
