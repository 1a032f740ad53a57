package org.perron.report.chart;

import java.awt.Color;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.DefaultXYZDataset;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Matrix;
import org.perron.diagram.paint.Ink;
import org.perron.model.text.Numbers;

/** A matrix that is too large for a table, as coloured cells. */
public final class HeatMap {
    private static final int HEIGHT = 380;
    private static final int SHADES = 12;

    /** Each cell that is not 0 is a shape of its own. */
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
        List<Matrix.Place> cells = matrix.places()
                .filter(cell -> matrix.get(cell.row(), cell.column()) > 0)
                .toList();
        double largest = matrix.largest();
        DefaultXYZDataset data = new DefaultXYZDataset();
        data.addSeries(title, new double[][] {
            cells.stream().mapToDouble(cell -> cell.column() + 1).toArray(),
            cells.stream().mapToDouble(cell -> cell.row() + 1).toArray(),
            cells.stream()
                    .mapToDouble(cell -> matrix.get(cell.row(), cell.column()) / largest)
                    .toArray()
        });
        LookupPaintScale shades = new LookupPaintScale(0, 1, style.colour(Ink.PAPER));
        // Finer steps among the small values keep them apart.
        IntStream.range(0, SHADES)
                .forEach(shade -> shades.add(
                        Math.pow((double) shade / SHADES, 2),
                        new Color(Ink.ACCENT.diluted((shade + 1.5) / (SHADES + 0.5), style.onDark()))));
        XYBlockRenderer blocks = new XYBlockRenderer();
        blocks.setPaintScale(shades);
        NumberAxis to = numbered(style.up("To stage", Numbers::brief), size);
        to.setInverted(true);
        XYPlot plot = new XYPlot(data, numbered(style.across("From stage"), size), to, blocks);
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

    private static NumberAxis numbered(NumberAxis axis, int size) {
        axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        axis.setRange(0.5, size + 0.5);
        return axis;
    }
}
