package org.perron.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.perron.testing.Checks.assertClose;
import static org.perron.testing.Checks.assertContains;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perron.model.FileProblem;
import org.perron.model.edit.Edits;
import org.perron.model.file.ModelFiles;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.testing.Samples;

class OutlookCommandsTest {
    private static final String HUDSONIA = Samples.exampleFile("hudsonia").toString();
    private static final String TURTLES =
            Samples.exampleFile("loggerhead-management").toString();

    @TempDir
    Path folder;

    private String save(LifeCycle model) throws FileProblem {
        Path file = folder.resolve("m.lifecycle");
        ModelFiles.save(model, file);
        return file.toString();
    }

    /** A model of one stage whose λ is the formula, with the parameters p = 0.5 and q = 2. */
    private String oneStage(String formula) throws FileProblem {
        LifeCycle model = Samples.model("a", "a=a " + formula);
        Edits.addParameter(model, "p", "0.5");
        Edits.addParameter(model, "q", "2");
        return save(model);
    }

    private static double at(JsonElement json, String path) {
        JsonElement found = json;
        for (String key : path.split("/")) {
            found = found.isJsonArray()
                    ? found.getAsJsonArray().get(Integer.parseInt(key))
                    : found.getAsJsonObject().get(key);
        }
        return found.getAsDouble();
    }

    @Test
    void theManagementWalkThroughHolds() {
        assertContains(Run.of("compare", TURTLES).out(), "0.9451", "0.9623", "1.0097", "1.0277");
        assertContains(
                Run.of("uncertainty", TURTLES, "--scenario", "excluder devices").out(),
                "0.97 to 1.05",
                "28%",
                "“s_large” matters most");
    }

    /** At equilibrium R0 = 1: 4 / (1 + b/100) × 0.5 / (1 − 0.5) = 1 gives 300 adults, and as many young. */
    @Test
    void densityInOneStageRegulatesTwo() throws FileProblem {
        String file = save(Samples.model("ab", "a>b 0.5", "b>b 0.5", "b=a 4 / (1 + n(b) / 100)"));
        JsonObject found = Run.answer("equilibrium", file, "--initial", "1,1");
        assertClose(300, at(found, "equilibrium/0"), 1e-10);
        assertClose(300, at(found, "equilibrium/1"), 1e-10);
        assertClose(200, at(Run.answer("project", file, "--initial", "0,100", "--steps", "1"), "abundance/1/0"), 1e-15);
        assertContains(Run.of("analyze", file, "--initial", "0,100").out(), "Some rates depend on density");
    }

    /** For p on (0, 1) and q on (0, 2), P(p + q < 1) is 1/4, and q has four times the variance. */
    @Test
    void theWiderParameterMattersMore() throws FileProblem {
        JsonObject found = Run.answer(
                "uncertainty",
                oneStage("p + q"),
                "--vary",
                "p=uniform:0:1",
                "--vary",
                "q=uniform:0:2",
                "--runs",
                "10000");
        assertEquals(0.25, at(found, "declineProbability/estimate"), 0.018);
        assertEquals(0.2, at(found, "importance/0/share"), 0.03);
        assertEquals(0.8, at(found, "importance/1/share"), 0.03);
        assertClose(1, at(found, "elasticity/0/low"), 1e-12);
    }

    @Test
    void matricesBecomeScenariosAndThenSeasonsOrYears() throws IOException {
        String out = folder.resolve("both.lifecycle").toString();
        assertEquals(
                0,
                Run.of(
                                "convert",
                                Files.writeString(folder.resolve("wet.csv"), ",a,b\na,0,8\nb,0.5,0")
                                        .toString(),
                                "--with",
                                Files.writeString(folder.resolve("dry.csv"), ",b,a\nb,0,0.25\na,2,0")
                                        .toString(),
                                "-o",
                                out)
                        .code());
        assertClose(Math.sqrt(5 * 0.375), Run.number("lambda", "analyze", out), 1e-12);
        assertClose(2, Run.number("lambda", "analyze", out, "--scenario", "wet"), 1e-12);
        // The product is diagonal, with 2 × 0.5 and 0.25 × 8.
        assertClose(2, Run.number("lambda", "seasons", out, "--scenarios", "wet,dry"), 1e-12);
        assertEquals(
                0,
                Run.of("reshape", "environment", out, "--kind", "markov", "--chances", "1 0; 1 0", "-o", out)
                        .code());
        assertEquals(Math.log(2), Run.number("logGrowthRate", "simulate", out, "--runs", "5"), 1e-12);
        assertContains(
                Run.of("convert", out, "--with", HUDSONIA, "-o", out + ".csv").err(), "must have the same stages");
    }

    @Test
    void simulateGivesTheSameOnAnyNumberOfThreads() {
        Function<String, Run> run = threads -> Run.of(
                "simulate",
                HUDSONIA,
                "--steps",
                "50",
                "--runs",
                "300",
                "--seed",
                "4",
                "--threads",
                threads,
                "--format",
                "json");
        assertEquals(run.apply("1"), run.apply("3"));
        JsonObject found = run.apply("2").json();
        assertEquals(-0.0365, at(found, "logGrowthRate"), 4 * at(found, "standardError"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "compare --scenarios 1985,1999; no scenario “1999”",
                "simulate --runs 0; --runs: “0” is not a whole number",
                "simulate --scenarios 1985 --weights 1,2; --weights: give one weight for each",
                "seasons; no repeating sequence",
                "equilibrium; No rate depends",
                "uncertainty; No parameter has a distribution"
            })
    void anUnusableQuestionIsRefused(String call, String message) {
        List<String> arguments = new ArrayList<>(List.of(call.split(" ")));
        arguments.add(1, HUDSONIA);
        Run run = Run.of(arguments.toArray(String[]::new));
        assertEquals(2, run.code());
        assertContains(run.err(), message);
    }

    @Test
    void aReportHasTheTopicsThatItsModelRaises() throws IOException {
        Path report = folder.resolve("r.md");
        assertEquals(0, Run.of("report", HUDSONIA, "-o", report.toString()).code());
        assertContains(Files.readString(report), "Stochastic growth rate λs", "Inertia", "differs from “base”");
        assertFalse(Files.readString(report).contains("Median λ"));
        assertEquals(0, Run.of("report", TURTLES, "-o", report.toString()).code());
        assertContains(Files.readString(report), "Median λ");
    }

    @Test
    void aLargeModelComparesFewerScenariosAtOnce() throws FileProblem {
        // 1000 stages, 1799 arcs and a parameter go 357 times into a million.
        LifeCycle model = Samples.leslie(1000);
        IntStream.range(0, 400).forEach(year -> Edits.addScenario(model, "y" + year, ScenarioRole.UNSPECIFIED));
        String file = save(model);
        assertContains(Run.of("compare", file).err(), "357 scenarios at once, but 401");
        assertEquals(0, Run.number("lambdaDifference", "compare", file, "--scenarios", "y0,y399"));
    }

    @Test
    void aCycleOfTooManyPhasesIsRefused() throws FileProblem {
        Run run = Run.of("seasons", oneStage("p"), "--scenarios", "base,".repeat(1000) + "base");
        assertEquals(2, run.code());
        assertContains(run.err(), "1,000 scenarios at once, but 1,001");
    }

    /** Runs beyond those that are kept do less work, from a moment that depends on the threads. */
    @ParameterizedTest
    @ValueSource(strings = {"simulate --steps 3 --demographic", "uncertainty --vary s=beta:0.3 --scale fertility=0.2"})
    void threadsChangeNothingBeyondTheRunsThatAreKept(String call) {
        Function<String, Run> run = threads -> Run.of(Stream.concat(
                        Stream.of(call.split(" ")),
                        Stream.of(
                                Samples.exampleFile("seals").toString(),
                                "--runs",
                                "12000",
                                "--format",
                                "json",
                                "--threads",
                                threads))
                .toArray(String[]::new));
        assertEquals(12_000, at(run.apply("1").json(), "runs"));
        assertEquals(run.apply("1"), run.apply("3"));
    }
}
