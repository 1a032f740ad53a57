package org.perron.analysis.lifehistory;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.perron.analysis.Quantity;
import org.perron.analysis.eigen.Eigenanalysis;
import org.perron.analysis.matrix.Cancellation;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.MatrixBuilder;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.matrix.VitalRates;
import org.perron.analysis.numerics.Elimination;
import org.perron.analysis.numerics.MMatrix;
import org.perron.analysis.structure.PerronIteration;
import org.perron.analysis.structure.Structure;

/**
 * What happens to individuals, from the fundamental matrix N = (I − U)⁻¹ (Caswell 2001, chapter 5). Times are in steps.
 * R stands for F + C.
 *
 * @param lifeExpectancy the column sums of N: steps lived from each stage, the present one included
 * @param netReproductiveRate R0, the dominant eigenvalue of RN
 * @param generationTime log R0 / log λ
 * @param generationTimeAgeDifference λ v·w / vᵀRw, the mean age difference of parent and offspring at stable structure
 * @param generationTimeCohort Σ x l(x) m(x) / Σ l(x) m(x), for a cohort born at age 0 into the first stage that receives
 *     offspring
 */
public record LifeHistory(
        Quantity<StageVector> lifeExpectancy,
        Quantity<Double> netReproductiveRate,
        Quantity<Double> generationTime,
        Quantity<Double> generationTimeAgeDifference,
        Quantity<Double> generationTimeCohort) {
    /** Survival this close to 1 counts as 1, to allow for rounding. */
    private static final double IMMORTALITY_TOLERANCE = 1e-12;

    private static final int MAX_NEWBORN_STAGES = 1000;

    public static LifeHistory of(VitalRates rates, Eigenanalysis eigen) {
        Quantity<MMatrix> fundamental = rates.survival().flatMap(LifeHistory::fundamental);
        Quantity<Matrix> reproduction = rates.reproduction()
                .flatMap(matrix -> matrix.isZero() ? Quantity.undefined("no stage reproduces") : Quantity.of(matrix));
        Quantity<Double> netRate = fundamental.flatMap(n -> reproduction.flatMap(r -> netReproductiveRate(n, r)));
        return new LifeHistory(
                fundamental.flatMap(LifeHistory::lifeExpectancy),
                netRate,
                netRate.flatMap(r0 -> timeToGrowBy(r0, eigen.lambda())),
                reproduction.flatMap(r -> eigen.elasticity().flatMap(e -> ageDifference(rates.projection(), r, e))),
                fundamental.flatMap(n ->
                        reproduction.flatMap(r -> cohortAge(n, rates.survival().orElseThrow(), r))));
    }

    /** Whether a block of U never loses its individuals. */
    public static boolean isImmortal(Structure.Block survivalBlock) {
        return survivalBlock.growthRate() >= 1 - IMMORTALITY_TOLERANCE;
    }

    /**
     * The factors of I − U, whose inverse is the fundamental matrix N. Undefined if U has an eigenvalue of 1 or more.
     */
    public static Quantity<MMatrix> fundamental(Matrix survival) {
        if (!Structure.growsSlowerThan(survival, 1 - IMMORTALITY_TOLERANCE)) {
            return Quantity.undefined("some individuals never die");
        }
        return Elimination.factor(1, survival).map(Quantity::of).orElseGet(Quantity::outOfRange);
    }

    /** The column sums of N. */
    static Quantity<StageVector> lifeExpectancy(MMatrix fundamental) {
        return StageVector.ifFinite(fundamental.solveTransposed(
                StageVector.filled(fundamental.size(), 1).toArray()));
    }

    /** R0, the dominant eigenvalue of the next-generation matrix RN (Cushing and Zhou 1994). */
    private static Quantity<Double> netReproductiveRate(MMatrix fundamental, Matrix reproduction) {
        int[] newborns = newbornStages(reproduction);
        if (newborns.length > MAX_NEWBORN_STAGES) {
            return Quantity.undefined("more than " + MAX_NEWBORN_STAGES + " stages receive offspring");
        }
        // The other rows of RN are 0, and add only zeros to its eigenvalues.
        MatrixBuilder lifetimeOffspring = new MatrixBuilder(newborns.length);
        for (int row = 0; row < newborns.length; row++) {
            Cancellation.check();
            double[] byStage = fundamental.solveTransposed(reproduction.row(newborns[row]));
            for (int column = 0; column < newborns.length; column++) {
                lifetimeOffspring.add(row, column, byStage[newborns[column]]);
            }
        }
        return lifetimeOffspring
                .build()
                .flatMap(nextGeneration -> PerronIteration.isWithinRange(nextGeneration.largest())
                        ? Quantity.of(Structure.of(nextGeneration).growthRate())
                        : Quantity.outOfRange());
    }

    private static Quantity<Double> timeToGrowBy(double netRate, double lambda) {
        if (netRate == 0 || lambda == 0) {
            return Quantity.undefined("R0 is 0: no line of descent continues");
        }
        if (Eigenanalysis.isStationary(lambda) || Eigenanalysis.isStationary(netRate)) {
            return Quantity.undefined("λ and R0 are 1, so log R0 / log λ is 0 / 0");
        }
        return Quantity.of(Math.log(netRate) / Math.log(lambda));
    }

    /**
     * T = λ v·w / vᵀRw, which is 1 over the summed elasticity of the fertilities (Bienvenu and Legendre 2015), and in
     * that form cannot overflow. Undefined if no fertility affects λ.
     */
    private static Quantity<Double> ageDifference(Matrix projection, Matrix reproduction, Matrix elasticity) {
        double share = reproduction.sum(
                (row, column, rate) -> elasticity.get(row, column) * (rate / projection.get(row, column)));
        return share == 0 ? Quantity.undefined("reproduction adds nothing to λ") : Quantity.ifFinite(1 / share);
    }

    /**
     * Σ x l(x) m(x) / Σ l(x) m(x), with the sums in closed form: Σ Uˣ = N and Σ x Uˣ = U N². Undefined if newborns
     * never breed.
     */
    private static Quantity<Double> cohortAge(MMatrix fundamental, Matrix survival, Matrix reproduction) {
        double[] timeInStage = fundamental.solve(StageVector.unit(reproduction.size(), newbornStages(reproduction)[0])
                .toArray());
        double offspring = sum(reproduction.times(timeInStage));
        double ageTimesOffspring = sum(reproduction.times(survival.times(fundamental.solve(timeInStage))));
        return offspring == 0
                ? Quantity.undefined("newborns never reach a stage that reproduces")
                : Quantity.ifFinite(ageTimesOffspring / offspring);
    }

    private static double sum(double[] values) {
        return Arrays.stream(values).sum();
    }

    /** The stages that receive offspring. */
    static int[] newbornStages(Matrix reproduction) {
        return IntStream.range(0, reproduction.size())
                .filter(stage -> reproduction.firstSlot(stage + 1) > reproduction.firstSlot(stage))
                .toArray();
    }

    /** The textbook's Σ x l(x) m(x) / R0. Offspring are counted one step after the census of their parents. */
    public Quantity<Double> meanAgeOfParents() {
        return generationTimeCohort.map(steps -> steps + 1);
    }
}
