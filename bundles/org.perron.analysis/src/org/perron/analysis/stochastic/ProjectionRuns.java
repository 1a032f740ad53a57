package org.perron.analysis.stochastic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.StageVector;

/** Makes the runs of one process from one starting population. */
final class ProjectionRuns {
    private final StochasticProcess process;
    private final EnvironmentState[] states;
    private final StageVector start;
    private final double threshold;
    private final boolean releases;

    /**
     * A run that is complete.
     *
     * @param logSizes at the times that were asked for
     */
    record Path(Run run, double[] logSizes) {}

    private ProjectionRuns(StochasticProcess process, StageVector start, double threshold) {
        this.process = process;
        this.start = start;
        this.threshold = threshold;
        states = EnvironmentState.of(process);
        releases = process.releases();
    }

    static Quantity<ProjectionRuns> of(StochasticProcess process, StageVector start, double threshold) {
        StageVector first = process.isDemographic()
                ? StageVector.of(Arrays.stream(start.toArray()).map(Math::rint).toArray())
                : start;
        if (first.sum() == 0) {
            return Quantity.undefined("the starting population is empty");
        }
        return Quantity.of(new ProjectionRuns(process, first, threshold));
    }

    /** The most runs that are to be made at once. */
    int mostRuns() {
        return ProcessStep.mostRuns(process, states);
    }

    /**
     * One run for each stream.
     *
     * @param times the steps at which to record the size, the last of which ends the runs
     */
    List<Path> run(int[] times, List<SplittableRandom> streams) {
        List<Run> runs = new ArrayList<>();
        List<Path> paths = new ArrayList<>();
        for (SplittableRandom stream : streams) {
            Run run = Run.ofProjection(stream, process.hasRandomRates());
            runs.add(run);
            paths.add(new Path(run, new double[times.length]));
        }
        RunBlock block = new RunBlock(runs, process.chain());
        Populations populations = new Populations(block, start, process.counted());
        ProcessStep step = new ProcessStep(process, states, block, populations);
        ColumnRange all = new ColumnRange(0, block.size());
        populations.updateTotals(all);
        recordSizes(block, populations, 0, all);
        RunBlock.Step stepAndRecord = (state, range) -> {
            step.take(state, range);
            recordSizes(block, populations, (int) block.time() + 1, range);
        };
        for (int point = 0; point < times.length; point++) {
            block.advanceTo(times[point], stepAndRecord);
            store(populations.logSizes(process.counted().toArray()), point, paths);
        }
        return paths;
    }

    /** It also ends the runs that have died out for good. */
    private void recordSizes(RunBlock block, Populations populations, int time, ColumnRange range) {
        double[] sizes = populations.sizes(range);
        for (int column = range.from(); column < range.to(); column++) {
            Run run = block.run(column);
            run.recordSize(time, sizes[column], threshold);
            if (sizes[column] == 0 && !releases && populations.isExtinct(column)) {
                run.end();
            }
        }
    }

    private static void store(double[] logSizes, int point, List<Path> paths) {
        for (int run = 0; run < logSizes.length; run++) {
            paths.get(run).logSizes()[point] = logSizes[run];
        }
    }
}
