package org.perron.analysis.stochastic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.VitalRates;

/** Running totals over the runs of a projection. */
final class RunTotals {
    /** Quantiles come from this many runs at most, which bounds the memory. The risk counts every run. */
    static final int MAX_KEPT = 10_000;

    static final int MAX_STEPS_LISTED = 40_000;
    private static final int MAX_TIMES = 100;

    private final int[] times;
    private final int[] endOnly;
    private final int mostKept;
    private final List<ProjectionRuns.Path> kept = new ArrayList<>();
    private final long[] quasiExtinctByPoint;
    private final long[] quasiExtinctByStep;
    private final BitSet quasiExtinctRuns = new BitSet();

    /** Runs are added in order, so one that starts after this has turned false is never kept. */
    private volatile boolean keepsSizes = true;

    private Optional<String> failure = Optional.empty();
    private int runs;
    private int quasiExtinct;
    private double minima;
    private double removed;
    private long cappedSteps;
    private long cappedBirthSteps;

    RunTotals(int steps, int mostKept) {
        this.mostKept = mostKept;
        times = IntStream.rangeClosed(0, MAX_TIMES)
                .map(point -> (int) ((long) steps * point / MAX_TIMES))
                .distinct()
                .toArray();
        endOnly = new int[] {steps};
        quasiExtinctByPoint = new long[times.length];
        quasiExtinctByStep = new long[Math.min(MAX_STEPS_LISTED, steps) + 1];
    }

    /** The steps at which a run that starts now must record its size. */
    int[] timesToRecord() {
        return keepsSizes ? times : endOnly;
    }

    void add(ProjectionRuns.Path path) {
        Run run = path.run();
        failure = failure.isPresent() ? failure : run.failure();
        if (keepsSizes) {
            kept.add(path);
            keepsSizes = kept.size() < mostKept;
        }
        int time = run.quasiExtinctionTime();
        if (time <= endOnly[0]) {
            int point = Arrays.binarySearch(times, time);
            quasiExtinctByPoint[point < 0 ? -point - 1 : point]++;
            quasiExtinctRuns.set(runs);
            quasiExtinct++;
        }
        if (time < quasiExtinctByStep.length) {
            quasiExtinctByStep[time]++;
        }
        runs++;
        minima += run.minimum();
        removed += run.removed();
        cappedSteps += run.cappedSteps();
        cappedBirthSteps += run.cappedBirthSteps();
    }

    /** Adds the totals and the kept paths of other runs of the same length. */
    void addAll(RunTotals other) {
        kept.addAll(other.kept);
        Arrays.setAll(quasiExtinctByPoint, point -> quasiExtinctByPoint[point] + other.quasiExtinctByPoint[point]);
        Arrays.setAll(quasiExtinctByStep, step -> quasiExtinctByStep[step] + other.quasiExtinctByStep[step]);
        other.quasiExtinctRuns.stream().forEach(run -> quasiExtinctRuns.set(runs + run));
        runs += other.runs;
        quasiExtinct += other.quasiExtinct;
        minima += other.minima;
        removed += other.removed;
        cappedSteps += other.cappedSteps;
        cappedBirthSteps += other.cappedBirthSteps;
    }

    /** Why some run stopped early, as a clause. */
    Optional<String> failure() {
        return failure;
    }

    int runs() {
        return runs;
    }

    /** The share of the runs that have been below the threshold by the end. */
    double risk() {
        return (double) quasiExtinct / runs;
    }

    List<Integer> times() {
        return IntStream.of(times).boxed().toList();
    }

    /** At each of the times, how many runs have been below the threshold. */
    LongStream quasiExtinctByTime() {
        return cumulative(quasiExtinctByPoint);
    }

    List<Double> riskByStep() {
        return cumulative(quasiExtinctByStep)
                .mapToObj(count -> (double) count / runs)
                .toList();
    }

    BitSet quasiExtinctRuns() {
        return quasiExtinctRuns;
    }

    /** At each of the times, some quantiles of the logarithm of the size. */
    List<List<Double>> logSizeQuantiles(List<Double> shares) {
        List<List<Double>> quantiles = new ArrayList<>();
        double[] logSizes = new double[kept.size()];
        for (int point = 0; point < times.length; point++) {
            for (int run = 0; run < logSizes.length; run++) {
                logSizes[run] = kept.get(run).logSizes()[point];
            }
            quantiles.add(Interval.quantiles(logSizes, shares));
        }
        return List.copyOf(quantiles);
    }

    List<Double> percentilesOfMinima() {
        double[] sorted =
                kept.stream().mapToDouble(path -> path.run().minimum()).sorted().toArray();
        return IntStream.rangeClosed(1, 100)
                .mapToObj(percent -> Interval.quantile(sorted, percent / 100.0))
                .toList();
    }

    double meanMinimum() {
        return minima / runs;
    }

    Quantity<Double> meanYield() {
        return removed < VitalRates.MAX_RATE ? Quantity.of(removed / runs / endOnly[0]) : Quantity.outOfRange();
    }

    long cappedSteps() {
        return cappedSteps;
    }

    long cappedBirthSteps() {
        return cappedBirthSteps;
    }

    private static LongStream cumulative(long[] counts) {
        long[] sums = counts.clone();
        Arrays.parallelPrefix(sums, Long::sum);
        return Arrays.stream(sums);
    }
}
