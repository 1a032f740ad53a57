package org.perron.analysis.eigen;

import java.util.Arrays;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.numerics.ExtendedDouble;
import org.perron.analysis.structure.IrreducibleBlock;

/**
 * A diagonal scaling that makes a block as nearly normal as possible, so that the QR method finds its small eigenvalues
 * accurately too.
 *
 * <p>Osborne's iteration (1960) equalises the norm of each row and its column. It starts here from √(w / v), where no
 * entry is much above the root, and rounds to powers of two only at the end: rounding at each step, as is usual, stalls
 * on the long chains of age-classified models.
 */
final class Balancing {
    private static final double CONVERGED_RATIO = 1.0015;

    /** The limit on entries visited in all sweeps. An unfinished balancing is still valid. */
    private static final long MAX_OPERATIONS = 50_000_000;

    /** The squares of the entries off the diagonal. */
    private final Matrix rows;

    private final Matrix columns;

    /** The square of each stage's further scaling, and its inverse. */
    private final double[] factors;

    private final double[] inverses;

    private Balancing(Matrix start) {
        rows = start.map((row, column, value) -> row == column ? 0 : value * value)
                .orElseThrow();
        columns = rows.transpose();
        factors = new double[start.size()];
        Arrays.fill(factors, 1);
        inverses = factors.clone();
    }

    /** The binary logarithm of each stage's scale factor. */
    static int[] of(IrreducibleBlock block) {
        ExtendedDouble[] right = block.right();
        ExtendedDouble[] left = block.left();
        int[] exponents = new int[right.length];
        Arrays.setAll(exponents, i -> Math.floorDiv(right[i].exponent() - left[i].exponent(), 2));
        Balancing balancing = new Balancing(ExtendedDouble.similarity(
                block.matrix(), exponents, ExtendedDouble.of(block.root()).exponent()));
        balancing.iterate();
        Arrays.setAll(exponents, i -> exponents[i] + Math.floorDiv(Math.getExponent(balancing.factors[i]) + 1, 2));
        return exponents;
    }

    private void iterate() {
        boolean changed = true;
        for (long spent = 0; changed && spent < MAX_OPERATIONS; spent += factors.length + rows.slotCount()) {
            changed = false;
            for (int stage = 0; stage < factors.length; stage++) {
                changed |= equalise(stage);
            }
        }
    }

    /** Equalises the norms of one row and its column, and returns whether the scale factor changed much. */
    private boolean equalise(int stage) {
        double row = sum(rows, stage, factors);
        double column = sum(columns, stage, inverses);
        double factor = Math.sqrt(row / column);
        if (!(factor > 0x1p-500 && factor < 0x1p500)) {
            return false;
        }
        double change = factor * inverses[stage];
        factors[stage] = factor;
        inverses[stage] = 1 / factor;
        return change > CONVERGED_RATIO || change * CONVERGED_RATIO < 1;
    }

    private static double sum(Matrix matrix, int row, double[] weights) {
        double sum = 0;
        for (int slot = matrix.firstSlot(row); slot < matrix.firstSlot(row + 1); slot++) {
            sum += matrix.valueAt(slot) * weights[matrix.columnAt(slot)];
        }
        return sum;
    }
}
