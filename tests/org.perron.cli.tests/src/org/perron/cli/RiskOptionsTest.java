package org.perron.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perron.testing.Checks.assertContains;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perron.model.FileProblem;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Rates;
import org.perron.model.file.ModelFiles;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.lifecycle.TimeUnit;
import org.perron.testing.Samples;

/** Ceilings, catastrophes, births, variation and uncertainty, on models whose answers have closed forms. */
class RiskOptionsTest {
    @TempDir
    Path folder;

    private String saved(LifeCycle model) throws FileProblem {
        Path file = folder.resolve("model.lifecycle");
        ModelFiles.save(model, file);
        return file.toString();
    }

    private static JsonObject answer(String command, String file, String flags) {
        return Run.answer(Stream.concat(Stream.of(command, file), Stream.of(flags.split(" ")))
                .toArray(String[]::new));
    }

    private static void assertRisk(double expected, JsonObject answer) {
        double error = Math.sqrt(expected * (1 - expected) / answer.get("runs").getAsDouble());
        assertEquals(expected, answer.get("extinctionRisk").getAsDouble(), 4 * error);
    }

    private static void assertLogGrowth(double expected, JsonObject answer) {
        assertEquals(
                expected,
                answer.get("logGrowthRate").getAsDouble(),
                4 * answer.get("standardError").getAsDouble());
    }

    private static JsonArray finalLogSizes(JsonObject answer) {
        JsonArray course = answer.getAsJsonArray("course");
        return course.get(course.size() - 1).getAsJsonObject().getAsJsonArray("logSize");
    }

    @Test
    void aCeilingScalesAllStagesUntilTheCountedOnesFit() throws FileProblem {
        String file = saved(Samples.model("ab", "a>b 1", "b>b 1", "b=a 4"));
        // (10, 30) becomes (120, 40), and then half of that.
        assertContains(
                Run.of(
                                "project",
                                file,
                                "--steps",
                                "1",
                                "--initial",
                                "10,30",
                                "--count",
                                "b",
                                "--ceiling",
                                "20",
                                "--format",
                                "csv")
                        .out(),
                "1,60,20");
        for (String demographic : List.of("--demographic", "--no-demographic")) {
            JsonObject answer =
                    answer("simulate", file, "--initial 10,30 --ceiling 57 --runs 200 --steps 10 " + demographic);
            finalLogSizes(answer).forEach(size -> assertEquals(57, Math.exp(size.getAsDouble()), 1e-9));
        }
    }

    @Test
    void aPlanCanChangeTheCeilingThroughAParameter() throws FileProblem {
        LifeCycle model = Samples.model("a", "a=a 2");
        Edits.addParameter(model, "K", "50");
        JsonObject answer = Run.answer(
                "simulate",
                saved(model),
                "--ceiling",
                "K",
                "--set",
                "K=*2 in restore",
                "--scenario",
                "restore",
                "--runs",
                "2");
        assertEquals(100, Math.exp(finalLogSizes(answer).get(2).getAsDouble()), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "0.2:s=0.5, 0.5",
        "0.2:a=0.25, 0.25",
        "'0,2: a.survival * 0,5', 0.5",
        "'storm 20%: survival of a × 0.5, s = 0.5', 0.25",
        "0.2:b=0.1, 1"
    })
    void aCatastropheMultipliesOneParameterOrStage(String catastrophe, double factor) throws FileProblem {
        // Nothing leads back from b, so growth is that of a: its fertility of 0.6 and its survival of 0.8.
        LifeCycle model = Samples.model("ab", "a>a u", "a=a 0.6", "a=b 0.1", "b>b 0.1");
        Edits.addParameter(model, "s", "0.4");
        Edits.addParameter(model, "u", "2 * s");
        JsonObject answer = Run.answer("simulate", saved(model), "--catastrophe", catastrophe, "--count", "a");
        assertEquals(
                0.8 * Math.log(1.4) + 0.2 * Math.log(0.6 + 0.8 * factor),
                answer.get("logGrowthRate").getAsDouble(),
                0.003);
    }

    @Test
    void aNameThatIsBothAStageAndAParameterIsRefused() throws FileProblem {
        LifeCycle model = Samples.model("a", "a>a a");
        Edits.addParameter(model, "a", "0.5");
        String file = saved(model);
        assertContains(Run.of("simulate", file, "--catastrophe", "0.1:a=0").err(), "both a parameter and a stage");
        assertRisk(
                1 - 0.9 * 0.9,
                Run.answer(
                        "simulate", file, "--catastrophe", "0.1:parameter a=0", "--steps", "2", "--threshold", "0.01"));
    }

    @Test
    void birthsFollowTheChosenDistribution() throws FileProblem {
        String file = saved(Samples.model("a", "a=a 0.8"));
        String flags = "--initial 2 --demographic --steps 1 --runs 20000 --births ";
        assertRisk(0.2 * 0.2, answer("simulate", file, flags + "bernoulli"));
        assertRisk(Math.exp(-1.6), answer("simulate", file, flags + "poisson"));
        assertRisk(0, answer("simulate", file, flags + "fixed"));
        assertContains(
                Run.of("simulate", file, "--scale", "fertility=2", "--demographic", "--births", "bernoulli")
                        .err(),
                "at most one offspring");
    }

    @Test
    void aPlainRateVariesUniformlyOrAsATruncatedNormal() throws FileProblem {
        String file = saved(Samples.model("a", "a>a 0.8"));
        // The integral of log x is x log x − x.
        assertLogGrowth((-1 - 0.6 * Math.log(0.6) + 0.6) / 0.4, answer("simulate", file, "--yearly a:a=uniform:0.6:1"));
        assertContains(
                Run.of("simulate", file, "--yearly", "a:a=uniform:0.6:0.9").err(),
                "the midpoint of these limits is 0.75");
        // P(X < 0.6 | 0 < X < 1) = (Φ(−1) − Φ(−4)) / (Φ(1) − Φ(−4)), with Φ(1) = 0.841345 and Φ(−4) = 0.000032.
        JsonObject truncated =
                answer("simulate", file, "--yearly a:a=normal:0.2 --initial 10 --threshold 6 --steps 1 --runs 20000");
        assertRisk((0.158655 - 0.000032) / (0.841345 - 0.000032), truncated);
        assertContains(truncated.get("warnings").toString(), "from 0.8 to 0.743");
    }

    @Test
    void solveRaisesARateToLowerTheRisk() throws FileProblem {
        // Ten steps must leave 50 of 100, so 0.5 k = 0.5^(1/10).
        JsonObject answer = answer(
                "solve",
                saved(Samples.model("a", "a=a 0.5")),
                "--rates fertility --risk 1% --initial 100 --threshold 50 --steps 10 --runs 1");
        assertEquals(Math.pow(0.5, 0.1) / 0.5, answer.get("factor").getAsDouble(), 1e-3);
    }

    @Test
    void theRiskIncludesParameterUncertaintyUnasked() throws FileProblem {
        LifeCycle model = Samples.model("a", "a=a r");
        Edits.addParameter(model, "r", "1");
        String file = saved(model);
        // The population falls below 90 in one step just if r < 0.9, which is a quarter of its range.
        String flags = "--vary r=uniform:0.8:1.2 --initial 100 --threshold 90 --steps 1";
        JsonObject answer = answer("simulate", file, flags);
        assertEquals(0, answer.get("extinctionRisk").getAsDouble());
        assertEquals(
                0.25,
                answer.getAsJsonObject("riskInterval").get("estimate").getAsDouble(),
                4 * Math.sqrt(0.25 * 0.75 / 200));
        assertContains(
                answer("simulate", file, flags + " --uncertainty 0")
                        .get("warnings")
                        .toString(),
                "leaves out the model’s parameter uncertainty");
    }

    @Test
    void noDrawIsDiscardedForItsHighSurvival() throws FileProblem {
        LifeCycle model = Samples.model("a", "a>a s", "a=a 0.2");
        Parameter survival = Edits.addParameter(model, "s", "0.8");
        Rates.setOverride(Edits.addScenario(model, "good", ScenarioRole.YEAR), survival, "0.98");
        Rates.setOverride(Edits.addScenario(model, "bad", ScenarioRole.YEAR), survival, "0.62");
        String file = saved(model);
        for (String uncertainty :
                List.of("--sample-sizes 10", "--vary s=beta:0.15", "--vary s=beta:0.15 --yearly s=beta:0.1")) {
            JsonObject answer =
                    answer("simulate", file, "--initial 20 --demographic --steps 3 --uncertainty 40 " + uncertainty);
            assertEquals(
                    0,
                    answer.getAsJsonObject("riskInterval")
                            .get("impossibleDraws")
                            .getAsInt(),
                    uncertainty);
        }
    }

    @Test
    void anIucnCategoryNeedsBothTheStartAndTheThreshold() throws FileProblem {
        LifeCycle model = Samples.model("a", "a>a 0.3", "a=a 0.2");
        model.setTimeUnit(TimeUnit.YEAR);
        String file = saved(model);
        assertEquals(
                "Critically Endangered",
                answer("simulate", file, "--runs 1 --initial 1 --threshold 0.5")
                        .get("iucnCategory")
                        .getAsString());
        assertTrue(answer("simulate", file, "--runs 1 --threshold 0.5")
                .get("iucnCategory")
                .isJsonNull());
        assertTrue(answer("simulate", file, "--runs 1 --initial 100")
                .get("iucnCategory")
                .isJsonNull());
        assertContains(
                answer("simulate", file, "--runs 1 --initial 100 --threshold 200")
                        .get("warnings")
                        .toString(),
                "starts with 100 individuals, which is below the threshold of 200");
    }

    @Test
    void savedDemographicStochasticityCanBeSwitchedOff() {
        String herd = Samples.exampleFile("hunted-herd").toString();
        assertTrue(answer("simulate", herd, "--runs 1").get("demographic").getAsBoolean());
        assertFalse(answer("simulate", herd, "--runs 1 --no-demographic")
                .get("demographic")
                .getAsBoolean());
    }

    @Test
    void settingARateThatTheModelLacksNamesThoseThatItHas() {
        String seals = Samples.checkout().resolve("examples/seals.lifecycle").toString();
        for (String name : List.of("pup:adult", "pup:adult:transition")) {
            assertContains(
                    Run.of("analyze", seals, "--set", name + "=0.1").err(),
                    "does not have a transition",
                    "the transition from “pup” to “young”",
                    "draw it in the workbench");
        }
    }
}
