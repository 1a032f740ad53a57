package org.perron.model.text;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.perron.model.formula.ActionRule;
import org.perron.model.formula.Formula;
import org.perron.model.lifecycle.ActionKind;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.ManagementAction;
import org.perron.model.lifecycle.Stage;

/** A removal or release in plain words and in the model's time unit, such as "Remove 7 adults a year". */
public record ActionWords(Timescale time) {
    /** Names of stages that are known to be nouns with a regular plural. Any other name is quoted as it is. */
    private static final Pattern NOUN = Pattern.compile(
            "(\\p{Ll}+ )?(adult|subadult|juvenile|yearling|female|male|breeder|pup|cub|chick|fledgling|hatchling|egg|seed|seedling|sapling|plant|tree)s?");

    public static ActionWords of(LifeCycle model) {
        return new ActionWords(Timescale.of(model));
    }

    /**
     * All the rules of an action, as a sentence without a full stop.
     *
     * @param text the action's own value, or the value that a scenario gives it
     */
    public String describe(ManagementAction action, String text) {
        List<String> clauses = clauses(action, text);
        return clauses.isEmpty() ? "No " + Words.describe(action) : Words.capitalised(String.join("; ", clauses));
    }

    /** A clause for each rule whose amount is not 0. Text that cannot be read is shown as it was typed. */
    public List<String> clauses(ManagementAction action, String text) {
        Optional<List<ActionRule>> rules = ActionRule.parse(text);
        if (rules.isEmpty()) {
            return List.of(Words.describe(action) + ": " + text);
        }
        return rules.get().stream()
                .filter(rule -> TypedInput.number(rule.amount())
                        .filter(amount -> amount == 0)
                        .isEmpty())
                .map(rule -> verb(action, rule) + individuals(action.getStage(), rule) + timing(rule) + condition(rule))
                .toList();
    }

    private static String verb(ManagementAction action, ActionRule rule) {
        if (action.getKind() == ActionKind.REMOVAL) {
            return "remove ";
        }
        return rule.share() ? "release a number equal to " : "release ";
    }

    private static String individuals(Stage stage, ActionRule rule) {
        String amount = Formula.isNumber(rule.amount()) ? forReading(rule.amount()) : "(" + rule.amount() + ")";
        boolean isNoun = NOUN.matcher(stage.getName()).matches();
        String noun = isNoun ? stage.getName().replaceFirst("s$", "") : "individual";
        String ofStage = isNoun ? "" : " of stage " + Words.quoted(stage);
        return (rule.share() ? amount + "% of the " + noun + "s" : Words.amount(amount, noun)) + ofStage;
    }

    /** Rules count steps, which are the model's unit only if a step is one unit long. */
    private String timing(ActionRule rule) {
        String step = time.stepNoun();
        String eachStep = step.equals("step") ? " per time step" : " " + time.perUnit();
        String numbers = rule.timing().replaceAll("[a-z\\s]", "");
        if (numbers.isEmpty()) {
            return eachStep;
        }
        if (rule.timing().startsWith("every")) {
            return numbers.equals("1") ? eachStep : " every " + numbers + " " + step + "s";
        }
        if (numbers.matches("[0-9]+")) {
            return " in " + step + " " + numbers;
        }
        String spans =
                numbers.replace('-', '–').replaceAll("–(?=,|$)", " onward").replace(",", ", ");
        return eachStep + " in " + step + "s " + spans;
    }

    /** A plain number with thousands separators, or a formula as it was typed. */
    public static String forReading(String formula) {
        return TypedInput.number(formula)
                .filter(number -> Formula.isNumber(formula))
                .map(Numbers::readable)
                .orElse(formula);
    }

    private static String condition(ActionRule rule) {
        if (rule.comparison().isEmpty()) {
            return "";
        }
        String relation = switch (rule.comparison()) {
            case ">" -> "above";
            case "<" -> "below";
            case ">=", "≥" -> "at least";
            default -> "at most";
        };
        String subject = rule.left().equals("N") ? "the total population" : rule.left();
        return " when " + subject + " is " + relation + " " + forReading(rule.right());
    }
}
