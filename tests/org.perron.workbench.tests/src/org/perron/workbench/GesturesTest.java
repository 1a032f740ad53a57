package org.perron.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.perron.testing.Checks.assertContains;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.perron.diagram.Layout;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.diagram.paint.Mark;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Rates;
import org.perron.model.file.ModelFiles;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.Words;
import org.perron.testing.Samples;

@WorkbenchTests
class GesturesTest {
    private static Arc arc(int number) {
        return Ui.model().getArcs().get(number);
    }

    private static String saved() {
        return Assertions.assertDoesNotThrow(() -> new String(ModelFiles.bytes(Ui.model()), StandardCharsets.UTF_8));
    }

    /** Checks that a gesture is exactly one undo step, and leaves it done. */
    private static void oneStep(String label, Runnable gesture) {
        String before = saved();
        gesture.run();
        String after = saved();
        assertNotEquals(before, after);
        Ui.menu("Edit", "Undo " + label);
        assertEquals(before, saved());
        Ui.menu("Edit", "Redo " + label);
        assertEquals(after, saved());
    }

    @Test
    void doubleClickAddsAStageAndEscapeDoesNot() {
        Ui.menu("File", "New", "Empty Life Cycle");
        oneStep("Add Stage", () -> {
            DiagramUi.doubleClick(new DrawingPoint(-102, 49));
            DiagramUi.type("egg");
        });
        assertEquals(new DrawingPoint(-100, 50), DiagramUi.centre("egg"));
        DiagramUi.doubleClick(new DrawingPoint(100, 50));
        Event escape = new Event();
        escape.detail = SWT.TRAVERSE_ESCAPE;
        Ui.first(DiagramUi.canvas(), Text.class).notifyListeners(SWT.Traverse, escape);
        assertEquals(List.of("egg"), Ui.stageNames());
    }

    @Test
    void draggingFromAStageDrawsArcs() {
        Ui.open(Samples.model("ab"));
        oneStep("Add Transition", () -> {
            DiagramUi.drag(DiagramUi.rim("a", -60), DiagramUi.centre("b"));
            DiagramUi.type("0,5");
        });
        DiagramUi.drag(DiagramUi.rim("b", -90), DiagramUi.centre("b"));
        DiagramUi.type("50%");
        DiagramUi.drag(DiagramUi.rim("b", 90), DiagramUi.centre("a"));
        DiagramUi.type("2");
        assertEquals(
                List.of(
                        "the transition from “a” to “b” 0.5",
                        "the transition from “b” to itself 0.5",
                        "the fertility from “b” to “a” 2"),
                Ui.model().getArcs().stream()
                        .map(arc -> Words.describe(arc) + " " + arc.getRate())
                        .toList());
    }

    @Test
    void namesAndRatesAreEditedInPlace() {
        Ui.open(Samples.model("ab", "a>b 1 / n(a)", "b=a 2"));
        oneStep("Rename", () -> {
            DiagramUi.doubleClick(DiagramUi.centre("a"));
            DiagramUi.type("egg");
        });
        assertEquals("1 / n(egg)", DiagramUi.words(arc(0)).replaceFirst(" !$", ""));
        DiagramUi.doubleClick(DiagramUi.centre("b"));
        DiagramUi.type("egg");
        assertEquals(List.of("egg", "b"), Ui.stageNames());
        DiagramUi.type("b");
        oneStep("Change Rate", () -> {
            DiagramUi.doubleClick(
                    DiagramUi.diagram().drawing().arcs().get(arc(1)).label().anchor());
            Ui.dialog(() -> DiagramUi.type("clutch / 2"), "Add", "8");
        });
        Ui.sees("λ = 2.0000");
    }

    @Test
    void stagesMoveAndSnapIntoLine() {
        Ui.open(Samples.example("seals"));
        DrawingPoint start = DiagramUi.centre("young");
        oneStep("Move", () -> DiagramUi.drag(start, start.plus(new DrawingPoint(31, 3))));
        assertEquals(start.plus(new DrawingPoint(30, 0)), DiagramUi.centre("young"));
        List<Mark> resting = DiagramUi.diagram().figureOf(arc(0)).marks();
        DiagramUi.hold(DiagramUi.centre("young"), start.plus(new DrawingPoint(0, 60)));
        assertNotEquals(resting, DiagramUi.diagram().figureOf(arc(0)).marks());
        DiagramUi.key(SWT.ESC);
        DiagramUi.mouse(SWT.MouseUp, start, SWT.BUTTON1);
        assertEquals(resting, DiagramUi.diagram().figureOf(arc(0)).marks());
        Ui.menu("Diagram", "Snap to Grid and Stages");
        DiagramUi.drag(DiagramUi.centre("young"), start.plus(new DrawingPoint(0, -24)));
        assertEquals(start.y() - 24, DiagramUi.centre("young").y(), 1);
    }

    @Test
    void arcsBendAndReconnect() {
        Ui.open(Samples.example("seals"));
        DrawingPoint middle = DiagramUi.curve(arc(0)).at(0.5);
        oneStep("Bend Transition", () -> DiagramUi.drag(middle, middle.plus(new DrawingPoint(0, 40))));
        assertEquals(-40, arc(0).getBend(), 1);
        oneStep("Reset Bend", () -> DiagramUi.contextMenu("Reset Bend"));
        oneStep("Reconnect", () -> DiagramUi.drag(DiagramUi.curve(arc(0)).end(), DiagramUi.centre("adult")));
        assertEquals("the transition from “pup” to “adult”", Words.describe(arc(0)));
        oneStep("Change Kind", () -> DiagramUi.contextMenu("Kind", "Clonal fertility"));
        assertEquals(ArcKind.CLONAL_FERTILITY, ArcKind.of(arc(0)));
    }

    @Test
    void aMarqueeSelectsForAligningAndSpacing() {
        LifeCycle model = Samples.model("abc");
        IntStream.range(0, 3)
                .forEach(i -> Layout.move(
                        model.getStages().get(i),
                        List.of(new DrawingPoint(0, 0), new DrawingPoint(100, 60), new DrawingPoint(400, -40))
                                .get(i)));
        Ui.open(model);
        DiagramUi.drag(new DrawingPoint(-60, -70), new DrawingPoint(200, 90));
        DiagramUi.click(DiagramUi.centre("c"), SWT.SHIFT);
        assertEquals(model.getStages(), Ui.session().selection());
        oneStep("Align", () -> DiagramUi.contextMenu("Align in a Row"));
        oneStep("Space Evenly", () -> DiagramUi.contextMenu("Space Evenly"));
        assertEquals(new DrawingPoint(200, 0), DiagramUi.centre("b"));
    }

    @Test
    void stagesCopyIntoAnotherModelWithTheirArcsAndParameters() {
        Ui.open(Samples.example("seals"));
        Ui.menu("Edit", "Select All");
        oneStep("Delete", () -> Ui.menu("Edit", "Cut"));
        Ui.menu("File", "New", "Empty Life Cycle");
        oneStep("Paste", () -> Ui.menu("Edit", "Paste"));
        Ui.sees("λ = 1.4749");
        Ui.menu("Edit", "Paste");
        assertEquals(List.of("pup", "young", "adult", "pup 2", "young 2", "adult 2"), Ui.stageNames());
    }

    @Test
    void stagesAreReorderedAndLaidOut() {
        Ui.open(Samples.example("seals"));
        DiagramUi.click(DiagramUi.centre("adult"));
        oneStep("Reorder Stages", () -> DiagramUi.contextMenu("Move Earlier in the Matrix"));
        assertEquals(List.of("pup", "adult", "young"), Ui.stageNames());
        oneStep("Reorder Stages", () -> Ui.menu("Diagram", "Order Stages as in the Diagram"));
        assertEquals(List.of("pup", "young", "adult"), Ui.stageNames());
        DiagramUi.drag(DiagramUi.centre("adult"), DiagramUi.centre("adult").plus(new DrawingPoint(0, -70)));
        oneStep("Lay Out", () -> Ui.menu("Diagram", "Lay Out Automatically"));
        assertEquals(DiagramUi.centre("pup").y(), DiagramUi.centre("adult").y());
    }

    @Test
    void aModelCanBeDrawnFromTheKeyboard() {
        Ui.menu("File", "New", "Empty Life Cycle");
        for (String name : List.of("a", "b")) {
            DiagramUi.key('s');
            DiagramUi.type(name);
        }
        DiagramUi.key('f');
        DiagramUi.key(SWT.CR);
        DiagramUi.type("8");
        DiagramUi.key(SWT.ESC);
        Event tab = new Event();
        tab.detail = SWT.TRAVERSE_TAB_NEXT;
        DiagramUi.canvas().notifyListeners(SWT.Traverse, tab);
        DiagramUi.key('t');
        DiagramUi.key(SWT.ARROW_LEFT);
        DiagramUi.key(SWT.ARROW_RIGHT);
        DiagramUi.key(SWT.CR);
        DiagramUi.type("0.5");
        Ui.sees("λ = 2.0000");
        DiagramUi.click(DiagramUi.centre("b"));
        DrawingPoint start = DiagramUi.centre("b");
        oneStep("Move", () -> IntStream.range(0, 3).forEach(press -> DiagramUi.key(SWT.ARROW_DOWN)));
        assertEquals(start.plus(new DrawingPoint(0, 30)), DiagramUi.centre("b"));
        oneStep("Delete", () -> DiagramUi.key(SWT.BS));
        assertEquals(List.of(), Ui.model().getArcs());
    }

    @Test
    void zoomKeepsGesturesTrue() {
        Ui.open(Samples.example("teasel"));
        double fitted = DiagramUi.diagram().transform().zoom();
        DiagramUi.key('1');
        Ui.menu("Diagram", "Zoom In");
        assertEquals(1.25, DiagramUi.diagram().transform().zoom());
        DiagramUi.canvas().scrollToX(40);
        DiagramUi.click(DiagramUi.centre("small rosettes"));
        assertEquals(List.of(Ui.stage("small rosettes")), Ui.session().selection());
        Ui.menu("Diagram", "Fit to Window");
        assertEquals(fitted, DiagramUi.diagram().transform().zoom(), 0.03);
    }

    @Test
    void labelsOverlaysAndFindingsShowOnTheDiagram() {
        Ui.open(Samples.example("seals"));
        assertEquals("s0", DiagramUi.words(arc(0)));
        Ui.menu("Diagram", "Show Values Instead of Formulas");
        assertEquals("0.597", DiagramUi.words(arc(0)));
        Ui.choose(Ui.first(DiagramUi.canvas().getParent(), Combo.class), "Stable stage distribution");
        assertEquals("pup 53%", DiagramUi.words(Ui.stage("pup")));
        DiagramUi.contextMenu("Overlay", "Elasticity");
        assertContains(DiagramUi.words(Ui.model()), "elasticity of λ");
        DiagramUi.doubleClick(DiagramUi.curve(arc(0)).at(0.5));
        DiagramUi.type("1 +");
        assertEquals("1 + ×", DiagramUi.words(arc(0)));
        assertContains(DiagramUi.words(Ui.model()), "Elasticity cannot be shown: the model has errors");
    }

    @Test
    void theLtreOverlayShowsWhatEachArcAdds() {
        LifeCycle model = Samples.model("a", "a=a 0.75");
        Scenario worse = Edits.addScenario(model, "worse", ScenarioRole.UNSPECIFIED);
        Rates.setOverride(worse, model.getArcs().get(0), "0.5");
        Ui.open(model);
        DiagramUi.contextMenu("Overlay", "LTRE contribution");
        assertContains(DiagramUi.words(Ui.model()), "no scenario is selected");
        Ui.session().showScenario(Optional.of(worse));
        // With one stage, λ is the rate itself.
        Ui.until("the overlay", () -> DiagramUi.words(arc(0)).equals("−0.25"));
    }

    @Test
    void aHoverAtTheStartOfADragDoesNotMakeItAClick() {
        Ui.open(Samples.model("ab"));
        DrawingPoint from = DiagramUi.rim("a", 0);
        DrawingPoint to = DiagramUi.centre("b");
        DiagramUi.mouse(SWT.MouseMove, from, 0);
        DiagramUi.mouse(SWT.MouseDown, from, 0);
        DiagramUi.mouse(SWT.MouseHover, to, SWT.BUTTON1);
        DiagramUi.mouse(SWT.MouseMove, to, SWT.BUTTON1);
        DiagramUi.mouse(SWT.MouseUp, to, SWT.BUTTON1);
        DiagramUi.type("0.5");
        assertEquals("0.5", Ui.model().getArcs().get(0).getRate());
    }
}
