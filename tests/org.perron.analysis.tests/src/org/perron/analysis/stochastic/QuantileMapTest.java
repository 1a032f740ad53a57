package org.perron.analysis.stochastic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.distribution.continuous.BetaDistribution;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables against inversion by Hipparchus at each score, from narrow distributions to nearly impossible ones. */
class QuantileMapTest {
    private static final NormalDistribution NORMAL = new NormalDistribution();

    @ParameterizedTest
    @CsvSource({
        "57.2, 7.8",
        "1, 1",
        "0.5, 0.5",
        "0.05, 5",
        "300, 0.1",
        "0.1, 0.011",
        "0.01, 0.01",
        "0.002, 0.018",
        "4000, 6000"
    })
    void aBetaIsWithinTheTolerance(double alpha, double beta) {
        BetaDistribution exact = new BetaDistribution(alpha, beta, 1e-12);
        double deviation = Math.sqrt(exact.getNumericalVariance());
        assertNear(
                exact::inverseCumulativeProbability,
                QuantileMap.beta(exact.getNumericalMean(), deviation, 0, 1),
                deviation);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.05, 1, 9, 2500})
    void aGammaIsWithinTheTolerance(double shape) {
        double deviation = 3 * Math.sqrt(shape);
        assertNear(
                new GammaDistribution(shape, 3, 1e-12)::inverseCumulativeProbability,
                QuantileMap.gamma(3 * shape, deviation),
                deviation);
    }

    @Test
    void aUniformAndAHalfNormalAreWithinTheTolerance() {
        double deviation = 2 / Math.sqrt(12);
        assertNear(probability -> 1 + 2 * probability, QuantileMap.uniform(2, deviation), deviation);
        assertNear(
                probability -> NORMAL.inverseCumulativeProbability((1 + probability) / 2),
                QuantileMap.truncatedNormal(0, 1, 0, 50),
                1);
    }

    private static void assertNear(DoubleUnaryOperator quantile, DoubleUnaryOperator tabulated, double deviation) {
        for (double score = -5.5; score <= 5.5; score += 0.0037) {
            double expected = quantile.applyAsDouble(NORMAL.cumulativeProbability(score));
            assertEquals(expected, tabulated.applyAsDouble(score), 0.001 * deviation, "at the score " + score);
        }
    }
}
