package org.perron.analysis.stochastic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.matrix.VitalRates;

/**
 * Stochastic projections of one population, and their quasi-extinction risk, at up to {@value #MAX_TIMES} evenly spaced times after the start.
 *
 * @param logSizes at each time, the natural logarithm of the size at each of {@link #QUANTILES}; minus infinity for none
 * @param risk at each time, the share of runs that have been below the threshold
 * @param riskByStep the same for every step, up to {@value #MAX_STEPS_LISTED}
 * @param fell which runs were below the threshold by the end
 * @param minima the least size of a run, its start included, at each percentile from the first to the 100th
 * @param expectedMinimum the mean of those least sizes (McCarthy and Thompson 2001)
 * @param meanYield the individuals that are removed in a step
 * @param cappedSteps of all runs, in which a survival had to be scaled down to 1
 */
public record StochasticProjection(
        List<Integer> times,
        List<List<Double>> logSizes,
        double threshold,
        List<Interval> risk,
        List<Double> riskByStep,
        BitSet fell,
        List<Double> minima,
        double expectedMinimum,
        Quantity<Double> meanYield,
        long cappedSteps) {
    public static final List<Double> QUANTILES = List.of(0.025, 0.25, 0.5, 0.75, 0.975);
    private static final int MAX_TIMES = 100;
    private static final int MAX_STEPS_LISTED = 40_000;

    /** Quantiles come from this many runs at most, which keeps memory flat. The risk counts every run. */
    private static final int MAX_KEPT = 10_000;

    /** One run: its sizes, the first step at which it was below the threshold, and why it stopped if it did. */
    private record Path(
            double[] logSizes,
            int quasiExtinctionTime,
            double minimum,
            double removed,
            long cappedSteps,
            Optional<String> failure) {}

    public static Quantity<StochasticProjection> of(
            StochasticProcess process, StageVector start, int steps, double threshold, MonteCarlo monteCarlo) {
        List<Integer> times = IntStream.rangeClosed(0, MAX_TIMES)
                .mapToObj(point -> (int) ((long) steps * point / MAX_TIMES))
                .distinct()
                .toList();
        StageVector first = process.demographic()
                ? StageVector.of(Arrays.stream(start.toArray()).map(Math::rint).toArray())
                : start;
        if (first.sum() == 0) {
            return Quantity.undefined("the starting population is empty");
        }
        boolean releases = process.releases();
        int[] points = times.stream().mapToInt(time -> time).toArray();
        Totals totals = new Totals(points);
        Population population = new Population(first, process.counted());
        EnvironmentState[] states = EnvironmentState.of(process);
        int[] endOnly = {steps};
        monteCarlo.run(
                random -> simulate(
                        new ProcessRun(process, states, population, false, random),
                        totals.keepsSizes ? points : endOnly,
                        threshold,
                        releases),
                totals::add);
        return totals.failure
                .<Quantity<StochasticProjection>>map(Quantity::undefined)
                .orElseGet(() -> Quantity.of(totals.projection(times, threshold)));
    }

    public Interval finalRisk() {
        return risk.get(risk.size() - 1);
    }

    /** The first step by which half of the runs have been below the threshold. */
    public Quantity<Double> medianTime() {
        return IntStream.range(0, riskByStep.size())
                .filter(step -> riskByStep.get(step) >= 0.5)
                .mapToObj(step -> Quantity.of((double) step))
                .findFirst()
                .orElse(Quantity.undefined("fewer than half of the runs fall below the threshold"
                        + (finalRisk().estimate() < 0.5 ? "" : " within " + MAX_STEPS_LISTED + " steps")));
    }

    /** This risk less that of as many runs from the same seed. */
    public Interval riskBeyond(StochasticProjection other, int runs) {
        BitSet both = (BitSet) fell.clone();
        both.and(other.fell);
        return Interval.pairedDifference(
                (long) fell.cardinality() - both.cardinality(),
                (long) other.fell.cardinality() - both.cardinality(),
                runs);
    }

    private static Path simulate(ProcessRun run, int[] times, double threshold, boolean releases) {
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
        return new Path(logSizes, quasiExtinctionTime, minimum, run.removed(), run.cappedSteps(), run.failure());
    }

    /** What the runs add up to, as they come in. */
    private static final class Totals {
        private final int[] times;
        private final List<Path> kept = new ArrayList<>();
        private final long[] fallenByPoint;
        private final long[] fallenByStep;
        private final BitSet fell = new BitSet();
        /** Runs are added in order, so one that starts after this has turned false is never kept. */
        private volatile boolean keepsSizes = true;

        private Optional<String> failure = Optional.empty();
        private int runs;
        private double minima;
        private double removed;
        private long capped;

        Totals(int[] times) {
            this.times = times;
            fallenByPoint = new long[times.length];
            fallenByStep = new long[Math.min(MAX_STEPS_LISTED, times[times.length - 1]) + 1];
        }

        void add(Path path) {
            failure = failure.isPresent() ? failure : path.failure();
            if (keepsSizes) {
                kept.add(path);
                keepsSizes = kept.size() < MAX_KEPT;
            }
            int time = path.quasiExtinctionTime();
            if (time <= times[times.length - 1]) {
                int point = Arrays.binarySearch(times, time);
                fallenByPoint[point < 0 ? -point - 1 : point]++;
                fell.set(runs);
            }
            if (time < fallenByStep.length) {
                fallenByStep[time]++;
            }
            runs++;
            minima += path.minimum();
            removed += path.removed();
            capped += path.cappedSteps();
        }

        StochasticProjection projection(List<Integer> listed, double threshold) {
            Arrays.parallelPrefix(fallenByPoint, Long::sum);
            Arrays.parallelPrefix(fallenByStep, Long::sum);
            return new StochasticProjection(
                    listed,
                    IntStream.range(0, times.length).mapToObj(this::quantilesAt).toList(),
                    threshold,
                    Arrays.stream(fallenByPoint)
                            .mapToObj(count -> Interval.wilson(count, runs))
                            .toList(),
                    Arrays.stream(fallenByStep)
                            .mapToObj(count -> (double) count / runs)
                            .toList(),
                    fell,
                    percentilesOfMinima(),
                    minima / runs,
                    removed < VitalRates.MAX_RATE
                            ? Quantity.of(removed / runs / times[times.length - 1])
                            : Quantity.outOfRange(),
                    capped);
        }

        private List<Double> percentilesOfMinima() {
            double[] sorted = kept.stream().mapToDouble(Path::minimum).sorted().toArray();
            return IntStream.rangeClosed(1, 100)
                    .mapToObj(percent -> Interval.quantile(sorted, percent / 100.0))
                    .toList();
        }

        private List<Double> quantilesAt(int point) {
            double[] logSizes = new double[kept.size()];
            Arrays.setAll(logSizes, run -> kept.get(run).logSizes()[point]);
            return Interval.quantiles(logSizes, QUANTILES);
        }
    }
}
