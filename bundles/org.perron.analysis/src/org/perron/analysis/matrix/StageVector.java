package org.perron.analysis.matrix;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.perron.analysis.Quantity;

/** One finite number for each stage. */
public final class StageVector {
    private final double[] values;

    private StageVector(double[] values) {
        this.values = values;
    }

    /** @throws IllegalArgumentException if a value is not finite */
    public static StageVector of(double... values) {
        return ifFinite(values).optional().orElseThrow(() -> new IllegalArgumentException("A value is not finite"));
    }

    public static Quantity<StageVector> ifFinite(double... values) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                return Quantity.outOfRange();
            }
        }
        return Quantity.of(new StageVector(values.clone()));
    }

    /** One individual in one stage. */
    public static StageVector unit(int size, int stage) {
        double[] values = new double[size];
        values[stage] = 1;
        return new StageVector(values);
    }

    public static StageVector filled(int size, double value) {
        double[] values = new double[size];
        Arrays.fill(values, value);
        return of(values);
    }

    /** The values over their sum, which must be above 0. */
    public static StageVector shares(double... values) {
        double sum = Arrays.stream(values).sum();
        return of(Arrays.stream(values).map(value -> value / sum).toArray());
    }

    public int size() {
        return values.length;
    }

    public double get(int stage) {
        return values[stage];
    }

    public double sum() {
        return Arrays.stream(values).sum();
    }

    /** The scalar product, which may overflow. */
    public double dot(double[] other) {
        double sum = 0;
        for (int stage = 0; stage < values.length; stage++) {
            sum += values[stage] * other[stage];
        }
        return sum;
    }

    /** Half the sum of the absolute differences. For two stage distributions this is Keyfitz's Δ. */
    public double distanceTo(double[] other) {
        IntStream stages = IntStream.range(0, values.length);
        return stages.mapToDouble(i -> Math.abs(values[i] - other[i])).sum() / 2;
    }

    public double[] toArray() {
        return values.clone();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof StageVector vector && Arrays.equals(values, vector.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
