package org.perron.study.builtin;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.perron.testing.Checks.assertClose;
import static org.perron.testing.Checks.assertContains;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.report.content.Block;
import org.perron.study.Medium;
import org.perron.study.builtin.dynamics.DensityAnalysis;
import org.perron.study.builtin.dynamics.TransientsAnalysis;
import org.perron.study.builtin.theory.TheoryAnalysis;
import org.perron.testing.Samples;

/** Equilibria, transients and the theory of a matrix against closed forms. */
class DynamicsTest {
    private static Outcome oneStage(String rate) {
        return Outcome.of(new DensityAnalysis(), Outcome.starting(Samples.model("a", "a=a " + rate), 10));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "3 / (1 + N / 50); settles; 100; 0.3333333333333333",
                "exp(1.5 * (1 - n(a) / 200)); settles; 200; 0.5",
                "exp(2.2 * (1 - N / 200)); cycles; 200; 1.2",
                "exp(3 * (1 - N / 200)); fluctuates; 200; 2",
                "min(1.5, 80 / N); settles; 80; 0"
            })
    void equilibriaFollowTheirClosedForms(String rate, String fate, double size, double multiplier) {
        Outcome found = oneStage(rate);
        assertClose(size, found.number("total"), 1e-10);
        assertEquals(multiplier, found.number("multiplier"), 1e-9);
        assertContains(
                found.json(),
                "\"fate\":\"" + fate,
                "\"stable\":" + (multiplier < 1),
                "\"period\":" + (fate.equals("cycles") ? "2," : "null"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"0.9 / (1 + N); dies-out", "2 + 1 / (1 + N); grows"})
    void aPopulationWithoutAnEquilibriumSaysSo(String rate, String fate) {
        assertContains(oneStage(rate).json(), "\"fate\":\"" + fate, "\"equilibrium\":null");
    }

    /**
     * [0 1; 0.5 0.5] has λ = 1, column sums of 0.5 and 1.5, w = (1, 1)/2 and v = (1, 2). The inertia of a start n is v·n /
     * v·w.
     */
    @Test
    void transientBoundsComeFromTheColumnSumsAndReproductiveValues() {
        LifeCycle model = Outcome.starting(Samples.model("ab", "a>b 0.5", "b>b 0.5", "b=a 1"), 3, 1);
        Outcome found = Outcome.of(new TransientsAnalysis(), model);
        assertClose(
                Samples.numbers("3/2 1/2 4/3 2/3"),
                found.each("reactivity", "firstStepAttenuation", "inertiaUpper", "inertiaLower"),
                1e-12);
        assertClose(
                Samples.numbers("3/4 5/6 1/4"),
                found.each("fromStart.firstStep", "fromStart.inertia", "fromStart.keyfitzDelta"),
                1e-12);
        assertContains(
                found.first(Block.Conclusions.class, Medium.BRIEF).sentences().get(0), "inertia is 0.833");
    }

    /** Its characteristic polynomial is λ³ − 3λ − 2 = (λ − 2)(λ + 1)². */
    @Test
    void aLeslieMatrixHasAnEulerLotkaEquation() {
        Outcome found = Outcome.of(new TheoryAnalysis(), Samples.model("abc", "a>b 1/2", "b>c 1/3", "b=a 6", "c=a 12"));
        assertArrayEquals(new double[] {1, 0, -3, -2}, found.numbers("characteristicPolynomial"), 1e-12);
        assertClose(new double[] {0, 3, 2}, found.numbers("eulerLotka.netMaternity"), 1e-12);
        assertContains(found.text(), "A is primitive", "λ³ − 3λ − 2 = 0", "1 = 3/λ² + 2/λ³");
    }

    /** [0 8; 0.5 0] has λ = 2, so n(t)/λᵗ goes from (4, 0) to (0, 1) and back. */
    @Test
    void anImprimitiveMatrixHasALimitCycle() {
        Outcome found =
                Outcome.of(new TheoryAnalysis(), Outcome.starting(Samples.model("ab", "a>b 0.5", "b=a 8"), 4, 0));
        assertArrayEquals(new double[] {0, 1}, found.numbers("limitCycle.1"), 1e-12);
        assertArrayEquals(new double[] {2, 0.5}, found.numbers("limitAverage"), 1e-12);
        assertContains(found.text(), "Perron–Frobenius: imprimitive", "repeats every 2 time steps");
    }
}
