package org.perron.views.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.query.Elements;
import org.perron.model.query.ScenarioRoles;
import org.perron.model.text.Words;
import org.perron.report.summary.ManagementWords;
import org.perron.ui.session.ModelSession;
import org.perron.views.form.Form;

/** Current management and the plans. It edits the scenario that is shown, so that the diagram and results follow it. */
final class PlansSection implements Section {

    @Override
    public String id() {
        return "plans";
    }

    @Override
    public String title() {
        return "Management plans";
    }

    @Override
    public String summary(LifeCycle model) {
        int count = ScenarioRoles.with(ScenarioRole.PLAN, model).size();
        if (count == 0) {
            return Elements.isManaged(model) ? "Current management only" : "None";
        }
        return Words.count(count, "plan");
    }

    @Override
    public void fill(SimulationForm form) {
        Form fields = form.fields();
        ModelSession session = form.session();
        Optional<Scenario> shown = fields.watch(session::scenario);
        Optional<String> role = fields.watch(
                () -> shown.map(scenario -> ScenarioRoles.of(scenario) == ScenarioRole.PLAN ? "plan" : "scenario"));
        fields.row(() -> {
            fields.choice("Plan", () -> choices(session), PlansSection::name, session::scenario, session::showScenario);
            fields.button(
                    "Add Plan…",
                    () -> form.scenarios()
                            .add(ScenarioRole.PLAN)
                            .ifPresent(plan -> session.showScenario(Optional.of(plan))));
            if (role.isPresent()) {
                fields.button("Rename…", () -> form.scenarios().renameShown());
                fields.button(
                        "Delete " + Words.capitalised(role.get()),
                        () -> form.scenarios().deleteShown());
            }
        });
        fields.remark(
                role.map(noun -> "The diagram and the results now show this " + noun
                                + ". Its changes to current management are below.")
                        .orElse(
                                "Removals and releases under current management also apply in every plan that does not change them."));
        fields.separator();
        ActionFields actions = new ActionFields(form, shown);
        actions.fill();
        Optional<RateChangeFields> rates = shown.map(scenario -> new RateChangeFields(form, scenario));
        rates.ifPresent(RateChangeFields::fill);
        fields.row(() -> {
            actions.addButtons();
            rates.ifPresent(RateChangeFields::addButton);
        });
    }

    /** A year or a site is listed only while it is shown. */
    private static List<Optional<Scenario>> choices(ModelSession session) {
        List<Optional<Scenario>> choices = new ArrayList<>(List.of(Optional.empty()));
        ScenarioRoles.with(ScenarioRole.PLAN, session.model()).forEach(plan -> choices.add(Optional.of(plan)));
        if (!choices.contains(session.scenario())) {
            choices.add(session.scenario());
        }
        return choices;
    }

    private static String name(Optional<Scenario> scenario) {
        if (scenario.isEmpty()) {
            return ManagementWords.CURRENT;
        }
        ScenarioRole role = ScenarioRoles.of(scenario.get());
        return Words.name(scenario.get()) + (role == ScenarioRole.PLAN ? "" : " (" + ScenarioRoles.noun(role) + ")");
    }
}
