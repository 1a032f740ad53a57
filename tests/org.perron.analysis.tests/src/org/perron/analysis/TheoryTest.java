package org.perron.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.perron.testing.Checks.assertClose;
import static org.perron.testing.Checks.assertContains;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.analysis.eigen.CharacteristicPolynomial;
import org.perron.analysis.eigen.Eigenanalysis;
import org.perron.analysis.eigen.Eigenvalue;
import org.perron.analysis.eigen.Mode;
import org.perron.analysis.lifehistory.EulerLotka;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.perturbation.Derivatives;
import org.perron.analysis.transients.ErgodicLimit;
import org.perron.analysis.transients.ModalDecomposition;
import org.perron.testing.Checks;
import org.perron.testing.Samples;

class TheoryTest {
    private static final String PRIMITIVE = "0 6 12; 1/2 0 0; 0 1/3 0";
    private static final String IMPRIMITIVE = "0 0 48; 1/2 0 0; 0 1/3 0";
    private static final String SEALS = "0 1.221 2; .597 0 0; 0 .808 .808";

    private static MatrixAnalysis of(Matrix matrix) {
        return MatrixAnalysis.of(matrix);
    }

    private static MatrixAnalysis of(String matrix) {
        return of(Samples.matrix(matrix));
    }

    private static Matrix random(Random random, double fill) {
        int size = 2 + random.nextInt(6);
        return Matrix.of(
                size, (row, column) -> row == column || random.nextDouble() < fill ? 0.05 + random.nextDouble() : 0);
    }

    private static double[] coefficients(String matrix) {
        return CharacteristicPolynomial.of(Samples.matrix(matrix)).orElseThrow().coefficients().stream()
                .mapToDouble(value -> value)
                .toArray();
    }

    @Test
    void polynomialsHaveExactZeros() {
        assertClose(new double[] {1, 0, -3, -2}, coefficients(PRIMITIVE), 1e-15);
        assertClose(new double[] {1, -0.7, 0}, coefficients("0.1 0.2; 0.3 0.6"), 0);
    }

    @Test
    void theEulerLotkaEquationHoldsAtLambda() {
        EulerLotka seals = EulerLotka.of(Samples.matrix(SEALS)).orElseThrow();
        double lambda = 1.4749446724;
        assertClose(
                1,
                seals.netMaternity().get(1) / lambda / lambda
                        + seals.netMaternity().get(2) / lambda / lambda / (lambda - seals.openSurvival()),
                1e-9);
        assertContains(
                EulerLotka.of(Samples.matrix(".3 .2 .4; .2 0 .2; .4 .2 .3"))
                        .whyUndefined()
                        .orElseThrow(),
                "not a Leslie matrix");
    }

    @Test
    void modesRebuildTheProjection() {
        Random random = new Random(41);
        for (int trial = 0; trial < 200; trial++) {
            Matrix matrix = random(random, trial % 2 == 0 ? 0.25 : 0.7);
            StageVector start = StageVector.of(random.doubles(matrix.size()).toArray());
            MatrixAnalysis analysis = of(matrix);
            List<Mode> modes = ModalDecomposition.of(analysis, start).orElseThrow();
            double[] sum = new double[start.size()];
            modes.forEach(mode -> Arrays.setAll(sum, i -> sum[i] + mode.part().get(i)));
            assertArrayEquals(start.toArray(), sum, 1e-8);
            for (Mode mode : modes) {
                // Each part is wiped out by its own factor of the characteristic polynomial.
                Eigenvalue value = mode.eigenvalue();
                double[] once = matrix.times(mode.part().toArray());
                double[] twice = matrix.times(once);
                double square = value.modulus() * value.modulus();
                for (int i = 0; i < sum.length; i++) {
                    double residual = twice[i]
                            - 2 * value.real() * once[i]
                            + square * mode.part().get(i);
                    assertEquals(0, residual, 1e-8 * (1 + mode.size()), () -> mode + " of " + matrix);
                }
            }
            assertEquals(
                    ErgodicLimit.of(analysis, start).orElseThrow().average().sum(),
                    modes.get(0).size(),
                    1e-8 * modes.get(0).size());
        }
    }

    @Test
    void aComplexModeHasItsSizeAndPhase() {
        // A turn of three stages: one individual is a third of each eigenvector, whose entries have modulus 1/3.
        Mode first = ModalDecomposition.of(of("0 0 1; 1 0 0; 0 1 0"), StageVector.of(1, 0, 0))
                .orElseThrow()
                .get(1);
        Mode second = ModalDecomposition.of(of("0 0 1; 1 0 0; 0 1 0"), StageVector.of(0, 1, 0))
                .orElseThrow()
                .get(1);
        assertClose(1, first.size(), 1e-12);
        assertEquals(0, first.phase(), 1e-12);
        assertClose(2 * Math.PI / 3, second.phase(), 1e-12);
    }

    @Test
    void aRepeatedEigenvalueIsAnObstacleOnlyIfItIsDefective() {
        assertContains(
                ModalDecomposition.of(of(PRIMITIVE), StageVector.of(1, 1, 1))
                        .whyUndefined()
                        .orElseThrow(),
                "not diagonalisable");
        assertContains(
                ModalDecomposition.of(of("0 0; 1 0"), StageVector.of(1, 1))
                        .whyUndefined()
                        .orElseThrow(),
                "not diagonalisable");
        List<Mode> modes = ModalDecomposition.of(of("2 1 1; 1 2 1; 1 1 2"), StageVector.of(3, 0, 0))
                .orElseThrow();
        assertEquals(2, modes.size());
        assertClose(new double[] {2, -1, -1}, modes.get(1).part().toArray(), 1e-12);
    }

    @Test
    void theLimitIsThatOfThePowers() {
        MatrixAnalysis seals = of(SEALS);
        Matrix limit = ErgodicLimit.limit(seals).orElseThrow();
        for (int stage = 0; stage < 3; stage++) {
            assertClose(
                    ErgodicLimit.discounted(seals, StageVector.unit(3, stage), 60)
                            .orElseThrow()
                            .abundance()
                            .get(60)
                            .toArray(),
                    limit.transpose().row(stage),
                    1e-12);
        }
        assertClose(
                Math.log(10) / Math.log(2),
                of(PRIMITIVE).eigen().convergenceTime().orElseThrow(),
                1e-9);
        // The distance from (1/2, 1/2) is 0.5 × 0.5ᵗ, which is first under 0.01 at t = 6.
        assertEquals(
                Quantity.of(6),
                ErgodicLimit.of(of(".75 .25; .25 .75"), StageVector.of(1, 0))
                        .orElseThrow()
                        .stepsToSettle());
    }

    @Test
    void anImprimitiveModelHasALimitCycleAndAnAverage() {
        ErgodicLimit longRun =
                ErgodicLimit.of(of(IMPRIMITIVE), StageVector.of(1, 1, 1)).orElseThrow();
        assertClose(
                Samples.numbers("1 1 1 24 1/4 1/6 4 6 1/24"),
                longRun.cycle().orElseThrow().stream()
                        .flatMapToDouble(phase -> Arrays.stream(phase.toArray()))
                        .toArray(),
                1e-12);
        assertClose(Samples.numbers("29/3 29/12 29/72"), longRun.average().toArray(), 1e-12);

        MatrixAnalysis withTail = of("0 4 0; 1 0 0; 0 1 1.5");
        StageVector start = StageVector.of(3, 1, 5);
        assertClose(
                ErgodicLimit.discounted(withTail, start, 201)
                        .orElseThrow()
                        .abundance()
                        .get(201)
                        .toArray(),
                ErgodicLimit.of(withTail, start)
                        .orElseThrow()
                        .cycle()
                        .orElseThrow()
                        .get(1)
                        .toArray(),
                1e-11);
        assertContains(
                ErgodicLimit.of(withTail, StageVector.of(0, 0, 1))
                        .whyUndefined()
                        .orElseThrow(),
                "no reproductive value");
    }

    @Test
    void theSealsStableStageChangesAsStated() {
        Derivatives byPupSurvival =
                Derivatives.of(of(SEALS), Samples.matrix("0 0 0; 1 0 0; 0 0 0")).orElseThrow();
        assertArrayEquals(
                Samples.numbers("-0.1514487 0.1933696 -0.0419209"),
                byPupSurvival.stableStage().toArray(),
                5e-8);
    }

    @Test
    void derivativesMatchCentralDifferences() {
        Random random = new Random(42);
        double step = 1e-6;
        List<Matrix> matrices = new ArrayList<>(
                List.of(Samples.matrix(PRIMITIVE), Samples.matrix(IMPRIMITIVE), Samples.matrix("1 1 0; 1 0 0; 0 1 0")));
        Stream.generate(() -> random(random, 0.4))
                .filter(matrix -> of(matrix).eigen().dampingRatio().orElseThrow() > 1.05)
                .limit(150)
                .forEach(matrices::add);
        for (Matrix matrix : matrices) {
            Matrix direction =
                    Matrix.of(matrix.size(), (row, column) -> matrix.get(row, column) * random.nextGaussian());
            DoubleFunction<Eigenanalysis> moved = by -> of(Matrix.of(
                            matrix.size(), (row, column) -> matrix.get(row, column) + by * direction.get(row, column)))
                    .eigen();
            BiConsumer<Function<Eigenanalysis, double[]>, double[]> check = (quantity, exact) -> {
                double[] above = quantity.apply(moved.apply(step));
                double[] below = quantity.apply(moved.apply(-step));
                IntStream.range(0, exact.length)
                        .forEach(i -> assertEquals(
                                (above[i] - below[i]) / (2 * step),
                                exact[i],
                                1e-6 * (1 + Math.abs(above[i]) + Math.abs(exact[i])),
                                matrix::toString));
            };
            Derivatives exact = Derivatives.of(of(matrix), direction).orElseThrow();
            check.accept(eigen -> new double[] {eigen.lambda()}, new double[] {exact.lambda()});
            check.accept(
                    eigen -> eigen.stableStage().orElseThrow().toArray(),
                    exact.stableStage().toArray());
            check.accept(
                    eigen -> eigen.reproductiveValue().orElseThrow().toArray(),
                    exact.reproductiveValue().toArray());
            check.accept(
                    eigen -> Checks.entries(eigen.sensitivity().orElseThrow()).toArray(),
                    Checks.entries(exact.sensitivity()).toArray());
        }
    }

    @Test
    void aTermTooSmallToHoldMakesTheEulerLotkaEquationUndefined() {
        assertEquals(Quantity.outOfRange(), EulerLotka.of(Samples.matrix("1 0 1; 1e-200 0 0; 0 1e-200 0")));
        assertEquals(
                StageVector.of(1, 0, 0),
                EulerLotka.of(Samples.matrix("1 0 0; 1e-200 0 0; 0 1e-200 0"))
                        .orElseThrow()
                        .netMaternity());
    }
}
