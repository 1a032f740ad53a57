package org.perron.report.chart;

import java.awt.BasicStroke;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.data.Range;
import org.jfree.data.general.DatasetUtils;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.perron.analysis.Quantity;
import org.perron.analysis.stochastic.Interval;
import org.perron.analysis.stochastic.StochasticProjection;
import org.perron.analysis.transients.TransientIndices;
import org.perron.diagram.paint.Ink;
import org.perron.model.text.Numbers;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.Timescale;

/** Lines through time with shaded ranges around them. */
public final class Bands {
    private static final int HEIGHT = 260;
    private static final float OPACITY = 0.22f;

    /** A line with a range. One that is not drawn gives only its shade. */
    private record Band(
            String name,
            boolean drawn,
            IntToDoubleFunction low,
            IntToDoubleFunction middle,
            IntToDoubleFunction high) {}

    private Bands() {}

    /** @param convergence the steps in which departures shrink tenfold */
    public static Chart envelope(TransientIndices transients, double convergence, Timescale time) {
        List<Double> upper = transients.upper().sizes();
        List<Double> lower = transients.lower().sizes();
        int steps = (int) Math.min(upper.size() - 1, Math.max(ModelStudy.DEFAULT_STEPS, 2 * convergence));
        double floor = Math.log10(lower.stream()
                        .limit(steps + 1L)
                        .mapToDouble(size -> size)
                        .filter(size -> size > 0)
                        .map(size -> Math.max(size, 1e-4))
                        .min()
                        .orElse(1))
                - (lower.contains(0.0) ? 1 : 0);
        Function<List<Double>, IntToDoubleFunction> logarithm =
                sizes -> step -> Math.max(floor, Math.log10(sizes.get(step)));
        Band band = new Band(
                "this start",
                transients.own().optional().isPresent(),
                logarithm.apply(lower),
                logarithm.apply(transients.own().fold(TransientIndices.Trajectory::sizes, reason -> upper)),
                logarithm.apply(upper));
        return chart(
                "Transient envelope",
                "Size over that of a stable population. The line is for the model’s starting numbers, and the shade for any start.",
                IntStream.rangeClosed(0, steps).boxed().toList(),
                List.of(band),
                time,
                (style, range) -> style.powers("Relative size (log scale)", range));
    }

    /** @param uncertain whether the runs include parameter uncertainty */
    public static Chart fan(StochasticProjection projection, boolean uncertain, Timescale time) {
        boolean extinctions =
                projection.logSizes().stream().flatMap(List::stream).anyMatch(size -> size.isInfinite());
        double floor = projection.logSizes().stream()
                        .flatMap(List::stream)
                        .mapToDouble(size -> size / Math.log(10))
                        .filter(Double::isFinite)
                        .min()
                        .orElse(0)
                - (extinctions ? 0.5 : 0);
        IntFunction<IntToDoubleFunction> at = quantile ->
                point -> Math.max(floor, projection.logSizes().get(point).get(quantile) / Math.log(10));
        return chart(
                "Size through time",
                "The median size, with the middle half and the middle 95% of the runs"
                        + (uncertain ? ", including parameter uncertainty." : ".")
                        + (extinctions ? " Runs that have died out lie along the bottom." : ""),
                projection.times(),
                List.of(
                        new Band("95%", false, at.apply(0), at.apply(2), at.apply(4)),
                        new Band("median", true, at.apply(1), at.apply(2), at.apply(3))),
                time,
                (style, range) -> style.powers("Individuals (log scale)", range));
    }

    public static Chart risk(StochasticProjection projection, boolean uncertain, Timescale time) {
        List<Interval> risk = projection.risk();
        return chart(
                "Quasi-extinction risk",
                "The share of runs that have been below " + Numbers.readable(projection.threshold())
                        + (uncertain
                                ? ", with its 95% range from parameter uncertainty."
                                : ", with the 95% limits of simulation error."),
                projection.times(),
                List.of(new Band(
                        "risk",
                        true,
                        point -> risk.get(point).low(),
                        point -> risk.get(point).estimate(),
                        point -> risk.get(point).high())),
                time,
                (style, range) -> {
                    NumberAxis axis = style.up("Risk", share -> Numbers.percent(share, 3));
                    axis.setRange(0, Math.min(1.02, Math.max(0.05, 1.1 * range.getUpperBound())));
                    return axis;
                });
    }

    private static Chart chart(
            String title,
            String caption,
            List<Integer> steps,
            List<Band> bands,
            Timescale time,
            BiFunction<ChartStyle, Range, NumberAxis> side) {
        return new Chart(title, caption, HEIGHT, Quantity.of(style -> {
            YIntervalSeriesCollection data = new YIntervalSeriesCollection();
            DeviationRenderer renderer = new DeviationRenderer(true, false);
            renderer.setAlpha(OPACITY);
            for (Band band : bands) {
                int number = data.getSeriesCount();
                YIntervalSeries series = new YIntervalSeries(band.name());
                IntStream.range(0, steps.size())
                        .forEach(i -> series.add(
                                steps.get(i) * time.unitsPerStep(),
                                band.middle().applyAsDouble(i),
                                band.low().applyAsDouble(i),
                                band.high().applyAsDouble(i)));
                data.addSeries(series);
                renderer.setSeriesPaint(number, style.colour(Ink.ACCENT));
                renderer.setSeriesFillPaint(number, style.colour(Ink.ACCENT));
                renderer.setSeriesStroke(number, new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
                renderer.setSeriesLinesVisible(number, band.drawn());
            }
            NumberAxis clock = style.across("Time in " + time.noun() + "s");
            clock.setRange(0, steps.get(steps.size() - 1) * time.unitsPerStep());
            XYPlot plot =
                    new XYPlot(data, clock, side.apply(style, DatasetUtils.findRangeBounds(data, true)), renderer);
            style.grid(plot);
            return style.chart(plot, List.of());
        }));
    }
}
