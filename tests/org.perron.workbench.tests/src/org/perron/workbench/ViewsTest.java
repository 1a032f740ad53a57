package org.perron.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.perron.testing.Checks.assertContains;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perron.analysis.matrix.Detail;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.diagram.paint.Mark;
import org.perron.editor.canvas.Diagram;
import org.perron.editor.figure.MarksFigure;
import org.perron.model.edit.Edits;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Role;
import org.perron.model.lifecycle.TimeUnit;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;
import org.perron.testing.Samples;
import org.perron.ui.Clipboards;
import org.perron.ui.session.ModelSession;

@WorkbenchTests
class ViewsTest {
    @TempDir
    Path folder;

    private static Canvas grid() {
        return Ui.first(Ui.view("Matrix"), Canvas.class);
    }

    /** The control that follows a label in the Properties view. */
    private static <C extends Control> C field(String label, Class<C> type) {
        return Ui.field(Ui.view("Properties"), label, type);
    }

    @Test
    void theMatrixEditsArcsAndSharesTheSelectionAndHistory() {
        Ui.open(Samples.example("seals"));
        DiagramUi.click(DiagramUi.curve(Ui.model().getArcs().get(0)).at(0.5));
        Ui.key(grid(), SWT.F2, 0);
        assertEquals("s0", Ui.first(grid(), Text.class).getText());
        Ui.enter(Ui.first(grid(), Text.class), "0,1037595545");
        Ui.sees("λ = 1.0000");
        Ui.key(grid(), SWT.ARROW_DOWN, 0);
        Ui.key(grid(), '5', 0);
        Ui.enter(Ui.first(grid(), Text.class), "5%");
        assertEquals(
                "the transition from “pup” to “adult”",
                Words.describe(Ui.model().getArcs().get(5)));
        Ui.key(grid(), SWT.ARROW_RIGHT, 0);
        assertEquals(List.of(Ui.model().getArcs().get(1)), Ui.session().selection());
        Ui.menu("Edit", "Delete");
        assertEquals(5, Ui.model().getArcs().size());
        Stream.of("Clear Entries", "Change Entry", "Change Entry").forEach(step -> Ui.menu("Edit", "Undo " + step));
        Ui.sees("λ = 1.4749");
    }

    @Test
    void blocksCopyToAndPasteFromASpreadsheet() {
        Ui.menu("File", "New", "Empty Life Cycle");
        grid();
        Clipboards.put("\ta\tb\tc\r\na\t\t6\t12\r\nb\t0,5\t\t\r\nc\t\t1/3\t\r\n");
        Ui.menu("Edit", "Paste");
        assertEquals(List.of("a", "b", "c"), Ui.stageNames());
        Ui.sees("λ = 2.0000");
        Ui.key(grid(), SWT.ARROW_RIGHT, SWT.SHIFT);
        Ui.key(grid(), SWT.ARROW_DOWN, SWT.SHIFT);
        Ui.menu("Edit", "Copy");
        assertEquals(Optional.of("0\t6\n0.5\t0\n"), Clipboards.text());
        Clipboards.put("1\tNA\n2\t3");
        Ui.menu("Edit", "Paste");
        Ui.sees("row 1, column 2");
        Clipboards.put(("0.001\t".repeat(100) + "0.001\n").repeat(101));
        Ui.menu("Edit", "Paste");
        Ui.sees("more than 10,000 entries");
        Combo parts = Ui.first(Ui.view("Matrix"), Combo.class);
        Ui.choose(parts, "Elasticity");
        Ui.menu("Edit", "Select All");
        Ui.menu("Edit", "Copy");
        assertContains(Clipboards.text().orElseThrow(), "to \\ from\ta\tb\tc\n", "\nb\t0.44444444444444");
        Ui.choose(parts, "Fertility F");
        Ui.menu("Edit", "Copy");
        assertContains(Clipboards.text().orElseThrow(), "a\t0\t6\t12\nb\t0\t0\t0\n");
        Ui.choose(parts, "Projection matrix A");
        Ui.key(grid(), SWT.ARROW_UP, 0);
    }

    @Test
    void aDragOfTheSliderMovesLambdaLiveAsOneUndoStep() {
        Ui.open(Samples.example("seals"));
        Scale slider = Ui.first(Ui.view("Parameters"), Scale.class);
        assertEquals(597, slider.getSelection());
        for (int notch : List.of(500, 300, 0)) {
            slider.setSelection(notch);
            Ui.send(slider, SWT.Selection);
        }
        Ui.sees("λ = 0.8080");
        Ui.send(slider, SWT.MouseUp);
        Ui.menu("Edit", "Undo Change Parameter");
        Ui.sees("λ = 1.4749");
        assertEquals(597, slider.getSelection());
        assertFalse(Ui.page().getActiveEditor().isDirty());
    }

    @Test
    void parametersAreListedEditedAddedAndDeleted() {
        LifeCycle model = Samples.model("a", "a=a p ^ 2");
        Edits.addParameter(model, "p", "3").setRole(Role.FECUNDITY);
        Ui.open(model);
        Table table = Ui.first(Ui.view("Parameters"), Table.class);
        Ui.sees("p | 3 | fecundity | 2 | ");
        Ui.editCell(table, 0, 0, "clutch");
        Ui.editCell(table, 0, 1, "1,5");
        assertEquals("clutch ^ 2", model.getArcs().get(0).getRate());
        Ui.sees("λ = 2.2500");
        Ui.pick(table.getMenu(), "Add Parameter");
        Ui.enter(Ui.first(table, Text.class), "spare");
        Ui.sees("spare | 1 | other | 0 | ");
        Ui.pick(table.getMenu(), "Delete Parameter");
        assertEquals(1, model.getParameters().size());
    }

    @Test
    void propertiesFollowTheSelection() {
        Ui.open(Samples.example("seals"));
        Ui.sees("Grows 10% a year");
        Ui.enter(field("Time step", Text.class), "-1");
        Ui.sees("“-1” is not a number above 0");
        Ui.enter(field("Time step", Text.class), "1");
        Ui.choose(field("Time unit", Combo.class), "month");
        Ui.view("Results");
        Ui.sees("Grows 47% a month");
        DiagramUi.click(DiagramUi.centre("pup"));
        // Text that is not yet entered goes to the element that it was typed for.
        field("Group", Text.class).setText("north");
        DiagramUi.click(DiagramUi.curve(Ui.model().getArcs().get(1)).at(0.5));
        assertEquals("north", Ui.stage("pup").getGroup());
        Ui.sees("The value is 0.808");
        Ui.choose(field("Kind", Combo.class), "fertility");
        Ui.choose(field("From", Combo.class), "pup");
        assertEquals(
                "the fertility from “pup” to “adult”",
                Words.describe(Ui.model().getArcs().get(1)));
        Ui.menu("Edit", "Undo Reconnect");
        assertEquals("young", field("From", Combo.class).getText());
    }

    @Test
    void findingsAreGroupedExplainedAndFixed() {
        Ui.open(Samples.model("ab", "a>b s", "b=a 2", "b>b 1"));
        Composite view = Ui.view("Validation");
        Ui.follow(view, "Why it matters");
        assertContains(Ui.texts(view), "no parameter has that name", "Names are case-sensitive");
        Ui.press(view, "Add the parameter “s”");
        Ui.enter(field("Value", Text.class), "1.5");
        assertContains(Ui.texts(Ui.view("Validation")), "2 warnings.", "Survival is above 1: a");
        assertEquals("a !", DiagramUi.words(Ui.stage("a")));
    }

    @Test
    void aMissingArcIsExplainedShownAndAdded() {
        Ui.open(Samples.model("abc", "b>c .5", "c>c .8", "c=a 2"));
        Composite view = Ui.view("Validation");
        Ui.sees("No path leads from “a” to “b”, so the life cycle is reducible");
        assertContains(
                Ui.texts(view),
                "Irreducible: no",
                "Primitive: no",
                "1 warning.",
                "As a result: No transition or fertility leads into “b”");
        Diagram diagram = Adapters.adapt(Ui.page().getActiveEditor(), Diagram.class);
        List<String> written = Ui.session().model().getStages().stream()
                .map(stage -> textsOn(diagram.figureOf(stage)))
                .toList();
        assertEquals(List.of("a suggested !", "b !", "c"), written);
        Ui.send(
                Ui.all(view, Link.class)
                        .filter(link -> link.getText().contains("the groups"))
                        .findFirst()
                        .orElseThrow(),
                SWT.Selection);
        Ui.sees("c”, with λ = 0.8000");
        Ui.send(
                Ui.all(view, Button.class)
                        .filter(button -> button.getText().startsWith("Add a transition"))
                        .findFirst()
                        .orElseThrow(),
                SWT.Selection);
        Ui.until("the new arc", () -> Ui.session().model().getArcs().size() == 4);
        Arc added = Ui.session().selected(Arc.class).get(0);
        Ui.session().history().change("Rate", () -> added.setRate("0.3"));
        Ui.sees("Irreducible: yes");
        Ui.sees("Primitive: yes");
    }

    private static String textsOn(MarksFigure figure) {
        return figure.marks().stream()
                .filter(Mark.Text.class::isInstance)
                .map(mark -> ((Mark.Text) mark).text())
                .collect(Collectors.joining(" "));
    }

    @Test
    void aModelWithImpossibleNumbersIsShownAndCanBeCorrected() {
        LifeCycle model = Samples.example("hunted-herd");
        model.getStages().get(0).setInitialAbundance(Double.NaN);
        model.getArcs().get(0).setBend(Double.NaN);
        model.getParameters().get(0).getVariation().setStandardDeviation(Double.NaN);
        Ui.open(model);
        Ui.view("Properties");
        Ui.session().model().eContents().forEach(element -> {
            Ui.session().select(List.of(element));
            Ui.settle();
        });
        Composite view = Ui.view("Validation");
        for (int errors = 2; errors > 0; errors--) {
            Ui.sees(Words.count(errors, "error") + ".");
            Ui.send(Ui.first(view, Button.class), SWT.Selection);
        }
        Ui.sees("Irreducible: yes");
    }

    @Test
    void resultsHaveTheirPagesAndAnEditableProjection() {
        LifeCycle doubling = Samples.model("abc", "a>b 1/2", "b>c 1/3", "c=a 48");
        doubling.setTimeUnit(TimeUnit.YEAR);
        Ui.open(doubling);
        Ui.analysis("Life history");
        Ui.sees("3 years");
        Ui.sees("Survivorship");
        assertContains(Ui.texts(Ui.analysis("Eigenvalues")), "−1 ± 1.732i", "oscillating every 3 years");
        Composite projection = Ui.analysis("Projection");
        Spinner steps = Ui.first(projection, Spinner.class);
        steps.setSelection(3);
        Ui.send(steps, SWT.Selection);
        Ui.sees("from 3 to 24 individuals");
        Ui.editCell(Ui.first(projection, Table.class), 0, 1, "8");
        Ui.sees("from 10 to 80 individuals");
        Ui.choose(Ui.first(projection, Combo.class), "Proportions");
        Canvas chart = Ui.all(projection, Canvas.class)
                .filter(canvas -> canvas.getMenu() != null)
                .findFirst()
                .orElseThrow();
        Ui.until("the new scale", () -> chart.getToolTipText().contains("share of each stage"));
        Path file = folder.resolve("chart.svg");
        RunningWorkbench.willChoose(file);
        Ui.pick(chart.getMenu(), "Save Chart As…");
        ExportUi.awaitExport(file);
        Ui.pick(chart.getMenu(), "Copy Chart");
        Clipboard clipboard = new Clipboard(chart.getDisplay());
        assertInstanceOf(ImageData.class, clipboard.getContents(ImageTransfer.getInstance()));
        clipboard.dispose();
        assertContains(Ui.texts(Ui.analysis("Growth and structure")), "Stable stage distribution", "imprimitive");
    }

    @Test
    void viewsFollowTheActiveEditorAndEachHasItsOwnHistory() {
        Ui.open(Samples.example("seals"));
        IEditorPart seals = Ui.page().getActiveEditor();
        DiagramUi.drag(DiagramUi.centre("pup"), DiagramUi.centre("pup").plus(new DrawingPoint(0, 50)));
        Ui.open(Samples.example("loggerhead"));
        Ui.view("Results");
        Ui.sees("Declines 5.5% a year, halves in 12 years");
        assertEquals(Optional.empty(), Ui.session().history().undoLabel());
        Ui.page().activate(seals);
        Ui.sees("λ = 1.4749");
        Ui.view("Results");
        Ui.menu("Edit", "Undo Move");
        assertFalse(seals.isDirty());
    }

    @Test
    void aCancelledAnalysisLeavesNoOldResultOnShow() {
        Ui.open(Samples.example("seals"));
        ModelSession session = Ui.session();
        session.history()
                .change("Edit", () -> session.model().getParameters().get(0).setValue("0"));
        assertEquals(Optional.empty(), session.results());
        session.cancelAnalysis();
        Composite results = Ui.view("Results");
        assertContains(Ui.texts(results), "cancelled");
        assertFalse(Ui.texts(results).contains("1.4749"));
        Ui.press(results, "Analyse Again");
        Ui.sees("λ = 0.8080");
    }

    @Test
    void aNumberCanBeTypedAsItIsShown() {
        Ui.open(Samples.example("seals"));
        Table table = Ui.first(Ui.view("Parameters"), Table.class);
        Ui.editCell(table, 0, 1, "2e−7");
        Ui.sees("s0 | 2e−7 | ");
        assertEquals(
                Optional.of(2e-7),
                TypedInput.number(Ui.model().getParameters().get(0).getValue()));
    }

    @Test
    void aLargeModelSaysWhatItSkips() {
        Ui.open(Samples.leslie(Detail.LARGE + 1));
        Composite view = Ui.analysis("Growth and structure");
        Ui.sees("the model has more than 500 stages");
        Ui.all(view, Button.class)
                .filter(button -> button.getText().startsWith("Full results"))
                .forEach(button -> {
                    button.setSelection(true);
                    Ui.send(button, SWT.Selection);
                });
        Ui.sees("shrink tenfold");
    }
}
