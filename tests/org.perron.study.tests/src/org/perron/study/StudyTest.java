package org.perron.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perron.testing.Checks.assertClose;
import static org.perron.testing.Checks.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perron.core.ContributionFault;
import org.perron.model.FileProblem;
import org.perron.model.LifeCycleBuilder;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Rates;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.ScenarioRole;

class StudyTest {
    @TempDir
    Path folder;

    /** [0 8; 0.5 0]: λ = 2, w = (4, 1)/5, v = (1, 4) and R0 = 4. */
    private static LifeCycle voles() {
        return new LifeCycleBuilder("Voles")
                .parameter("s", 0.5)
                .transition("young", "adult", "s")
                .fertility("adult", "young", 8)
                .build();
    }

    private static int count(Study study, Settings settings) {
        return study.run("counted", settings).orElseThrow().value(Integer.class);
    }

    @Test
    void aBuiltModelHasTheResultsOfTheClosedForm() {
        Study study = Studies.of(voles());
        assertEquals(List.of("young", "adult"), study.stageNames());
        assertClose(2, study.growthRate().orElseThrow(), 1e-14);
        assertClose(new double[] {0.8, 0.2}, study.stableStageDistribution().orElseThrow(), 1e-14);
        assertClose(new double[] {1, 4}, study.reproductiveValue().orElseThrow(), 1e-14);
        assertClose(new double[] {0, 8}, study.projectionMatrix().orElseThrow()[0], 0);
        assertClose(new double[] {2, 0.5}, study.sensitivities().orElseThrow()[1], 1e-14);
        assertClose(new double[] {0.5, 0}, study.elasticities().orElseThrow()[1], 1e-14);
        assertClose(new double[] {1.5, 1}, study.lifeExpectancy().orElseThrow(), 1e-14);
        assertClose(4, study.netReproductiveRate().orElseThrow(), 1e-14);
        assertClose(2, study.generationTime().orElseThrow(), 1e-14);
        assertClose(1, study.dampingRatio().orElseThrow(), 1e-14);
        double[][] abundances = study.abundances(2).orElseThrow();
        assertClose(4 * abundances[0][1], abundances[2][1], 0);
        assertEquals("imprimitive", study.findings().get(0).rule().id());
    }

    @Test
    void aStudyNeverChanges() {
        LifeCycle model = voles();
        Rates.setOverride(
                Edits.addScenario(model, "hard", ScenarioRole.UNSPECIFIED),
                model.getParameters().get(0),
                "0.125");
        Rates.setOverride(
                Edits.addScenario(model, "barren", ScenarioRole.UNSPECIFIED),
                model.getArcs().get(1),
                "0.5");
        Study study = Studies.of(model);
        model.getArcs().clear();
        assertClose(1, study.withScenario("hard").growthRate().orElseThrow(), 1e-14);
        Study barren = study.withScenario("hard").withScenario("barren");
        assertClose(0.5, barren.growthRate().orElseThrow(), 1e-14);
        assertEquals(List.of("These results are for the scenario “barren”."), barren.notes());
        assertClose(
                0.25,
                study.withScenario("hard")
                        .withParameter("s", 0.125)
                        .withScenario("barren")
                        .growthRate()
                        .orElseThrow(),
                1e-14);
        assertClose(2, study.growthRate().orElseThrow(), 1e-14);
        assertContains(
                assertThrows(IllegalArgumentException.class, () -> study.withScenario("soft"))
                        .getMessage(),
                "“soft”",
                "“hard”");
    }

    @Test
    void aModelWithErrorsHasNoNumbers() {
        for (double survival : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY}) {
            Study study = Studies.of(voles()).withParameter("s", survival);
            assertTrue(study.hasErrors());
            assertEquals(Optional.of("the model has errors"), study.growthRate().whyUndefined());
            assertEquals(
                    Optional.of("the model has errors"),
                    study.run("counted", Settings.DEFAULTS).whyUndefined());
        }
        LifeCycle loose = voles();
        loose.getArcs().get(0).setTarget(null);
        assertThrows(IllegalArgumentException.class, () -> Studies.of(loose));
    }

    @Test
    void whatIsSavedOpensAgain() throws FileProblem {
        for (String name : List.of("voles.lifecycle", "voles.R")) {
            Studies.save(voles(), folder.resolve(name));
            assertClose(2, Studies.open(folder.resolve(name)).growthRate().orElseThrow(), 1e-14);
        }
        assertContains(
                assertThrows(FileProblem.class, () -> Studies.save(voles(), folder.resolve("voles.doc")))
                        .getMessage(),
                ".lifecycle, .csv");
    }

    /** λ² = 8s, so λ is 1 at s = 1/8. */
    @Test
    void aBuiltInAnalysisIsReadByItsKeys() {
        Study study = Studies.of(voles());
        Result solved =
                study.run("solve", Settings.DEFAULTS.with("parameter", "s")).orElseThrow();
        assertClose(0.125, solved.number("value").orElseThrow(), 1e-10);
        assertClose(1, solved.number("nearest.lambda").orElseThrow(), 1e-10);
        assertContains(
                study.run("solve", Settings.DEFAULTS.with("parameter", "s").with("lambda", 5))
                        .orElseThrow()
                        .number("value")
                        .whyUndefined()
                        .orElseThrow(),
                "no feasible value");
        assertClose(
                new double[] {0.5, 0},
                study.run("theory", Settings.DEFAULTS)
                        .orElseThrow()
                        .matrix("blockTriangular")
                        .orElseThrow()[1],
                0);
        assertThrows(IllegalArgumentException.class, () -> solved.number("valeu"));
        assertThrows(IllegalArgumentException.class, () -> solved.numbers("value"));
    }

    @Test
    void aSettingThatIsMisspeltOrUnfitIsRefused() {
        Study study = Studies.of(voles());
        assertEquals(
                "rusn",
                assertThrows(
                                InvalidSettingException.class,
                                () -> study.run("simulate", Settings.DEFAULTS.with("rusn", 5)))
                        .key());
        assertContains(
                assertThrows(
                                InvalidSettingException.class,
                                () -> study.run("simulate", Settings.DEFAULTS.with("runs", 2.5)))
                        .getMessage(),
                "runs: “2.5” is not a whole number");
    }

    @Test
    void aResultIsComputedOnceForEachChoiceOfSettings() {
        Study study = Studies.of(voles());
        int first = count(study, Settings.DEFAULTS);
        assertEquals(first + 1, count(study, Settings.DEFAULTS.with("mode", "other")));
        assertEquals(first, count(study, Settings.DEFAULTS.with("mode", "PLAIN")));
        assertEquals(first + 2, count(study.withParameter("s", 0.4), Settings.DEFAULTS));
    }

    @Test
    void whatIsPresentedBecomesJsonAndNeverNaN() {
        Result result = Studies.of(voles()).run("counted", Settings.DEFAULTS).orElseThrow();
        assertContains(
                result.json(),
                "\"ratio\":null",
                "\"notes\":[\"Mind this.\"]",
                "\"ratio\":\"it is not a finite number\"");
        assertClose(new double[] {1, 2}, result.numbers("rows.0.values").orElseThrow(), 0);
    }

    @Test
    void aFaultNamesItsAnalysisAndItsStackTrace() throws IOException {
        Study study = Studies.of(voles());
        String message = assertThrows(
                        ContributionFault.class, () -> study.run("counted", Settings.DEFAULTS.with("mode", "crash")))
                .getMessage();
        assertContains(message, "The analysis “counted” failed", "not in your model", "a slip");
        Path trace = Path.of(message.replaceFirst(".*The stack trace is in ", ""));
        assertContains(Files.readString(trace), "CountedAnalysis.compute");
        Files.delete(trace);
        assertContains(
                assertThrows(ContributionFault.class, () -> study.run("absent", Settings.DEFAULTS))
                        .getMessage(),
                "“absent”",
                "NoSuchClass");
        assertTrue(study.run("transients", Settings.DEFAULTS).optional().isPresent());
    }
}
