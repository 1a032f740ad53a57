package org.perron.report.chart;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Matrix;
import org.perron.diagram.paint.Ink;
import org.perron.model.text.Numbers;

/** A matrix that is too large for a table, as coloured cells. */
public final class HeatMap {
    private static final int HEIGHT = 380;
    private static final int SHADES = 12;

    private static final int BLANK = -1;

    /** A cell that is not 0 may need a rectangle of its own. */
    private static final int MAX_CELLS = 15_000;

    private HeatMap() {}

    public static Chart of(String title, String meaning, Quantity<Matrix> values) {
        return new Chart(
                title,
                meaning + ". Stages go by their numbers, and a blank cell is 0.",
                HEIGHT,
                values.flatMap(matrix -> {
                    long cells = matrix.nonZeros().filter(entry -> entry > 0).count();
                    return cells == 0 || cells > MAX_CELLS
                            ? Quantity.undefined("there is nothing, or too much, to draw")
                            : Quantity.of(style -> draw(title, matrix, style));
                }));
    }

    private static JFreeChart draw(String title, Matrix matrix, ChartStyle style) {
        int size = matrix.size();
        double largest = matrix.largest();
        LookupPaintScale shades = new LookupPaintScale(0, 1, style.colour(Ink.PAPER));

        NumberAxis to = numbered(style.up("To stage", Numbers::brief), size);
        to.setInverted(true);
        XYPlot plot = new XYPlot(null, numbered(style.across("From stage"), size), to, null);
        List<Path2D> cells = cellsByShade(matrix);
        for (int shade = 0; shade < SHADES; shade++) {
            Color colour = new Color(Ink.ACCENT.diluted((shade + 1.5) / (SHADES + 0.5), style.onDark()));
            shades.add(Math.pow((double) shade / SHADES, 2), colour);
            plot.addAnnotation(new XYShapeAnnotation(cells.get(shade), null, null, colour));
        }
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        JFreeChart chart = style.chart(plot, List.of());
        PaintScaleLegend legend =
                new PaintScaleLegend(shades, style.across(title, share -> Numbers.rounded(share * largest, 2)));
        legend.setSubdivisionCount(SHADES * SHADES / 2);
        legend.setPosition(RectangleEdge.BOTTOM);
        legend.setAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        legend.setStripWidth(8);
        legend.setMargin(4, 56, 0, 20);
        legend.setBackgroundPaint(style.colour(Ink.PAPER));
        chart.addSubtitle(legend);
        return chart;
    }

    /** One shape for each shade. The lightest also lies under the others, so that no blank seam shows between them. */
    private static List<Path2D> cellsByShade(Matrix matrix) {
        List<Path2D> shapes =
                Stream.<Path2D>generate(Path2D.Double::new).limit(SHADES).toList();
        double largest = matrix.largest();
        for (int row = 0; row < matrix.size(); row++) {
            int[] shades = Arrays.stream(matrix.row(row))
                    .mapToInt(value -> shade(value / largest))
                    .toArray();
            for (int shade = 0; shade < SHADES; shade++) {
                addCells(shapes.get(shade), shade, row, shades);
            }
        }
        return shapes;
    }

    /** Finer steps among the small values keep them apart. */
    private static int shade(double share) {
        return share > 0 ? Math.min(SHADES - 1, (int) (SHADES * Math.sqrt(share))) : BLANK;
    }

    /** Neighbours in a row are added as one rectangle. */
    private static void addCells(Path2D shape, int shade, int row, int[] shades) {
        int first = 0;
        for (int column = 0; column <= shades.length; column++) {
            boolean covered =
                    column < shades.length && (shade == 0 ? shades[column] != BLANK : shades[column] == shade);
            if (!covered) {
                if (column > first) {
                    shape.append(new Rectangle2D.Double(first + 0.5, row + 0.5, column - first, 1), false);
                }
                first = column + 1;
            }
        }
    }

    private static NumberAxis numbered(NumberAxis axis, int size) {
        axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        axis.setRange(0.5, size + 0.5);
        return axis;
    }
}
