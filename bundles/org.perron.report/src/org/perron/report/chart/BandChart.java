package org.perron.report.chart;

import java.awt.BasicStroke;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.data.Range;
import org.jfree.data.general.DatasetUtils;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.perron.diagram.paint.Ink;
import org.perron.model.text.Numbers;
import org.perron.study.ChartData;

/** Shaded ranges, some with a line. */
final class BandChart {
    static final int HEIGHT = 260;
    private static final float OPACITY = 0.22f;

    private BandChart() {}

    static JFreeChart of(ChartData.Bands bands, ChartStyle style) {
        double[] x = bands.x();
        YIntervalSeriesCollection data = new YIntervalSeriesCollection();
        DeviationRenderer renderer = new DeviationRenderer(true, false);
        renderer.setAlpha(OPACITY);
        for (ChartData.Band band : bands.bands()) {
            int number = data.getSeriesCount();
            YIntervalSeries series = new YIntervalSeries("band " + number);
            double[] line = band.line().orElse(band.high());
            for (int i = 0; i < x.length; i++) {
                series.add(x[i], line[i], band.low()[i], band.high()[i]);
            }
            data.addSeries(series);
            renderer.setSeriesPaint(number, style.colour(Ink.ACCENT));
            renderer.setSeriesFillPaint(number, style.colour(Ink.ACCENT));
            renderer.setSeriesStroke(number, new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
            renderer.setSeriesLinesVisible(number, band.line().isPresent());
        }
        NumberAxis bottom = style.across(bands.xLabel());
        bottom.setRange(x[0], x[x.length - 1]);
        XYPlot plot =
                new XYPlot(data, bottom, heightAxis(bands, DatasetUtils.findRangeBounds(data, true), style), renderer);
        style.grid(plot);
        return style.chart(plot, List.of());
    }

    private static NumberAxis heightAxis(ChartData.Bands bands, Range heights, ChartStyle style) {
        if (bands.scale() == ChartData.Scale.LOG10) {
            return style.powers(bands.yLabel(), heights);
        }
        boolean shares = bands.scale() == ChartData.Scale.SHARE;
        NumberAxis axis = style.up(bands.yLabel(), shares ? share -> Numbers.percent(share, 3) : Numbers::brief);
        axis.setRange(
                shares
                        ? new Range(0, Math.min(1.02, Math.max(0.05, 1.1 * heights.getUpperBound())))
                        : LineChart.padded(heights, 0.04));
        return axis;
    }
}
