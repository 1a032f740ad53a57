package org.perron.model.evaluation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.perron.testing.Checks.assertClose;
import static org.perron.testing.Checks.assertContains;

import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.analysis.eigen.Eigenanalysis;
import org.perron.analysis.matrix.Projection;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.matrix.VitalRates;
import org.perron.model.edit.Edits;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.testing.Samples;

class EvaluationTest {
    private static Eigenanalysis eigen(Evaluation evaluation) {
        return MatrixAnalysis.of(evaluation.vitalRates().orElseThrow()).eigen();
    }

    @ParameterizedTest
    @CsvSource({
        "teasel, 2.3338840367",
        "seals, 1.4749446724",
        "loggerhead, 0.9450309807",
        "killer-whale, 1.0254413255",
        "imprimitive, 1"
    })
    void examplesHaveTheirPublishedGrowthRatesAndSayWhereTheyComeFrom(String name, double lambda) {
        LifeCycle model = Samples.example(name);
        assertEquals(lambda, eigen(Evaluation.of(model)).lambda(), 5e-11);
        assertFalse(model.getSource().isBlank());
    }

    @Test
    void arcsOfAllKindsShareAnEntry() {
        VitalRates rates = Evaluation.of(Samples.model("ab", "a>b 0.5", "b>a 0.25", "b=a 2", "b~a 1"))
                .vitalRates()
                .orElseThrow();
        assertEquals(Samples.matrix("0 3.25; .5 0"), rates.projection());
        assertEquals(Samples.matrix("0 3; 0 0"), rates.reproduction().orElseThrow());
    }

    @Test
    void parameterSensitivityFollowsTheChainRule() {
        LifeCycle model = Samples.model("ab", "a>a stay", "a>b sigma * gamma", "b=a 3");
        Edits.addParameter(model, "stay", "sigma * (1 - gamma)");
        Edits.addParameter(model, "sigma", "0.8");
        Parameter gamma = Edits.addParameter(model, "gamma", "0.25");
        Evaluation evaluation = Evaluation.of(model);
        // λ² − σ(1 − γ)λ − 3σγ = 0, so ∂λ/∂γ = σ(3 − λ) / (2λ − σ(1 − γ)).
        double lambda = (0.6 + Math.sqrt(0.36 + 2.4)) / 2;
        assertClose(
                0.8 * (3 - lambda) / (2 * lambda - 0.6),
                evaluation
                        .sensitivities(eigen(evaluation).sensitivityByEntry().orElseThrow())
                        .apply(gamma)
                        .orElseThrow(),
                1e-13);
    }

    @Test
    void aProjectionFollowsTimeAndDensity() {
        Evaluation timed = Evaluation.of(Samples.model("a", "a=a t + 1"));
        assertEquals(
                StageVector.of(24),
                timed.project(StageVector.of(1), 4).abundance().get(4));
        // Beverton–Holt settles at (3 − 1) / 0.01.
        Evaluation crowded = Evaluation.of(Samples.model("a", "a=a 3 / (1 + 0.005 * N + 0.005 * n(a))"));
        assertClose(
                200,
                crowded.project(StageVector.of(1), 100).abundance().get(100).sum(),
                1e-12);
    }

    @Test
    void aProjectionStopsAtARateThatTurnsNegative() {
        Projection projection = Evaluation.of(Samples.model("a", "a=a 1.5 - t")).project(StageVector.of(1), 9);
        assertEquals(2, projection.steps());
        assertContains(projection.stoppedBecause().orElseThrow(), "at t = 2 the rate of the fertility", "−0.5");
    }

    @Test
    void aLongChainOfParametersNeedsNoDeepStack() {
        LifeCycle model = Samples.model("a", "a=a p0");
        IntStream.range(0, 20_000).forEach(i -> Edits.addParameter(model, "p" + i, "p" + (i + 1) + " + 1"));
        Edits.addParameter(model, "p20000", "0");
        assertEquals(
                Optional.of(20_000.0), Evaluation.of(model).rate(model.getArcs().get(0)));
    }
}
