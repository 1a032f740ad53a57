package org.perron.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYAnnotation;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.Range;
import org.jfree.data.xy.DefaultXYDataset;
import org.perron.diagram.paint.Ink;
import org.perron.model.text.Numbers;
import org.perron.study.ChartData;

/** Lines of equal value, with a dot for the present place. */
final class ContourChart {
    static final int HEIGHT = 310;
    private static final int MAX_LEVELS = 9;
    private static final double LABEL_MARGIN = 0.06;

    private ContourChart() {}

    static JFreeChart of(ChartData.Contours grid, ChartStyle style) {
        DefaultXYDataset data = new DefaultXYDataset();
        data.addSeries("now", new double[][] {{grid.x().present()}, {grid.y().present()}});
        XYLineAndShapeRenderer dot = new XYLineAndShapeRenderer(false, true);
        dot.setSeriesShape(0, new Ellipse2D.Double(-4.5, -4.5, 9, 9));
        dot.setSeriesPaint(0, style.colour(Ink.TEXT));
        NumberAxis bottom = spanning(style.across(ChartStyle.axisTitle(grid.x().label())), grid.x());
        NumberAxis side = spanning(style.up(ChartStyle.axisTitle(grid.y().label()), Numbers::brief), grid.y());
        XYPlot plot = new XYPlot(data, bottom, side, dot);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        String goal = grid.symbol() + " = " + Numbers.readable(grid.target());
        List<XYAnnotation> labels = new ArrayList<>();
        for (double level : levels(grid)) {
            boolean heavy = level == grid.target();
            Color colour = style.colour(heavy ? Ink.FERTILITY : Ink.ACCENT);
            List<Line2D> pieces = new Contours(grid).at(level);
            Path2D line = new Path2D.Double();
            pieces.forEach(piece -> line.append(piece, false));
            Stroke stroke = new BasicStroke(heavy ? 2.8f : 1, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
            plot.addAnnotation(new XYShapeAnnotation(line, stroke, colour));
            List<Line2D> inner = awayFromEdges(pieces, plot);
            if (!inner.isEmpty()) {
                Line2D middle = inner.get(inner.size() / 2);
                XYTextAnnotation label =
                        new XYTextAnnotation(heavy ? goal : Numbers.readable(level), middle.getX1(), middle.getY1());
                label.setFont(ChartStyle.font(List.of(goal)));
                label.setPaint(colour);
                label.setBackgroundPaint(style.colour(Ink.PAPER));
                labels.add(label);
            }
        }
        labels.forEach(plot::addAnnotation);
        return style.chart(plot, List.of());
    }

    static DoubleStream finiteValues(ChartData.Contours grid) {
        return Stream.of(grid.values()).flatMapToDouble(DoubleStream::of).filter(Double::isFinite);
    }

    private static List<Line2D> awayFromEdges(List<Line2D> pieces, XYPlot plot) {
        Range across = Range.expand(plot.getDomainAxis().getRange(), -LABEL_MARGIN, -LABEL_MARGIN);
        Range up = Range.expand(plot.getRangeAxis().getRange(), -LABEL_MARGIN, -LABEL_MARGIN);
        return pieces.stream()
                .filter(piece -> across.contains(piece.getX1()) && up.contains(piece.getY1()))
                .toList();
    }

    /** Round steps away from the target, which is last so that it is drawn on top. */
    private static List<Double> levels(ChartData.Contours grid) {
        double target = grid.target();
        DoubleSummaryStatistics range = finiteValues(grid).summaryStatistics();
        double least = Math.max(range.getMax() - range.getMin(), 1e-9 * Math.abs(range.getMax()) + Double.MIN_NORMAL)
                / MAX_LEVELS;
        double step =
                NumberAxis.createStandardTickUnits().getCeilingTickUnit(least).getSize();
        double first = target + step * Math.ceil((range.getMin() - target) / step);
        List<Double> levels = new ArrayList<>();
        for (int i = 0; i <= MAX_LEVELS; i++) {
            double level = first + i * step;
            if (Math.abs(level - target) > step / 2) {
                levels.add(level);
            }
        }
        levels.add(target);
        return levels;
    }

    private static NumberAxis spanning(NumberAxis drawn, ChartData.Axis axis) {
        drawn.setRange(axis.values()[0], axis.values()[axis.values().length - 1]);
        return drawn;
    }
}
