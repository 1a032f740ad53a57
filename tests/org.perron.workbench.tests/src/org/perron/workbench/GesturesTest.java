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
            Paper.doubleClick(new DrawingPoint(-102, 49));
            Paper.type("egg");
        });
        assertEquals(new DrawingPoint(-100, 50), Paper.centre("egg"));
        Paper.doubleClick(new DrawingPoint(100, 50));
        Event escape = new Event();
        escape.detail = SWT.TRAVERSE_ESCAPE;
        Ui.first(Paper.canvas(), Text.class).notifyListeners(SWT.Traverse, escape);
        assertEquals(List.of("egg"), Ui.stageNames());
    }

    @Test
    void draggingFromAStageDrawsArcs() {
        Ui.open(Samples.model("ab"));
        oneStep("Add Transition", () -> {
            Paper.drag(Paper.rim("a", -60), Paper.centre("b"));
            Paper.type("0,5");
        });
        Paper.drag(Paper.rim("b", -90), Paper.centre("b"));
        Paper.type("50%");
        Paper.drag(Paper.rim("b", 90), Paper.centre("a"));
        Paper.type("2");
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
            Paper.doubleClick(Paper.centre("a"));
            Paper.type("egg");
        });
        assertEquals("1 / n(egg)", Paper.words(arc(0)).replaceFirst(" !$", ""));
        Paper.doubleClick(Paper.centre("b"));
        Paper.type("egg");
        assertEquals(List.of("egg", "b"), Ui.stageNames());
        oneStep("Change Rate", () -> {
            Paper.doubleClick(
                    Paper.diagram().drawing().arcs().get(arc(1)).label().anchor());
            Ui.dialog(() -> Paper.type("clutch / 2"), "Add", "8");
        });
        Ui.sees("λ = 2.0000");
    }

    @Test
    void stagesMoveAndSnapIntoLine() {
        Ui.open(Samples.example("seals"));
        DrawingPoint start = Paper.centre("young");
        oneStep("Move", () -> Paper.drag(start, start.plus(new DrawingPoint(31, 3))));
        assertEquals(start.plus(new DrawingPoint(30, 0)), Paper.centre("young"));
        List<Mark> resting = Paper.diagram().figureOf(arc(0)).marks();
        Paper.hold(Paper.centre("young"), start.plus(new DrawingPoint(0, 60)));
        assertNotEquals(resting, Paper.diagram().figureOf(arc(0)).marks());
        Paper.key(SWT.ESC);
        Paper.mouse(SWT.MouseUp, start, SWT.BUTTON1);
        assertEquals(resting, Paper.diagram().figureOf(arc(0)).marks());
        Ui.menu("Diagram", "Snap to Grid and Stages");
        Paper.drag(Paper.centre("young"), start.plus(new DrawingPoint(0, -24)));
        assertEquals(start.y() - 24, Paper.centre("young").y(), 1);
    }

    @Test
    void arcsBendAndReconnect() {
        Ui.open(Samples.example("seals"));
        DrawingPoint middle = Paper.curve(arc(0)).at(0.5);
        oneStep("Bend Arc", () -> Paper.drag(middle, middle.plus(new DrawingPoint(0, 40))));
        assertEquals(-40, arc(0).getBend(), 1);
        oneStep("Reset Bend", () -> Paper.contextMenu("Reset Bend"));
        oneStep("Reconnect", () -> Paper.drag(Paper.curve(arc(0)).end(), Paper.centre("adult")));
        assertEquals("the transition from “pup” to “adult”", Words.describe(arc(0)));
        oneStep("Change Kind", () -> Paper.contextMenu("Kind", "Clonal fertility"));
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
        Paper.drag(new DrawingPoint(-60, -70), new DrawingPoint(200, 90));
        Paper.click(Paper.centre("c"), SWT.SHIFT);
        assertEquals(model.getStages(), Ui.session().selection());
        oneStep("Align", () -> Paper.contextMenu("Align in a Row"));
        oneStep("Space Evenly", () -> Paper.contextMenu("Space Evenly"));
        assertEquals(new DrawingPoint(200, 0), Paper.centre("b"));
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
        Paper.click(Paper.centre("adult"));
        oneStep("Reorder Stages", () -> Paper.contextMenu("Move Earlier in the Matrix"));
        assertEquals(List.of("pup", "adult", "young"), Ui.stageNames());
        oneStep("Reorder Stages", () -> Ui.menu("Diagram", "Order the Matrix as Drawn"));
        assertEquals(List.of("pup", "young", "adult"), Ui.stageNames());
        Paper.drag(Paper.centre("adult"), Paper.centre("adult").plus(new DrawingPoint(0, -70)));
        oneStep("Lay Out", () -> Ui.menu("Diagram", "Lay Out Automatically"));
        assertEquals(Paper.centre("pup").y(), Paper.centre("adult").y());
    }

    @Test
    void aModelCanBeDrawnFromTheKeyboard() {
        Ui.menu("File", "New", "Empty Life Cycle");
        for (String name : List.of("a", "b")) {
            Paper.key('s');
            Paper.type(name);
        }
        Paper.key('f');
        Paper.key(SWT.CR);
        Paper.type("8");
        Paper.key(SWT.ESC);
        Event tab = new Event();
        tab.detail = SWT.TRAVERSE_TAB_NEXT;
        Paper.canvas().notifyListeners(SWT.Traverse, tab);
        Paper.key('t');
        Paper.key(SWT.ARROW_LEFT);
        Paper.key(SWT.ARROW_RIGHT);
        Paper.key(SWT.CR);
        Paper.type("0.5");
        Ui.sees("λ = 2.0000");
        Paper.click(Paper.centre("b"));
        DrawingPoint start = Paper.centre("b");
        oneStep("Move", () -> IntStream.range(0, 3).forEach(press -> Paper.key(SWT.ARROW_DOWN)));
        assertEquals(start.plus(new DrawingPoint(0, 30)), Paper.centre("b"));
        oneStep("Delete", () -> Paper.key(SWT.BS));
        assertEquals(List.of(), Ui.model().getArcs());
    }

    @Test
    void zoomKeepsGesturesTrue() {
        Ui.open(Samples.example("teasel"));
        double fitted = Paper.diagram().transform().zoom();
        Paper.key('1');
        Ui.menu("Diagram", "Zoom In");
        assertEquals(1.25, Paper.diagram().transform().zoom());
        Paper.canvas().scrollToX(40);
        Paper.click(Paper.centre("small rosettes"));
        assertEquals(List.of(Ui.stage("small rosettes")), Ui.session().selection());
        Ui.menu("Diagram", "Fit to Window");
        assertEquals(fitted, Paper.diagram().transform().zoom(), 0.03);
    }

    @Test
    void labelsOverlaysAndFindingsShowOnTheDiagram() {
        Ui.open(Samples.example("seals"));
        assertEquals("s0", Paper.words(arc(0)));
        Ui.menu("Diagram", "Show Values, Not Formulas");
        assertEquals("0.597", Paper.words(arc(0)));
        Ui.choose(Ui.first(Paper.canvas().getParent(), Combo.class), "Stable stage share");
        assertEquals("pup 53%", Paper.words(Ui.stage("pup")));
        Paper.contextMenu("Overlay", "Elasticity");
        assertContains(Paper.words(Ui.model()), "elasticity of λ");
        Paper.doubleClick(Paper.curve(arc(0)).at(0.5));
        Paper.type("1 +");
        assertEquals("1 + ×", Paper.words(arc(0)));
        assertContains(Paper.words(Ui.model()), "Elasticity is not shown: the model has errors");
    }

    @Test
    void theLtreOverlayShowsWhatEachArcAdds() {
        LifeCycle model = Samples.model("a", "a=a 0.75");
        Scenario worse = Edits.addScenario(model, "worse", ScenarioRole.UNSPECIFIED);
        Rates.setOverride(worse, model.getArcs().get(0), "0.5");
        Ui.open(model);
        Paper.contextMenu("Overlay", "LTRE contribution");
        assertContains(Paper.words(Ui.model()), "choose a scenario");
        Ui.session().showScenario(Optional.of(worse));
        // With one stage, λ is the rate itself.
        Ui.until("the overlay", () -> Paper.words(arc(0)).equals("−0.25"));
    }

    @Test
    void aHoverAtTheStartOfADragDoesNotMakeItAClick() {
        Ui.open(Samples.model("ab"));
        DrawingPoint from = Paper.rim("a", 0);
        DrawingPoint to = Paper.centre("b");
        Paper.mouse(SWT.MouseMove, from, 0);
        Paper.mouse(SWT.MouseDown, from, 0);
        Paper.mouse(SWT.MouseHover, to, SWT.BUTTON1);
        Paper.mouse(SWT.MouseMove, to, SWT.BUTTON1);
        Paper.mouse(SWT.MouseUp, to, SWT.BUTTON1);
        Paper.type("0.5");
        assertEquals("0.5", Ui.model().getArcs().get(0).getRate());
    }
}
