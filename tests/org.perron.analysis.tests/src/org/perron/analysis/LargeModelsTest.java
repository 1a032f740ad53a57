package org.perron.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.perron.testing.Checks.assertClose;
import static org.perron.testing.Checks.assertContains;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perron.analysis.eigen.Eigenanalysis;
import org.perron.analysis.eigen.Eigenvalue;
import org.perron.analysis.eigen.Schur;
import org.perron.analysis.matrix.Detail;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.MatrixBuilder;
import org.perron.analysis.matrix.WorkLimitExceeded;
import org.perron.analysis.structure.Structure;

class LargeModelsTest {
    /** Each region has the same ages, and those who move are spread evenly, so the regions change no age's results. */
    private static Matrix regions(int regions, int ages, double survival, double fertility) {
        MatrixBuilder model = new MatrixBuilder(regions * ages);
        for (int from = 0; from < regions * ages; from++) {
            for (int step = 0; step < 2; step++) {
                int youngest = (from / ages + step) % regions * ages;
                model.add(youngest, from, fertility / 2);
                if (from % ages + 1 < ages) {
                    model.add(youngest + from % ages + 1, from, survival / 2);
                }
            }
        }
        return model.build().orElseThrow();
    }

    /** With the same rates at every age, λ = s + f, w falls by s/λ with each age, and v is level. */
    @ParameterizedTest
    @CsvSource({
        "1, 20000, 0.9, 0.4",
        "1, 20000, 0.5, 5",
        "1, 5000, 0.9, 0.05",
        "10, 1000, 0.9, 0.4",
        "100, 100, 0.5, 0.6"
    })
    void longLivesFollowTheClosedForm(int regions, int ages, double survival, double fertility) {
        Eigenanalysis eigen = Eigenanalysis.of(regions(regions, ages, survival, fertility), Detail.DEFAULT);
        double lambda = survival + fertility;
        assertClose(lambda, eigen.lambda(), 1e-13);
        for (int age : List.of(0, 1, ages / 100)) {
            assertClose(
                    fertility / lambda * Math.pow(survival / lambda, age) / regions,
                    eigen.stableStage().orElseThrow().get(age),
                    1e-9);
            assertClose(1, eigen.reproductiveValue().orElseThrow().get(age), 1e-9);
        }
        assertClose(1, eigen.elasticity().orElseThrow().nonZeros().sum(), 1e-10);
    }

    @Test
    void whatIsDenseIsSkippedUnlessItIsAskedFor() {
        Matrix matrix = regions(1, Detail.LARGE + 1, 0.9, 0.4);
        Eigenanalysis usual = Eigenanalysis.of(matrix, Detail.DEFAULT);
        Stream.of(usual.eigenvalues(), usual.sensitivity(), usual.dampingRatio())
                .forEach(skipped ->
                        assertContains(skipped.whyUndefined().orElseThrow(), "full results were not requested"));
        Eigenanalysis full = Eigenanalysis.of(matrix, Detail.FULL);
        assertEquals(matrix.size(), full.eigenvalues().orElseThrow().size());
        assertEquals(
                full.sensitivity().orElseThrow().get(3, 7),
                usual.sensitivityByEntry().orElseThrow().at(3, 7));
    }

    @Test
    void aTangleBeyondTheLimitIsRefused() {
        Random random = new Random(2);
        MatrixBuilder tangle = new MatrixBuilder(8000);
        IntStream.range(0, 80_000).forEach(arc -> tangle.add(arc % 8000, random.nextInt(8000), random.nextDouble()));
        assertThrows(WorkLimitExceeded.class, () -> Structure.of(tangle.build().orElseThrow()));
    }

    /** Patches of biennials in a ring, joined by h. Jama's QR method never ends on these. The eigenvalues are ±√(1 + hω), for each root of unity ω. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void weaklyJoinedBiennialsDoNotHangTheQrMethod(int patches) {
        for (double exchange = 1e-3; exchange > 1e-11; exchange /= 10) {
            MatrixBuilder ring = new MatrixBuilder(2 * patches);
            for (int patch = 0; patch < patches; patch++) {
                ring.add(2 * patch, 2 * patch + 1, 1)
                        .add(2 * patch + 1, 2 * patch, 1)
                        .add((2 * patch + 2) % (2 * patches), 2 * patch + 1, exchange);
            }
            double joined = exchange;
            assertClose(
                    IntStream.range(0, 2 * patches)
                            .mapToDouble(turn -> Math.pow(
                                    1 + 2 * joined * Math.cos(2 * Math.PI * turn / patches) + joined * joined, 0.25))
                            .sorted()
                            .toArray(),
                    Schur.eigenvalues(ring.build().orElseThrow()).orElseThrow().stream()
                            .mapToDouble(Eigenvalue::modulus)
                            .sorted()
                            .toArray(),
                    1e-13);
        }
    }

    @Test
    void theQrMethodAgreesWithJamas() {
        Random random = new Random(3);
        for (int trial = 0; trial < 300; trial++) {
            Matrix matrix = Matrix.of(1 + trial % 25, (row, column) -> random.nextGaussian());
            Jama.EigenvalueDecomposition expected = new Jama.Matrix(matrix.toArray()).eig();
            List<Eigenvalue> found = Schur.eigenvalues(matrix).orElseThrow();
            assertEquals(matrix.size(), found.size());
            for (int i = 0; i < matrix.size(); i++) {
                Eigenvalue value = Eigenvalue.of(expected.getRealEigenvalues()[i], expected.getImagEigenvalues()[i]);
                assertEquals(
                        0, found.stream().mapToDouble(value::distanceTo).min().orElseThrow(), 1e-10);
            }
        }
    }
}
