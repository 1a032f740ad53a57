package org.perron.study.builtin;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.perron.testing.Checks.assertClose;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perron.model.edit.Edits;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.lifecycle.Sample;
import org.perron.model.scenario.Distributions;
import org.perron.study.builtin.uncertainty.SamplesAnalysis;
import org.perron.study.builtin.uncertainty.UncertaintyAnalysis;
import org.perron.testing.Samples;

/** Intervals from the distributions of parameters, and from sample sizes. */
class UncertaintyTest {
    /** The limits are R's qunif, qbeta(12, 12), qgamma(25, 50) and qlnorm at 0.025 and 0.975. */
    @ParameterizedTest
    @CsvSource({
        "uniform:0.25:0.75, 0.2625, 0.7375",
        "beta:0.1, 0.3059, 0.6941",
        "gamma:0.1, 0.3236, 0.7142",
        "log-normal:0.1, 0.3326, 0.7228"
    })
    void eachDistributionGivesItsInterval(String distribution, double low, double high) {
        LifeCycle model = Samples.model("a", "a=a p");
        Edits.addParameter(model, "p", "0.5")
                .setDistribution(Distributions.parse(distribution).orElseThrow());
        Outcome found = Outcome.of(new UncertaintyAnalysis(), model, "runs=10000");
        assertEquals(low, found.number("lambda.low"), 0.01);
        assertEquals(high, found.number("lambda.high"), 0.015);
        assertClose(found.number("lambda.high"), found.number("netReproductiveRate.high"), 1e-12);
    }

    /** Wilson's 95% limits for 50 of 100 are 0.5 ± z √(25 + z²/4) / (100 + z²), which is ± 0.0962. */
    @Test
    void aSurvivalRateHasWilsonsLimits() {
        LifeCycle model = Samples.model("a", "a>a 0.5", "a=a 1");
        assertEquals("no stage has a sample size", Outcome.whyUndefined(new SamplesAnalysis(), model));
        Sample sample = LifeCycleFactory.eINSTANCE.createSample();
        sample.setStage(model.getStages().get(0));
        sample.setSize(100);
        model.getSamples().add(sample);
        Outcome found = Outcome.of(new SamplesAnalysis(), model);
        assertArrayEquals(
                new double[] {0.4038, 0.5, 0.5962, 100},
                found.each("arcs.0.low", "arcs.0.estimate", "arcs.0.high", "arcs.0.size"),
                5e-5);
        assertClose(1.5, found.number("lambdaInterval.estimate"), 1e-12);
    }
}
