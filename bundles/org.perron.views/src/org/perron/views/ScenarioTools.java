package org.perron.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.perron.diagram.paint.Ink;
import org.perron.model.edit.Edits;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.query.ScenarioRoles;
import org.perron.model.text.Words;
import org.perron.ui.Controls;
import org.perron.ui.Theme;
import org.perron.ui.session.ModelSession;

/** The strip above the table of scenarios. Its last three controls are for the scenario that is shown. */
final class ScenarioTools {

    private final Supplier<ModelSession> session;
    private final Action sequence;
    private final Action rename;
    private final Action delete;
    private final Combo role;
    private final Label hint;

    ScenarioTools(Composite parent, Supplier<ModelSession> session) {
        Supplier<ScenarioEdits> edits = () -> new ScenarioEdits(parent.getShell(), session.get());
        rename = Controls.action("Rename…", () -> edits.get().renameShown());
        delete = Controls.action("Delete", () -> edits.get().deleteShown());
        this.session = session;
        Composite strip = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(strip);
        RowLayoutFactory.fillDefaults().center(true).spacing(4).margins(4, 1).applyTo(strip);
        sequence = Controls.action("Sequence of Years…", () -> Views.show(Views.SIMULATION, "years"));
        List<Action> first = new ArrayList<>();
        ScenarioRoles.CHOICES.forEach(choice -> first.add(Controls.action(
                "Add " + Words.capitalised(choice.getLiteral()) + "…",
                () -> edits.get().add(choice))));
        first.add(sequence);
        toolBar(strip, first);
        new Label(strip, SWT.NONE).setText("Role");
        role = Controls.choice(strip, ScenarioRoles.CHOICES, ScenarioRole::getLiteral, this::setRole);
        role.setToolTipText("A simulation draws the years at random. A plan or a site applies in every year");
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
        hint.setText(
                shown.isEmpty() && !model.getScenarios().isEmpty()
                        ? "Click a column heading to select a scenario."
                        : "");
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
}
