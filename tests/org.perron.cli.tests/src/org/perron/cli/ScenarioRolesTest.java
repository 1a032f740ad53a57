package org.perron.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.perron.testing.Checks.assertContains;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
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
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.testing.Samples;

/** What is drawn, and what holds in every year. The models have one stage, so log λs is the mean logarithm of the rate. */
class ScenarioRolesTest {
    /** Five standard errors of 2,000 runs of 100 steps, for logarithms whose standard deviation is under 0.35. */
    private static final double ERROR = 0.004;

    @TempDir
    Path folder;

    /** The rate is s + 0.3, with s = 0.9 in a wet year, 0.4 in a dry one, and 0.95 behind a fence. */
    private static LifeCycle weather(ScenarioRole years, ScenarioRole plan) {
        LifeCycle model = Samples.model("a", "a>a s", "a=a 0.3");
        model.getStages().get(0).setInitialAbundance(100);
        Parameter survival = Edits.addParameter(model, "s", "0.7");
        Rates.setOverride(Edits.addScenario(model, "wet", years), survival, "0.9");
        Rates.setOverride(Edits.addScenario(model, "dry", years), survival, "0.4");
        Rates.setOverride(Edits.addScenario(model, "fence", plan), survival, "0.95");
        return model;
    }

    private String saved(LifeCycle model) throws FileProblem {
        Path file = folder.resolve("model.lifecycle");
        ModelFiles.save(model, file);
        return file.toString();
    }

    private String written(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private static void assertGrowth(String file, String flags, double... rates) {
        String[] call = Stream.concat(
                        Stream.of("simulate", file), Stream.of(flags.split(" ")).filter(word -> !word.isEmpty()))
                .toArray(String[]::new);
        assertEquals(
                DoubleStream.of(rates).map(Math::log).average().orElseThrow(),
                Run.number("logGrowthRate", call),
                ERROR,
                flags);
    }

    private static String warnings(String... call) {
        JsonObject answer = Run.answer(call);
        return answer.has("warnings") ? answer.get("warnings").toString() : "";
    }

    @Test
    void onlyYearsAreDrawn() throws FileProblem {
        String file = saved(weather(ScenarioRole.YEAR, ScenarioRole.PLAN));
        assertGrowth(file, "", 1.2, 0.7);
        assertGrowth(file, "--demographic", 1.2, 0.7);
        assertGrowth(file, "--yearly a:a:fertility=0.001", 1.2, 0.7);
        assertGrowth(file, "--role fence=year", 1.2, 0.7, 1.25);
        assertGrowth(file, "--role wet,dry=site", 1);
        assertGrowth(file, "--scenario dry", 0.7);
        assertEquals("", warnings("simulate", file));
    }

    @Test
    void anEnvironmentLeavesOutWhatIsNoLongerAYear() throws FileProblem {
        LifeCycle model = weather(ScenarioRole.YEAR, ScenarioRole.YEAR);
        assertGrowth(saved(Samples.follow("environment", model, "chances=2 1 5")), "--role fence=plan", 1.2, 1.2, 0.7);
        model.getEnvironments().clear();
        Run run = Run.of("simulate", saved(Samples.follow("environment", model, "kind=cycle")), "--role", "fence=plan");
        assertEquals(2, run.code());
        assertContains(run.err(), "includes “fence”, but only scenarios with the role “year”");
    }

    @Test
    void plansAndSetHoldInEveryYear() throws FileProblem {
        String file = saved(weather(ScenarioRole.YEAR, ScenarioRole.PLAN));
        assertGrowth(file, "--scenario fence", 1.25);
        assertGrowth(file, "--set s=0.5", 0.8);
        assertGrowth(file, "--set s=*0.5", 0.75, 0.5);
        assertGrowth(file, "--set s=s*0.5", 0.75, 0.5);
        assertGrowth(file, "--scenario fence --set s=0.5", 0.8);
    }

    @Test
    void aPlanReachesYearsThatSetTheArcAndNotItsParameter() throws FileProblem {
        LifeCycle model = weather(ScenarioRole.YEAR, ScenarioRole.PLAN);
        Rates.setOverride(model.getScenarios().get(1), model.getArcs().get(0), "0.2");
        String file = saved(model);
        assertGrowth(file, "", 1.2, 0.5);
        assertGrowth(file, "--scenario fence", 1.25);
        assertGrowth(file, "--set s=*0.5", 0.75, 0.4);
    }

    @Test
    void aRelativePlanCannotRaiseSurvivalAboveOne() throws FileProblem {
        String file = saved(weather(ScenarioRole.YEAR, ScenarioRole.PLAN));
        JsonObject answer =
                Run.answer("simulate", file, "--set", "s=*1.5 in guard", "--scenario", "guard", "--demographic");
        assertEquals(Math.log(1.3 * 0.9) / 2, answer.get("logGrowthRate").getAsDouble(), ERROR);
        assertContains(answer.get("warnings").toString(), "would have been above 1");
    }

    @Test
    void scenariosWithoutARoleAreDrawnWithAWarningButNeverByPlans() throws FileProblem {
        String file = saved(weather(ScenarioRole.UNSPECIFIED, ScenarioRole.UNSPECIFIED));
        assertGrowth(file, "", 1.2, 0.7, 1.25);
        assertGrowth(file, "--scenarios wet,dry --set s=0.5", 0.8);
        assertContains(
                warnings("simulate", file), "No role is set for “wet”, “dry” and “fence”. Each was drawn at random");
        assertContains(
                warnings("solve", file, "--rates", "fertility", "--risk", "10%", "--runs", "50"), "No role is set");
        JsonObject base = Run.answer("plans", file, "--threshold", "99")
                .getAsJsonArray("plans")
                .get(0)
                .getAsJsonObject();
        assertEquals(0, base.get("extinctionRisk").getAsDouble());
    }

    @Test
    void aPlanThatChangesNothingIsPointedOut() throws FileProblem {
        String file = saved(weather(ScenarioRole.YEAR, ScenarioRole.PLAN));
        assertContains(warnings("plans", file, "--set", "s=*1 in idle"), "The plan “idle” changes nothing");
        assertContains(warnings("plans", file, "--release", "a=5 at 200 in late"), "The plan “late” changes nothing");
        assertFalse(warnings("plans", file).contains("changes nothing"));
    }

    @Test
    void theRandomDesignWeightsTheYears() throws FileProblem {
        LifeCycle model = Samples.follow("environment", weather(ScenarioRole.YEAR, ScenarioRole.PLAN), "chances=19 1");
        JsonObject answer = Run.answer("compare", saved(model), "--design", "random");
        // p (1 − p) times the squared difference. λ is linear in one entry, so all three agree.
        double variance = 0.95 * 0.05 * 0.5 * 0.5;
        assertEquals(variance, answer.get("lambdaVariance").getAsDouble(), 1e-12);
        assertEquals(variance, answer.get("sum").getAsDouble(), 1e-12);
        assertEquals(variance, answer.getAsJsonObject("exact").get("total").getAsDouble(), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({
        "y1998, y1999, YEAR, false",
        "good, bad, YEAR, false",
        "site1, site2, SITE, false",
        "north, south, SITE, true",
        "control, grazed, PLAN, true",
        "one, two, YEAR, true"
    })
    void importersProposeARole(String first, String second, ScenarioRole role, boolean guessed)
            throws IOException, FileProblem {
        String file = written(first + ".csv", "0,2\n0.5,0.3\n");
        String other = written(second + ".csv", "0,1\n0.4,0.3\n");
        Path model = folder.resolve("joined.lifecycle");
        assertEquals(
                0,
                Run.of("convert", file, "--with", other, "-o", model.toString()).code());
        assertEquals(
                List.of(role, role),
                ModelFiles.load(model).getScenarios().stream()
                        .map(Scenario::getRole)
                        .toList());
        assertEquals(guessed, warnings("simulate", model.toString()).contains("guessed the role"));
        assertFalse(warnings("simulate", model.toString(), "--role", first + "," + second + "=year")
                .contains("guessed"));
    }

    @Test
    void aStageThatWasNotObservedHasThePooledRates() throws IOException {
        String records = written("records.csv", """
                site,year,stage,fate,offspring,count
                x,2020,young,adult,0,5
                x,2020,young,dead,0,5
                x,2020,adult,adult,2,8
                x,2020,adult,dead,2,2
                y,2021,adult,adult,2,8
                y,2021,adult,dead,2,2
                """);
        String model = folder.resolve("records.lifecycle").toString();
        // The larger root of λ (λ − 0.8) = 2 × 0.5.
        double lambda = 0.4 + Math.sqrt(1.16);
        Run.answer("estimate", records, "--stages", "young,adult", "-o", model);
        assertEquals(lambda, Run.number("lambda", "analyze", model, "--scenario", "2021"), 1e-12);
        assertContains(
                Run.of("validate", model).out(), "[unobserved-stage] No individual of “young” was followed in “2021”");
        assertContains(warnings("simulate", model, "--uncertainty", "0"), "The pooled rates of this stage are used");

        Run.answer("estimate", records, "--stages", "young,adult", "--site", "site", "-o", model);
        assertEquals(lambda, Run.number("lambda", "analyze", model, "--scenario", "y"), 1e-12);
        assertContains(warnings("simulate", model, "--uncertainty", "0"), "Sites are not drawn as years");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve --rates fertility --risk 10% --runs 20 --lambda 1.1 | --lambda
            solve --parameter s --steps 20                            | --steps
            plans --runs 20 --scenario fence                          | --scenario
            simulate --runs 20 --births bernoulli                     | --births
            simulate --runs 20 --time 3                               | --time
            compare --order 2                                         | --order
            compare --threshold 5                                     | --threshold
            uncertainty --vary s=beta:0.1 --runs 20 --resample overall | --resample
            reshape environment --kind cycle --chances 1              | --chances
            """)
    void aFlagWithoutEffectGetsANote(String call, String flag) throws FileProblem {
        String file = saved(weather(ScenarioRole.YEAR, ScenarioRole.PLAN));
        JsonArray notes = Run.answer(Stream.concat(Stream.of(call.split(" ")), Stream.of(file))
                        .toArray(String[]::new))
                .getAsJsonArray("notes");
        List<String> unused = notes.asList().stream()
                .map(JsonElement::getAsString)
                .filter(note -> note.contains(" has no effect"))
                .map(note -> note.split(" ")[0])
                .toList();
        assertEquals(List.of(flag), unused);
    }
}
