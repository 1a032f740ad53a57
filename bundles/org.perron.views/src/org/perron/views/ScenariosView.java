package org.perron.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Rates;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.lifecycle.ManagementAction;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ValueOverride;
import org.perron.model.query.Overrides;
import org.perron.ui.InlineText;
import org.perron.ui.session.FormulaEntry;
import org.perron.views.grid.CellGrid;
import org.perron.views.grid.CellRange;

/** A table of what each scenario puts in place of the model's own values. A blank cell leaves the value alone. */
public final class ScenariosView extends SessionView implements CellGrid.Actions {
    private CellGrid grid;
    private ScenarioCells cells = new ScenarioCells(LifeCycleFactory.eINSTANCE.createLifeCycle(), Optional.empty());
    private Optional<InlineText> field = Optional.empty();
    private ScenarioTools tools;

    @Override
    protected void createContent(Composite parent) {
        tools = new ScenarioTools(parent, this::session);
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
            if (firstKey.isPresent()) {
                opened.caretToEnd();
            }
            field = Optional.of(opened);
        }
    }

    @Override
    public void clear() {
        CellRange range = grid.selection();
        List<ValueOverride> cleared = new ArrayList<>();
        // Column 0 is the model itself, whose values stay.
        for (int column = Math.max(1, range.left()); column <= range.right(); column++) {
            for (int row = range.top(); row <= Math.min(range.bottom(), cells.rowCount() - 1); row++) {
                Overrides.find(cells.scenario(column).orElseThrow(), cells.owner(row))
                        .ifPresent(cleared::add);
            }
        }
        session().history().change("Clear Values", () -> Edits.delete(cleared));
    }

    @Override
    protected String manualLink() {
        return "guides/workbench.md#scenarios";
    }

    @Override
    protected void show() {
        cells = new ScenarioCells(session().model(), session().scenario());
        grid.show(cells);
        tools.show();
    }

    /** An action is more than a formula, and validation says if it cannot be read. */
    private void store(Optional<Scenario> scenario, EObject owner, String typed) {
        if (owner instanceof ManagementAction) {
            session()
                    .history()
                    .change("Change Removal or Release", () -> Rates.setFormula(scenario, owner, typed.strip()));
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
