package org.perron.report.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.labels.ItemLabelAnchor;
import org.jfree.chart.labels.ItemLabelPosition;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYBarDataset;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.StageVector;
import org.perron.diagram.paint.Ink;
import org.perron.diagram.paint.TextMetrics;
import org.perron.model.text.Numbers;

/** One bar for each stage: horizontal and named for a few stages, vertical and numbered for many. */
final class StageChart {
    private static final int MAX_NAMED = 20;
    private static final int BAR_PITCH = 22;
    private static final int TWO_LINE_PITCH = 32;
    private static final int AXIS_ROOM = 62;
    private static final int UPRIGHT_HEIGHT = 220;

    /** Two names may be shortened to the same label, and must still be two bars. */
    private record Category(int number, String label) implements Comparable<Category> {
        @Override
        public int compareTo(Category other) {
            return Integer.compare(number, other.number);
        }

        @Override
        public String toString() {
            return label;
        }
    }

    private StageChart() {}

    static Chart chart(
            String title,
            String caption,
            List<String> names,
            Quantity<StageVector> values,
            String axis,
            DoubleFunction<String> wording) {
        int height = names.size() <= MAX_NAMED ? AXIS_ROOM + pitch(names) * names.size() : UPRIGHT_HEIGHT;
        return new Chart(
                title, caption, height, values.map(vector -> style -> draw(names, vector, axis, wording, style)));
    }

    /** A long name, such as that of a transition, takes two lines. */
    private static int lines(List<String> names) {
        return names.stream().allMatch(name -> ChartStyle.label(name).equals(name)) ? 1 : 2;
    }

    private static int pitch(List<String> names) {
        return lines(names) == 1 ? BAR_PITCH : TWO_LINE_PITCH;
    }

    private static JFreeChart draw(
            List<String> stages, StageVector values, String title, DoubleFunction<String> wording, ChartStyle style) {
        NumberAxis axis = style.axis(title, wording);
        return style.chart(
                stages.size() <= MAX_NAMED
                        ? named(stages, values, axis, wording, style)
                        : numbered(values, axis, style),
                List.of());
    }

    private static Plot named(
            List<String> stages,
            StageVector values,
            NumberAxis axis,
            DoubleFunction<String> wording,
            ChartStyle style) {
        DefaultCategoryDataset data = new DefaultCategoryDataset();
        for (int i = 0; i < stages.size(); i++) {
            data.addValue(
                    values.get(i),
                    "value",
                    new Category(i, TextMetrics.shortened(stages.get(i), 2 * ChartStyle.LONGEST_NAME)));
        }
        BarRenderer bars = new BarRenderer();
        bars.setBarPainter(new StandardBarPainter());
        bars.setShadowVisible(false);
        bars.setSeriesPaint(0, style.colour(Ink.ACCENT));
        bars.setDefaultItemLabelGenerator(new StandardCategoryItemLabelGenerator() {
            private static final long serialVersionUID = 1L;

            @Override
            public String generateLabel(CategoryDataset dataset, int row, int column) {
                return wording.apply(values.get(column));
            }
        });
        bars.setDefaultItemLabelsVisible(true);
        bars.setDefaultItemLabelFont(ChartStyle.font(List.of()));
        bars.setDefaultItemLabelPaint(style.colour(Ink.TEXT));
        bars.setDefaultPositiveItemLabelPosition(
                new ItemLabelPosition(ItemLabelAnchor.OUTSIDE3, TextAnchor.CENTER_LEFT));
        CategoryAxis names = new CategoryAxis();
        style.style(names, stages);
        names.setTickLabelPaint(style.colour(Ink.TEXT));
        names.setTickMarksVisible(false);
        names.setMaximumCategoryLabelWidthRatio(0.5f);
        names.setMaximumCategoryLabelLines(lines(stages));
        names.setLowerMargin(0.01);
        names.setUpperMargin(0.01);
        bars.setDefaultNegativeItemLabelPosition(
                new ItemLabelPosition(ItemLabelAnchor.OUTSIDE9, TextAnchor.CENTER_RIGHT));
        DoubleSummaryStatistics range = DoubleStream.concat(DoubleStream.of(0), Arrays.stream(values.toArray()))
                .summaryStatistics();
        double room = (range.getMax() - range.getMin()) * (range.getMin() < 0 ? 0.5 : 0.3);
        axis.setRange(range.getMin() < 0 ? range.getMin() - room : 0, range.getMax() > 0 ? range.getMax() + room : 0);
        axis.setTickLabelInsets(new RectangleInsets(2, 10, 2, 10));
        CategoryPlot plot = new CategoryPlot(data, names, axis, bars);
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        plot.setRangeGridlinesVisible(false);
        return plot;
    }

    private static Plot numbered(StageVector values, NumberAxis axis, ChartStyle style) {
        DefaultXYDataset data = new DefaultXYDataset();
        data.addSeries("value", new double[][] {
            IntStream.rangeClosed(1, values.size()).asDoubleStream().toArray(), values.toArray()
        });
        XYBarRenderer bars = new XYBarRenderer();
        bars.setBarPainter(new StandardXYBarPainter());
        bars.setShadowVisible(false);
        bars.setSeriesPaint(0, style.colour(Ink.ACCENT));
        NumberAxis numbers = style.axis("Number", Numbers::brief);
        numbers.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        // The last tick needs room for its number.
        numbers.setRange(0.4, values.size() * 1.03);
        XYPlot plot = new XYPlot(new XYBarDataset(data, 0.8), numbers, axis, bars);
        style.grid(plot);
        return plot;
    }
}
