package org.perron.analysis.eigen;

import java.util.List;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Detail;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.structure.Structure;

/**
 * The long-run behaviour of n(t + 1) = A n(t).
 *
 * @param lambda the dominant eigenvalue
 * @param eigenvalues all of them, counting multiplicity, largest modulus first
 * @param stableStage the right eigenvector w, summing to 1
 * @param reproductiveValue the left eigenvector v, its first non-zero entry being 1
 * @param sensitivityByEntry ∂λ/∂a(i,j) = v(i) w(j) / v·w, for zero entries too; it may overflow
 * @param sensitivity the matrix of all sensitivities
 * @param elasticity a(i,j) / λ times the sensitivity
 */
public record Eigenanalysis(
        double lambda,
        Quantity<List<Eigenvalue>> eigenvalues,
        Quantity<StageVector> stableStage,
        Quantity<StageVector> reproductiveValue,
        Quantity<Matrix.Entries> sensitivityByEntry,
        Quantity<Matrix> sensitivity,
        Quantity<Matrix> elasticity) {
    /** Growth rates this close to 1 count as 1, since rounding decides which side they fall on. */
    private static final double STATIONARY_TOLERANCE = 1e-9;

    private static final String DIES_OUT = "λ is 0: no loop leads back to any stage, so every population dies out";

    /** The matrix must be non-negative. */
    public static Eigenanalysis of(Matrix projection, Detail detail) {
        return of(projection, Structure.of(projection), detail);
    }

    public static Eigenanalysis of(Matrix projection, Structure structure, Detail detail) {
        int size = projection.size();
        Quantity<DominantMode> mode = dominantMode(projection, structure);
        Quantity<Matrix.Entries> byEntry = mode.map(found -> found::sensitivityAt);
        return new Eigenanalysis(
                structure.growthRate(),
                detail.ifWanted(size, () -> Spectrum.of(structure.solvedBlocks())),
                mode.map(DominantMode::stableStage),
                mode.flatMap(DominantMode::reproductiveValue),
                byEntry,
                byEntry.flatMap(entries -> detail.ifWanted(size, () -> Matrix.ifFinite(size, entries))),
                mode.map(DominantMode::elasticity));
    }

    private static Quantity<DominantMode> dominantMode(Matrix projection, Structure structure) {
        if (structure.growthRate() == 0) {
            return Quantity.undefined(DIES_OUT);
        }
        int dominant = structure.dominantBlocks().size();
        if (dominant > 1) {
            return Quantity.undefined(
                    dominant + " groups of stages grow equally fast, so λ is not a simple eigenvalue");
        }
        return DominantMode.of(projection, structure.solvedBlocks());
    }

    /** Whether a growth rate, per step or per generation, means neither growth nor decline. */
    public static boolean isStationary(double growthRate) {
        return Math.abs(growthRate - 1) <= STATIONARY_TOLERANCE;
    }

    /** Whether λ is below 1 and not stationary. It is much less work than λ. */
    public static boolean declines(Matrix projection) {
        return Structure.growsSlowerThan(projection, 1 - STATIONARY_TOLERANCE);
    }

    /** r = ln λ, per time step. */
    public Quantity<Double> intrinsicRate() {
        return lambda == 0 ? Quantity.undefined(DIES_OUT) : Quantity.of(Math.log(lambda));
    }

    /** The time steps that the population takes to double if it grows, or to halve if it declines. */
    public Quantity<Double> doublingOrHalvingTime() {
        return isStationary(lambda)
                ? Quantity.undefined("λ is 1")
                : intrinsicRate().map(rate -> Math.log(2) / Math.abs(rate));
    }

    /**
     * log 10 / log ρ for the damping ratio ρ: the time in which the second mode shrinks tenfold relative to the first.
     * Undefined if ρ is 1.
     */
    public Quantity<Double> convergenceTime() {
        return dampingRatio()
                .flatMap(ratio -> isStationary(ratio)
                        ? Quantity.undefined("departures from the stable structure do not decay")
                        : Quantity.of(Math.log(10) / Math.log(ratio)));
    }

    /** λ over the second largest modulus; 1 if the stage structure never settles. */
    public Quantity<Double> dampingRatio() {
        return eigenvalues.flatMap(this::dampingRatio);
    }

    private Quantity<Double> dampingRatio(List<Eigenvalue> spectrum) {
        if (spectrum.size() == 1) {
            return Quantity.undefined("a model of one stage has no second eigenvalue");
        }
        double second = spectrum.get(1).modulus();
        return second == 0 ? Quantity.undefined("the second eigenvalue is 0") : Quantity.ifFinite(lambda / second);
    }
}
