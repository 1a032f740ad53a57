package org.perron.analysis.transients;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.perron.testing.Checks.assertClose;
import static org.perron.testing.Checks.assertContains;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.perron.analysis.Quantity;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.periodic.PeriodicModel;
import org.perron.testing.Samples;

class TransientsAndSeasonsTest {
    private static Quantity<TransientIndices> transients(String matrix, double... start) {
        return TransientIndices.of(MatrixAnalysis.of(Samples.matrix(matrix)), StageVector.of(start));
    }

    /** λ = 1, the other eigenvalue is -1/2, w = (2/3, 1/3), and the column sums of Aᵗ are 1 throughout. */
    @Test
    void aMatrixThatKeepsEveryTotalHasNoTransients() {
        TransientIndices found = transients("1/2 1; 1/2 0", 0, 7).orElseThrow();
        Stream.of(found.upper(), found.lower(), found.own().orElseThrow())
                .forEach(trajectory -> Stream.of(
                                trajectory.firstStep(),
                                trajectory.highest().value(),
                                trajectory.lowest().value(),
                                trajectory.inertia(),
                                trajectory.kreissUpper(),
                                trajectory.kreissLower())
                        .forEach(index -> assertClose(1, index, 1e-9)));
        assertClose(2.0 / 3, found.own().orElseThrow().keyfitzDelta(), 1e-12);
    }

    /** λ = 1, w = (8, 1)/9 and v = (1, 4), so the inertia of each stage is v(i) / v·w: 3/4 and 3. */
    @Test
    void twoStagesFollowTheClosedForm() {
        TransientIndices found = transients("1/2 4; 1/8 0", 1, 1).orElseThrow();
        assertEquals(
                new TransientIndices.Extreme(4, OptionalInt.of(1)),
                found.upper().highest());
        assertClose(0.625, found.lower().lowest().value(), 1e-12);
        assertClose(3, found.upper().inertia(), 1e-12);
        assertClose(0.75, found.lower().inertia(), 1e-12);
        assertClose(1.875, found.own().orElseThrow().inertia(), 1e-12);
        // (r − 1)(rI − A)⁻¹ has the second column sum (r + 3.5) / (r + 0.5), which is largest at r = 1.
        assertClose(3, found.upper().kreissUpper(), 1e-9);
    }

    /**
     * From the first of three stages in a chain, the sizes are 1, a, ab, ab, … So with x = 1/r the function to search is
     * 1 + (a − 1) x + (ab − a) x². Both cases have their extreme at r = 4/3, beyond the limits at r = 1 and r = ∞.
     */
    @Test
    void aKreissBoundCanLieAboveROfOne() {
        TransientIndices rising = transients("0 0 0; 4 0 0; 0 1/2 1", 1, 0, 0).orElseThrow();
        assertClose(2, rising.upper().inertia(), 1e-12);
        assertClose(17.0 / 8, rising.upper().kreissUpper(), 1e-12);
        assertClose(17.0 / 8, rising.own().orElseThrow().kreissUpper(), 1e-12);
        TransientIndices dipping = transients("0 0 0; 1/4 0 0; 0 3 1", 1, 0, 0).orElseThrow();
        assertClose(0.75, dipping.lower().inertia(), 1e-12);
        assertClose(23.0 / 32, dipping.lower().kreissLower(), 1e-12);
        assertClose(23.0 / 32, dipping.own().orElseThrow().kreissLower(), 1e-12);
    }

    @Test
    void aCyclingPopulationHasTheInertiaOfItsAverage() {
        TransientIndices found = transients("0 4; 1/4 0", 1, 0).orElseThrow();
        assertClose(0.625, found.own().orElseThrow().inertia(), 1e-12);
        assertClose(4, found.upper().highest().value(), 1e-12);
    }

    @Test
    void whatIsUndefinedSaysWhy() {
        assertContains(transients("0 0; 1 0", 1, 1).whyUndefined().orElseThrow(), "λ is 0");
        assertContains(
                transients("1/2 4; 1/8 0", 0, 0)
                        .orElseThrow()
                        .own()
                        .whyUndefined()
                        .orElseThrow(),
                "empty");
    }

    /** Summer then winter give [0 0; 0.2 1.2] by hand, whose only positive eigenvalue is 1.2. */
    @Test
    void aCycleGrowsAsTheProductInItsOrder() {
        PeriodicModel seasons = PeriodicModel.of(List.of(Samples.matrix("1 3; 0 1"), Samples.matrix("0 0; 0.2 0.6")))
                .orElseThrow();
        assertClose(1.2, seasons.lambda(), 1e-12);
        List<PeriodicModel.Phase> phases = seasons.phases().orElseThrow();
        assertClose(new double[] {0, 1}, phases.get(0).stableStage().toArray(), 1e-12);
        assertClose(new double[] {0.75, 0.25}, phases.get(1).stableStage().toArray(), 1e-12);
        assertClose(
                new double[] {4, 0.3},
                phases.stream().mapToDouble(PeriodicModel.Phase::growth).toArray(),
                1e-12);
    }

    @Test
    void theElasticitiesOfEachPhaseAgreeWithCentralDifferences() {
        Random random = new Random(6);
        List<Matrix> cycle = Stream.generate(() -> Matrix.of(3, (row, column) -> random.nextDouble()))
                .limit(3)
                .toList();
        List<PeriodicModel.Phase> phases =
                PeriodicModel.of(cycle).orElseThrow().phases().orElseThrow();
        for (int cell = 0; cell < 27; cell++) {
            int phase = cell / 9;
            int entry = cell % 9;
            DoubleUnaryOperator logLambda = step -> {
                List<Matrix> moved = new ArrayList<>(cycle);
                Matrix.Entries factor = (row, column) -> 3 * row + column == entry ? Math.exp(step) : 1;
                moved.set(
                        phase,
                        Matrix.of(3, (row, column) -> cycle.get(phase).get(row, column) * factor.at(row, column)));
                return Math.log(PeriodicModel.of(moved).orElseThrow().lambda());
            };
            assertEquals(
                    (logLambda.applyAsDouble(1e-5) - logLambda.applyAsDouble(-1e-5)) / 2e-5,
                    phases.get(phase).elasticity().get(entry / 3, entry % 3),
                    1e-9);
        }
    }

    /** w = (8, 1)/9, and the farthest start is all in the rarer stage. */
    @Test
    void keyfitzsDeltaIsBoundedByTheSingleStages() {
        TransientIndices found = transients("1/2 4; 1/8 0", 1, 1).orElseThrow();
        assertClose(8.0 / 9, found.upper().keyfitzDelta(), 1e-12);
        assertClose(1.0 / 9, found.lower().keyfitzDelta(), 1e-12);
    }

    /** From the first stage the sizes are 2 − 2⁻ᵗ, and in the second matrix (1 + 2⁻ᵗ)/2. */
    @Test
    void anExtremeThatIsOnlyApproachedHasNoTime() {
        TransientIndices.Extreme highest =
                transients("1/2 0; 1 1", 1, 0).orElseThrow().upper().highest();
        assertClose(2, highest.value(), 1e-12);
        assertEquals(OptionalInt.empty(), highest.time());
        assertEquals(
                OptionalInt.empty(),
                transients("1/2 0; 1/4 1", 1, 0).orElseThrow().lower().lowest().time());
    }
}
