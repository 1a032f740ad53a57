package org.perron.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perron.model.FileProblem;
import org.perron.model.edit.Edits;
import org.perron.model.edit.ViabilityEdits;
import org.perron.model.file.ModelFiles;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.TimeUnit;
import org.perron.model.recipe.internal.RegisteredRecipe;
import org.perron.model.scenario.Variations;
import org.perron.model.text.Numbers;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.Origin;
import org.perron.testing.Samples;
import org.perron.validation.Remark;

/** Each part of a viability analysis against a closed form. The model has one stage of 100, with survival s and fertility f. */
class ViabilityTest {
    @TempDir
    Path folder;

    private String model(double survival, double fertility) throws FileProblem {
        LifeCycle model = Samples.model("a", "a>a s", "a=a f");
        Edits.addParameter(model, "s", Numbers.exact(survival));
        Edits.addParameter(model, "f", Numbers.exact(fertility));
        model.getStages().get(0).setInitialAbundance(100);
        model.setTimeUnit(TimeUnit.YEAR);
        Path file = folder.resolve("m.lifecycle");
        ModelFiles.save(model, file);
        return file.toString();
    }

    /** Flags have spaces between them, and _ for a space within. */
    private static String[] call(String command, String file, String flags) {
        return Stream.of(
                        Stream.of(command.split(" ")),
                        Stream.of(file),
                        Stream.of(flags.split(" ")).map(flag -> flag.replace('_', ' ')))
                .flatMap(words -> words)
                .toArray(String[]::new);
    }

    private static JsonObject run(String command, String file, String flags) {
        return Run.answer(call(command, file, flags));
    }

    private static double number(JsonObject json, String key) {
        return json.get(key).getAsDouble();
    }

    private static void assertRisk(double expected, JsonObject result) {
        assertEquals(
                expected,
                number(result, "extinctionRisk"),
                4 * Math.sqrt(expected * (1 - expected) / number(result, "runs")));
    }

    /** log f is normal with variance v = log 1.25 and mean −v / 2. With autocorrelation ρ, two steps have variance 2v (1 + ρ). */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.8, -0.6})
    void logNormalYearsAddUpOnTheLogScale(double rho) throws FileProblem {
        double variance = Math.log(1.25);
        JsonObject result = run(
                "simulate", model(0, 1), "--yearly f=log-normal:0.5 --correlate f=" + rho + " --steps 2 --runs 10000");
        JsonArray quantiles =
                result.getAsJsonArray("course").get(2).getAsJsonObject().getAsJsonArray("logSize");
        double deviation = Math.sqrt(2 * variance * (1 + rho));
        assertEquals(
                Math.log(100) - variance + 1.96 * deviation, quantiles.get(4).getAsDouble(), 0.11 * deviation);
        assertEquals(-variance / 2, number(result, "logGrowthRate"), 4 * number(result, "standardError"));
    }

    /** Beta(2, 1) has the distribution x², and a gamma law with its mean as its deviation is exponential. */
    @ParameterizedTest
    @CsvSource({
        "0.6666666666666666, 0, s=beta:0.23570226, 0.25",
        "0, 1, f=gamma:1, 0.39346934",
        "0, 1, f=stretched-beta:0.57735027:0:2, 0.25"
    })
    void eachLawHasItsOwnQuantiles(double survival, double fertility, String law, double below) throws FileProblem {
        assertRisk(
                below,
                run(
                        "simulate",
                        model(survival, fertility),
                        "--yearly " + law + " --steps 1 --threshold 50 --runs 20000"));
    }

    /** Two uniform rates that move as one sum to a uniform law on 0 to 2; apart, to a triangular one. */
    @ParameterizedTest
    @CsvSource({"1, 0.25", "0, 0.125", "-1, 0"})
    void correlationMovesRatesTogether(double correlation, double below) throws FileProblem {
        assertRisk(
                below,
                run(
                        "simulate",
                        model(0.5, 0.5),
                        "--yearly s=beta:0.28867513 --yearly f=beta:0.28867513 --correlate s,f=" + correlation
                                + " --steps 1 --threshold 50 --runs 20000"));
    }

    /** Higham (2002), section 4.1. */
    @Test
    void anImpossibleSetIsAFindingWithTheNearestAsItsFix() {
        LifeCycle model = Samples.model("a", "a=a x + y + z");
        Stream.of("x", "y", "z")
                .forEach(name -> ViabilityEdits.setVariation(Edits.addParameter(model, name, "1"), "gamma 0.1"));
        ViabilityEdits.correlate(model, List.of("x, y = 1", "y, z = 1"), false);
        Remark remark = ModelStudy.of(model, new Origin("", List.of())).findings().stream()
                .filter(finding -> finding.rule().id().equals("faulty-variation"))
                .findFirst()
                .orElseThrow()
                .remark();
        remark.fix().orElseThrow().change().accept(model, remark.elements());
        Assertions.assertArrayEquals(new double[] {1, 0.7607, 0.1573}, Variations.correlations(model)[0], 0.002);
        assertTrue(Variations.scores(model).optional().isPresent());
    }

    /** Each catastrophe halves the population, so the least size has the mean 100 × 0.95¹⁰. */
    @Test
    void catastrophesComeWithTheirChance() throws FileProblem {
        JsonObject result =
                run("simulate", model(0.5, 0.5), "--catastrophe 0.1:all=0.5 --steps 10 --threshold 60 --runs 20000");
        assertRisk(1 - Math.pow(0.9, 10), result);
        assertEquals(7, number(result, "medianTimeToExtinction"));
        assertEquals(100 * Math.pow(0.95, 10), number(result, "expectedMinimumAbundance"), 1);
        assertEquals(0.1 * Math.log(0.5), number(result, "logGrowthRate"), 4 * number(result, "standardError"));
        assertEquals("Critically Endangered", result.get("iucnCategory").getAsString());
    }

    /** A generation is 2 years, so the tests are at 10, 20 and 100 years. */
    @ParameterizedTest
    @CsvSource({"0.02, 100, Endangered", "0.003, 100, Vulnerable", "0.0002, 100, none", "0.0002, 50,"})
    void theCategoryIsTheHighestThatIsMet(double chance, int steps, String category) throws FileProblem {
        JsonElement found = run(
                        "simulate",
                        model(0.5, 0.5),
                        "--catastrophe " + chance + ":all=0.01 --threshold 10 --steps " + steps)
                .get("iucnCategory");
        assertEquals(category, found.isJsonNull() ? null : found.getAsString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --remove a=50                               | 100 150 250 450 | 50
            --remove 1=25%                              | 100 150 225 337.5 | 79.16666666666667
            --remove a=150                              | 100 50 0 0      | 83.33333333333333
            --remove a=300 --release a=10_at_2-         | 100 0 10 10     | 73.33333333333333
            --remove a=N_-_200_when_N_>_300             | 100 200 200 200 | 133.33333333333334
            --remove a=100_every_2 --remove a=1_at_1,_3 | 100 199 298 595 | 34
            """)
    void actionsFollowTheProjection(String flags, String totals, double yield) throws FileProblem {
        double[] expected = Samples.numbers(totals);
        Assertions.assertArrayEquals(
                expected,
                run("project", model(0.5, 1.5), flags + " --steps 3").getAsJsonArray("total").asList().stream()
                        .mapToDouble(JsonElement::getAsDouble)
                        .toArray(),
                1e-9);
        JsonObject simulated = run("simulate", model(0.5, 1.5), flags + " --steps 3 --runs 2");
        assertEquals(
                Math.log(expected[3]),
                Optional.of(simulated
                                .getAsJsonArray("course")
                                .get(3)
                                .getAsJsonObject()
                                .getAsJsonArray("logSize")
                                .get(2))
                        .filter(size -> !size.isJsonNull())
                        .map(JsonElement::getAsDouble)
                        .orElse(Double.NEGATIVE_INFINITY),
                1e-12);
        assertEquals(yield, number(simulated, "meanYield"), 1e-9);
    }

    /** Of three that each live with the chance ½ and are then spared with the chance ½, none is left with the chance (¾)³. */
    @Test
    void aShareOfWholeIndividualsIsBinomial() throws FileProblem {
        assertRisk(
                27.0 / 64,
                run("simulate", model(0.5, 0), "--initial 3 --remove a=50% --demographic --steps 1 --runs 20000"));
    }

    @Test
    void onlyTheCountedStagesMakeTheSize() {
        JsonObject result = Run.piped(
                        "0.9,0\n0,0.5\n",
                        call("simulate", "-", "--initial 1000,80 --count 2 --steps 5 --runs 1 --format json"))
                .json();
        assertEquals(
                List.of(8.0, 4.0, 2.5),
                Stream.of("threshold", "medianTimeToExtinction", "expectedMinimumAbundance")
                        .map(key -> number(result, key))
                        .toList());
    }

    /** Half of a uniform law on ½ to 1½ lies above 1. */
    @Test
    void survivalAboveOneIsCappedAndCounted() throws FileProblem {
        JsonObject result =
                run("simulate", model(1, 0), "--yearly s=stretched-beta:0.28867513:0.5:1.5 --steps 1 --runs 10000");
        assertEquals(5000, number(result, "stepsWithSurvivalAboveOne"), 200);
        assertEquals(
                Math.log(100),
                result.getAsJsonArray("course")
                        .get(1)
                        .getAsJsonObject()
                        .getAsJsonArray("logSize")
                        .get(4)
                        .getAsDouble(),
                1e-12);
    }

    /** With f uniform on 0 to 2, the risk of 100 f − h < 20 is (20 + h) / 200. */
    @Test
    void plansMeetTheSameYearsAndAHarvestCanBeSolvedFor() throws FileProblem {
        String flags = "--yearly f=stretched-beta:0.57735027:0:2 --steps 1 --threshold 20 --runs 20000 ";
        JsonObject gap = run("plans", model(0, 1), flags + "--remove a=2_in_hunt")
                .getAsJsonArray("plans")
                .get(1)
                .getAsJsonObject()
                .getAsJsonObject("difference");
        assertEquals(0.01, number(gap, "estimate"), 0.003);
        assertEquals(2 * 1.96 * Math.sqrt(0.01 * 0.99 / 20000), number(gap, "high") - number(gap, "low"), 4e-4);
        assertEquals(30, number(run("solve", model(0, 1), flags + "--remove a=1 --risk 0.25"), "value"), 2.5);
        assertEquals(10, number(run("solve", model(0, 1), flags + "--release a=1 --risk 5%"), "value"), 1.3);
        assertEquals(0.4, number(run("solve", model(0, 1), flags + "--rates all --risk 0.25"), "value"), 0.02);
    }

    @Test
    void aUniformHarvestScalesLambda() throws FileProblem {
        assertEquals(0.5, number(run("solve", model(0.5, 1.5), "--rates all"), "value"), 1e-9);
    }

    /** Each draw of a constant f either falls or does not, and a quarter do. */
    @Test
    void uncertaintyIsAnOuterLoop() throws FileProblem {
        JsonObject interval = run(
                        "simulate", model(0, 1), "--vary f=uniform:0:2 --uncertainty 400 --steps 1 --threshold 50")
                .getAsJsonObject("riskInterval");
        assertEquals(List.of(0.0, 1.0), List.of(number(interval, "low"), number(interval, "high")));
        assertEquals(0.25, number(interval, "estimate"), 0.087);
    }

    @Test
    void allIsSavedWithTheModelAndThreadsChangeNothing() throws FileProblem {
        String flags =
                "--yearly f=gamma:0.3 --yearly s=beta:0.1 --correlate f,s=0.5 --correlate f=0.3 --catastrophe fire_0.1:survival=0.5 --remove a=f*10_when_N_>_90";
        String saved = folder.resolve("saved.lifecycle").toString();
        String settled = folder.resolve("settled.lifecycle").toString();
        assertEquals(
                0,
                Run.of(call("convert", model(0.6, 0.5), flags + " -o " + saved)).code());
        assertEquals(
                0,
                Run.of(call(
                                "reshape simulation",
                                saved,
                                "--steps 20 --runs 300 --seed 7 --threshold 40 --demographic on -o " + settled))
                        .code());
        assertEquals(
                run(
                                "simulate",
                                model(0.6, 0.5),
                                flags + " --steps 20 --runs 300 --seed 7 --threshold 40 --demographic --threads 1")
                        .get("course"),
                run("simulate", settled, "--threads 3").get("course"));
    }

    /** Shares of 0.3, 0.5 and 0.7 have the variance 0.04, of which samples of 100 explain 0.0025. */
    @Test
    void theYearsGiveAVarianceLessThatOfSampling() {
        LifeCycle model = Samples.model("");
        RegisteredRecipe.withId("estimate")
                .follow(
                        model,
                        Samples.values(
                                "records=year,stage,fate,count\n1,a,a,30\n1,a,dead,70\n2,a,a,50\n2,a,dead,50\n3,a,a,70\n3,a,dead,30"));
        assertEquals(
                Math.sqrt(0.0375),
                Samples.follow("yearly", model)
                        .getParameters()
                        .get(0)
                        .getVariation()
                        .getStandardDeviation(),
                1e-6);
    }
}
