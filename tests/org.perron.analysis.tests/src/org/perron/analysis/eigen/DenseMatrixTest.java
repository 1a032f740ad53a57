package org.perron.analysis.eigen;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.perron.analysis.matrix.Detail;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.numerics.Elimination;
import org.perron.analysis.numerics.MMatrix;
import org.perron.testing.Samples;

/** Matrices that take the dense route, built so that their results are known. */
class DenseMatrixTest {
    private static final int SIZE = 60;

    /** Random entries, times a weight, in rows that sum to 1. */
    private static double[][] stochastic(Matrix.Entries weight) {
        SplittableRandom random = new SplittableRandom(4);
        double[][] rows = new double[SIZE][SIZE];
        for (int row = 0; row < SIZE; row++) {
            for (int column = 0; column < SIZE; column++) {
                rows[row][column] = weight.at(row, column) * (0.1 + random.nextDouble());
            }
            rows[row] = StageVector.shares(rows[row]).toArray();
        }
        return rows;
    }

    /** λ D S D⁻¹ has the root λ, and the diagonal of D as its right vector. */
    private static void assertRootAndVector(double[][] stochastic, double ratio, double tolerance) {
        Matrix matrix =
                Matrix.of(SIZE, (row, column) -> 1.25 * stochastic[row][column] * Math.pow(ratio, row - column));
        assertTrue(Elimination.isDense(matrix));
        Eigenanalysis eigen = Eigenanalysis.of(matrix, Detail.DEFAULT);
        assertEquals(1.25, eigen.lambda(), 1e-14);
        StageVector stable = eigen.stableStage().orElseThrow();
        for (int stage = 1; stage < SIZE; stage++) {
            assertEquals(ratio, stable.get(stage) / stable.get(stage - 1), tolerance * ratio);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.5, 0.03, 20})
    void theSmallestSharesAreAsAccurateAsTheLargest(double ratio) {
        assertRootAndVector(stochastic((row, column) -> 1), ratio, 1e-13);
    }

    @Test
    void aPeriodOfTwoDefeatsPowerStepsButNotTheSearch() {
        assertRootAndVector(stochastic((row, column) -> (row + column) % 2), 0.7, 1e-13);
    }

    @Test
    void weaklyJoinedHalvesAreResolved() {
        assertRootAndVector(stochastic((row, column) -> row % 2 == column % 2 ? 1 : 1e-6), 0.7, 1e-8);
    }

    /** With equal entries u, (I − U)⁻¹ = I + U / (1 − n u). */
    @Test
    void theFactorsSolveBothWaysAndKeepZerosExact() {
        Matrix uniform = Matrix.of(SIZE, (row, column) -> 0.01);
        double[] unit = StageVector.unit(SIZE, 7).toArray();
        assertEquals(1.025, Elimination.factor(1, uniform).orElseThrow().solve(unit)[7], 1e-14);
        assertTrue(Elimination.factor(0.59, uniform).isEmpty());
        MMatrix growthOnly = Elimination.factor(1, Matrix.of(SIZE, (row, column) -> row > column ? 1 : 0))
                .orElseThrow();
        assertArrayEquals(new double[] {0, 1, 1, 2, 4}, Arrays.copyOfRange(growthOnly.solve(unit), 6, 11));
        assertArrayEquals(new double[] {4, 2, 1, 1, 0}, Arrays.copyOfRange(growthOnly.solveTransposed(unit), 4, 9));
    }

    @Test
    void aMatrixOfRankOneHasNoSecondEigenvalue() {
        Matrix matrix = Matrix.of(SIZE, (row, column) -> (row + 1) * (column + 3) / 1e5);
        assertEquals(
                "the second eigenvalue is 0",
                Eigenanalysis.of(matrix, Detail.DEFAULT)
                        .dampingRatio()
                        .whyUndefined()
                        .orElseThrow());
    }

    @Test
    void theLargestEntriesKeepTheirOrderWhenEqual() {
        assertEquals(
                List.of(new Matrix.Place(2, 0), new Matrix.Place(0, 1), new Matrix.Place(2, 1)),
                Samples.matrix("1 3 2; 0 0 0; 4 3 3").largestPlaces(3));
    }
}
