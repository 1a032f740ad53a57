package org.perron.study.builtin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.perron.testing.Checks.assertClose;
import static org.perron.testing.Checks.assertContains;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.perron.model.edit.Edits;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.report.content.Block;
import org.perron.study.Medium;
import org.perron.study.builtin.sensitivity.DerivativesAnalysis;
import org.perron.study.builtin.sensitivity.SolveAnalysis;
import org.perron.study.builtin.sensitivity.SweepAnalysis;
import org.perron.testing.Samples;

/** For [0 8; s 0], λ = √(8s). */
class SensitivityTest {
    private static LifeCycle voles() {
        LifeCycle model = Samples.model("ab", "a>b s", "b=a 8");
        Edits.addParameter(model, "s", "0.5");
        return model;
    }

    /** dλ/ds = 4 / λ and d²λ/ds² = −16 / λ³. The first stable share is λ / (λ + s). */
    @Test
    void derivativesFollowTheClosedForm() {
        Outcome found = Outcome.of(new DerivativesAnalysis(), voles(), "parameter=s", "rates=fertility");
        assertClose(new double[] {2, 0.5, -2}, found.each("sensitivity", "elasticity", "secondDerivative"), 1e-9);
        assertClose(new double[] {-0.16, 0.16}, found.numbers("stableStageDerivative"), 1e-9);
        assertClose(new double[] {1, 0.5}, found.each("others.0.sensitivity", "others.0.elasticity"), 1e-9);
    }

    @Test
    void aTargetIsReachedOrTheNearestIsGiven() {
        assertClose(
                0.125, Outcome.of(new SolveAnalysis(), voles(), "parameter=s").number("value"), 1e-10);
        Outcome beyond = Outcome.of(new SolveAnalysis(), voles(), "parameter=s", "lambda=5");
        assertContains(beyond.result().number("value").whyUndefined().orElseThrow(), "no feasible value");
        assertClose(new double[] {1, Math.sqrt(8)}, beyond.each("nearest.value", "nearest.lambda"), 1e-9);
    }

    @Test
    void aSweepLeavesOutWhatIsNotFeasible() {
        Outcome found = Outcome.of(new SweepAnalysis(), voles(), "parameter=s", "range=0.5:1.5", "points=3");
        assertClose(new double[] {2, Math.sqrt(8)}, found.each("points.0.lambda", "points.1.lambda"), 1e-12);
        assertContains(found.result().number("points.2.lambda").whyUndefined().orElseThrow(), "would exceed 1");
        assertContains(found.text(), "1.5 not feasible");
    }

    @Test
    void aSweepWithoutAFeasibleValueHasNoChart() {
        Outcome found = Outcome.of(new SweepAnalysis(), voles(), "parameter=s", "range=2:3");
        assertEquals(
                Optional.of("no value in this range is feasible"),
                found.first(Block.Plots.class, Medium.PAGE).charts().get(0).whyUndefined());
    }
}
