package org.perron.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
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
            // The outline closes the seams, and shows cells that are smaller than a pixel.
            plot.addAnnotation(new XYShapeAnnotation(cells.get(shade), new BasicStroke(1), colour, colour));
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

    /** One shape for each shade, in which neighbours in a row are one rectangle. */
    private static List<Path2D> cellsByShade(Matrix matrix) {
        List<Path2D> shapes =
                Stream.<Path2D>generate(Path2D.Double::new).limit(SHADES).toList();
        double largest = matrix.largest();
        int[] shades =
                matrix.nonZeros().mapToInt(value -> shade(value / largest)).toArray();
        for (int row = 0; row < matrix.size(); row++) {
            int width = 0;
            for (int slot = matrix.firstSlot(row); slot < matrix.firstSlot(row + 1); slot++) {
                width++;
                int nextColumn = matrix.columnAt(slot) + 1;
                boolean continued = slot + 1 < matrix.firstSlot(row + 1)
                        && matrix.columnAt(slot + 1) == nextColumn
                        && shades[slot + 1] == shades[slot];
                if (!continued && shades[slot] != BLANK) {
                    shapes.get(shades[slot])
                            .append(new Rectangle2D.Double(nextColumn - width + 0.5, row + 0.5, width, 1), false);
                }
                width = continued ? width : 0;
            }
        }
        return shapes;
    }

    /** Finer steps among the small values keep them apart. */
    private static int shade(double share) {
        return share > 0 ? Math.min(SHADES - 1, (int) (SHADES * Math.sqrt(share))) : BLANK;
    }

    private static NumberAxis numbered(NumberAxis axis, int size) {
        axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        axis.setRange(0.5, size + 0.5);
        return axis;
    }
}
