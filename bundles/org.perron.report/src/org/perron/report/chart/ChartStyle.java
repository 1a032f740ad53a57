package org.perron.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.perron.diagram.paint.Ink;
import org.perron.diagram.paint.TextMetrics;
import org.perron.model.text.Numbers;
import org.perron.report.picture.Typeface;

/** The style of all charts, in the colours of the diagram. */
record ChartStyle(boolean onDark) {
    /** Okabe and Ito's palette, without its yellow, which is hard to see on white. */
    private static final int[] SERIES = {0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0x56B4E9, 0xD55E00, 0x8C8C8C};

    static final int LONGEST_NAME = 26;
    private static final int LONGEST_AXIS_TITLE = 44;
    private static final int TEXT_SIZE = 12;
    private static final int LARGEST_YEAR = 10_000;

    static {
        // JFreeChart would draw upright labels as outlines, which cannot be searched or edited in SVG.
        TextUtils.setUseDrawRotatedStringWorkaround(false);
    }

    /** Formats tick labels as Perron formats other numbers. */
    private static final class Wording extends NumberFormat {
        private static final long serialVersionUID = 1L;

        private final transient DoubleFunction<String> words;

        Wording(DoubleFunction<String> words) {
            this.words = words;
        }

        @Override
        public StringBuffer format(double number, StringBuffer text, FieldPosition position) {
            return text.append(Double.isFinite(number) ? words.apply(number) : "");
        }

        @Override
        public StringBuffer format(long number, StringBuffer text, FieldPosition position) {
            return format((double) number, text, position);
        }

        @Override
        public Number parse(String text, ParsePosition position) {
            throw new UnsupportedOperationException("Ticks are only written");
        }
    }

    Color colour(Ink ink) {
        return new Color(ink.rgb(onDark));
    }

    static boolean hasColoursFor(int seriesCount) {
        return seriesCount <= SERIES.length;
    }

    /** Distinct colours for a few series; for many, a ramp from the first stage to the last. */
    Color series(int number, int count) {
        return new Color(
                hasColoursFor(count) ? SERIES[number] : Ink.ACCENT.diluted(0.2 + 0.8 * number / (count - 1), onDark));
    }

    static String label(String stage) {
        return TextMetrics.shortened(stage, LONGEST_NAME);
    }

    static String axisTitle(String label) {
        return TextMetrics.shortened(label, LONGEST_AXIS_TITLE);
    }

    static Font font(List<String> texts) {
        return Typeface.forText(String.join("", texts), TEXT_SIZE);
    }

    NumberAxis axis(String title, DoubleFunction<String> wording) {
        NumberAxis axis = new NumberAxis(title);
        axis.setNumberFormatOverride(new Wording(wording));
        axis.setAutoRangeMinimumSize(Double.MIN_NORMAL);
        style(axis, List.of(title));
        return axis;
    }

    /** Its ticks may be calendar years, which take no thousands separator. */
    NumberAxis across(String title) {
        return across(
                title, tick -> tick >= 0 && tick < LARGEST_YEAR ? Numbers.significant(tick, 4) : Numbers.brief(tick));
    }

    NumberAxis across(String title, DoubleFunction<String> wording) {
        NumberAxis axis = axis(title, wording);
        axis.setTickLabelInsets(new RectangleInsets(2, 10, 2, 10));
        return axis;
    }

    NumberAxis up(String title, DoubleFunction<String> wording) {
        NumberAxis axis = axis(title, wording);
        axis.setTickLabelInsets(new RectangleInsets(6, 4, 6, 4));
        return axis;
    }

    /** An upright axis for common logarithms, labelled with the numbers that they stand for. */
    NumberAxis powers(String title, Range logarithms) {
        NumberAxis axis = up(
                title,
                power -> Math.abs(power) < 7
                        ? Numbers.brief(Math.pow(10, power))
                        : "1e" + Numbers.whole(Math.round(power)));
        axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        axis.setRange(Math.floor(logarithms.getLowerBound()) - 0.05, Math.ceil(logarithms.getUpperBound()) + 0.05);
        return axis;
    }

    void style(Axis axis, List<String> texts) {
        axis.setLabelFont(font(texts));
        axis.setTickLabelFont(font(texts));
        axis.setLabelPaint(colour(Ink.TEXT));
        axis.setTickLabelPaint(colour(Ink.MUTED));
        axis.setAxisLinePaint(colour(Ink.MUTED));
        axis.setTickMarkPaint(colour(Ink.MUTED));
    }

    void grid(XYPlot plot) {
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(colour(Ink.FAINT));
        plot.setRangeGridlineStroke(new BasicStroke(0.5f));
    }

    /** @param legend the names that the legend will show; none for a chart without one */
    JFreeChart chart(Plot plot, List<String> legend) {
        plot.setBackgroundPaint(colour(Ink.PAPER));
        plot.setOutlineVisible(false);
        JFreeChart chart = new JFreeChart(null, font(legend), plot, !legend.isEmpty());
        chart.setBackgroundPaint(colour(Ink.PAPER));
        chart.setPadding(new RectangleInsets(4, 0, 2, 8));
        if (!legend.isEmpty()) {
            chart.getLegend().setBackgroundPaint(colour(Ink.PAPER));
            chart.getLegend().setItemPaint(colour(Ink.TEXT));
            chart.getLegend().setItemFont(font(legend));
            chart.getLegend().setItemLabelPadding(new RectangleInsets(1, 3, 1, 8));
        }
        return chart;
    }
}
