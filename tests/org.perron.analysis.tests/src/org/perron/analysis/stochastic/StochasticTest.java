package org.perron.analysis.stochastic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perron.testing.Checks.assertClose;
import static org.perron.testing.Checks.assertContains;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.matrix.VitalRates;
import org.perron.analysis.periodic.PeriodicModel;
import org.perron.model.edit.Edits;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.lifecycle.BirthDistribution;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Stage;
import org.perron.model.rates.ArcKind;
import org.perron.model.scenario.EnvironmentSequence;
import org.perron.model.scenario.ScenarioModel;
import org.perron.model.scenario.StochasticModel;
import org.perron.model.text.Numbers;
import org.perron.testing.Checks;
import org.perron.testing.Samples;

/** Simulations against closed forms. Each is seeded, and allowed four standard errors. */
class StochasticTest {
    private static MonteCarlo monteCarlo(int runs) {
        return new MonteCarlo(runs, 7, 2, share -> {});
    }

    private static StochasticGrowthRate growth(MarkovEnvironment chain, String... matrices) {
        return new StochasticGrowthRate(Stream.of(matrices).map(Samples::matrix).toList(), chain);
    }

    private static StochasticProcess process(
            MarkovEnvironment chain, boolean demographic, String... survivalThenBirths) {
        List<ScenarioModel> states = IntStream.range(0, survivalThenBirths.length / 2)
                .mapToObj(state -> {
                    LifeCycle model = Samples.model("");
                    Matrix first = Samples.matrix(survivalThenBirths[2 * state]);
                    List<Stage> stages = IntStream.range(0, first.size())
                            .mapToObj(stage -> Edits.addStage(model, "s" + stage))
                            .toList();
                    for (int part = 0; part < 2; part++) {
                        Matrix rates = Samples.matrix(survivalThenBirths[2 * state + part]);
                        for (int entry = 0; entry < stages.size() * stages.size(); entry++) {
                            Edits.addArc(
                                    ArcKind.values()[part],
                                    stages.get(entry % stages.size()),
                                    stages.get(entry / stages.size()),
                                    Numbers.exact(rates.get(entry / stages.size(), entry % stages.size())));
                        }
                    }
                    return new ScenarioModel("", Evaluation.of(model));
                })
                .toList();
        return StochasticModel.of(
                        new EnvironmentSequence(states, chain, ""),
                        demographic ? Optional.of(BirthDistribution.POISSON) : Optional.empty())
                .process()
                .orElseThrow();
    }

    private static void assertRisk(double expected, StochasticProjection projection, int runs) {
        assertEquals(
                expected,
                projection.risk().get(projection.risk().size() - 1).estimate(),
                4 * Math.sqrt(expected * (1 - expected) / runs));
    }

    @Test
    void oneStageGrowsAtItsMeanLogarithm() {
        StochasticGrowthRate growth = growth(MarkovEnvironment.independent(3, 1), "2", "1/4");
        StochasticGrowthRate.Estimate found =
                growth.logGrowthRate(monteCarlo(400), 500).orElseThrow();
        double error = Math.log(8) * Math.sqrt(3.0 / 16 / 400 / 500);
        assertEquals(Math.log(2) / 4, found.value(), 4 * error);
        assertClose(error, found.standardError().orElseThrow(), 0.15);
        // The mean is 25/16 and the variance 147/256.
        assertClose(Math.log(25.0 / 16) - 147.0 / 625 / 2, growth.tuljapurkar().orElseThrow(), 1e-12);
    }

    @Test
    void aMarkovChainWeighsEachStateByItsShareOfTheTime() {
        MarkovEnvironment spells = MarkovEnvironment.markov(Samples.matrix("0.9 0.3; 0.1 0.7"), OptionalInt.empty())
                .orElseThrow();
        assertClose("3/4 1/4", spells.stationaryDistribution(), 1e-12);
        StochasticGrowthRate.Estimate found =
                growth(spells, "2", "1/4").logGrowthRate(monteCarlo(1), 400_000).orElseThrow();
        // The autocorrelation of 0.6 multiplies the variance of a mean by 1.6 / 0.4.
        double error = Math.log(8) * Math.sqrt(4 * 3.0 / 16 / 400_000);
        assertEquals(Math.log(2) / 4, found.value(), 4 * error);
        assertClose(error, found.standardError().orElseThrow(), 0.5);
    }

    /** A fixed alternation is a Markov chain whose growth rate is known exactly, and most of its effect is correlation. */
    @Test
    void theApproximationFeelsTheOrderOfSmallChanges() {
        String good = "0.301 2.01; 0.4 0.5";
        String bad = "0.299 1.99; 0.4 0.5";
        StochasticGrowthRate growth = growth(MarkovEnvironment.cycle(2), good, bad);
        double logMean = Math.log(growth.meanLambda().orElseThrow());
        double exact = Math.log(PeriodicModel.of(List.of(Samples.matrix(good), Samples.matrix(bad)))
                        .orElseThrow()
                        .lambda())
                / 2;
        assertClose(exact - logMean, growth.tuljapurkar().orElseThrow() - logMean, 1e-3);
    }

    /** Multiples of one matrix share its eigenvectors: w = (8, 1) and v = (1, 4). */
    @Test
    void stochasticElasticitiesOfMultiplesAreThoseOfTheMatrix() {
        assertClose(
                Samples.numbers("1/3 1/3 1/3 0"),
                Checks.entries(growth(MarkovEnvironment.independent(1, 1), "1/2 4; 1/8 0", "3/2 12; 3/8 0")
                                .elasticity(monteCarlo(1))
                                .orElseThrow())
                        .toArray(),
                1e-9);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-90, 0.001, 1000, 1e90})
    void longRunsNeitherOverflowNorUnderflow(double rate) {
        String matrix = Double.toString(rate);
        assertClose(
                Math.log(rate),
                growth(MarkovEnvironment.independent(1), matrix)
                        .logGrowthRate(monteCarlo(2), 100_000)
                        .orElseThrow()
                        .value(),
                1e-12);
        StochasticProjection projection = StochasticProjection.of(
                        process(MarkovEnvironment.independent(1), false, "0", matrix),
                        StageVector.of(1),
                        100_000,
                        0.5,
                        monteCarlo(2))
                .orElseThrow();
        assertClose(100_000 * Math.log(rate), projection.logSizes().get(100).get(2), 1e-12);
        assertEquals(rate < 1 ? 1 : 0, projection.risk().get(100).estimate());
    }

    /** The gambler's ruin: a walk that rises with chance 2/3 ever falls two rungs with chance 1/4. */
    @Test
    void theRiskOfAThresholdIsThatOfRuin() {
        StochasticProjection projection = StochasticProjection.of(
                        process(MarkovEnvironment.independent(2, 1), false, "0", "2", "0", "1/2"),
                        StageVector.of(8),
                        200,
                        3,
                        monteCarlo(20_000))
                .orElseThrow();
        assertRisk(0.25, projection, 20_000);
        assertEquals(2, projection.times().get(1));
        assertEquals(1.0 / 9, projection.risk().get(1).estimate(), 0.009);
    }

    /** One individual's line dies out with the least root of q = (1/2 + q/2) exp(0.8 (q − 1)). */
    @Test
    void wholeIndividualsDieOutAsABranchingProcess() {
        double alone = DoubleStream.iterate(0, q -> (0.5 + q / 2) * Math.exp(0.8 * (q - 1)))
                .skip(500)
                .findFirst()
                .orElseThrow();
        assertRisk(
                alone * alone,
                StochasticProjection.of(
                                process(MarkovEnvironment.independent(1), true, "1/2", "0.8"),
                                StageVector.of(2),
                                40,
                                1,
                                monteCarlo(5000))
                        .orElseThrow(),
                5000);
    }

    @Test
    void anIndividualMeetsOnlyOneFate() {
        StochasticProjection projection = StochasticProjection.of(
                        process(MarkovEnvironment.independent(1), true, "0.3 0.5; 0.7 0.5", "0 0; 0 0"),
                        StageVector.of(900, 100),
                        20,
                        1000,
                        monteCarlo(100))
                .orElseThrow();
        assertEquals(0, projection.risk().get(20).estimate());
        projection.logSizes().get(20).forEach(size -> assertClose(Math.log(1000), size, 1e-15));
        assertContains(
                StochasticProjection.of(
                                process(MarkovEnvironment.independent(1), true, "1.1", "0"),
                                StageVector.of(5),
                                1,
                                1,
                                monteCarlo(1))
                        .whyUndefined()
                        .orElseThrow(),
                "above 1");
    }

    @ParameterizedTest
    @ValueSource(longs = {5, 30, 1000, 50_000_000})
    void binomialDrawsHaveTheirMeanAndVariance(long count) {
        CountVariates chance = new CountVariates(new SplittableRandom(3));
        Moments moments = new Moments();
        IntStream.range(0, 10_000).forEach(draw -> moments.add(chance.binomial(count, 0.3)));
        double error = Math.sqrt(count * 0.21 / 10_000);
        assertEquals(0.3 * count, moments.mean(), 4 * error);
        assertClose(error, moments.standardError().orElseThrow(), 0.03);
    }

    /** As R gives them: prop.test(81, 263, correct = FALSE). */
    @Test
    void aShareHasWilsonsLimits() {
        Interval found = Interval.wilson(81, 263);
        assertEquals(0.2553, found.low(), 5e-5);
        assertEquals(0.3662, found.high(), 5e-5);
    }

    @Test
    void theSeedAloneDecidesTheNumbers() {
        StochasticProcess process = process(MarkovEnvironment.independent(1, 1), true, "0.5", "0.8", "0.4", "0.3");
        BiFunction<Integer, Integer, Quantity<StochasticProjection>> run = (seed, threads) -> StochasticProjection.of(
                process, StageVector.of(50), 20, 10, new MonteCarlo(333, seed, threads, share -> {}));
        assertEquals(run.apply(1, 1), run.apply(1, 5));
        assertNotEquals(run.apply(1, 1), run.apply(2, 1));
    }

    /** Some runs die out and others need their own exponent, so the columns move about and differ in scale. */
    @Test
    void aRunIsTheSameInABlockAsAlone() {
        StochasticProcess process =
                process(MarkovEnvironment.independent(5, 4, 1), true, "0.1", "0.3", "0.5", "1e9", "0.2", "0");
        ProjectionRuns runs = ProjectionRuns.of(process, StageVector.of(2), 1).orElseThrow();
        int[] times = {3, 40};
        List<ProjectionRuns.Path> together = runs.run(
                times, IntStream.range(0, 50).mapToObj(SplittableRandom::new).toList());
        for (int seed = 0; seed < together.size(); seed++) {
            ProjectionRuns.Path alone =
                    runs.run(times, List.of(new SplittableRandom(seed))).get(0);
            assertArrayEquals(alone.logSizes(), together.get(seed).logSizes());
            assertEquals(
                    alone.run().quasiExtinctionTime(), together.get(seed).run().quasiExtinctionTime());
        }
        assertTrue(together.stream().anyMatch(path -> path.logSizes()[1] == Double.NEGATIVE_INFINITY));
        assertTrue(together.stream().anyMatch(path -> path.logSizes()[1] > 150));
    }

    /** The gambler's ruin again, whose risk is 1/4. */
    @Test
    void aTrialMakesEveryRunOnlyNearItsLevel() {
        StochasticProcess walk = process(MarkovEnvironment.independent(2, 1), false, "0", "2", "0", "1/2");
        StageVector start = StageVector.of(8);
        BiFunction<Double, Integer, RiskTrial> trial = (level, threads) -> RiskTrial.of(
                        walk, start, 200, 3, level, new MonteCarlo(4000, 7, threads, share -> {}))
                .orElseThrow();
        double ofAllRuns = StochasticProjection.of(walk, start, 200, 3, monteCarlo(4000))
                .orElseThrow()
                .finalRisk()
                .estimate();
        assertEquals(new RiskTrial(ofAllRuns, true), trial.apply(0.25, 2));
        for (double level : new double[] {0, 0.05, 0.6}) {
            RiskTrial early = trial.apply(level, 1);
            assertFalse(early.complete());
            assertEquals(level > 0.25, early.risk() <= level);
            assertEquals(early, trial.apply(level, 7));
        }
    }

    @Test
    void anInterruptStopsAnEndlessRun() {
        Thread.currentThread().interrupt();
        try {
            assertThrows(
                    CancellationException.class,
                    () -> growth(MarkovEnvironment.independent(1), "1")
                            .logGrowthRate(monteCarlo(1_000_000), 1_000_000_000));
        } finally {
            Thread.interrupted();
        }
    }

    /** In a cycle of two, log λs is half the logarithm of the root of the product, which the quadratic formula gives. */
    @Test
    void stochasticElasticitiesFollowTheChangingStructure() {
        Matrix wet = Samples.matrix("0.1 6; 0.2 0.7");
        Matrix dry = Samples.matrix("0.9 0.3; 0.6 0.1");
        Matrix found = new StochasticGrowthRate(List.of(wet, dry), MarkovEnvironment.cycle(2))
                .elasticity(new MonteCarlo(1, 1, 1, share -> {}))
                .orElseThrow();
        double step = 1e-5;
        wet.places().forEach(place -> {
            DoubleUnaryOperator logRate = logFactor -> {
                Matrix.EntryFunction changed = (row, column, rate) ->
                        place.equals(new Matrix.Place(row, column)) ? rate * Math.exp(logFactor) : rate;
                Matrix product = dry.map(changed)
                        .orElseThrow()
                        .times(wet.map(changed).orElseThrow())
                        .orElseThrow();
                double gap = product.get(0, 0) - product.get(1, 1);
                double root = Math.sqrt(gap * gap + 4 * product.get(0, 1) * product.get(1, 0));
                return Math.log((product.get(0, 0) + product.get(1, 1) + root) / 2) / 2;
            };
            assertClose(
                    (logRate.applyAsDouble(step) - logRate.applyAsDouble(-step)) / (2 * step),
                    found.get(place.row(), place.column()),
                    1e-7);
        });
    }

    @Test
    void aTrialThatRunsOutOfMemoryGivesTheCallerThatError() {
        OutOfMemoryError exhausted = new OutOfMemoryError("Java heap space");
        Function<SplittableRandom, Double> trial = random -> {
            throw exhausted;
        };
        assertSame(
                exhausted,
                assertThrows(OutOfMemoryError.class, () -> monteCarlo(100).run(trial, result -> {})));
    }

    @Test
    void drawsThatGiveNoMatrixAreCounted() {
        AtomicInteger negative = new AtomicInteger();
        Function<double[], Quantity<VitalRates>> model = values -> {
            negative.addAndGet(values[0] < 0 ? 1 : 0);
            return values[0] < 0
                    ? Quantity.undefined("it is negative")
                    : Quantity.of(VitalRates.ofParts(Matrix.zero(1), Matrix.of(values)));
        };
        DoubleFunction<Quantity<ParameterUncertainty.Drawn>> drawn = value -> model.apply(new double[] {value})
                .map(rates -> new ParameterUncertainty.Drawn(new double[] {value}, rates));
        MonteCarlo draws = new MonteCarlo(300, 1, 1, share -> {});
        int counted = ParameterUncertainty.of(variates -> drawn.apply(variates.uniform(-1, 2)), List.of(), draws)
                .orElseThrow()
                .impossible();
        assertEquals(negative.get(), counted);
        assertContains(
                ParameterUncertainty.of(variates -> drawn.apply(variates.uniform(-2, -1)), List.of(), draws)
                        .whyUndefined()
                        .orElseThrow(),
                "it is negative");
    }
}
