package org.perron.views.simulation;

import java.util.Map;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.text.Numbers;
import org.perron.model.text.Timescale;
import org.perron.model.text.Words;
import org.perron.ui.CommandList;
import org.perron.ui.session.ModelSession;
import org.perron.views.ScenarioEdits;
import org.perron.views.Views;
import org.perron.views.form.Form;

/** A form of the Simulation view, with the model that it edits. */
record SimulationForm(Form fields, ModelSession session, IWorkbenchPartSite site) {
    private static final String RESHAPE_COMMAND = "org.perron.wizards.reshape";

    LifeCycle model() {
        return session.model();
    }

    void change(String label, Runnable edit) {
        session.history().change(label, edit);
    }

    /** A button whose title is also that of its undo step. */
    void editButton(String title, Runnable edit) {
        fields.button(title, () -> change(title, edit));
    }

    void deleteButton(String title, Runnable edit) {
        fields.deleteButton(title, () -> change(title, edit));
    }

    /** Such as "year"; "step" unless a step is one unit of time. */
    String step() {
        return Timescale.of(model()).stepNoun();
    }

    /** Such as "One step is 4 years."; empty if a step is one unit of time. */
    String stepLength() {
        Timescale time = Timescale.of(model());
        return time.unitsPerStep() == 1
                ? ""
                : "One step is " + Words.amount(Numbers.readable(time.unitsPerStep()), time.noun()) + ".";
    }

    ScenarioEdits scenarios() {
        return new ScenarioEdits(site.getShell(), session);
    }

    /** A button that replaces this view with the table of scenarios. */
    void scenariosButton(String title) {
        fields.button(
                title, () -> site.getShell().getDisplay().asyncExec(() -> Views.show(site.getPage(), Views.SCENARIOS)));
    }

    /** Opens the dialog of a recipe. */
    void openRecipe(String id) {
        Command reshape = site.getService(ICommandService.class).getCommand(RESHAPE_COMMAND);
        try {
            site.getService(IHandlerService.class)
                    .executeCommand(
                            ParameterizedCommand.generateCommand(reshape, Map.of(CommandList.PARAMETER, id)), null);
        } catch (CommandException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
