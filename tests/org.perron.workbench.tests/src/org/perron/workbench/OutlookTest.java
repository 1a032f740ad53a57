package org.perron.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.perron.testing.Checks.assertContains;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.Test;
import org.perron.model.edit.Edits;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.testing.Samples;
import org.perron.views.grid.CellGrid;
import org.perron.views.grid.CellRange;

@WorkbenchTests
class OutlookTest {

    private static void set(Composite view, String label, int value) {
        Ui.enter(Ui.field(view, label, Text.class), Integer.toString(value));
    }

    @Test
    void aScenarioIsAddedEditedShownComparedAndUndone() {
        LifeCycle seals = Samples.example("seals");
        seals.getScenarios().clear();
        Ui.open(seals);
        ToolItem add = Ui.first(Ui.view("Scenarios"), ToolBar.class).getItem(2);
        Ui.dialog(() -> Ui.send(add, SWT.Selection), "OK", "hunted");
        CellGrid grid = Ui.first(Ui.view("Scenarios"), CellGrid.class);
        Ui.key(grid, SWT.END, 0);
        Ui.key(grid, SWT.F2, 0);
        Ui.enter(Ui.first(grid, Text.class), "0,1037595545");
        assertEquals("0.597 | 0.1037595545", Ui.row(grid, 0, 2));
        assertEquals("s0 in hunted (plan): 0.1037595545. Row 1 of 7, column 2 of 2", grid.describeCursor());
        Ui.view("Results");
        Ui.sees("λ = 1.4749");
        Event onHeading = new Event();
        onHeading.button = 1;
        onHeading.x = grid.cell(0, 1).x + 2;
        grid.notifyListeners(SWT.MouseDown, onHeading);
        Ui.sees("λ = 1.0000");
        Ui.analysis("Scenario comparison (LTRE)");
        Ui.sees("Why λ in “hunted” differs from current management by −0.4749");
        Ui.menu("Edit", "Undo Change Value");
        Ui.menu("Edit", "Undo Add Scenario");
        Ui.sees("This analysis needs a scenario");
        assertEquals(Optional.empty(), Ui.session().scenario());
    }

    @Test
    void theDiagramSwitchesScenarioAndEditsGoToIt() {
        Ui.open(Samples.example("hudsonia"));
        Ui.choose(
                Ui.all(Ui.window().getShell(), Combo.class)
                        .filter(list -> list.indexOf("1987") > 0 && list.indexOf("Base model") == 0)
                        .findFirst()
                        .orElseThrow(),
                "1987");
        Ui.view("Results");
        Ui.sees("λ = 0.8453");
        Arc arc = Ui.model().getArcs().get(1);
        assertEquals("0.0003", DiagramUi.words(arc));
        Ui.session().select(List.of(arc));
        Ui.enter(Ui.field(Ui.view("Properties"), "Rate", Text.class), "0.01");
        assertEquals("0.00035", arc.getRate());
        CellGrid grid = Ui.first(Ui.view("Scenarios"), CellGrid.class);
        assertEquals("0.00035 | 0.0004 | 0.0004 | 0.01 | 0.0003", Ui.row(grid, 1, 5));
        grid.select(CellRange.at(1, 3));
        assertContains(grid.describeCursor(), "seeds → seedlings in 1987 (year): 0.01.");
        Ui.key(grid, SWT.BS, 0);
        assertContains(grid.describeCursor(), "in 1987 (year): unchanged.");
    }

    @Test
    void aSimulationShowsProgressAndCanBeCancelled() {
        Ui.open(Samples.example("hudsonia"));
        Composite view = Ui.analysis("Stochastic projection");
        Ui.sees("Quasi-extinction risk");
        Composite settings = Ui.simulation("Settings");
        Ui.withoutWaiting(() -> set(settings, "Runs", 100_000_000));
        Ui.until(
                "the progress bar",
                () -> Ui.all(view, ProgressBar.class).findAny().isPresent());
        assertFalse(Ui.texts(view).contains("Stochastic growth rate λs"));
        Ui.press(view, "Cancel");
        Ui.sees("Cancelled.");
        set(Ui.simulation("Settings"), "Runs", 50);
        Ui.sees("50 runs, over 100 years");
        Ui.analysis("Transients");
        Ui.sees("Transient envelope");
    }

    @Test
    void seasonsAreSetInTheSimulationView() {
        Ui.open(Samples.example("hudsonia"));
        Ui.choose(Ui.field(Ui.simulation("Years"), "Sequence of years", Combo.class), "Fixed cycle");
        Ui.analysis("Periodic model");
        Ui.sees("Growth in each phase");
    }

    @Test
    void densityAndUncertaintyFollowTheModel() {
        LifeCycle model = Samples.model("a", "a=a r / (1 + N / 50)");
        Parameter rate = Edits.addParameter(model, "r", "3");
        Ui.open(model);
        Ui.analysis("Density dependence");
        Ui.sees("settles at 100");
        Ui.analysis("Parameter uncertainty");
        Ui.sees("needs to know how uncertain the rates are");
        Ui.session().select(List.of(rate));
        Ui.enter(Ui.field(Ui.view("Properties"), "Uncertainty", Text.class), "gamma 0,5");
        Ui.view("Results");
        Ui.sees("of r (gamma 0.5)");
    }
}
