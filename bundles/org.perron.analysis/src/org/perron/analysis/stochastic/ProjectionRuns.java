package org.perron.analysis.stochastic;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.StageVector;

/** Makes the runs of one process from one starting population. */
final class ProjectionRuns {
    private final StochasticProcess process;
    private final EnvironmentState[] states;
    private final Population start;
    private final double threshold;
    private final boolean releases;

    /**
     * One run.
     *
     * @param logSizes at the times that were asked for
     * @param quasiExtinctionTime the first step at which it was below the threshold, or the largest int
     * @param failure why it stopped early, as a clause
     */
    record Path(
            double[] logSizes,
            int quasiExtinctionTime,
            double minimum,
            double removed,
            long cappedSteps,
            long cappedBirthSteps,
            Optional<String> failure) {}

    private ProjectionRuns(StochasticProcess process, StageVector start, double threshold) {
        this.process = process;
        this.start = new Population(start, process.counted());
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

    /** @param times the steps at which to record the size, the last of which ends the run */
    Path run(int[] times, SplittableRandom random) {
        ProcessRun run = new ProcessRun(process, states, start, false, random);
        Population population = run.population();
        double[] logSizes = new double[times.length];
        double minimum = population.size();
        int quasiExtinctionTime = minimum < threshold ? 0 : Integer.MAX_VALUE;
        int time = 0;
        for (int point = 0; point < times.length; point++) {
            for (;
                    time < times[point]
                            && (releases || !population.isExtinct())
                            && run.failure().isEmpty();
                    time++) {
                run.step();
                double size = population.size();
                if (size < minimum) {
                    minimum = size;
                    quasiExtinctionTime =
                            size < threshold ? Math.min(quasiExtinctionTime, time + 1) : quasiExtinctionTime;
                }
            }
            logSizes[point] = population.logSize();
        }
        return new Path(
                logSizes,
                quasiExtinctionTime,
                minimum,
                run.removed(),
                run.cappedSteps(),
                run.cappedBirthSteps(),
                run.failure());
    }
}
