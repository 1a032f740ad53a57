package org.perron.analysis.stochastic;

import java.util.Arrays;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.StageVector;

/**
 * The population of each run of a block: a row for each stage, and a column for each run. A column holds numbers of
 * individuals over a power of two, so that no run is long enough to overflow or underflow.
 */
final class Populations {
    private static final int WIDEST_EXPONENT = 200;
    private static final double LARGEST = Math.scalb(1.0, WIDEST_EXPONENT);
    private static final double LOG_TWO = Math.log(2);

    /** Above this count, demographic noise is under 0.01%, and the expected value is used. */
    private static final double DETERMINISTIC_ABOVE = 1e8;

    private final RunBlock block;
    private final double[] counted;
    private final boolean allCounted;
    private final double[][] counts;
    private final double[][] next;

    /** Valid from the time that the counts of a range change until the end of that step. */
    private final double[] totals;

    private final double[] sizes;

    /** By the number of the run. Few populations ever need one, so there is a quick test for any. */
    private final long[] exponents;

    private boolean anyScaled;

    /** @param counted 1 for each stage that counts towards the size, and 0 for the others */
    Populations(RunBlock block, StageVector start, StageVector counted) {
        this.block = block;
        this.counted = counted.toArray();
        allCounted = counted.sum() == counted.size();
        counts = block.newTable(start.size());
        next = new double[start.size()][block.size()];
        totals = new double[block.size()];
        sizes = new double[block.size()];
        exponents = new long[block.size()];
        for (int stage = 0; stage < counts.length; stage++) {
            Arrays.fill(counts[stage], start.get(stage));
        }
    }

    int stageCount() {
        return counts.length;
    }

    /** One step under the same matrix for the whole range. */
    void grow(Matrix matrix, ColumnRange range) {
        clearNext(range);
        for (int stage = 0; stage < next.length; stage++) {
            for (int slot = matrix.firstSlot(stage); slot < matrix.firstSlot(stage + 1); slot++) {
                range.addMultiple(next[stage], matrix.valueAt(slot), counts[matrix.columnAt(slot)]);
            }
        }
        moveToNext(range);
    }

    /** One step under rates that have a row for each arc. */
    void grow(ArcTable arcs, double[][] rates, ColumnRange range) {
        clearNext(range);
        for (int arc = 0; arc < rates.length; arc++) {
            range.addProduct(next[arcs.target(arc)], rates[arc], counts[arcs.source(arc)]);
        }
        moveToNext(range);
    }

    /** The numbers in a stage, each over the power of two of its column. */
    double[] scaledCounts(int stage) {
        return counts[stage];
    }

    /** Empties and returns the table in which the next populations are built, on the scale of the present ones. */
    double[][] clearNext(ColumnRange range) {
        for (double[] row : next) {
            range.fill(row, 0);
        }
        return next;
    }

    void moveToNext(ColumnRange range) {
        for (int stage = 0; stage < counts.length; stage++) {
            range.copy(next[stage], counts[stage]);
        }
        updateTotals(range);
        for (int column = range.from(); column < range.to(); column++) {
            if (anyScaled || totals[column] > LARGEST || totals[column] < 1 / LARGEST) {
                rescale(column);
            }
        }
    }

    private void rescale(int column) {
        double total = totals[column];
        long exponent = exponent(column);
        boolean backInRange = exponent != 0 && Math.abs(exponent + Math.getExponent(total)) < WIDEST_EXPONENT / 2;
        if (total > LARGEST || total < 1 / LARGEST && total > 0 || backInRange) {
            int shift = backInRange ? (int) -exponent : Math.getExponent(total);
            scale(column, -shift);
            exponents[block.number(column)] += shift;
            anyScaled = true;
        }
    }

    private void scale(int column, int power) {
        for (double[] row : counts) {
            row[column] = Math.scalb(row[column], power);
        }
        totals[column] = Math.scalb(totals[column], power);
    }

    private long exponent(int column) {
        return anyScaled ? exponents[block.number(column)] : 0;
    }

    /** The number of individuals that a scaled one stands for, with the exponent held within a limit. */
    private double unscaled(double scaled, int column, int widest) {
        long exponent = exponent(column);
        return exponent == 0 ? scaled : Math.scalb(scaled, clamped(exponent, widest));
    }

    private static int clamped(long exponent, int widest) {
        return (int) Math.max(-widest, Math.min(widest, exponent));
    }

    /** Needed after {@link #change} or {@link #limitTo}, before the totals or sizes are read. */
    void updateTotals(ColumnRange range) {
        range.setSum(totals, counts, 0, counts.length);
    }

    boolean isExtinct(int column) {
        for (double[] row : counts) {
            if (row[column] != 0) {
                return false;
            }
        }
        return true;
    }

    boolean isCountable(int column, double count) {
        return count <= DETERMINISTIC_ABOVE && exponent(column) == 0;
    }

    /** Of the stages that count, in a row that the next call overwrites. A size is 0 or infinite beyond the range of a double. */
    double[] sizes(ColumnRange range) {
        if (allCounted) {
            range.copy(totals, sizes);
        } else {
            range.fill(sizes, 0);
            for (int stage = 0; stage < counts.length; stage++) {
                range.addMultiple(sizes, counted[stage], counts[stage]);
            }
        }
        for (int column = range.from(); anyScaled && column < range.to(); column++) {
            sizes[column] = unscaled(sizes[column], column, Double.MAX_EXPONENT + 2 * WIDEST_EXPONENT);
        }
        return sizes;
    }

    /** The logarithm of a weighted sum of the stages, by the number of the run. Minus infinity for an extinct population. */
    double[] logSizes(double[] weights) {
        ColumnRange all = new ColumnRange(0, block.size());
        all.fill(sizes, 0);
        for (int stage = 0; stage < counts.length; stage++) {
            all.addMultiple(sizes, weights[stage], counts[stage]);
        }
        double[] logSizes = new double[block.size()];
        for (int column = 0; column < logSizes.length; column++) {
            logSizes[block.number(column)] = Math.log(sizes[column]) + exponent(column) * LOG_TWO;
        }
        return logSizes;
    }

    /** The number in a stage, for formulas. It is clamped so that they do not overflow. */
    double count(int stage, int column) {
        return unscaled(counts[stage][column], column, 2 * WIDEST_EXPONENT);
    }

    /** Gives formulas a time, and the numbers in the current range of the variables. */
    void record(long time, StepVariables variables) {
        ColumnRange range = variables.range();
        range.fill(variables.row(StepRules.TIME), time);
        range.fill(variables.row(StepRules.TOTAL), 0);
        for (int stage = 0; stage < counts.length; stage++) {
            double[] row = variables.row(StepRules.FIRST_STAGE + stage);
            range.copy(counts[stage], row);
            for (int column = range.from(); anyScaled && column < range.to(); column++) {
                row[column] = count(stage, column);
            }
            range.addMultiple(variables.row(StepRules.TOTAL), 1, row);
        }
    }

    /** Multiplies the number in a stage by {@code kept}, and then adds a number, which may be negative. */
    void change(int stage, int column, double kept, double added) {
        if (exponent(column) < 0 && added > 0) {
            scale(column, clamped(exponent(column), Double.MAX_EXPONENT + 2 * WIDEST_EXPONENT));
            exponents[block.number(column)] = 0;
        }
        long exponent = exponent(column);
        double scaled = exponent == 0 ? added : Math.scalb(added, -clamped(exponent, Double.MAX_EXPONENT));
        counts[stage][column] = Math.max(0, counts[stage][column] * kept + scaled);
    }

    /** Scales all stages down together, from their counted size to a ceiling. */
    void limitTo(int column, double size, double ceiling) {
        for (double[] row : counts) {
            row[column] *= ceiling / size;
        }
    }

    /**
     * Rounds a population to whole individuals. The counted stages are rounded by systematic sampling, which keeps the
     * mean of each, and their total if that is whole.
     */
    void round(int column, CountVariates variates) {
        double carried = variates.uniform();
        for (int stage = 0; stage < counts.length && exponent(column) == 0; stage++) {
            double[] row = counts[stage];
            if (counted[stage] > 0) {
                carried += row[column];
                row[column] = Math.floor(carried);
                carried -= row[column];
            } else {
                row[column] = variates.rounded(row[column]);
            }
        }
    }
}
