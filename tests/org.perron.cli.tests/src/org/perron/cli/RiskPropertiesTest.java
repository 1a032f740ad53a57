package org.perron.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.perron.model.FileProblem;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Rates;
import org.perron.model.edit.ViabilityEdits;
import org.perron.model.file.ModelFiles;
import org.perron.model.lifecycle.ActionKind;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.query.Elements;

/** What must hold for the risks of any model. */
class RiskPropertiesTest {
    @TempDir
    Path folder;

    static LongStream seeds() {
        return LongStream.rangeClosed(1, 16);
    }

    private String saved(LifeCycle model) throws FileProblem {
        Path file = folder.resolve("model.lifecycle");
        ModelFiles.save(model, file);
        return file.toString();
    }

    private static JsonObject plan(JsonObject plans, int number) {
        return plans.getAsJsonArray("plans").get(number).getAsJsonObject();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void simulatePlansSolveAndTheReportAgree(long seed) throws FileProblem, IOException {
        String file = saved(RandomViabilityModel.of(seed));
        JsonObject simulated = Run.answer("simulate", file);
        JsonObject plans = Run.answer("plans", file);
        JsonObject fenced = Run.answer("simulate", file, "--scenario", "fence");
        for (String key : List.of("extinctionRisk", "expectedMinimumAbundance", "meanYield", "riskInterval")) {
            assertEquals(simulated.get(key), plan(plans, 0).get(key), key);
            assertEquals(fenced.get(key), plan(plans, 1).get(key), key);
        }

        JsonObject solved = Run.answer("solve", file, "--rates", "fertility", "--risk", "40%");
        assertFalse(solved.get("factor").isJsonNull(), solved.get("message").getAsString());
        double riskAtSolution = Run.number(
                "extinctionRisk",
                "simulate",
                file,
                "--scale",
                "fertility=" + solved.get("factor").getAsDouble());
        assertEquals(
                riskAtSolution, solved.getAsJsonObject("risk").get("estimate").getAsDouble());
        assertTrue(riskAtSolution <= 0.4);

        Path report = folder.resolve("report.md");
        assertEquals(
                0,
                Run.of("report", file, "--sections", "summary,simulation", "-o", report.toString())
                        .code());
        double leading = (simulated.get("riskInterval").isJsonObject()
                        ? simulated.getAsJsonObject("riskInterval").get("estimate")
                        : simulated.get("extinctionRisk"))
                .getAsDouble();
        Matcher headline = Pattern.compile("\\*\\*Risk ([0-9.]+)%").matcher(Files.readString(report));
        assertTrue(headline.find());
        assertEquals(100 * leading, Double.parseDouble(headline.group(1)), 0.5 + 1e-9, "rounded to two digits at most");
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void addingAPlanChangesNoOtherResult(long seed) throws FileProblem {
        LifeCycle model = RandomViabilityModel.of(seed);
        List<List<String>> calls = List.of(
                List.of("simulate"),
                List.of("plans", "--plans", "base,fence"),
                List.of("solve", "--rates", "survival", "--risk", "30%"),
                List.of("compare", "--design", "random"),
                List.of("uncertainty", "--vary", "f=gamma:0.1", "--runs", "50"));
        List<JsonObject> before = answers(calls, saved(model));

        Scenario added = Edits.addScenario(model, "feed", ScenarioRole.PLAN);
        Rates.setOverride(added, Elements.find("f", model.getParameters()).orElseThrow(), "3");
        ViabilityEdits.setAction(ActionKind.RELEASE, model.getStages().get(0), Optional.of(added), "50");
        assertEquals(before, answers(calls, saved(model)));
    }

    private static List<JsonObject> answers(List<List<String>> calls, String file) {
        return calls.stream()
                .map(call ->
                        Run.answer(Stream.concat(call.stream(), Stream.of(file)).toArray(String[]::new)))
                .toList();
    }

    /** Among 2 × 10⁷ individuals a step's relative demographic noise is about 2 × 10⁻⁴, so few runs can change sides. */
    @ParameterizedTest
    @MethodSource("seeds")
    void demographicStochasticityChangesNothingInAHugePopulation(long seed) throws FileProblem {
        LifeCycle model = RandomViabilityModel.of(seed);
        model.getStages().forEach(stage -> stage.setInitialAbundance(stage.getInitialAbundance() * 1e6));
        model.getSimulation().setThreshold(model.getSimulation().getThreshold() * 1e6);
        model.setCeiling(Elements.hasCeiling(model) ? "150e6" : "");
        String file = saved(model);
        JsonObject without = Run.answer("simulate", file, "--no-demographic");
        JsonObject with = Run.answer("simulate", file, "--demographic");
        assertEquals(without.get("logGrowthRate"), with.get("logGrowthRate"));
        assertEquals(
                without.get("extinctionRisk").getAsDouble(),
                with.get("extinctionRisk").getAsDouble(),
                0.01);
        assertEquals(
                1,
                with.get("expectedMinimumAbundance").getAsDouble()
                        / without.get("expectedMinimumAbundance").getAsDouble(),
                1e-3);
    }
}
