package org.perron.analysis.stochastic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.perron.analysis.matrix.Cancellation;

/**
 * Runs that advance together, as the columns of tables. The columns are kept sorted by the state of the environment, so
 * that a step handles all the runs in one state as one range. Runs that have ended come last, and are not advanced.
 *
 * <p>A run reads only its own column and its own streams. So its numbers do not depend on the others in its block.
 */
final class RunBlock {
    private static final int MAX_RUNS = 1000;

    /** A block of a large model has fewer runs, so that its tables hold about this many numbers at most. */
    private static final int MAX_NUMBERS = 1 << 20;

    private final Run[] runs;
    private final MarkovEnvironment chain;
    private final List<double[][]> tables = new ArrayList<>();

    /** The first column of each state, then that of the runs that have ended, and then the number of columns. */
    private final int[] starts;

    /** For each column: the number of its run, the state that it is in next, and where it was before the last sort. */
    private int[] numbers;

    private final int[] states;
    private final int[] sources;
    private int[] spareNumbers;
    private double[] spareRow;
    private long time;

    /** One step of the runs that are in one state of the environment. */
    @FunctionalInterface
    interface Step {
        void take(int state, ColumnRange range);
    }

    RunBlock(List<Run> runs, MarkovEnvironment chain) {
        this.runs = runs.toArray(Run[]::new);
        this.chain = chain;
        starts = new int[chain.stateCount() + 2];
        numbers = IntStream.range(0, size()).toArray();
        states = new int[size()];
        sources = new int[size()];
        spareNumbers = new int[size()];
        spareRow = new double[size()];
        Arrays.setAll(states, column -> chain.first(run(column).environment()));
        sortByState();
    }

    /** The most runs for a block whose tables have so many rows. */
    static int mostRuns(int rows) {
        return Math.max(1, Math.min(MAX_RUNS, MAX_NUMBERS / rows));
    }

    int size() {
        return runs.length;
    }

    /** The steps that are complete. */
    long time() {
        return time;
    }

    Run run(int column) {
        return runs[numbers[column]];
    }

    /** The place of a column's run in the list from which the block was made. */
    int number(int column) {
        return numbers[column];
    }

    /** A table whose columns move with their runs. Its rows are replaced at each step, so none may be kept. */
    double[][] newTable(int rows) {
        double[][] table = new double[rows][size()];
        tables.add(table);
        return table;
    }

    /** Takes steps until a time, or until all runs have ended. */
    void advanceTo(long end, Step step) {
        while (time < end && starts[chain.stateCount()] > 0) {
            advance(step);
        }
    }

    /** Takes one step in each run that has not ended, and draws the next state of its environment. */
    private void advance(Step step) {
        Cancellation.check();
        for (int state = 0; state < chain.stateCount(); state++) {
            if (starts[state] < starts[state + 1]) {
                ColumnRange range = new ColumnRange(starts[state], starts[state + 1]);
                step.take(state, range);
                drawNextStates(state, range);
            }
        }
        time++;
        if (!isSorted()) {
            sortByState();
        }
    }

    private void drawNextStates(int state, ColumnRange range) {
        int ended = chain.stateCount();
        for (int column = range.from(); column < range.to(); column++) {
            Run run = run(column);
            states[column] = run.hasEnded() ? ended : chain.next(state, run.environment());
        }
    }

    /** Whether each column is still in the range of its state. */
    private boolean isSorted() {
        for (int column = 0; column < starts[chain.stateCount()]; column++) {
            if (column < starts[states[column]] || column >= starts[states[column] + 1]) {
                return false;
            }
        }
        return true;
    }

    /** A counting sort. */
    private void sortByState() {
        Arrays.fill(starts, 0);
        for (int state : states) {
            starts[state]++;
        }
        for (int state = 1; state < starts.length; state++) {
            starts[state] += starts[state - 1];
        }
        findSources();
        Arrays.fill(states, starts[chain.stateCount()], size(), chain.stateCount());
        numbers = moved(numbers);
        for (double[][] table : tables) {
            for (int row = 0; row < table.length; row++) {
                table[row] = moved(table[row]);
            }
        }
    }

    /** Fills each state's range from its end, which leaves its start in {@link #starts}. */
    private void findSources() {
        for (int column = size() - 1; column >= 0; column--) {
            sources[--starts[states[column]]] = column;
        }
    }

    private int[] moved(int[] row) {
        int[] moved = spareNumbers;
        for (int column = 0; column < moved.length; column++) {
            moved[column] = row[sources[column]];
        }
        spareNumbers = row;
        return moved;
    }

    private double[] moved(double[] row) {
        double[] moved = spareRow;
        for (int column = 0; column < moved.length; column++) {
            moved[column] = row[sources[column]];
        }
        spareRow = row;
        return moved;
    }
}
