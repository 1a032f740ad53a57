package org.perron.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perron.testing.Checks.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.editor.ModelInput;
import org.perron.model.FileProblem;
import org.perron.model.lifecycle.Arc;
import org.perron.model.text.Words;
import org.perron.testing.Samples;

/** A slip of the mouse, a wrong text or a damaged file must lose nothing, and add nothing. */
@WorkbenchTests
class MistakesTest {
    @TempDir
    Path folder;

    private static void escape(Text field) {
        Event escape = new Event();
        escape.detail = SWT.TRAVERSE_ESCAPE;
        field.notifyListeners(SWT.Traverse, escape);
        Ui.settle();
    }

    private static void keys(String text) {
        text.chars().forEach(DiagramUi::key);
    }

    private static String shown() {
        return Ui.texts(Ui.window().getShell());
    }

    @Test
    void aDamagedFileSaysWhyAndShowsNoOtherResults() throws IOException, PartInitException {
        Ui.open(Samples.example("seals"));
        Ui.sees("λ = 1.4749");
        Path file = Files.writeString(
                folder.resolve("cut.lifecycle"),
                Files.readString(Samples.exampleFile("seals")).substring(0, 400));
        IEditorPart editor = Ui.page().openEditor(new PathInput(file), "org.perron.editor.lifeCycle");
        Ui.sees("This file cannot be opened");
        assertContains(shown(), "cut.lifecycle", "No model is open.");
        assertFalse(shown().contains("1.4749"));
        assertFalse(editor.isDirty() || editor.isSaveAsAllowed());
        Files.writeString(file, Files.readString(Samples.exampleFile("seals")));
        Ui.press(Ui.window().getShell(), "Try Again");
        Ui.sees("λ = 1.4749");
    }

    @Test
    void anImportedOrBuiltModelAsksBeforeClosingAndAnExampleDoesNot() throws IOException, FileProblem {
        Ui.open(Samples.example("seals"));
        assertFalse(Ui.page().getActiveEditor().isDirty());
        Path matrix = Files.writeString(folder.resolve("two.csv"), "0,2\n0.5,0.1\n");
        for (ModelInput input : List.of(ModelInput.read(matrix), ModelInput.built(Samples.leslie(3)))) {
            input.open(Ui.page());
            assertContains(Ui.dialog(() -> Ui.menu("File", "Close"), "Cancel"), input.getName());
        }
    }

    @Test
    void theHandlesOfAStageDrawArcsWhileAnArcThatEndsThereIsSelected() {
        Ui.open(Samples.model("ab", "a>b .5"));
        Arc first = Ui.model().getArcs().get(0);
        Ui.session().select(List.of(first));
        DiagramUi.drag(DiagramUi.rim("a", 0), DiagramUi.centre("a"));
        DiagramUi.type("0.25");
        assertEquals(
                "the transition from “a” to itself",
                Words.describe(Ui.model().getArcs().get(1)));
        Ui.session().select(List.of(first));
        DrawingPoint beyondHandle = DiagramUi.rim("a", 0)
                .plus(new DrawingPoint(15 / DiagramUi.diagram().transform().zoom(), 0));
        DiagramUi.drag(beyondHandle, DiagramUi.centre("b"));
        assertEquals("the transition from “b” to itself", Words.describe(first));
    }

    @Test
    void textTypedWithoutAFieldRunsNoShortcuts() {
        Ui.open(Samples.model("ab", "a>b .5"));
        Ui.session().select(List.of(Ui.stage("a")));
        DiagramUi.drag(DiagramUi.rim("b", 0), DiagramUi.rim("b", 0).plus(new DrawingPoint(20, 40)));
        keys("sx\bt\r");
        keys("2*s\r");
        assertEquals(0, Ui.all(DiagramUi.canvas(), Text.class).count());
        assertEquals(Optional.empty(), Ui.session().history().undoLabel());
        keys("s");
        DiagramUi.type("c");
        assertEquals(List.of("a", "b", "c"), Ui.stageNames());
    }

    @Test
    void aRejectedNameStaysOnTheDiagram() {
        Ui.open(Samples.model("ab", "a>b .5"));
        DiagramUi.doubleClick(DiagramUi.centre("b"));
        DiagramUi.type("a");
        DiagramUi.doubleClick(DiagramUi.centre("a"));
        Ui.session().history().change("Rename", () -> Ui.model().setName("other"));
        Text field = Ui.first(DiagramUi.canvas(), Text.class);
        assertEquals("a", field.getText());
        assertContains(shown(), "The name “a” is already in use.");
        escape(field);
        assertFalse(shown().contains("is taken"));
        assertEquals(List.of("a", "b"), Ui.stageNames());
    }

    @Test
    void rejectedTextKeepsItsFormInProperties() {
        Ui.open(Samples.model("ab", "a>b .5"));
        Ui.session().select(List.of(Ui.stage("a")));
        Composite view = Ui.view("Properties");
        Text start = Ui.field(view, "Starting number", Text.class);
        start.setText("-5");
        Ui.session().select(List.of(Ui.stage("b")));
        assertContains(Ui.texts(view), "0 or more", "to see the new selection");
        assertEquals("-5", start.getText());
        escape(start);
        assertEquals("b", Ui.field(view, "Name", Text.class).getText());
        assertEquals(Optional.empty(), Ui.session().history().undoLabel());
    }

    @Test
    void aDoubleClickEditsAParameterAndARejectedNameStays() {
        Ui.open(Samples.example("seals"));
        Table table = Ui.first(Ui.view("Parameters"), Table.class);
        Event click = new Event();
        click.button = 1;
        click.count = 2;
        click.x = table.getItem(0).getBounds(1).x + 5;
        click.y = table.getItem(0).getBounds(1).y + 5;
        table.notifyListeners(SWT.MouseDoubleClick, click);
        Ui.enter(Ui.first(table, Text.class), "0.125");
        assertEquals("0.125", Ui.model().getParameters().get(0).getValue());
        Ui.editCell(table, 0, 0, "N");
        Ui.sees("N for the population size");
        assertEquals("N", Ui.first(table, Text.class).getText());
        Ui.first(table, Text.class).setText("M");
        Ui.session().finishTyping();
        assertEquals("M", Ui.model().getParameters().get(0).getName());
    }

    @Test
    void theLegendIsPinnedWhileItsPlaceIsOutOfSight() {
        Ui.open(Samples.example("seals"));
        assertEquals(List.of(), DiagramUi.diagram().pinnedLegend().marks());
        keys("++++++");
        Ui.menu("Diagram", "Overlay", "Reproductive value");
        Rectangle window = new Rectangle(DiagramUi.canvas().getClientArea())
                .setLocation(DiagramUi.canvas().getViewport().getViewLocation());
        assertTrue(window.contains(DiagramUi.diagram().pinnedLegend().getBounds()));
        assertTrue(DiagramUi.diagram()
                .pinnedLegend()
                .marks()
                .containsAll(DiagramUi.diagram().drawing().legend()));
        keys("0");
        assertEquals(List.of(), DiagramUi.diagram().pinnedLegend().marks());
        assertContains(DiagramUi.words(Ui.model()), "Shaded area shows");
    }
}
