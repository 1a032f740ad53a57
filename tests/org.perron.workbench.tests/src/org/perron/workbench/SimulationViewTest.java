package org.perron.workbench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perron.testing.Checks.assertContains;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.perron.model.FileProblem;
import org.perron.model.edit.Rates;
import org.perron.model.edit.ViabilityEdits;
import org.perron.model.file.ModelFiles;
import org.perron.model.lifecycle.ActionKind;
import org.perron.model.lifecycle.BirthDistribution;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.SimulationSettings;
import org.perron.model.scenario.CatastropheText;
import org.perron.model.scenario.DrawnYears;
import org.perron.model.text.Words;
import org.perron.testing.Samples;
import org.perron.ui.InlineText;
import org.perron.views.Views;

/** The Simulation view. What it stores is compared with the text that the flags take. */
@WorkbenchTests
class SimulationViewTest {
    private Composite view;

    private void open(String example, String section) {
        Ui.open(Samples.example(example));
        view = Ui.simulation(section);
    }

    private void type(String label, String text) {
        Ui.enter(Ui.field(view, label, Text.class), text);
    }

    private void choose(String label, String item) {
        Combo list = Ui.field(view, label, Combo.class);
        assertTrue(list.indexOf(item) >= 0, item + " is not among " + List.of(list.getItems()));
        Ui.choose(list, item);
    }

    private List<String> shown(String label) {
        return Ui.fields(view, label, Control.class)
                .map(field -> field instanceof Text text ? text.getText() : ((Combo) field).getText())
                .toList();
    }

    private void delete(String toolTip) {
        Ui.send(
                Ui.all(view, Button.class)
                        .filter(button -> toolTip.equals(button.getToolTipText()))
                        .findFirst()
                        .orElseThrow(),
                SWT.Selection);
    }

    private static String action(ActionKind kind, String stage) {
        return ViabilityEdits.action(kind, Ui.stage(stage))
                .map(found -> Rates.asTyped(Ui.session().scenario(), found))
                .orElse("none");
    }

    private static void undoAll() {
        while (Ui.session().history().undoLabel().isPresent()) {
            Ui.session().history().undo();
            Ui.settle();
        }
    }

    private static String years() {
        return DrawnYears.of(Ui.model()).fold(drawn -> drawn.schedule().description(), reason -> reason);
    }

    @Test
    void itLeavesTheResultsVisibleAndTakesTurnsWithTheTables() {
        Ui.open(Samples.example("seals"));
        Composite results = Ui.view("Results");
        Ui.view("Matrix");
        Ui.view("Simulation");
        assertTrue(results.isVisible());
        assertNull(Ui.page().findViewReference("org.perron.views.matrix"));
        Ui.session().select(List.of(Ui.stage("adult")));
        Ui.follow(Ui.view("Properties"), "Removals and releases");
        Ui.sees("Removals and releases under current management");
        Ui.view("Matrix");
        assertNull(Ui.page().findViewReference(Views.SIMULATION));
    }

    @Test
    void lookingAtEverySectionChangesNothing() {
        for (String example : List.of("hunted-herd", "hudsonia", "loggerhead-management")) {
            open(example, "Years");
            for (String section :
                    List.of("Yearly variation", "Carrying capacity", "Catastrophes", "Management plans", "Settings")) {
                Ui.follow(view, section);
            }
            for (Scenario scenario : Ui.model().getScenarios()) {
                Ui.session().showScenario(Optional.of(scenario));
                Ui.follow(view, "Management plans");
                assertContains(shown("Plan").get(0), scenario.getName());
            }
            assertEquals(Optional.empty(), Ui.session().history().undoLabel());
        }
    }

    @Test
    void aCatastropheIsBuiltFromFieldsAndUndone() throws FileProblem {
        open("hunted-herd", "Catastrophes");
        byte[] before = ModelFiles.bytes(Ui.model());
        Ui.press(view, "Delete Catastrophe");
        Ui.press(view, "Add Catastrophe");
        type("Name", "drought");
        type("Probability per year", "10%");
        choose("Affects", "Parameter “f”");
        type("Multiply by", "0,5");
        Ui.press(view, "Add Effect");
        choose("Stage", "adult");
        assertEquals(
                "drought 0.1: f × 0.5, fertility of adult × 1",
                CatastropheText.of(Ui.model().getCatastrophes().get(0)));
        choose("Stage", "yearling");
        Ui.sees("This has no effect");
        delete("Delete Effect");
        assertEquals(List.of("Fertility"), shown("Affects"));

        undoAll();
        assertArrayEquals(before, ModelFiles.bytes(Ui.model()));
        assertEquals(List.of("mange"), shown("Name"));
    }

    @Test
    void aRefusedValueKeepsItsSectionOpenUntilItIsDiscarded() {
        open("hunted-herd", "Catastrophes");
        type("Probability per year", "3");
        Ui.sees("“3” is not a number from 0 to 1.");
        Ui.follow(view, "Settings");
        assertEquals(List.of("3"), shown("Probability per year"));
        Ui.press(view, "Discard");
        Ui.sees("Time horizon (years)");
        assertEquals(0.03, Ui.model().getCatastrophes().get(0).getProbability());
    }

    @Test
    void aReleaseIsBuiltFromFields() {
        open("hunted-herd", "Management plans");
        Ui.press(view, "Delete Removal");
        Ui.press(view, "Add Release");
        type("Release", "10");
        choose("When", "For a period");
        type("Last year", "5");
        assertEquals("10 at 1-5", action(ActionKind.RELEASE, "adult"));
        type("Last year", "");
        type("First year", "3");
        type("Release", "5%");
        choose("Only if", "Number in “adult”");
        choose("Comparison", "is below");
        type("Limit", "50");
        choose("Stage", "yearling");
        assertEquals("5% at 3- when n(adult) < 50", action(ActionKind.RELEASE, "yearling"));
        assertEquals("none", action(ActionKind.RELEASE, "adult"));
        choose("When", "At intervals");
        type("Interval (years)", "4");
        choose("Only if", "No condition");
        assertEquals("5% every 4", action(ActionKind.RELEASE, "yearling"));
    }

    @Test
    void doubtfulAmountsAreRefused() {
        open("hunted-herd", "Management plans");
        for (String typed : List.of("1,200", "−5", "ten", "5 at 1-3", "", "50% * N")) {
            type("Remove", typed);
            Ui.sees(InlineText.CORRECT_OR_CANCEL);
            assertEquals("7", action(ActionKind.REMOVAL, "adult"));
        }
    }

    @Test
    void everyStoredRuleIsShownAndKept() {
        LifeCycle herd = Samples.example("hunted-herd");
        herd.getActions().get(0).setValue("2 * s at 1-3, 7; 5% every 2 when n(adult) / N ≥ 0.5; 4 at 9");
        Ui.open(herd);
        view = Ui.simulation("Management plans");
        assertEquals(List.of("2 * s", "5", "4"), shown("Remove"));
        assertEquals(List.of("In listed years", "At intervals", "For a period"), shown("When"));
        assertEquals(List.of("n(adult) / N"), shown("Formula"));
        assertEquals(List.of("is at least"), shown("Comparison"));
        assertEquals(List.of("9"), shown("Last year"));
        type("Years", "2, 4–6");
        assertEquals(
                "2 * s at 2, 4–6; 5% every 2 when n(adult) / N ≥ 0.5; 4 at 9", action(ActionKind.REMOVAL, "adult"));
    }

    @Test
    void aPlanChangesRatesAndCurrentManagement() {
        open("hunted-herd", "Management plans");
        Ui.dialog(() -> Ui.press(view, "Add Plan…"), "OK", "fence");
        Ui.sees("As under current management: Remove 7 adults a year.");
        Ui.press(view, "Add Rate Change");
        choose("Rate or parameter", "s");
        type("Value", "1.05");
        Scenario fence = Ui.session().scenario().orElseThrow();
        assertEquals(Map.of(Ui.model().getParameters().get(1), "× 1.05"), Rates.overrides(fence));

        Ui.press(view, "Scale Removal");
        type("Multiply the removal of “adult” by", "0.5");
        assertEquals("× 0.5", action(ActionKind.REMOVAL, "adult"));
        Ui.press(view, "Delete Removal");
        Ui.press(view, "Stop Removal");
        assertEquals("0", action(ActionKind.REMOVAL, "adult"));
        assertEquals("7", Ui.model().getActions().get(0).getValue());

        Ui.press(view, "Delete Plan");
        assertEquals(List.of("Current management"), shown("Plan"));
        assertEquals(2, Ui.model().getScenarios().size());
    }

    @Test
    void yearsGetWeightsAChainOrACycle() {
        open("hudsonia", "Years");
        choose("1988", "Site");
        type("Weight of 1985", "2");
        assertContains(years(), "“1985”, “1986” and “1987”, drawn independently with the weights 2, 1 and 1");
        choose("Sequence of years", "Markov chain");
        assertEquals(List.of("0.5"), shown("1987 → 1985"));
        type("1987 → 1985", "0.75");
        assertContains(
                Ui.texts(view),
                Words.capitalised(DrawnYears.of(Ui.model()).whyUndefined().orElseThrow()));
        type("1987 → 1986", "0");
        assertContains(years(), "Markov chain");
        choose("Sequence of years", "Fixed cycle");
        choose("Phase 2", "1985");
        assertContains(years(), "“1985”, “1985” and “1987”");
    }

    @Test
    void yearlyVariationIsEstimatedFromTheYears() {
        open("hudsonia", "Yearly variation");
        Ui.dialog(
                () -> Ui.press(view, "Estimate Yearly Variation…"),
                dialog -> Ui.sees(dialog, "estimated from 4 years"),
                "Finish");
        assertEquals(
                String.join("\n", ViabilityEdits.correlations(Ui.model())),
                shown("Correlations").get(0).replace("\r", ""));
        Ui.sees("4 years, not used");
        Ui.menu("Edit", "Undo Estimate Yearly Variation");
        Ui.sees("4 years, drawn at random");
    }

    @Test
    void settingsAreSavedInTheModel() {
        open("hunted-herd", "Settings");
        type("Runs", "1,500");
        type("Time horizon (years)", "40");
        type("Seed", "7");
        choose("Births", "Bernoulli");
        type("Quasi-extinction threshold", "");
        Ui.sees("1,500 runs of 40 years");
        SimulationSettings saved = Ui.model().getSimulation();
        assertEquals(7, saved.getSeed());
        assertEquals(BirthDistribution.BERNOULLI, saved.getBirths());
        assertFalse(saved.isSetThreshold());
        assertEquals(
                "1", Ui.field(view, "Quasi-extinction threshold", Text.class).getMessage());
    }
}
