package org.perron.analysis;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perron.testing.Checks.assertClose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.analysis.eigen.Eigenvalue;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.matrix.VitalRates;
import org.perron.analysis.structure.Structure;
import org.perron.testing.Checks;

/** What must hold for any model, on seeded random ones: sparse, cyclic, reducible and badly scaled. */
class PropertiesTest {
    private static final int MODELS = 400;
    private static final double TOLERANCE = 1e-11;

    private static VitalRates random(int seed) {
        Random random = new Random(seed * 7919L);
        int size = 2 + random.nextInt(14);
        int period = seed % 4 == 0 ? 2 + random.nextInt(3) : 1;
        double density = period > 1 ? 0.9 : 0.15 + 0.4 * random.nextDouble();
        double[] units = random.doubles(size)
                .map(power -> Math.pow(10, seed % 3 == 0 ? 12 * power : 0))
                .toArray();
        Function<Double, Matrix> part = largest -> Matrix.of(
                size,
                (row, column) -> row % period == (column + 1) % period && random.nextDouble() < density
                        ? largest * random.nextDouble() * units[row] / units[column]
                        : 0);
        return VitalRates.ofParts(part.apply(1.0 / size), part.apply(2.0));
    }

    /** Runs a check on each model whose λ is simple, and makes sure that most are. */
    private static void forAll(BiConsumer<MatrixAnalysis, Random> check) {
        int checked = 0;
        for (int seed = 0; seed < MODELS; seed++) {
            MatrixAnalysis analysis = MatrixAnalysis.of(random(seed));
            Random random = new Random(seed);
            if (analysis.eigen().stableStage().optional().isPresent()) {
                assertAll("seed " + seed, () -> check.accept(analysis, random));
                checked++;
            }
        }
        assertTrue(checked > 0.9 * MODELS, checked + " models were checked");
    }

    private static double[] scaled(double factor, double[] vector) {
        return Arrays.stream(vector).map(value -> factor * value).toArray();
    }

    @Test
    void stableStageIsARightEigenvectorInEveryEntry() {
        forAll((analysis, random) -> {
            StageVector w = analysis.eigen().stableStage().orElseThrow();
            assertClose(
                    scaled(analysis.eigen().lambda(), w.toArray()),
                    analysis.rates().projection().times(w.toArray()),
                    TOLERANCE);
            assertClose(1, w.sum(), 1e-14);
        });
    }

    @Test
    void reproductiveValueIsALeftEigenvectorInEveryEntry() {
        forAll((analysis, random) -> {
            double[] v = analysis.eigen().reproductiveValue().orElseThrow().toArray();
            assertClose(
                    scaled(analysis.eigen().lambda(), v),
                    analysis.rates().projection().transpose().times(v),
                    TOLERANCE);
            assertEquals(
                    1, Arrays.stream(v).filter(value -> value != 0).findFirst().orElseThrow());
        });
    }

    @Test
    void elasticitiesSumToOne() {
        forAll((analysis, random) -> assertClose(
                1, Checks.entries(analysis.eigen().elasticity().orElseThrow()).sum(), TOLERANCE));
    }

    @Test
    void eigenvaluesSumToTheTrace() {
        forAll((analysis, random) -> assertEquals(
                IntStream.range(0, analysis.stageCount())
                        .mapToDouble(i -> analysis.rates().projection().get(i, i))
                        .sum(),
                analysis.eigen().eigenvalues().orElseThrow().stream()
                        .mapToDouble(Eigenvalue::real)
                        .sum(),
                1e-10 * analysis.eigen().lambda()));
    }

    @Test
    void elasticitiesMatchCentralDifferences() {
        double step = 1e-5;
        forAll((analysis, random) -> {
            Matrix matrix = analysis.rates().projection();
            int column = random.nextInt(matrix.size());
            DoubleUnaryOperator logLambda = factor -> Math.log(Structure.of(
                            Matrix.of(matrix.size(), (i, j) -> matrix.get(i, j) * (j == column ? factor : 1)))
                    .growthRate());
            double difference =
                    (logLambda.applyAsDouble(Math.exp(step)) - logLambda.applyAsDouble(Math.exp(-step))) / (2 * step);
            assertEquals(difference, analysis.eigen().elasticity().orElseThrow().columnSum(column), 1e-7);
        });
    }

    @Test
    void dividingFertilityByR0StopsGrowth() {
        forAll((analysis, random) -> {
            double r0 = analysis.lifeHistory().netReproductiveRate().optional().orElse(0.0);
            Matrix births = analysis.rates().reproduction().orElseThrow();
            if (r0 > 0) {
                Matrix replaced = analysis.rates()
                        .survival()
                        .orElseThrow()
                        .plus(Matrix.of(births.size(), (i, j) -> births.get(i, j) / r0));
                assertClose(1, Structure.of(replaced).growthRate(), TOLERANCE);
            }
        });
    }

    @Test
    void theOrderOfStagesDoesNotMatter() {
        forAll((analysis, random) -> {
            List<Integer> order =
                    IntStream.range(0, analysis.stageCount()).boxed().collect(Collectors.toCollection(ArrayList::new));
            Collections.shuffle(order, random);
            VitalRates rates = analysis.rates();
            MatrixAnalysis shuffled = MatrixAnalysis.of(VitalRates.ofParts(
                    rates.survival().orElseThrow().select(order),
                    rates.reproduction().orElseThrow().select(order)));
            Function<Quantity<StageVector>, double[]> reordered = vector ->
                    order.stream().mapToDouble(vector.orElseThrow()::get).toArray();
            assertClose(analysis.eigen().lambda(), shuffled.eigen().lambda(), 1e-14);
            assertClose(
                    reordered.apply(analysis.eigen().stableStage()),
                    shuffled.eigen().stableStage().orElseThrow().toArray(),
                    TOLERANCE);
            assertClose(
                    reordered.apply(analysis.lifeHistory().lifeExpectancy()),
                    shuffled.lifeHistory().lifeExpectancy().orElseThrow().toArray(),
                    TOLERANCE);
            assertClose(
                    Checks.entries(analysis.eigen().sensitivity().orElseThrow().select(order))
                            .toArray(),
                    Checks.entries(shuffled.eigen().sensitivity().orElseThrow()).toArray(),
                    TOLERANCE);
            assertClose(
                    analysis.eigen().dampingRatio().optional().orElse(0.0),
                    shuffled.eigen().dampingRatio().optional().orElse(0.0),
                    1e-9);
            assertClose(
                    analysis.lifeHistory().netReproductiveRate().optional().orElse(0.0),
                    shuffled.lifeHistory().netReproductiveRate().optional().orElse(0.0),
                    TOLERANCE);
            assertEquals(analysis.structure().period(), shuffled.structure().period());
            assertEquals(analysis.structure().isErgodic(), shuffled.structure().isErgodic());
        });
    }

    @Test
    void theSignsOfThePivotsTellWhichSideOfARateLambdaIsOn() {
        forAll((analysis, random) -> {
            double lambda = analysis.eigen().lambda();
            assertTrue(Structure.growsSlowerThan(analysis.rates().projection(), lambda * (1 + 1e-10)));
            assertFalse(Structure.growsSlowerThan(analysis.rates().projection(), lambda * (1 - 1e-10)));
        });
    }

    /** The loop's product is 1, but the product of its first two arcs underflows. */
    @Test
    void aLoopIsNotLostToUnderflow() {
        double[] arcs = {1e-200, 1e-200, 1e100, 1e100, 1e100, 1e100};
        Matrix ring = Matrix.of(arcs.length, (to, from) -> to == (from + 1) % arcs.length ? arcs[from] : 0);
        assertFalse(Structure.growsSlowerThan(ring, 0.9));
        assertFalse(Structure.growsSlowerThan(ring.transpose(), 0.9));
        assertTrue(Structure.growsSlowerThan(ring, 1.1));
    }

    @Test
    void partsAddUpEntryByEntry() {
        forAll((analysis, random) -> {
            Matrix survival = analysis.rates().survival().orElseThrow();
            Matrix reproduction = analysis.rates().reproduction().orElseThrow();
            assertEquals(
                    Matrix.of(survival.size(), (to, from) -> survival.get(to, from) + reproduction.get(to, from)),
                    survival.plus(reproduction));
        });
    }
}
