package org.perron.analysis.stochastic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.StageVector;

/**
 * Stochastic projections of a model that is itself uncertain: an outer loop draws the model, and an inner one its runs.
 *
 * @param projection of all runs together. The limits of its risks are the middle 95% of the risks of the draws, and so
 *     include the simulation error of each draw
 * @param riskByDraw the final risk of each draw; undefined for one that gave no possible model, and was left out
 */
public record UncertainRisk(StochasticProjection projection, List<Quantity<Double>> riskByDraw, int runsEach) {
    private static final int MIN_RUNS = 200;

    /** How many runs each draw gets: an equal share of the total, but at least enough for a rough estimate. */
    public static int runsEach(int draws, int runs) {
        return Math.max(MIN_RUNS, runs / draws);
    }

    /** @param model draws one model */
    public static Quantity<UncertainRisk> of(
            int draws,
            Function<RandomVariates, Quantity<StochasticProcess>> model,
            StageVector start,
            int steps,
            double threshold,
            MonteCarlo monteCarlo) {
        int runs = runsEach(draws, monteCarlo.runs());
        int keptOfEach = Math.max(1, RunTotals.MAX_KEPT / draws);
        Function<SplittableRandom, Quantity<RunTotals>> drawAndRun = random -> {
            SplittableRandom forRuns = random.split();
            return model.apply(new RandomVariates(random))
                    .flatMap(process -> ProjectionRuns.of(process, start, threshold))
                    .flatMap(drawn -> run(drawn, runs, new RunTotals(steps, keptOfEach), forRuns));
        };
        RunTotals pooled = new RunTotals(steps, 0);
        List<Quantity<double[]>> riskCurves = new ArrayList<>();
        monteCarlo.times(draws).run(drawAndRun, totals -> {
            totals.optional().ifPresent(pooled::addAll);
            riskCurves.add(totals.map(UncertainRisk::riskCurve));
        });
        if (pooled.runs() == 0) {
            return Quantity.undefined(
                    "no draw gave a risk: " + riskCurves.get(0).whyUndefined().orElseThrow());
        }
        List<Quantity<Double>> riskByDraw = riskCurves.stream()
                .map(curve -> curve.map(risks -> risks[risks.length - 1]))
                .toList();
        List<double[]> usable =
                riskCurves.stream().flatMap(curve -> curve.optional().stream()).toList();
        List<Interval> risk = IntStream.range(0, usable.get(0).length)
                .mapToObj(point -> meanAndRange(
                        usable.stream().mapToDouble(curve -> curve[point]).toArray()))
                .toList();
        return Quantity.of(new UncertainRisk(StochasticProjection.of(pooled, threshold, risk), riskByDraw, runs));
    }

    public int draws() {
        return riskByDraw.size();
    }

    public long impossibleDraws() {
        return riskByDraw.stream()
                .filter(risk -> risk.whyUndefined().isPresent())
                .count();
    }

    /** This risk minus that of the same draws under another plan: the mean difference, and its middle 95%. */
    public Quantity<Interval> riskBeyond(UncertainRisk other) {
        DoubleStream.Builder differences = DoubleStream.builder();
        for (int draw = 0; draw < draws(); draw++) {
            Optional<Double> own = riskByDraw.get(draw).optional();
            Optional<Double> others = other.riskByDraw.get(draw).optional();
            if (own.isPresent() && others.isPresent()) {
                differences.add(own.get() - others.get());
            }
        }
        double[] paired = differences.build().toArray();
        return paired.length == 0
                ? Quantity.undefined("no draw is possible under both plans")
                : Quantity.of(meanAndRange(paired));
    }

    private static Quantity<RunTotals> run(ProjectionRuns drawn, int runs, RunTotals totals, SplittableRandom random) {
        while (totals.runs() < runs && totals.failure().isEmpty()) {
            int count = Math.min(drawn.mostRuns(), runs - totals.runs());
            List<SplittableRandom> streams =
                    Stream.generate(random::split).limit(count).toList();
            drawn.run(totals.timesToRecord(), streams).forEach(totals::add);
        }
        return totals.failure().isPresent()
                ? Quantity.undefined(totals.failure().get())
                : Quantity.of(totals);
    }

    private static double[] riskCurve(RunTotals totals) {
        return totals.quasiExtinctByTime()
                .mapToDouble(count -> (double) count / totals.runs())
                .toArray();
    }

    private static Interval meanAndRange(double[] values) {
        Interval middle = Interval.percentile(values);
        return new Interval(middle.low(), Arrays.stream(values).average().orElseThrow(), middle.high());
    }
}
