package org.perron.analysis.structure;

import java.util.Arrays;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.numerics.ExtendedDouble;

/**
 * A positive vector in units that are powers of two, with a matrix in the same units. The units change only when the
 * entries would span too wide a range, which is rare.
 */
final class ScaledVector {
    private static final double WIDEST_SPAN = 0x1p100;

    /** If the binary exponent of the root is larger in magnitude, the vector is always rescaled to avoid underflow. */
    private static final int PLAIN_ROOT_EXPONENT = 500;

    private final Matrix matrix;
    private final int[] exponents;
    private double[] values;
    private double[] entries;
    private boolean scaled;

    /** It starts as all ones. */
    ScaledVector(Matrix matrix) {
        this.matrix = matrix;
        exponents = new int[matrix.size()];
        values = new double[exponents.length];
        Arrays.fill(values, 1);
        entries = ExtendedDouble.similarValues(matrix, exponents);
    }

    /** The entries of the vector, not copied. */
    double[] values() {
        return values;
    }

    /** The entries of the matrix by slot, not copied. */
    double[] entries() {
        return entries;
    }

    boolean isScaled() {
        return scaled;
    }

    /** (Ax)(i) / x(i). */
    double growth(int row) {
        return product(row) / values[row];
    }

    /** Ax. */
    double[] timesMatrix() {
        double[] next = new double[values.length];
        Arrays.setAll(next, this::product);
        return next;
    }

    private double product(int row) {
        double sum = 0;
        for (int slot = matrix.firstSlot(row); slot < matrix.firstSlot(row + 1); slot++) {
            sum += entries[slot] * values[matrix.columnAt(slot)];
        }
        return sum;
    }

    /** Normalises the array in place, makes it the vector, and returns whether the units changed. */
    boolean moveTo(double[] next, double root) {
        values = next;
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (double value : next) {
            least = Math.min(least, value);
            most = Math.max(most, value);
        }
        if (most / least < WIDEST_SPAN && Math.abs(Math.getExponent(root)) < PLAIN_ROOT_EXPONENT) {
            double unit = Math.scalb(1.0, -Math.getExponent(most));
            for (int i = 0; i < next.length; i++) {
                next[i] *= unit;
            }
            return false;
        }
        for (int i = 0; i < next.length; i++) {
            ExtendedDouble value = ExtendedDouble.of(next[i], exponents[i]);
            next[i] = value.mantissa();
            exponents[i] = value.exponent();
        }
        entries = ExtendedDouble.similarValues(matrix, exponents);
        scaled = true;
        return true;
    }

    ExtendedDouble[] toExtended() {
        ExtendedDouble[] extended = new ExtendedDouble[values.length];
        for (int i = 0; i < extended.length; i++) {
            extended[i] = ExtendedDouble.of(values[i], exponents[i]);
        }
        return extended;
    }
}
