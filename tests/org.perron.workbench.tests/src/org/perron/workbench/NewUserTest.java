package org.perron.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perron.testing.Checks.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perron.editor.canvas.Diagram;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.study.Settings;
import org.perron.study.engine.RegisteredAnalysis;
import org.perron.testing.Samples;
import org.perron.ui.FormulaCompletion;
import org.perron.views.Views;
import org.perron.views.grid.CellGrid;
import org.perron.views.grid.CellRange;

/** What a first drawing meets, and the ways to find things. */
@WorkbenchTests
class NewUserTest {
    @TempDir
    Path folder;

    @Test
    void aDrawingUnderWayIsGuidedAndNotScolded() {
        Ui.menu("File", "New", "Empty Life Cycle");
        assertContains(Ui.texts(Ui.view("Results")), "add the first stage");
        assertFalse(Ui.texts(Ui.view("Validation")).contains("error"));
        Ui.open(Samples.model("abc"));
        Composite findings = Ui.view("Validation");
        assertContains(Ui.texts(findings), "Draw a transition");
        assertFalse(Ui.texts(findings).contains("warning"));
        assertEquals("a", DiagramUi.words(Ui.stage("a")));
        Ui.follow(findings, "Show findings about the unfinished diagram");
        Ui.sees("2 warnings");
        Ui.follow(findings, "Hide findings about the unfinished diagram");
    }

    @Test
    void aWrongRateIsToldEvenWhileTheDrawingIsUnderWay() {
        Ui.open(Samples.model("abc", "a>b 1.5"));
        assertContains(Ui.texts(Ui.view("Results")), "Stage “c” has no transition or fertility", "1 warning");
        Ui.follow(Ui.view("Results"), "1 warning");
        Ui.sees("Survival is above 1: a");
    }

    @Test
    void everyAnalysisIsListedAndOpensLarge() {
        Ui.open(Samples.example("seals"));
        Composite results = Ui.view("Results");
        List<Canvas> rows = Ui.all(results, Canvas.class).toList();
        assertEquals(4 + RegisteredAnalysis.bySection().size(), rows.size());
        Ui.key(rows.get(2), SWT.CR, 0);
        Ui.sees("How fast does the stage structure converge?");
        int narrow = results.getSize().x;
        Ui.follow(results, "Enlarge");
        Ui.until("the list beside the page", () -> rows.get(0).isVisible());
        assertTrue(results.getSize().x > 2 * narrow);
        Ui.follow(results, "Restore");
        Ui.until("the page alone", () -> !rows.get(0).isVisible());
        Ui.follow(results, "‹ All analyses");
        assertTrue(rows.get(0).isVisible());
    }

    @Test
    void theViewsThatWereReleasedStillOpen() throws PartInitException {
        Ui.open(Samples.example("seals"));
        IViewPart view = Ui.page().showView("org.perron.views.theory");
        Ui.sees("Perron–Frobenius: primitive");
        Ui.page().hideView(view);
    }

    @Test
    void newParametersAllNeedAValue() {
        Ui.open(Samples.model("a", "a=a 2"));
        Ui.session().select(Ui.model().getArcs());
        Text rate = Ui.field(Ui.view("Properties"), "Rate", Text.class);
        Ui.dialog(
                () -> Ui.enter(rate, "s * f"),
                dialog -> {
                    Ui.field(dialog, "s =", Text.class).setText("0.5");
                    assertFalse(dialog.getDefaultButton().getEnabled());
                    Ui.field(dialog, "f =", Text.class).setText("6");
                },
                "Add");
        assertContains(Ui.texts(Ui.view("Results")), "λ = 3.0000");
    }

    @Test
    void aNameIsCompletedWhereTheCaretIs() {
        LifeCycle seals = Samples.example("seals");
        assertEquals(
                List.of("2 * s + 1", "2 * s0 + 1", "2 * sqrt( + 1"),
                Stream.of(FormulaCompletion.proposals(seals, "2 * s + 1", 5))
                        .map(IContentProposal::getContent)
                        .toList());
        assertEquals("n(pup)", FormulaCompletion.proposals(seals, "n", 1)[2].getContent());
        assertEquals(0, FormulaCompletion.proposals(seals, "1e", 2).length);
    }

    @Test
    void aDialogShowsOnlyWhatApplies() {
        Ui.dialog(
                () -> Ui.menu("File", "New", "From a Life Table…"),
                dialog -> {
                    assertFalse(Ui.texts(dialog).lines().anyMatch("Fraction"::equals));
                    Ui.choose(Ui.field(dialog, "Census", Combo.class), "fraction");
                    assertEquals("0.5", Ui.field(dialog, "Fraction", Text.class).getText());
                },
                "Cancel");
    }

    @Test
    void theMatrixHasTheKeysOfASpreadsheet() {
        Ui.open(Samples.leslie(40));
        CellGrid grid = Ui.first(Ui.view("Matrix"), CellGrid.class);
        Ui.key(grid, SWT.END, SWT.MOD1);
        assertEquals(CellRange.at(39, 39), grid.selection());
        assertEquals(grid.cell(39, 39), grid.cell(39, 39).intersection(grid.getClientArea()));
        Ui.key(grid, SWT.HOME, 0);
        assertEquals(CellRange.at(39, 0), grid.selection());
        Ui.key(grid, SWT.PAGE_UP, 0);
        assertEquals(39 - grid.getVerticalBar().getThumb(), grid.selection().row());
        Ui.key(grid, SWT.HOME, SWT.MOD1);
        Ui.key(grid, SWT.ARROW_DOWN, 0);
        assertContains(grid.describeCursor(), "from age 0 to age 1: 0.", "Row 2 of 40, column 1 of 40");
        int arcs = Ui.model().getArcs().size();
        Ui.key(grid, SWT.BS, 0);
        assertEquals(arcs - 1, Ui.model().getArcs().size());
    }

    @Test
    void aLongExportCanBeCancelledAndWritesNothing() {
        Ui.open(Samples.example("hudsonia"));
        Ui.session().setSettings("simulation", Settings.DEFAULTS.with("runs", 100_000_000));
        Path report = folder.resolve("r.html");
        RunningWorkbench.willChoose(report);
        Ui.withoutWaiting(() -> Ui.dialog(() -> Ui.menu("File", "Export Report…"), "Finish"));
        Shell progress = ExportUi.awaitProgress();
        Ui.sees(progress, "Stochastic projection");
        Ui.press(progress, "Cancel");
        assertTrue(progress.isDisposed());
        assertFalse(Files.exists(report));
    }

    @Test
    void aFileThatTheSystemHandsOverOpensInTheWindow() throws IOException {
        Path file = Files.copy(Samples.exampleFile("seals"), folder.resolve("phoque gris é.lifecycle"));

        RunningWorkbench.REQUESTS.add(file);
        Ui.until("its editor", () -> Ui.page().getActiveEditor() != null);
        assertEquals(List.of("pup", "young", "adult"), Ui.stageNames());
    }

    @Test
    void aDrawingStaysInSightWhenTheTablesOpen() {
        Ui.open(Samples.example("teasel"));
        Views.hideTables(Ui.page());
        Ui.until(
                "the whole height",
                () -> DiagramUi.canvas().getSize().y > Ui.window().getShell().getSize().y * 2 / 3);
        Ui.session().history().change("Rename", () -> Ui.model().setName("edited"));
        Ui.view("Matrix");
        Ui.until("the drawing to fit", () -> {
            int height = DiagramUi.canvas().getSize().y;
            Diagram diagram = DiagramUi.diagram();
            return height < Ui.window().getShell().getSize().y * 2 / 3
                    && diagram.transform().toCanvas(diagram.drawing().bounds()).bottom() <= height + 1;
        });
    }

    @Test
    void refusedTextStaysToBeMended() {
        Ui.open(Samples.example("seals"));
        Text field = Ui.field(Ui.simulation("Carrying capacity"), "Carrying capacity", Text.class);
        Ui.enter(field, "400 +");
        assertEquals("400 +", field.getText());
        assertEquals("", Ui.model().getCeiling());
        Ui.enter(field, "400");
        assertEquals("400", Ui.model().getCeiling());
    }

    @Test
    void openingAModelEndsAnEnlargedView() {
        Ui.open(Samples.example("seals"));
        Composite parameters = Ui.view("Parameters");
        Ui.follow(Ui.analysis("Projection"), "Enlarge");
        Ui.open(Samples.example("teasel"));
        assertTrue(parameters.isVisible());
        assertEquals(
                IWorkbenchPage.STATE_RESTORED,
                Ui.page().getPartState(Ui.page().findViewReference("org.perron.views.parameters")));
    }

    @Test
    void aPageShowsTheSettingsThatTheModelHolds() {
        Ui.open(Samples.example("hunted-herd"));
        // The window shows this only until the simulation replaces it with the risk.
        String headline =
                Ui.session().results().orElseThrow().summary().orElseThrow().headline();
        assertContains(
                headline,
                "Without yearly variation, catastrophes and management, the population would grow 3.7% a year");
        Ui.analysis("Management plans");
        Composite page = Ui.simulation("Settings");
        assertEquals("5000", Ui.field(page, "Runs", Text.class).getText());
        assertEquals(
                "30", Ui.field(page, "Quasi-extinction threshold", Text.class).getText());
        assertTrue(Ui.all(page, Button.class)
                .anyMatch(box -> box.getText().startsWith("Demographic") && box.getSelection()));
        Ui.sees("closed when low | Remove 7 adults a year when the total population is above 200");
    }
}
