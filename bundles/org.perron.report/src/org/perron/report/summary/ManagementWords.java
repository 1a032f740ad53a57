package org.perron.report.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.perron.model.edit.Rates;
import org.perron.model.formula.ActionRule;
import org.perron.model.formula.Formula;
import org.perron.model.lifecycle.ActionKind;
import org.perron.model.lifecycle.ActionOverride;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.ManagementAction;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.Stage;
import org.perron.model.lifecycle.ValueOverride;
import org.perron.model.query.Elements;
import org.perron.model.query.Overrides;
import org.perron.model.text.Numbers;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;
import org.perron.study.engine.Timescale;

/** What a plan, or current management, does, in sentences such as "Remove 7 adults a year". */
public record ManagementWords(LifeCycle model, Timescale time) {
    public static final String CURRENT = "Current management";

    /** Names of stages that are known to be nouns with a regular plural. Any other name is quoted as it is. */
    private static final Pattern NOUN = Pattern.compile(
            "(\\p{Ll}+ )?(adult|subadult|juvenile|yearling|female|male|breeder|pup|cub|chick|fledgling|hatchling|egg|seed|seedling|sapling|plant|tree)s?");

    /** @param plan a scenario of the model; empty for current management */
    public String describe(Optional<Scenario> plan) {
        List<String> changes = new ArrayList<>();
        for (ValueOverride override :
                plan.<List<ValueOverride>>map(Scenario::getOverrides).orElse(List.of())) {
            if (!(override instanceof ActionOverride)) {
                changes.add(rateChange(override));
            }
        }
        List<String> actions = new ArrayList<>();
        for (ManagementAction action : model.getActions()) {
            actions.addAll(clauses(action, Rates.formula(plan, action)));
        }
        changes.addAll(actions);
        if (changes.isEmpty()) {
            return "The model’s own rates, with no removals or releases";
        }
        if (actions.isEmpty() && Elements.isManaged(model)) {
            changes.add("no removals or releases");
        }
        return Words.capitalised(String.join("; ", changes));
    }

    /** Clauses such as "remove 7 adults a year". */
    public String describe(List<ManagementAction> actions) {
        List<String> clauses = new ArrayList<>();
        actions.forEach(action -> clauses.addAll(clauses(action, action.getValue())));
        return clauses.isEmpty() ? "make no removals or releases" : Words.list(clauses);
    }

    /** What names a plan in a report's assumptions. */
    public static String label(Optional<Scenario> plan) {
        return plan.map(scenario -> "Plan " + Words.quoted(scenario)).orElse(CURRENT);
    }

    private static String rateChange(ValueOverride override) {
        EObject owner = Overrides.ownerOf(override);
        String subject = Overrides.describe(owner);
        if (override.isRelative()) {
            return "multiply " + subject + " by " + override.getValue();
        }
        return "change " + subject + " from " + Overrides.ownFormula(owner) + " to " + override.getValue();
    }

    private List<String> clauses(ManagementAction action, String text) {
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
        String amount = TypedInput.number(rule.amount())
                .filter(number -> Formula.isNumber(rule.amount()))
                .map(Numbers::readable)
                .orElse("(" + rule.amount() + ")");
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
        return " when " + subject + " is " + relation + " " + rule.right();
    }
}
