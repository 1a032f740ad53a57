package org.perron.analysis.stochastic;

import java.util.ArrayList;
import java.util.List;

/**
 * What formulas read in one step of several runs: a row for each variable, in the order that {@link StepRules} gives,
 * and a column for each run. A formula is worked out for a whole range of columns at once.
 */
public final class StepVariables {
    private final double[][] rows;
    private final List<double[]> workRows = new ArrayList<>();
    private ColumnRange range;

    /** A compiled formula. */
    @FunctionalInterface
    public interface Function {
        /** The values in the current range. The row is only to be read, and the next formula may overwrite it. */
        double[] of(StepVariables variables);
    }

    StepVariables(int count, int runs) {
        rows = new double[count][runs];
        range = new ColumnRange(0, runs);
    }

    /** For one run, whose column is 0. */
    public static StepVariables ofOneRun(double[] values) {
        StepVariables variables = new StepVariables(values.length, 1);
        variables.reset(variables.range, values);
        return variables;
    }

    /** The formula that has one value for all runs, and keeps it in a work row. */
    public static Function constant(double value, int workRow) {
        return variables -> {
            double[] values = variables.workRow(workRow);
            variables.range().fill(values, value);
            return values;
        };
    }

    /** Turns to a range, and gives all its runs the same values. */
    void reset(ColumnRange columns, double[] values) {
        range = columns;
        for (int place = 0; place < values.length; place++) {
            range.fill(rows[place], values[place]);
        }
    }

    public ColumnRange range() {
        return range;
    }

    public double[] row(int place) {
        return rows[place];
    }

    /** A row for an intermediate result. */
    public double[] workRow(int number) {
        while (workRows.size() <= number) {
            workRows.add(new double[rows[0].length]);
        }
        return workRows.get(number);
    }
}
