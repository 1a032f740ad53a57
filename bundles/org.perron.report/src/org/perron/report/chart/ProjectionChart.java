package org.perron.report.chart;

import java.awt.BasicStroke;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.general.DatasetUtils;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;
import org.perron.analysis.matrix.Projection;
import org.perron.analysis.matrix.StageVector;
import org.perron.diagram.paint.Ink;
import org.perron.model.text.Numbers;
import org.perron.model.text.Timescale;

/** A line for each stage through time, and one for the total. */
final class ProjectionChart {
    private ProjectionChart() {}

    static JFreeChart of(
            List<String> stages, Projection projection, Timescale time, ProjectionScale scale, ChartStyle style) {
        double[] times = time.timesUpTo(projection.steps());
        DefaultXYDataset data = new DefaultXYDataset();
        XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
        lines.setDrawSeriesLineAsPath(true);
        List<String> legend =
                new ArrayList<>(stages.stream().map(ChartStyle::label).toList());
        for (int i = 0; i < stages.size(); i++) {
            int stage = i;
            data.addSeries(i, new double[][] {times, heights(projection, scale, population -> population.get(stage))});
            lines.setSeriesPaint(i, style.series(i, stages.size()));
            lines.setSeriesStroke(
                    i,
                    new BasicStroke(
                            ChartStyle.hasColoursFor(stages.size()) ? 1.6f : 1f,
                            BasicStroke.CAP_BUTT,
                            BasicStroke.JOIN_ROUND));
            lines.setSeriesVisibleInLegend(
                    i, ChartStyle.hasColoursFor(stages.size()) || i == 0 || i == stages.size() - 1);
        }
        if (scale != ProjectionScale.PROPORTIONS) {
            legend.add("total");
            data.addSeries(stages.size(), new double[][] {times, heights(projection, scale, StageVector::sum)});
            lines.setSeriesPaint(stages.size(), style.colour(Ink.TEXT));
            lines.setSeriesStroke(stages.size(), new BasicStroke(2.4f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        }
        lines.setLegendItemLabelGenerator((dataset, series) -> legend.get(series));
        NumberAxis clock = style.across(time.axisLabel());
        clock.setRange(0, Math.max(times[times.length - 1], time.unitsPerStep()));
        XYPlot plot = new XYPlot(data, clock, heightAxis(data, scale, style), lines);
        style.grid(plot);
        return style.chart(plot, legend);
    }

    /** Not a number where there is nothing to plot, which leaves a gap in the line. */
    private static double[] heights(Projection projection, ProjectionScale scale, ToDoubleFunction<StageVector> count) {
        return projection.abundance().stream()
                .mapToDouble(population -> {
                    double number = count.applyAsDouble(population);
                    return switch (scale) {
                        case COUNTS -> number;
                        case LOGARITHMIC -> number > 0 ? Math.log10(number) : Double.NaN;
                        case PROPORTIONS -> number / population.sum();
                    };
                })
                .toArray();
    }

    private static NumberAxis heightAxis(XYDataset data, ProjectionScale scale, ChartStyle style) {
        return switch (scale) {
            case COUNTS -> style.up("Individuals", Numbers::brief);
            case PROPORTIONS -> style.up("Share of the population", share -> Numbers.percent(share, 3));
            case LOGARITHMIC -> style.powers("Individuals (log scale)", DatasetUtils.findRangeBounds(data));
        };
    }
}
