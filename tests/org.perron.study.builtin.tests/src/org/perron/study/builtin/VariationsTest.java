package org.perron.study.builtin;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.perron.testing.Checks.assertContains;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.perron.model.edit.Edits;
import org.perron.model.lifecycle.Correlation;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.VariationFamily;
import org.perron.model.scenario.Variations;
import org.perron.testing.Samples;

/** The parameters that vary from step to step, and what keeps them from being drawn. */
class VariationsTest {
    private final LifeCycle model = Samples.model("a", "a=a 1");
    private final Parameter constant = Edits.addParameter(model, "k", "0.5");
    private final Parameter p = varying("p", "0.5");
    private final Parameter q = varying("q", "k / 2");
    private final Parameter r = varying("r", "0.5");

    private Parameter varying(String name, String mean) {
        Parameter parameter = Edits.addParameter(model, name, mean);
        parameter.setVariation(Variations.of(VariationFamily.BETA, 0.1));
        return parameter;
    }

    private void correlate(Parameter first, Parameter second, double coefficient) {
        Correlation pair = LifeCycleFactory.eINSTANCE.createCorrelation();
        pair.setFirst(first);
        pair.setSecond(second);
        pair.setCoefficient(coefficient);
        model.getCorrelations().add(pair);
    }

    @Test
    void correlationsFollowTheOrderOfTheParametersThatVary() {
        correlate(r, p, -0.3);
        correlate(p, q, 0.6);
        assertArrayEquals(new double[][] {{1, 0.6, -0.3}, {0.6, 1, 0}, {-0.3, 0, 1}}, Variations.correlations(model));
    }

    @Test
    void aConstantCannotBeCorrelated() {
        correlate(p, constant, 0.5);
        assertContains(Variations.scores(model).whyUndefined().orElseThrow(), "“k” has a correlation");
    }

    @Test
    void anAutocorrelationOfOneIsRefused() {
        q.getVariation().setAutocorrelation(1);
        assertArrayEquals(new double[] {0, 1, 0}, Variations.autocorrelations(model));
        assertContains(Variations.scores(model).whyUndefined().orElseThrow(), "between −1 and 1");
    }

    @Test
    void aMeanMayNotDependOnWhatVariesEvenIndirectly() {
        assertEquals(Optional.empty(), Variations.whyNoMean(q));
        constant.setValue("p");
        assertContains(Variations.whyNoMean(q).orElseThrow(), "“q” has yearly variation", "also changes with p");
    }
}
