package org.perron.views.simulation;

import java.util.List;
import java.util.Optional;
import org.perron.diagram.paint.Ink;
import org.perron.model.edit.ActionEdits;
import org.perron.model.edit.Rates;
import org.perron.model.edit.ViabilityEdits;
import org.perron.model.formula.ActionRule;
import org.perron.model.lifecycle.ActionKind;
import org.perron.model.lifecycle.ManagementAction;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.Stage;
import org.perron.model.lifecycle.ValueOverride;
import org.perron.model.query.Overrides;
import org.perron.model.text.ActionWords;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;
import org.perron.ui.StatusLine;
import org.perron.views.form.Form;
import org.perron.views.form.TrialEdits;

/** The removals and releases of the model itself, or of a scenario. */
record ActionFields(SimulationForm form, Optional<Scenario> scenario) {
    private static final ActionRule NOBODY = new ActionRule("0", false, "", "", "", "");

    /** How an action is stored, which decides its fields. */
    private enum State {
        ABSENT,
        INHERITED,
        SCALED,
        RULES,
        UNREADABLE
    }

    void fill() {
        Form fields = form.fields();
        for (ManagementAction action :
                fields.watch(() -> List.copyOf(form.model().getActions()))) {
            State state = fields.watch(() -> state(action));
            switch (state) {
                case INHERITED -> inherited(action);
                case SCALED -> scaled(action);
                case RULES -> rules(action);
                case UNREADABLE -> unreadable(action);
                default -> {
                    continue;
                }
            }
            fields.separator();
        }
    }

    void addButtons() {
        if (form.fields().watch(() -> !form.model().getStages().isEmpty())) {
            for (ActionKind kind : ActionKind.VALUES) {
                String title = "Add " + Words.capitalised(kind.getLiteral());
                form.fields().button(title, () -> add(title, kind));
            }
        }
    }

    private void add(String label, ActionKind kind) {
        List<Stage> stages = form.model().getStages();
        // A stage that has no such action yet, so that the new rule is not taken for a change to an old one.
        Stage stage = stages.stream()
                .filter(each -> ViabilityEdits.action(kind, each)
                        .filter(action -> state(action) != State.ABSENT)
                        .isEmpty())
                .reduce((earlier, later) -> later)
                .orElse(stages.get(stages.size() - 1));
        TrialEdits.change(
                        form.session(),
                        label,
                        target -> ActionEdits.addRule(target.of(scenario), kind, target.of(Stage.class, stage), NOBODY))
                .ifPresent(StatusLine::say);
    }

    private State state(ManagementAction action) {
        Optional<ValueOverride> change = changeOf(action);
        if (change.filter(ValueOverride::isRelative).isPresent()) {
            return State.SCALED;
        }
        if (scenario.isPresent() && change.isEmpty()) {
            return action.getValue().isBlank() ? State.ABSENT : State.INHERITED;
        }
        Optional<List<ActionRule>> rules = ActionEdits.rules(scenario, action);
        if (rules.isEmpty()) {
            return State.UNREADABLE;
        }
        return rules.get().isEmpty() && change.isEmpty() ? State.ABSENT : State.RULES;
    }

    private void rules(ManagementAction action) {
        int count = form.fields()
                .watch(() -> ActionEdits.rules(scenario, action).orElseThrow().size());
        form.fields().line(() -> describe(action, Rates.formula(scenario, action)), Ink.TEXT);
        for (int index = 0; index < count; index++) {
            new RuleFields(form, scenario, action, index).fill();
        }
        if (count == 0) {
            form.fields().row(() -> clearButton(action));
        }
        if (scenario.isPresent()) {
            form.fields()
                    .remark(() ->
                            action.getValue().isBlank() ? "" : "This replaces current management: " + current(action));
        }
    }

    private void inherited(ManagementAction action) {
        Scenario plan = scenario.orElseThrow();
        Form fields = form.fields();
        fields.line(() -> "As under current management: " + current(action), Ink.TEXT);
        String noun = Words.capitalised(action.getKind().getLiteral());
        fields.row(() -> {
            form.editButton("Change " + noun, () -> Rates.setOverride(plan, action, action.getValue()));
            form.editButton("Scale " + noun, () -> Rates.setOverride(plan, Overrides.create(action, "1", true)));
            form.editButton("Stop " + noun, () -> Rates.setOverride(plan, action, NOBODY.text()));
        });
    }

    private void scaled(ManagementAction action) {
        Form fields = form.fields();
        ValueOverride change = fields.watch(() -> changeOf(action)).orElseThrow();
        fields.row(() -> {
            fields.formula(
                    fields.watch(() -> "Multiply the " + Words.describe(action) + " by"),
                    "",
                    form.model(),
                    change::getValue,
                    typed -> {
                        Optional<String> refusal = FormulaChecks.whyNotAmountIn(form.model(), typed);
                        if (refusal.isEmpty()) {
                            form.change("Change Value", () -> change.setValue(TypedInput.formula(typed)));
                        }
                        return refusal;
                    });
            clearButton(action);
        });
        fields.remark(() -> "Under current management: " + current(action));
    }

    /** Such text comes from the table of scenarios, or from a file that was edited by hand. */
    private void unreadable(ManagementAction action) {
        Form fields = form.fields();
        fields.line(
                () -> "The " + Words.describe(action) + " cannot be read: "
                        + Words.quoted(Rates.formula(scenario, action)) + ". Delete it and add it again.",
                Ink.ERROR);
        fields.row(() -> clearButton(action));
    }

    private void clearButton(ManagementAction action) {
        form.editButton(
                "Delete " + Words.capitalised(action.getKind().getLiteral()),
                () -> ActionEdits.clear(scenario, action));
    }

    private Optional<ValueOverride> changeOf(ManagementAction action) {
        return scenario.flatMap(shown -> Overrides.find(shown, action));
    }

    private String current(ManagementAction action) {
        return describe(action, action.getValue());
    }

    private String describe(ManagementAction action, String rules) {
        return ActionWords.of(form.model()).describe(action, rules) + ".";
    }
}
