package org.perron.views;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.perron.diagram.paint.Ink;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Rates;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.lifecycle.ManagementAction;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ValueOverride;
import org.perron.model.scenario.ScenarioModel;
import org.perron.ui.Controls;
import org.perron.ui.FormulaEntry;
import org.perron.ui.InlineText;
import org.perron.views.grid.CellGrid;
import org.perron.views.grid.CellRange;

/** A table of what each scenario puts in place of the model's own values. A blank cell leaves the value alone. */
public final class ScenariosView extends SessionView implements CellGrid.Actions {
    private CellGrid grid;
    private ScenarioCells cells = new ScenarioCells(LifeCycleFactory.eINSTANCE.createLifeCycle(), Optional.empty());
    private Optional<InlineText> field = Optional.empty();
    private Action rename;
    private Action delete;

    @Override
    protected void createContent(Composite parent) {
        Composite head = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(head);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 2).applyTo(head);
        rename = Controls.action(
                "Rename…",
                () -> session()
                        .scenario()
                        .ifPresent(shown -> askName(shown.getName())
                                .ifPresent(name -> session().history().change("Rename", () -> shown.setName(name)))));
        delete = Controls.action(
                "Delete",
                () -> session()
                        .scenario()
                        .ifPresent(shown ->
                                session().history().change("Delete Scenario", () -> Edits.delete(List.of(shown)))));
        ToolBarManager buttons = new ToolBarManager(SWT.FLAT);
        for (Action action : List.of(Controls.action("Add Scenario…", this::add), rename, delete)) {
            buttons.add(action);
            buttons.add(new Separator());
        }
        buttons.createControl(head).addDisposeListener(event -> buttons.removeAll());
        ((GridData) Controls.paragraph(head, "Click a heading to show that scenario.", Ink.MUTED)
                        .getLayoutData())
                .verticalAlignment = SWT.CENTER;
        grid = new CellGrid(parent, cells, this);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
    }

    @Override
    public void modelChanged() {
        field.ifPresent(InlineText::abandon);
        update();
    }

    @Override
    public void finishTyping() {
        field.ifPresent(InlineText::accept);
    }

    @Override
    public void setFocus() {
        grid.setFocus();
    }

    @Override
    public void cursorMoved() {
        EObject owner = cells.owner(grid.selection().row());
        session().select(List.of(owner instanceof ManagementAction action ? action.getStage() : owner));
    }

    @Override
    public void headingClicked(int column) {
        session().showScenario(cells.scenario(column));
    }

    @Override
    public void edit(Optional<String> firstKey) {
        if (cells.rowCount() > 0) {
            int row = grid.selection().row();
            int column = grid.selection().column();
            String before = cells.formula(row, column);
            Optional<Scenario> scenario = cells.scenario(column);
            EObject owner = cells.owner(row);
            InlineText opened = new InlineText(grid, grid.cell(row, column), firstKey.orElse(before), "", typed -> {
                field = Optional.empty();
                typed.filter(text -> !text.equals(before)).ifPresent(text -> store(scenario, owner, text));
            });
            opened.completeFrom(session().model());
            firstKey.ifPresent(any -> opened.caretToEnd());
            field = Optional.of(opened);
        }
    }

    /** The model's own values stay. */
    @Override
    public void clear() {
        CellRange range = grid.selection();
        List<ValueOverride> cleared = IntStream.rangeClosed(range.left(), range.right())
                .mapToObj(cells::scenario)
                .flatMap(Optional::stream)
                .flatMap(scenario -> IntStream.rangeClosed(range.top(), Math.min(range.bottom(), cells.rowCount() - 1))
                        .mapToObj(row -> Rates.override(scenario, cells.owner(row))))
                .flatMap(Optional::stream)
                .toList();
        session().history().change("Clear Values", () -> Edits.delete(cleared));
    }

    @Override
    protected String manualLink() {
        return "workbench.md#scenarios";
    }

    @Override
    protected void show() {
        cells = new ScenarioCells(session().model(), session().scenario());
        grid.show(cells);
        Stream.of(rename, delete)
                .forEach(action -> action.setEnabled(session().scenario().isPresent()));
    }

    private void add() {
        LifeCycle model = session().model();
        askName(Edits.freeName("scenario ", model.getScenarios().size() + 1, model.getScenarios()))
                .ifPresent(name -> session().history().change("Add Scenario", () -> Edits.addScenario(model, name)));
    }

    private Optional<String> askName(String suggested) {
        List<String> taken = ScenarioModel.namesIn(session().model());
        InputDialog dialog = new InputDialog(
                getSite().getShell(),
                "Scenario",
                "Name the year, site or treatment:",
                suggested,
                name -> name.isBlank() || name.contains(",") || !name.equals(suggested) && taken.contains(name.strip())
                        ? "A scenario needs a name of its own, without a comma."
                        : null);
        return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
    }

    /** An action is more than a formula, and validation says if it cannot be read. */
    private void store(Optional<Scenario> scenario, EObject owner, String typed) {
        if (owner instanceof ManagementAction) {
            session().history().change("Change Action", () -> Rates.setFormula(scenario, owner, typed.strip()));
        } else {
            FormulaEntry.commit(
                    getSite().getShell(),
                    session(),
                    "Change Value",
                    typed,
                    formula -> Rates.setFormula(scenario, owner, formula));
        }
    }
}
