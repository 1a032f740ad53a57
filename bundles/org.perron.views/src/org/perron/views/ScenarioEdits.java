package org.perron.views;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.IInputValidator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.perron.model.edit.Edits;
import org.perron.model.edit.EnvironmentEdits;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.query.Elements;
import org.perron.model.query.ScenarioRoles;
import org.perron.model.scenario.ScenarioModel;
import org.perron.model.text.Words;
import org.perron.ui.session.ModelSession;

/** Adds, renames and deletes scenarios, for the Scenarios and Simulation views. */
public record ScenarioEdits(Shell shell, ModelSession session) {
    /** Asks for a name. Empty if the user cancels. */
    public Optional<Scenario> add(ScenarioRole role) {
        LifeCycle model = session.model();
        String suggested = Edits.freeName(
                role.getLiteral() + " ", ScenarioRoles.with(role, model).size() + 1, model.getScenarios());
        Optional<String> name = askName("Add " + Words.capitalised(role.getLiteral()), role, suggested);
        name.ifPresent(given -> session.history()
                .change(
                        "Add Scenario",
                        () -> EnvironmentEdits.setRole(
                                Edits.addScenario(model, given, ScenarioRole.UNSPECIFIED), role)));
        return name.flatMap(given -> Elements.find(given, model.getScenarios()));
    }

    public void renameShown() {
        Scenario shown = session.scenario().orElseThrow();
        askName("Rename", ScenarioRoles.of(shown), shown.getName())
                .ifPresent(name -> session.history().change("Rename", () -> shown.setName(name)));
    }

    public void deleteShown() {
        Scenario shown = session.scenario().orElseThrow();
        session.history().change("Delete Scenario", () -> Edits.delete(List.of(shown)));
    }

    private Optional<String> askName(String title, ScenarioRole role, String suggested) {
        List<String> taken = ScenarioModel.namesIn(session.model());
        String question = switch (role) {
            case YEAR ->
                "Name the year, season or type of year (such as “dry”). A simulation draws the years at random.";
            case PLAN -> "Name the management plan. Its changes apply in every year.";
            case SITE -> "Name the site. Its rates apply in every year.";
            case UNSPECIFIED -> "Name the scenario.";
        };
        IInputValidator check =
                name -> name.isBlank() || name.contains(",") || !name.equals(suggested) && taken.contains(name.strip())
                        ? "Type a name that is not in use and has no comma."
                        : null;
        InputDialog dialog = new InputDialog(shell, title, question, suggested, check);
        return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
    }
}
