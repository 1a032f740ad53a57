package org.perron.study.builtin;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.perron.testing.Checks.assertClose;
import static org.perron.testing.Checks.assertContains;

import org.junit.jupiter.api.Test;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Rates;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.study.builtin.scenarios.CompareAnalysis;
import org.perron.study.builtin.scenarios.PeriodicAnalysis;
import org.perron.testing.Samples;

/** Comparisons and cycles of scenarios against closed forms. */
class ScenariosTest {
    /** λ = √(p f) is 0.5 in x and 2 in y, and 1 if either rate changes alone. */
    private static LifeCycle twoYears() {
        LifeCycle model = Samples.model("ab", "a>b 0.5", "b=a 2");
        Outcome.addScenario(model, "x", ScenarioRole.YEAR, "0.25", "1");
        Outcome.addScenario(model, "y", ScenarioRole.YEAR, "1", "4");
        return model;
    }

    @Test
    void aDifferenceIsSplitByParameterWithItsRemainder() {
        LifeCycle model = Samples.model("a", "a=a p ^ 3 * q");
        Parameter p = Edits.addParameter(model, "p", "1");
        Parameter q = Edits.addParameter(model, "q", "2");
        Scenario wet = Edits.addScenario(model, "wet", ScenarioRole.UNSPECIFIED);
        Rates.setOverride(wet, p, "3");
        Rates.setOverride(wet, q, "4");
        Outcome found = Outcome.of(new CompareAnalysis(), model, "scenarios=base,wet");
        // Midway p = 2 and q = 3, so the slopes are 36 and 8, and each changes by 2.
        assertClose(
                Samples.numbers("106 72 16 18 106"),
                found.each(
                        "lambdaDifference",
                        "byParameter.0.contribution",
                        "byParameter.1.contribution",
                        "parameterRemainder",
                        "byArc.0.contribution"),
                1e-12);
    }

    @Test
    void anExactExperimentFindsTheInteraction() {
        Outcome found = Outcome.of(new CompareAnalysis(), twoYears(), "scenarios=x,y", "design=directional");
        assertArrayEquals(
                new double[] {0.5, 0.5, 0.5},
                found.each("exact.terms.0.effect", "exact.terms.1.effect", "exact.terms.2.effect"),
                1e-12);
        assertArrayEquals(new double[] {1, 0.5}, found.numbers("exact.sumByOrder"), 1e-12);
    }

    @Test
    void aRandomDesignSplitsTheVariance() {
        Outcome found = Outcome.of(new CompareAnalysis(), twoYears(), "design=random");
        assertArrayEquals(new double[] {0.75 * 0.75, 0.75 * 0.75}, found.each("lambdaVariance", "exact.total"), 1e-12);
    }

    @Test
    void aRandomDesignOfSitesAddsCovariancesToEachEntry() {
        LifeCycle model = Samples.model("ab", "a>b 0.5", "b=a 2");
        Outcome.addScenario(model, "x", ScenarioRole.SITE, "0.25", "1");
        Outcome.addScenario(model, "y", ScenarioRole.SITE, "0.75", "7");
        Outcome found = Outcome.of(new CompareAnalysis(), model, "design=random");
        // At the mean λ = √(0.5 × 4), so f adds ±3 / (4 √2) and p adds ±√2 / 4. Their covariance is 3 / 16.
        assertClose(
                new double[] {9 / 32.0, 15 / 32.0, 4 / 32.0, 10 / 32.0, 25 / 32.0},
                found.each(
                        "classical.0.ownVariance",
                        "classical.0.withCovariances",
                        "classical.1.ownVariance",
                        "classical.1.withCovariances",
                        "sum"),
                1e-12);
    }

    @Test
    void aRandomDesignTakesWeights() {
        LifeCycle model = Samples.model("a", "a=a 9");
        Outcome.addScenario(model, "x", ScenarioRole.YEAR, "0.5");
        Outcome.addScenario(model, "y", ScenarioRole.YEAR, "2.5");
        Outcome found = Outcome.of(new CompareAnalysis(), model, "design=random", "scenarios=x,y", "weights=3,1");
        // The mean is 1, so the variance is 0.75 × 0.5² + 0.25 × 1.5².
        assertClose(new double[] {0.75, 0.75}, found.each("lambdaVariance", "sum"), 1e-12);
        assertContains(found.text(), "weighted by their frequencies");
    }

    @Test
    void aScenarioWithTheSameMatrixGetsNoEmptyTables() {
        LifeCycle model = Samples.model("a", "a=a 0.9");
        Edits.addScenario(model, "same", ScenarioRole.UNSPECIFIED);
        String text = Outcome.of(new CompareAnalysis(), model).text();
        assertContains(text, "“same” has the same matrix as “base”");
        assertFalse(text.contains("remainder"), text);
    }

    /** The product of the two matrices is diagonal, with 2 × 0.5 and 0.25 × 8. */
    @Test
    void aCycleGrowsAsTheProductOfItsMatrices() {
        LifeCycle model = Samples.model("ab", "a>b 0.5", "b=a 8");
        Outcome.addScenario(model, "dry", ScenarioRole.YEAR, "0.25", "2");
        Outcome found = Outcome.of(new PeriodicAnalysis(), model, "scenarios=base,dry");
        assertClose(
                new double[] {2, Math.sqrt(2), 8, 0.25},
                found.each("lambda", "lambdaPerStep", "phases.0.growth", "phases.1.growth"),
                1e-12);
        assertArrayEquals(new double[] {0, 1}, found.numbers("phases.0.elasticity.0"), 1e-12);
        assertEquals(
                "the model has no repeating sequence of scenarios",
                Outcome.whyUndefined(new PeriodicAnalysis(), model));
    }
}
