package org.perron.estimation.recapture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perron.analysis.stochastic.Interval;
import org.perron.estimation.recapture.fit.RateEstimate;
import org.perron.io.source.Source;
import org.perron.model.FileProblem;
import org.perron.model.LifeCycleBuilder;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Fragments;
import org.perron.model.edit.Rates;
import org.perron.model.file.ModelFiles;
import org.perron.model.input.InputValues;
import org.perron.model.lifecycle.EstimateError;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.recipe.internal.RegisteredRecipe;
import org.perron.model.scenario.EstimateErrors;
import org.perron.study.Settings;
import org.perron.study.engine.Computed;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.RegisteredAnalysis;

class StoredCovarianceTest {
    private static final String TWO_STAGES = SimulatedStudy.YOUNG_AND_ADULTS.histories(3);
    /** With poor detection, so that the estimates of neighbouring years are strongly correlated. */
    private static final String ONE_STAGE =
            new SimulatedStudy(new double[][] {{0.6}}, new double[] {0.3}, new int[] {1500}, 6).histories(3);

    @Test
    void theIntervalOfLambdaCoversTheTruth() {
        double truth = 0.5 + Math.sqrt(0.09 + 0.6 * 0.3);
        int covered = 0;
        for (int seed = 0; seed < 100; seed++) {
            LifeCycle model = Fits.drawing();
            Fits.into(
                    model,
                    SimulatedStudy.YOUNG_AND_ADULTS.histories(seed),
                    "survival-by",
                    "stage",
                    "detection-by",
                    "stage");
            Interval limits = interval(Fits.study(model));
            covered += limits.low() < truth && truth < limits.high() ? 1 : 0;
        }
        assertTrue(covered >= 90 && covered <= 99, "covered " + covered);
    }

    @Test
    void aYearHasTheLimitsOfItsOwnEstimate() {
        LifeCycle model = yearly();
        RateEstimate year = FitRecord.estimate(Fits.rate(model, "survival (2002)"));
        Interval limits = interval(Fits.study(model).withScenario("2002"));
        assertEquals(year.value() + 0.4, limits.estimate(), 1e-7);
        assertEquals(year.low() + 0.4, limits.low(), 0.15 * year.standardError());
        assertEquals(year.high() + 0.4, limits.high(), 0.15 * year.standardError());
    }

    @Test
    void theMeanOfTheYearsAllowsForTheirNegativeCovariance() {
        LifeCycle model = yearly();
        double variance = EstimateErrors.estimated(model).stream()
                .mapToDouble(parameter ->
                        Math.pow(EstimateErrors.standardError((EstimateError) parameter.getDistribution()), 2))
                .sum();
        double widthIfIndependent = 3.92 * Math.sqrt(variance) / 4;
        assertTrue(width(Fits.study(model)) < 0.8 * widthIfIndependent);
    }

    @Test
    void aFactorInAPlanScalesTheErrorToo() {
        LifeCycle model = Fits.constant(ONE_STAGE, "fertility", "0.4");
        Scenario plan = Edits.addScenario(model, "plan", ScenarioRole.PLAN);
        Rates.setFormula(Optional.of(plan), Fits.parameter(model, "phi"), "× 1.5");
        ModelStudy study = Fits.study(model);
        assertEquals(1.5 * width(study), width(study.withScenario("plan")), 1e-9);
        Fits.assertSays("instead of its estimate", study.withScenario("plan").notes());
    }

    @Test
    void theRiskAllowsForTheErrors() {
        LifeCycle model = Fits.constant(ONE_STAGE, "fertility", "0.3");
        model.getStages().get(0).setInitialAbundance(1000);
        RateEstimate survival = FitRecord.estimate(Fits.rate(model, "survival"));
        // The population ends below this if survival is a standard error under its estimate, which has the probability
        // 0.159.
        double threshold = 1000 * Math.pow(survival.value() - survival.standardError() + 0.3, 20);
        Settings settings = Settings.DEFAULTS
                .with("steps", 20)
                .with("threshold", threshold)
                .with("uncertainty", 2000)
                .with("runs", 2000);
        ModelStudy study = Fits.study(model);
        Computed risk = study.run(RegisteredAnalysis.find("simulate").orElseThrow(), settings, share -> {})
                .orElseThrow();
        Matcher estimate = Pattern.compile("riskInterval.*?estimate.:([0-9.]+)")
                .matcher(study.json(risk).toString());
        assertTrue(estimate.find());
        assertEquals(0.159, Double.parseDouble(estimate.group(1)), 0.025);
    }

    @Test
    void savingRenamingAndPastingKeepTheInterval(@TempDir Path folder) throws FileProblem {
        LifeCycle model = twoStages();
        Interval before = interval(Fits.study(model));
        Edits.rename(Fits.parameter(model, "phi_B"), "adult");
        Edits.rename(model.getStages().get(0), "young");
        Path file = folder.resolve("fit.lifecycle");
        ModelFiles.save(model, file);
        LifeCycle opened = Source.of(file).model();
        assertTrue(EcoreUtil.equals(model, opened));
        assertEquals(before, interval(Fits.study(opened)));
        LifeCycle pasted = LifeCycleFactory.eINSTANCE.createLifeCycle();
        Fragments.merge(Fragments.of(opened, opened.getStages()), pasted);
        assertEquals(before, interval(Fits.study(pasted)));
    }

    @Test
    void anEstimateThatIsReplacedOrDeletedIsNamed() {
        LifeCycle model = twoStages();
        model.getArcs().get(2).setRate("0.8");
        String lost = "No rate now uses the fitted survival (B)";
        Fits.assertSays(lost, Fits.study(model).warnings());
        double width = width(Fits.study(model));
        Edits.delete(List.of(Fits.parameter(model, "phi_B")));
        Fits.assertSays(lost, Fits.study(model).warnings());
        Fits.assertSays(
                "treat the transition from “B” to itself", Fits.study(model).notes());
        assertEquals(width, width(Fits.study(model)), 0.1 * width);
    }

    @Test
    void copiesForRegionsShareTheErrorOfTheirEstimate() {
        LifeCycle model = twoStages();
        double before = width(Fits.study(model));
        List<String> notes = RegisteredRecipe.withId("regions").follow(model, InputValues.NONE.with("own-rates", true));
        assertEquals(before, width(Fits.study(model)), 1e-9);
        assertEquals(List.of(), notes);
    }

    @Test
    void fittingAgainLeavesNothingOfTheEarlierFit() {
        LifeCycle model = yearly();
        Fits.parameter(model, "f").setValue("phi * 0.5");
        Fits.into(model, ONE_STAGE, "survival-by", "none", "detection-by", "none");
        assertEquals(
                List.of("phi", "f"),
                model.getParameters().stream()
                        .map(Parameter::getName)
                        .sorted(Comparator.reverseOrder())
                        .toList());
        assertEquals(List.of(), model.getScenarios());
        assertEquals(
                1.5 * Fits.rate(model, "survival").getEstimate(),
                Fits.study(model).growthRate().orElseThrow(),
                1e-7);
    }

    @Test
    void whatDependedOnTheEarlierRatesIsNamed() {
        LifeCycle model = new LifeCycleBuilder("")
                .parameter("s", 0.5)
                .parameter("g", 1)
                .transition("A", "A", "s * g")
                .fertility("A", "A", "s * 2")
                .build();
        Rates.setOverride(Edits.addScenario(model, "fence", ScenarioRole.PLAN), Fits.parameter(model, "g"), "1.1");
        List<String> notes = Fits.into(model, ONE_STAGE, "survival-by", "none", "detection-by", "none");
        Fits.assertSays("still use “s”", notes);
        Fits.assertSays("“fence” no longer changes the parameter “g”", notes);
    }

    private static LifeCycle yearly() {
        return Fits.of(ONE_STAGE, "survival-by", "year", "detection-by", "year", "years", "2001", "fertility", "0.4");
    }

    private static LifeCycle twoStages() {
        LifeCycle model = Fits.drawing();
        Fits.into(model, TWO_STAGES, "survival-by", "stage", "detection-by", "stage");
        return model;
    }

    private static Interval interval(ModelStudy study) {
        return study.lambdaInterval().orElseThrow();
    }

    private static double width(ModelStudy study) {
        return interval(study).high() - interval(study).low();
    }

    @Test
    void aLambdaThatRestsOnNoEstimateHasNoInterval() {
        ModelStudy study = Fits.study(yearly()).withParameter("phi", 0.7);
        assertTrue(study.lambdaInterval().optional().isEmpty());
        Fits.assertSays("λ has no interval", study.notes());
    }
}
