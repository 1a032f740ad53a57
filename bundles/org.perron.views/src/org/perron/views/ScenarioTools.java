package org.perron.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.dialogs.IInputValidator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.perron.diagram.paint.Ink;
import org.perron.model.edit.Edits;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.query.ScenarioRoles;
import org.perron.model.scenario.ScenarioModel;
import org.perron.model.text.Words;
import org.perron.ui.CommandList;
import org.perron.ui.Controls;
import org.perron.ui.Theme;
import org.perron.ui.session.ModelSession;

/** The strip above the table of scenarios. Its last three controls are for the scenario that is shown. */
final class ScenarioTools {
    private static final String RESHAPE_COMMAND = "org.perron.wizards.reshape";

    private final IWorkbenchPartSite site;
    private final Supplier<ModelSession> session;
    private final Action sequence;
    private final Action rename = Controls.action("Rename…", this::rename);
    private final Action delete = Controls.action("Delete", this::delete);
    private final Combo role;
    private final Label hint;

    ScenarioTools(Composite parent, IWorkbenchPartSite site, Supplier<ModelSession> session) {
        this.site = site;
        this.session = session;
        Composite strip = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(strip);
        RowLayoutFactory.fillDefaults().center(true).spacing(4).margins(4, 1).applyTo(strip);
        sequence = Controls.action("Sequence of Years…", this::setSequence);
        List<Action> first = new ArrayList<>();
        ScenarioRoles.CHOICES.forEach(choice ->
                first.add(Controls.action("Add " + Words.capitalised(choice.getLiteral()) + "…", () -> add(choice))));
        first.add(sequence);
        toolBar(strip, first);
        new Label(strip, SWT.NONE).setText("Role");
        role = Controls.choice(strip, ScenarioRoles.CHOICES, ScenarioRole::getLiteral, this::setRole);
        role.setToolTipText("Years are drawn at random. A plan or a site applies in every year");
        toolBar(strip, List.of(rename, delete));
        hint = new Label(strip, SWT.NONE);
        hint.setForeground(Theme.colour(Ink.MUTED));
    }

    void show() {
        Optional<Scenario> shown = session.get().scenario();
        LifeCycle model = session.get().model();
        Stream.of(rename, delete).forEach(action -> action.setEnabled(shown.isPresent()));
        sequence.setEnabled(Stream.of(ScenarioRole.YEAR, ScenarioRole.UNSPECIFIED)
                .anyMatch(each -> !ScenarioRoles.with(each, model).isEmpty()));
        role.setEnabled(shown.isPresent());
        // A guess leaves the list blank, so that choosing the same role confirms it.
        role.deselectAll();
        shown.filter(scenario -> !scenario.isRoleGuessed())
                .ifPresent(scenario -> role.select(ScenarioRoles.CHOICES.indexOf(ScenarioRoles.of(scenario))));
        hint.setText(shown.isEmpty() && !model.getScenarios().isEmpty() ? "Click a heading to choose it." : "");
        hint.requestLayout();
    }

    private static void toolBar(Composite strip, List<Action> actions) {
        ToolBarManager buttons = new ToolBarManager(SWT.FLAT);
        for (Action action : actions) {
            buttons.add(action);
            buttons.add(new Separator());
        }
        buttons.createControl(strip).addDisposeListener(event -> buttons.removeAll());
    }

    private void add(ScenarioRole wanted) {
        LifeCycle model = session.get().model();
        String suggested = Edits.freeName(
                wanted.getLiteral() + " ", ScenarioRoles.with(wanted, model).size() + 1, model.getScenarios());
        askName(wanted, suggested)
                .ifPresent(name ->
                        session.get().history().change("Add Scenario", () -> Edits.addScenario(model, name, wanted)));
    }

    private void rename() {
        Scenario shown = session.get().scenario().orElseThrow();
        askName(ScenarioRoles.of(shown), shown.getName())
                .ifPresent(name -> session.get().history().change("Rename", () -> shown.setName(name)));
    }

    private void delete() {
        Scenario shown = session.get().scenario().orElseThrow();
        session.get().history().change("Delete Scenario", () -> Edits.delete(List.of(shown)));
    }

    /** Scenarios that one import guessed alike are confirmed or corrected together. */
    private void setRole(ScenarioRole chosen) {
        Scenario shown = session.get().scenario().orElseThrow();
        List<Scenario> changed = shown.isRoleGuessed()
                ? session.get().model().getScenarios().stream()
                        .filter(other -> other.isRoleGuessed() && other.getRole() == shown.getRole())
                        .toList()
                : List.of(shown);
        session.get()
                .history()
                .change("Change Role", () -> changed.forEach(scenario -> Edits.setRole(scenario, chosen)));
    }

    private void setSequence() {
        Command reshape = site.getService(ICommandService.class).getCommand(RESHAPE_COMMAND);
        try {
            site.getService(IHandlerService.class)
                    .executeCommand(
                            ParameterizedCommand.generateCommand(reshape, Map.of(CommandList.PARAMETER, "environment")),
                            null);
        } catch (CommandException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private Optional<String> askName(ScenarioRole wanted, String suggested) {
        List<String> taken = ScenarioModel.namesIn(session.get().model());
        String question = switch (wanted) {
            case YEAR -> "Name the year, season or kind of year. A simulation draws years at random.";
            case PLAN ->
                "Name the management plan. It applies in every year. In its column, type a new value, or a factor such as *1.05.";
            case SITE -> "Name the site. It applies in every year.";
            case UNSPECIFIED -> "Name the scenario.";
        };
        IInputValidator check =
                name -> name.isBlank() || name.contains(",") || !name.equals(suggested) && taken.contains(name.strip())
                        ? "A scenario needs a name of its own, without a comma."
                        : null;
        InputDialog dialog = new InputDialog(site.getShell(), "Scenario", question, suggested, check);
        return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
    }
}
