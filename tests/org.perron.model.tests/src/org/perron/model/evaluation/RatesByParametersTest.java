package org.perron.model.evaluation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.perron.testing.Checks.assertContains;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.perron.analysis.matrix.VitalRates;
import org.perron.model.edit.Edits;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.testing.Samples;

class RatesByParametersTest {
    private final LifeCycle model = Samples.model("ab", "a>b s * half", "b>b half", "b=a 2 / (s - 0.1)");
    private final Parameter survival = Edits.addParameter(model, "s", "0.6");

    private RatesByParameters compiled() {
        Edits.addParameter(model, "half", "s / 2");
        return new RatesByParameters(Evaluation.of(model), List.of(survival));
    }

    @Test
    void aValueReachesTheRatesThroughOtherParameters() {
        VitalRates rates = compiled().at(0.5).orElseThrow();
        assertEquals(Samples.matrix("0 0; 0.125 0.25"), rates.survival().orElseThrow());
        assertEquals(Samples.matrix("0 5; 0 0"), rates.reproduction().orElseThrow());
    }

    @Test
    void aValueThatGivesNoRateSaysWhy() {
        RatesByParameters rates = compiled();
        assertContains(rates.at(0.1).whyUndefined().orElseThrow(), "divides by zero");
        assertContains(rates.at(0.05).whyUndefined().orElseThrow(), "cannot be negative");
    }
}
