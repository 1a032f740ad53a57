package org.perron.model.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.perron.model.formula.ActionRule;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.ActionKind;
import org.perron.model.lifecycle.ManagementAction;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.Stage;
import org.perron.model.text.Words;

/** Edits the rules of removals and releases one by one, in a scenario or in the model itself. */
public final class ActionEdits {
    private ActionEdits() {}

    /** The rules that apply, whether or not the scenario changes them. Empty if their text cannot be read. */
    public static Optional<List<ActionRule>> rules(Optional<Scenario> scenario, ManagementAction action) {
        return ActionRule.parse(Rates.formula(scenario, action));
    }

    /** @throws InvalidInputException if the stage has rules of that kind that cannot be read */
    public static void addRule(Optional<Scenario> scenario, ActionKind kind, Stage stage, ActionRule rule) {
        ManagementAction action = ViabilityEdits.ensureAction(kind, stage);
        List<ActionRule> rules = editableRules(scenario, action);
        rules.add(rule);
        setRules(scenario, action, rules);
    }

    /** @throws InvalidInputException if the rule, once written, would be read as something else */
    public static void replaceRule(Optional<Scenario> scenario, ManagementAction action, int index, ActionRule rule) {
        List<ActionRule> rules = editableRules(scenario, action);
        rules.set(index, rule);
        setRules(scenario, action, rules);
    }

    /** A scenario that is left without rules goes back to those of the model. */
    public static void deleteRule(Optional<Scenario> scenario, ManagementAction action, int index) {
        List<ActionRule> rules = editableRules(scenario, action);
        rules.remove(index);
        setRules(scenario, action, rules);
    }

    public static void moveRule(Optional<Scenario> scenario, ManagementAction action, int index, Stage stage) {
        if (stage != action.getStage()) {
            addRule(
                    scenario,
                    action.getKind(),
                    stage,
                    editableRules(scenario, action).get(index));
            deleteRule(scenario, action, index);
        }
    }

    /** Deletes the model's own rules, or else a scenario's change to them. */
    public static void clear(Optional<Scenario> scenario, ManagementAction action) {
        Rates.setFormula(scenario, action, "");
        ViabilityEdits.deleteIfUnused(action);
    }

    private static List<ActionRule> editableRules(Optional<Scenario> scenario, ManagementAction action) {
        return new ArrayList<>(rules(scenario, action)
                .orElseThrow(() -> new InvalidInputException(
                        "the " + Words.describe(action) + " cannot be read. Correct or delete it first")));
    }

    private static void setRules(Optional<Scenario> scenario, ManagementAction action, List<ActionRule> rules) {
        String text = rules.stream().map(ActionRule::text).collect(Collectors.joining("; "));
        if (!ActionRule.parse(text).equals(Optional.of(rules))) {
            throw new InvalidInputException(
                    Words.quoted(text) + " is not a valid " + action.getKind().getLiteral());
        }
        if (rules.isEmpty()) {
            clear(scenario, action);
        } else if (scenario.isPresent()) {
            // The change is kept even while it equals the model's own rules, since it is made one field at a time.
            Rates.setOverride(scenario.get(), action, text);
        } else {
            action.setValue(text);
        }
    }
}
