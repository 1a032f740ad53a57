package org.perron.analysis.matrix;

import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.perron.analysis.Quantity;

/**
 * A projection matrix and, as far as they are known, its parts: A = U + (F + C).
 *
 * @param projection A
 * @param survival U, the transitions of living individuals
 * @param reproduction F + C, sexual and clonal fertility; defined only where it and U add up to A
 */
public record VitalRates(Matrix projection, Quantity<Matrix> survival, Quantity<Matrix> reproduction) {
    /** Far above any real rate, and low enough that sums and products of two rates cannot overflow. */
    public static final double MAX_RATE = 1e100;

    public static final int MAX_STAGES = 25_000;

    public static final int MAX_ARCS = 250_000;

    /** The limit for dense matrices and tables. */
    public static final int MAX_DENSE_STAGES = 2000;

    /** Three thirds written as decimals may add up to this much above 1. */
    public static final double SURVIVAL_ROUNDING = 1e-9;

    /** Published parts are rounded, so their sum may miss A by this much, relatively. */
    private static final double SPLIT_TOLERANCE = 1e-9;

    /** @throws IllegalArgumentException if there is no stage, or an entry is negative */
    public VitalRates {
        if (projection.size() == 0) {
            throw new IllegalArgumentException("A model needs a stage");
        }
        requireRates(projection, projection.size());
        survival.optional().ifPresent(part -> requireRates(part, projection.size()));
        reproduction.optional().ifPresent(part -> requireRates(part, projection.size()));
    }

    public static VitalRates ofParts(Matrix survival, Matrix reproduction) {
        return new VitalRates(survival.plus(reproduction), Quantity.of(survival), Quantity.of(reproduction));
    }

    /** For parts that were published beside A, and may be missing or disagree with it. */
    public static VitalRates ofPublished(Matrix projection, Quantity<Matrix> survival, Quantity<Matrix> reproduction) {
        Quantity<Matrix> consistent = survival.flatMap(u -> reproduction.flatMap(
                r -> agree(u.plus(r), projection) ? reproduction : Quantity.undefined("U + F + C differs from A")));
        return new VitalRates(projection, survival, consistent);
    }

    /** A result computed from U and F + C. Undefined if either is. */
    public <T> Quantity<T> fromParts(BiFunction<Matrix, Matrix, Quantity<T>> result) {
        return survival.flatMap(u -> reproduction.flatMap(r -> result.apply(u, r)));
    }

    public static boolean isRate(double value) {
        return value >= 0 && value <= MAX_RATE;
    }

    public static boolean isPositiveRate(double value) {
        return value > 0 && value <= MAX_RATE;
    }

    /** The stages whose transitions sum to more than 1. */
    public static IntStream stagesWithSurvivalAboveOne(Matrix survival) {
        return IntStream.range(0, survival.size()).filter(stage -> survival.columnSum(stage) > 1 + SURVIVAL_ROUNDING);
    }

    public static boolean hasSurvivalAboveOne(Matrix survival) {
        for (int stage = 0; stage < survival.size(); stage++) {
            if (survival.columnSum(stage) > 1 + SURVIVAL_ROUNDING) {
                return true;
            }
        }
        return false;
    }

    private static boolean agree(Matrix sum, Matrix whole) {
        double mismatches = whole.sum(
                (row, column, rate) -> Math.abs(sum.get(row, column) - rate) > SPLIT_TOLERANCE * rate ? 1 : 0);
        return sum.slotCount() == whole.slotCount() && mismatches == 0;
    }

    private static void requireRates(Matrix matrix, int size) {
        if (matrix.size() != size || matrix.smallest() < 0) {
            throw new IllegalArgumentException("Rates must be non-negative matrices of one size");
        }
    }
}
