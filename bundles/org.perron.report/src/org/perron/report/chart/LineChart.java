package org.perron.report.chart;

import java.awt.BasicStroke;
import java.awt.geom.Ellipse2D;
import java.util.Arrays;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jfree.data.general.DatasetUtils;
import org.jfree.data.xy.DefaultXYDataset;
import org.perron.diagram.paint.Ink;
import org.perron.model.text.Numbers;
import org.perron.study.ChartData;

/** A few curves over one axis. Their dashes differ as well as their colours. */
record LineChart(ChartData.Lines curves, boolean logarithmic) {
    private static final int MAX_DOTS = 30;
    private static final double SMALLEST = 1e-300;

    /** Relative to its size, a change that four digits cannot show. */
    private static final double FLAT = 1e-3;

    private static final float[][] DASHES = {{1, 0}, {7, 4}, {2, 3}};

    JFreeChart draw(ChartStyle style) {
        List<ChartData.Line> series = curves.lines();
        DefaultXYDataset data = new DefaultXYDataset();
        XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
        lines.setDrawSeriesLineAsPath(true);
        for (int i = 0; i < series.size(); i++) {
            ChartData.Line one = series.get(i);
            double[] heights = Arrays.stream(one.y()).map(this::height).toArray();
            data.addSeries(one.name(), new double[][] {one.x(), heights});
            boolean point = one.x().length == 1;
            double radius = point ? 4.5 : 2.5;
            float[] dashes = i == 0 ? null : DASHES[i % DASHES.length];
            lines.setSeriesPaint(i, style.series(i, series.size()));
            lines.setSeriesStroke(i, new BasicStroke(1.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
            lines.setSeriesLinesVisible(i, !point);
            lines.setSeriesShapesVisible(i, point || series.size() == 1 && one.x().length <= MAX_DOTS);
            lines.setSeriesShape(i, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
        }
        NumberAxis bottom = style.across(curves.xLabel());
        bottom.setRange(padded(DatasetUtils.findDomainBounds(data), 0.02));
        XYPlot plot = new XYPlot(data, bottom, heightAxis(DatasetUtils.findRangeBounds(data), style), lines);
        style.grid(plot);
        curves.markers().forEach(marker -> plot.addDomainMarker(drawn(marker, style), Layer.BACKGROUND));
        List<String> names = series.stream().map(ChartData.Line::name).toList();
        return style.chart(plot, series.size() == 1 ? List.of() : names);
    }

    private NumberAxis heightAxis(Range heights, ChartStyle style) {
        if (logarithmic) {
            return style.powers(curves.yLabel() + " (log scale)", heights);
        }
        NumberAxis axis = style.up(curves.yLabel(), Numbers::brief);
        axis.setRange(padded(curves.lines().size() == 1 ? Range.expandToInclude(heights, 0) : heights, 0.04));
        return axis;
    }

    private static ValueMarker drawn(ChartData.Marker marker, ChartStyle style) {
        ValueMarker line = new ValueMarker(marker.x(), style.colour(Ink.MUTED), new BasicStroke(0.75f));
        line.setLabel(marker.label());
        line.setLabelFont(ChartStyle.font(List.of(marker.label())));
        line.setLabelPaint(style.colour(Ink.MUTED));
        line.setLabelBackgroundColor(style.colour(Ink.PAPER));
        line.setLabelOffset(new RectangleInsets(10, 16, 0, 16));
        return line;
    }

    /** Widens a range of almost no length, on which JFreeChart would take a minute to choose its ticks. */
    static Range padded(Range range, double margin) {
        double size = Math.max(Math.abs(range.getLowerBound()), Math.abs(range.getUpperBound()));
        double half = size < SMALLEST ? 1 : size / 2;
        return size >= SMALLEST && range.getLength() > FLAT * size
                ? Range.expand(range, margin, margin)
                : new Range(Math.max(0, size - half), size + half);
    }

    private double height(double value) {
        if (!logarithmic) {
            return Double.isFinite(value) ? value : Double.NaN;
        }
        return value > 0 ? Math.log10(value) : Double.NaN;
    }
}
