package org.perron.study.builtin;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.perron.testing.Checks.assertClose;
import static org.perron.testing.Checks.assertContains;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Rates;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.query.Overrides;
import org.perron.report.content.Block;
import org.perron.study.Medium;
import org.perron.study.builtin.risk.PlansAnalysis;
import org.perron.study.builtin.risk.SimulationAnalysis;
import org.perron.study.builtin.sensitivity.SolveAnalysis;
import org.perron.testing.Samples;

/** Simulations of one stage, whose risks have closed forms. */
class RiskTest {
    /** Four standard errors of a share of 10,000 runs. */
    private static final double SAMPLING = 0.02;

    /** 100 individuals, which halve or double with equal chances. */
    private static LifeCycle randomWalk() {
        LifeCycle model = Outcome.starting(Samples.model("a", "a=a 1.25"), 100);
        Outcome.addScenario(model, "bad", ScenarioRole.YEAR, "0.5");
        Outcome.addScenario(model, "good", ScenarioRole.YEAR, "2");
        return model;
    }

    /** It falls below 60 in three steps if the first is bad, or if the other two are: 1/2 + 1/8. */
    @Test
    void aRandomWalkHasTheRiskOfItsPaths() {
        Outcome found = Outcome.of(new SimulationAnalysis(), randomWalk(), "steps=3", "threshold=60", "runs=10000");
        assertEquals(0.625, found.number("extinctionRisk"), SAMPLING);
        assertEquals(0, found.number("logGrowthRate"), 4 * found.number("standardError"));
        // Tuljapurkar's approximation is log λ − σ² / 2λ².
        assertClose(Math.log(1.25) - 0.75 * 0.75 / (2 * 1.25 * 1.25), found.number("tuljapurkar"), 1e-12);
    }

    @Test
    void aRiskLeadsAReportOnlyWithAThreshold() {
        Outcome usual = Outcome.of(new SimulationAnalysis(), randomWalk(), "runs=10");
        assertEquals(
                Optional.empty(),
                usual.first(Block.Conclusions.class, Medium.REPORT).headline());
        Outcome doomed = Outcome.of(new SimulationAnalysis(), randomWalk(), "runs=10", "threshold=200");
        Block.Conclusions summary = doomed.first(Block.Conclusions.class, Medium.BRIEF);
        assertEquals("Risk 100%", summary.headline().orElseThrow().figure());
        assertContains(summary.warnings().get(0), "below the threshold of 200");
    }

    /** With every rate 1.5 times as large, one bad step leaves 75, and only two at the start fall below 60. */
    @Test
    void aPlanLowersTheRiskInEveryYear() {
        LifeCycle model = randomWalk();
        Scenario feed = Edits.addScenario(model, "feed", ScenarioRole.PLAN);
        Rates.setOverride(feed, Overrides.create(model.getArcs().get(0), "1.5", true));
        Outcome found = Outcome.of(new PlansAnalysis(), model, "steps=3", "threshold=60", "runs=10000");
        assertArrayEquals(
                new double[] {0.625, 0.25, -0.375},
                found.each("plans.0.extinctionRisk", "plans.1.extinctionRisk", "plans.1.difference.estimate"),
                SAMPLING);
        assertContains(
                found.text(), "under “feed”, compared with", "under current management", "percentage points lower");
        assertFalse(found.text().contains("Yield"), "nothing is removed");
        assertEquals("the model has no management plan", Outcome.whyUndefined(new PlansAnalysis(), randomWalk()));
    }

    /** One bad step leaves 50 f, which is 60 at f = 1.2. The search stops within 2⁻¹² of that. */
    @Test
    void theSmallestSafeFactorIsFound() {
        Outcome found = Outcome.of(
                new SolveAnalysis(),
                randomWalk(),
                "rates=fertility",
                "risk=0.1",
                "steps=1",
                "threshold=60",
                "runs=200");
        assertClose(1.2, found.number("factor"), 1.0 / 4096);
        assertEquals(0, found.number("risk.estimate"));
    }
}
