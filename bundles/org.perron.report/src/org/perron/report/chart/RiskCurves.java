package org.perron.report.chart;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.perron.analysis.Quantity;
import org.perron.analysis.stochastic.StochasticProjection;
import org.perron.study.engine.Timescale;

/** Charts of the risk of quasi-extinction. */
public final class RiskCurves {
    private static final int HEIGHT = 260;

    private RiskCurves() {}

    /** The least size of the runs is the threshold that they would have fallen to. */
    public static Chart againstThreshold(StochasticProjection projection) {
        return new Chart(
                "Risk against the threshold",
                "The risk of falling to each size at some time in the run.",
                HEIGHT,
                Quantity.of(new LineChart(
                        "Threshold",
                        "Risk in %",
                        false,
                        List.of(new LineChart.Series(
                                "risk",
                                projection.minima().stream()
                                        .mapToDouble(size -> size)
                                        .toArray(),
                                IntStream.rangeClosed(1, projection.minima().size())
                                        .asDoubleStream()
                                        .toArray())))::draw));
    }

    public static Chart ofPlans(Map<String, StochasticProjection> plans, Timescale time) {
        return new Chart(
                "Risk under each plan",
                "The share of runs that have been below the threshold. Every plan meets the same years.",
                HEIGHT + 30,
                Quantity.of(new LineChart(
                        "Time in " + time.noun() + "s",
                        "Risk in %",
                        false,
                        plans.entrySet().stream()
                                .map(plan -> new LineChart.Series(
                                        plan.getKey(),
                                        plan.getValue().times().stream()
                                                .mapToDouble(step -> step * time.unitsPerStep())
                                                .toArray(),
                                        plan.getValue().risk().stream()
                                                .mapToDouble(risk -> 100 * risk.estimate())
                                                .toArray()))
                                .toList())::draw));
    }
}
