package org.perron.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.Test;
import org.perron.model.FileProblem;
import org.perron.model.file.ModelFiles;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.TimeUnit;
import org.perron.model.text.Numbers;
import org.perron.study.Settings;
import org.perron.study.Studies;
import org.perron.study.Study;
import org.perron.testing.Samples;
import org.perron.views.grid.CellGrid;
import org.perron.views.grid.CellRange;

/** A viability analysis from the drawn life cycle to the comparison of plans, through the views alone. */
@WorkbenchTests
class ViabilityAnalysisTest {
    private static final int CHICK_SURVIVAL = 0;
    private static final int ADULT_SURVIVAL = 3;
    private static final int FERTILITY = 4;

    private static void press(String tool, Consumer<Runnable> answer) {
        ToolItem item = Ui.all(Ui.view("Scenarios"), ToolBar.class)
                .flatMap(bar -> Stream.of(bar.getItems()))
                .filter(each -> each.getText().equals(tool))
                .findFirst()
                .orElseThrow();
        answer.accept(() -> Ui.send(item, SWT.Selection));
    }

    private static void add(String role, String name, int column, int row, String value) {
        press("Add " + role + "…", opener -> Ui.dialog(opener, "OK", name));
        CellGrid grid = Ui.first(Ui.view("Scenarios"), CellGrid.class);
        grid.select(CellRange.at(row, column));
        Ui.key(grid, SWT.F2, 0);
        Ui.enter(Ui.first(grid, Text.class), value);
    }

    private static void type(Composite view, String label, String text) {
        Ui.enter(Ui.field(view, label, Text.class), text);
    }

    @Test
    void threePlansAreComparedOverFiftyYearsAndTheSettingsAreSaved() throws FileProblem {
        LifeCycle bird = Samples.model("cjsa", "c>j 0.5", "j>s 0.7", "s>a 0.8", "a>a 0.8", "a=c 0.8");
        bird.setTimeUnit(TimeUnit.YEAR);
        bird.getStages().forEach(stage -> stage.setInitialAbundance(50));
        Ui.open(bird);
        add("Plan", "fence", 1, ADULT_SURVIVAL, "*1,05");
        add("Year", "good", 1, FERTILITY, "1.1");
        add("Year", "bad", 2, FERTILITY, "0.3");
        add("Plan", "nest boxes", 4, FERTILITY, "× 1.2");
        add("Plan", "guard", 5, CHICK_SURVIVAL, "0.55");
        assertEquals(
                "0.8 | 1.1 | 0.3 |  | × 1.2",
                Ui.row(Ui.first(Ui.view("Scenarios"), CellGrid.class), FERTILITY, 5)
                        .replace("unchanged", ""));
        press("Sequence of Years…", Runnable::run);
        Composite simulation = Ui.view("Simulation");
        type(simulation, "Weight of bad", "2");
        type(Ui.simulation("Carrying capacity"), "Carrying capacity", "400");
        Ui.press(Ui.simulation("Catastrophes"), "Add Catastrophe");
        type(simulation, "Name", "storm");
        type(simulation, "Probability per year", "0.1");
        Ui.choose(Ui.field(simulation, "Stage", Combo.class), "c");
        type(simulation, "Multiply by", "0.5");
        Ui.analysis("Stochastic projection");
        type(Ui.simulation("Settings"), "Time horizon (years)", "50");
        type(simulation, "Quasi-extinction threshold", "100");
        Ui.sees("the catastrophe “storm” (survival of c × 0.5); a carrying capacity of 400");

        Ui.analysis("Management plans");
        Ui.sees("“fence” has the lowest risk");

        Study reopened = Studies.of(ModelFiles.read(ModelFiles.bytes(Ui.model()), "bird"));
        double risk = reopened.run("simulate", Settings.DEFAULTS)
                .flatMap(result -> result.number("extinctionRisk"))
                .orElseThrow();
        Ui.sees("Risk " + Numbers.percent(risk, 3) + "     λ = ");
        Ui.menu("Edit", "Undo Change Simulation Setting");
        assertEquals(
                "",
                Ui.field(simulation, "Quasi-extinction threshold", Text.class).getText());
    }
}
