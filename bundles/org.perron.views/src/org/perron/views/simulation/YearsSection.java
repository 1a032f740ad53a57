package org.perron.views.simulation;

import java.util.List;
import java.util.stream.Stream;
import org.perron.model.edit.EnvironmentEdits;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.query.ScenarioRoles;
import org.perron.model.text.Words;
import org.perron.views.form.Form;

/** Which scenarios are years, and how they follow each other. */
final class YearsSection implements Section {
    /** Drop-down lists are slow to create. */
    private static final int MAX_ROLE_LISTS = 40;

    @Override
    public String id() {
        return "years";
    }

    @Override
    public String title() {
        return "Years";
    }

    @Override
    public String summary(LifeCycle model) {
        int count = ScenarioRoles.with(ScenarioRole.YEAR, model).size();
        if (count == 0) {
            return ScenarioRoles.with(ScenarioRole.UNSPECIFIED, model).isEmpty() ? "None" : "Roles are not set";
        }
        String use = switch (EnvironmentEdits.sequence(model)) {
            case INDEPENDENT -> count > 1 ? ", drawn at random" : "";
            case MARKOV -> ", as a Markov chain";
            case CYCLE -> ", in a fixed cycle";
            case CONSTANT -> ", not used";
        };
        return Words.count(count, "year") + use;
    }

    @Override
    public void fill(SimulationForm form) {
        Form fields = form.fields();
        LifeCycle model = form.model();

        fields.remark(
                "A year is a scenario with the rates of one year, season or type of year. A simulation uses one of them in each "
                        + form.step() + ". Plans and sites apply in every " + form.step() + ".");
        roles(form);
        fields.row(() -> {
            fields.button("Add Year…", () -> form.scenarios().add(ScenarioRole.YEAR));
            if (fields.watch(() -> !model.getScenarios().isEmpty())) {
                form.scenariosButton("Edit Rates in Scenarios");
            }
            if (fields.watch(() -> model.getScenarios().stream().anyMatch(Scenario::isRoleGuessed))) {
                form.editButton(
                        "Confirm Guessed Roles",
                        () -> model.getScenarios().forEach(scenario -> scenario.setRoleGuessed(false)));
            }
        });
        List<Scenario> years = fields.watch(() -> ScenarioRoles.with(ScenarioRole.YEAR, model));
        if (!years.isEmpty()) {
            fields.separator();
            new SequenceFields(form, years).fill();
        } else {
            SequenceFields.showProblems(form);
        }
    }

    private static void roles(SimulationForm form) {
        Form fields = form.fields();
        List<Scenario> scenarios = fields.watch(() -> List.copyOf(form.model().getScenarios()));
        fields.watch(() -> scenarios.stream().map(Scenario::getName).toList());
        if (scenarios.size() > MAX_ROLE_LISTS) {
            fields.remark("The model has " + Words.count(scenarios.size(), "scenario")
                    + ". Change their roles in the Scenarios view.");
        } else if (!scenarios.isEmpty()) {
            fields.row(() -> scenarios.forEach(scenario -> role(form, scenario)));
        }
    }

    private static void role(SimulationForm form, Scenario scenario) {
        form.fields()
                .choice(
                        Words.name(scenario),
                        () -> Stream.concat(ScenarioRoles.CHOICES.stream(), Stream.of(ScenarioRoles.of(scenario)))
                                .distinct()
                                .toList(),
                        role -> Words.capitalised(ScenarioRoles.noun(role))
                                + (scenario.isRoleGuessed() && role == scenario.getRole() ? " (guessed)" : ""),
                        () -> ScenarioRoles.of(scenario),
                        role -> form.change("Change Role", () -> EnvironmentEdits.setRole(scenario, role)));
    }
}
