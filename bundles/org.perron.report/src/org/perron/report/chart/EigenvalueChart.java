package org.perron.report.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.perron.analysis.eigen.Eigenvalue;
import org.perron.diagram.paint.Ink;
import org.perron.model.text.Numbers;

/** The spectrum in the complex plane, with the circle through λ. */
final class EigenvalueChart {
    private static final double MARGIN = 1.12;

    private EigenvalueChart() {}

    static JFreeChart of(double lambda, List<Eigenvalue> eigenvalues, ChartStyle style) {
        double radius = lambda > 0 ? lambda : 1;
        List<Eigenvalue> others = eigenvalues.stream().skip(1).toList();
        DefaultXYDataset data = new DefaultXYDataset();
        data.addSeries("λ", new double[][] {{lambda}, {0}});
        data.addSeries("other eigenvalues", new double[][] {
            others.stream().mapToDouble(Eigenvalue::real).toArray(),
            others.stream().mapToDouble(Eigenvalue::imaginary).toArray()
        });
        XYLineAndShapeRenderer dots = new XYLineAndShapeRenderer(false, true);
        dots.setSeriesShape(0, new Rectangle2D.Double(-4, -4, 8, 8));
        dots.setSeriesPaint(0, style.colour(Ink.FERTILITY));
        dots.setSeriesShape(1, new Ellipse2D.Double(-3.5, -3.5, 7, 7));
        dots.setSeriesPaint(1, style.colour(Ink.ACCENT));
        Stroke hairline = new BasicStroke(0.75f);
        if (lambda > 0) {
            dots.addAnnotation(
                    new XYShapeAnnotation(
                            new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius),
                            hairline,
                            style.colour(Ink.MUTED)),
                    Layer.BACKGROUND);
        }
        NumberAxis real = style.axis("Real part", Numbers::brief);
        NumberAxis imaginary = style.axis("Imaginary part", Numbers::brief);
        real.setTickLabelInsets(new RectangleInsets(2, 10, 2, 10));
        imaginary.setTickLabelInsets(new RectangleInsets(8, 4, 8, 4));
        real.setRange(-MARGIN * radius, MARGIN * radius);
        imaginary.setRange(real.getRange());
        XYPlot plot = new XYPlot(data, real, imaginary, dots) {
            private static final long serialVersionUID = 1L;

            /** Keeps the plotting area square, so that the circle is round. */
            @Override
            protected AxisSpace calculateAxisSpace(Graphics2D graphics, Rectangle2D area) {
                AxisSpace space = super.calculateAxisSpace(graphics, area);
                Rectangle2D inside = space.shrink(area, null);
                double excess = inside.getWidth() - inside.getHeight();
                space.add(Math.abs(excess) / 2, excess > 0 ? RectangleEdge.LEFT : RectangleEdge.TOP);
                space.add(Math.abs(excess) / 2, excess > 0 ? RectangleEdge.RIGHT : RectangleEdge.BOTTOM);
                return space;
            }
        };
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        plot.addDomainMarker(new ValueMarker(0, style.colour(Ink.FAINT), hairline), Layer.BACKGROUND);
        plot.addRangeMarker(new ValueMarker(0, style.colour(Ink.FAINT), hairline), Layer.BACKGROUND);
        return style.chart(plot, List.of("λ"));
    }
}
