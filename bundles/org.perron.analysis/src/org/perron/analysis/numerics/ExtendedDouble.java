package org.perron.analysis.numerics;

import java.util.Arrays;
import org.perron.analysis.matrix.Matrix;

/**
 * A non-negative number as mantissa × 2^exponent. The entries of an eigenvector can span more than the range of a double
 * (a Leslie model of 500 ages that grows fivefold does) while the results made from them do not.
 *
 * @param mantissa 0, or in [1, 2)
 */
public record ExtendedDouble(double mantissa, int exponent) {
    public static final ExtendedDouble ZERO = new ExtendedDouble(0, 0);
    public static final ExtendedDouble ONE = new ExtendedDouble(1, 0);

    /** Enough to lift a subnormal number into the normal range. */
    private static final int SUBNORMAL_LIFT = 64;

    private static final int MANTISSA_BITS = 52;

    public static ExtendedDouble of(double value) {
        return of(value, 0);
    }

    public static ExtendedDouble of(double value, int exponent) {
        if (value == 0) {
            return ZERO;
        }
        if (value < Double.MIN_NORMAL) {
            return of(Math.scalb(value, SUBNORMAL_LIFT), exponent - SUBNORMAL_LIFT);
        }
        int own = Math.getExponent(value);
        return new ExtendedDouble(scaled(value, -own), exponent + own);
    }

    public static ExtendedDouble[] filled(int size, ExtendedDouble value) {
        ExtendedDouble[] vector = new ExtendedDouble[size];
        Arrays.fill(vector, value);
        return vector;
    }

    public static ExtendedDouble dot(ExtendedDouble[] left, ExtendedDouble[] right) {
        ExtendedDouble sum = ZERO;
        for (int i = 0; i < left.length; i++) {
            sum = sum.plus(left[i].times(right[i]));
        }
        return sum;
    }

    public static int[] exponents(ExtendedDouble[] vector) {
        int[] exponents = new int[vector.length];
        Arrays.setAll(exponents, i -> vector[i].exponent);
        return exponents;
    }

    /** D⁻¹AD / 2^scale, where D holds powers of two. Nothing is rounded. */
    public static Matrix similarity(Matrix matrix, int[] exponents, int scale) {
        return matrix.map((row, column, value) -> scaled(value, exponents[column] - exponents[row] - scale))
                .orElseThrow();
    }

    /** The entries of D⁻¹AD in the slots of A, even those that underflow. */
    public static double[] similarValues(Matrix matrix, int[] exponents) {
        double[] values = new double[matrix.slotCount()];
        for (int row = 0; row < exponents.length; row++) {
            for (int slot = matrix.firstSlot(row); slot < matrix.firstSlot(row + 1); slot++) {
                values[slot] = scaled(matrix.valueAt(slot), exponents[matrix.columnAt(slot)] - exponents[row]);
            }
        }
        return values;
    }

    /** {@link Math#scalb}, but faster for exponents in the normal range. */
    private static double scaled(double value, int exponent) {
        return exponent < Double.MIN_EXPONENT || exponent > Double.MAX_EXPONENT
                ? Math.scalb(value, exponent)
                : value * Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << MANTISSA_BITS);
    }

    public boolean isZero() {
        return mantissa == 0;
    }

    public ExtendedDouble plus(ExtendedDouble other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        int larger = Math.max(exponent, other.exponent);
        return of(over(larger) + other.over(larger), larger);
    }

    public ExtendedDouble times(ExtendedDouble other) {
        return of(mantissa * other.mantissa, exponent + other.exponent);
    }

    public ExtendedDouble dividedBy(ExtendedDouble other) {
        return of(mantissa / other.mantissa, exponent - other.exponent);
    }

    /** This number divided by 2^scale. */
    public double over(int scale) {
        return scaled(mantissa, exponent - scale);
    }

    public double toDouble() {
        return over(0);
    }
}
