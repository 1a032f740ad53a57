package org.perron.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perron.testing.Checks.assertClose;
import static org.perron.testing.Checks.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perron.model.FileProblem;
import org.perron.model.edit.Edits;
import org.perron.model.file.Integrity;
import org.perron.model.file.ModelFiles;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.ManagementAction;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.Stage;
import org.perron.testing.Samples;

class ServicesTest {
    private final EditServices edits = new EditServices();
    private final LabelServices labels = new LabelServices();
    private final ResultServices results = new ResultServices();

    @Test
    void theToolsBuildAModelThatPerronReads() throws FileProblem {
        LifeCycle model = Samples.model("");
        Stage young = edits.addStage(model);
        Stage adult = edits.addStage(young);
        edits.setFormula(edits.connect(young, adult, "TRANSITION"), "50%");
        edits.setFormula(edits.connect(adult, young, "FERTILITY"), "p1");
        Parameter clutch = edits.addParameter(model);
        edits.setFormula(clutch, "4,5");
        edits.rename(clutch, " clutch ");
        assertEquals("clutch", model.getArcs().get(1).getRate());
        assertClose(1.5, Samples.lambda(ModelFiles.read(ModelFiles.bytes(model), "saved")), 1e-14);
        assertTrue(edits.isClonal(edits.connect(adult, adult, "CLONAL_FERTILITY")));
        assertFalse(edits.isClonal(model.getArcs().get(1)));
    }

    @Test
    void whatWouldSpoilTheModelIsRefused() {
        LifeCycle model = Samples.model("ab", "a>b .5", "b>b .5");
        Stage a = model.getStages().get(0);
        Stage b = model.getStages().get(1);
        assertEquals(
                List.of(false, true, false),
                List.of(
                        edits.canConnect(a, b, "TRANSITION"),
                        edits.canConnect(a, b, "FERTILITY"),
                        edits.canConnect(a, model, "FERTILITY")));
        assertEquals("a", edits.rename(a, "b").getName());
        assertSame(a, edits.reconnect(model.getArcs().get(0), b, b).getSource());
        assertSame(a, edits.reconnect(model.getArcs().get(1), b, a).getTarget());
    }

    @Test
    void deletingAStageTakesItsArcsAndTheirOverrides() {
        LifeCycle model = Samples.example("hudsonia");
        edits.deleteElement(model.getStages().get(5));
        assertEquals(17, model.getArcs().size());
        assertEquals(Optional.empty(), Integrity.firstFault(model));
    }

    @Test
    void findingsFollowEachEditAndStandOnceEach() {
        LifeCycle model = Samples.model("ab", "a>b .5", "b>b .5", "b=a 2");
        Arc arc = model.getArcs().get(0);
        assertEquals("", findings(arc, "ERROR"));
        arc.setRate("-1");
        assertContains(findings(arc, "ERROR"), "a rate cannot be negative");
        assertEquals("", findings(arc, "WARNING") + findings(model, "ERROR"));
        arc.setRate("p");
        Edits.addParameter(model, "p", "p");
        assertContains(findings(model, "ERROR"), "in terms of itself");
        arc.setTarget(null);
        assertContains(findings(model, "ERROR"), "incomplete", "target");
        assertEquals("undefined", results.elasticityLabel(arc));
    }

    /** λ = 1, w = (8, 1) and v = (1, 4), so each of the three arcs has a third. */
    @Test
    void elasticitiesAreLabelsAndWidths() {
        LifeCycle model = Samples.model("ab", "a>a 1/2", "a>b 1/8", "b=a f ^ 2");
        Parameter f = Edits.addParameter(model, "f", "2");
        Arc arc = model.getArcs().get(0);
        assertEquals(
                List.of("33%", "6", "0.667"),
                List.of(results.elasticityLabel(arc), results.elasticityWidth(arc), results.parameterElasticity(f)));
        f.setValue("?");
        assertEquals("1", results.elasticityWidth(arc));
        assertContains(results.parameterElasticity(f), "undefined: the model has errors");
    }

    private String findings(EObject element, String severity) {
        return results.findings(element, severity, false) + results.findings(element, severity, true);
    }

    @Test
    void aQuickFixCuresItsFinding() {
        LifeCycle model = Samples.model("ab", "a>b s", "b=a 2");
        Arc arc = model.getArcs().get(0);
        assertContains(results.findings(arc, "ERROR", true), "Quick fix");
        edits.applyFix(arc, "ERROR");
        assertEquals("s", model.getParameters().get(0).getName());
        assertEquals("", findings(arc, "ERROR"));
    }

    /** [0 8; 0.5 0] has w = (4, 1) / 5 and v = (1, 4). */
    @Test
    void overlaysAreLabelsAndShades() {
        LifeCycle model = Samples.model("ab", "a>b .5", "b=a 8");
        Stage b = model.getStages().get(1);
        FakeDiagram diagram = FakeDiagram.addTo(model);
        assertEquals("b\n20%", results.overlayLabel(b, "STABLE_STAGE"));
        assertEquals("b\n4", results.overlayLabel(b, "REPRODUCTIVE_VALUE"));
        diagram.turnOn("StableStage", "ReproductiveValue");
        assertEquals("b\nw 20%\nv 4", results.overlayLabel(b, "REPRODUCTIVE_VALUE"));
        assertEquals(25, results.overlayShade(b, "STABLE_STAGE"));
        assertEquals(100, results.overlayShade(b, "REPRODUCTIVE_VALUE"));
    }

    /** [0 2; 0.5 0] has w = (2, 1) / 3. */
    @Test
    void aDiagramShowsAndEditsAScenario() {
        LifeCycle model = Samples.model("ab", "a>b .5", "b=a 8");
        Arc births = model.getArcs().get(1);
        FakeDiagram.addTo(model);
        Scenario dry = edits.addScenario(model);
        edits.showInDiagram(dry);
        edits.setRateShown(births, "× 0.25");
        assertEquals(
                List.of("8", "2", "× 0.25"),
                List.of(births.getRate(), results.rateLabel(births), labels.rateAsTyped(births)));
        assertEquals("b\n33%", results.overlayLabel(births.getSource(), "STABLE_STAGE"));
        assertContains(key(model), "Scenario “scenario 1”");
        edits.deleteElement(dry);
        assertEquals(List.of("8", ""), List.of(results.rateLabel(births), key(model)));
    }

    @Test
    void actionsVariationAndUncountedStagesAreShown() {
        LifeCycle model = Samples.example("hunted-herd");
        FakeDiagram.addTo(model);
        assertEquals("adult\n−7", labels.stageLabel(model.getStages().get(2)));
        assertContains(
                key(model),
                "young (SD 0.1)",
                "Remove 7 adults a year",
                "Not included in the population size: “yearling”");
        ManagementAction release = model.getActions().get(1);
        Scenario restocking = model.getScenarios().get(1);
        edits.setFormulaIn(release, restocking, "9 at 1-5");
        edits.setFormulaIn(release, restocking, "9 at noon");
        assertEquals("9 at 1-5", results.valueIn(release, restocking));
        edits.showInDiagram(restocking);
        assertEquals("subadult\n+9", labels.stageLabel(release.getStage()));
    }

    @Test
    void aNewModelNeedsAFreeFileName(@TempDir Path project) throws IOException {
        Files.createFile(project.resolve("owl.lifecycle"));
        assertEquals(
                List.of("barn owl"),
                Stream.of("", "owl", "owl.lifecycle", "../x", "a#b", "barn owl")
                        .filter(name ->
                                ProjectDestinations.whyNotName(project, name).isEmpty())
                        .toList());
    }

    @Test
    void theScenarioTableSetsAndClearsOverrides() {
        LifeCycle model = Samples.model("ab", "a>b .5", "b=a 8");
        Scenario dry = edits.addScenario(model);
        Arc births = model.getArcs().get(1);
        edits.setFormulaIn(births, dry, "4,5");
        assertEquals(
                List.of("4.5", "8", "1.5", "2"),
                List.of(
                        results.valueIn(births, dry),
                        results.valueIn(births, model),
                        results.valueIn(model, dry),
                        results.valueIn(model, model)));
        edits.setFormulaIn(births, dry, " ");
        assertEquals(List.of("", "2"), List.of(results.valueIn(births, dry), results.valueIn(model, dry)));
    }

    private static String key(LifeCycle model) {
        return String.join("\n", DiagramKey.lines(model, ShownScenario.of(model)));
    }
}
