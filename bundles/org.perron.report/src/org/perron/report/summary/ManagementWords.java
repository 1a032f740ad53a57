package org.perron.report.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.perron.model.edit.Rates;
import org.perron.model.lifecycle.ActionOverride;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.ManagementAction;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ValueOverride;
import org.perron.model.query.Elements;
import org.perron.model.query.Overrides;
import org.perron.model.text.ActionWords;
import org.perron.model.text.Timescale;
import org.perron.model.text.Words;

/** What a plan, or current management, does, in sentences such as "Remove 7 adults a year". */
public record ManagementWords(LifeCycle model, Timescale time) {
    public static final String CURRENT = "Current management";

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
            actions.addAll(new ActionWords(time).clauses(action, Rates.formula(plan, action)));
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
        actions.forEach(action -> clauses.addAll(new ActionWords(time).clauses(action, action.getValue())));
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
}
