package org.perron.report.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.perron.study.ChartData;

class ContoursTest {
    @Test
    void theContourOfOneFollowsTheHyperbola() {
        double[] axis = IntStream.rangeClosed(10, 50).mapToDouble(i -> i / 20.0).toArray();
        double[][] products = new double[axis.length][];
        Arrays.setAll(products, y -> DoubleStream.of(axis).map(x -> x * axis[y]).toArray());
        ChartData.Axis both = new ChartData.Axis("", axis, 1);
        List<Line2D> pieces = new Contours(new ChartData.Contours(both, both, "xy", products, 1)).at(1);
        assertTrue(pieces.size() > axis.length);
        pieces.forEach(piece -> assertEquals(1, piece.getX1() * piece.getY1(), 2e-3));
    }
}
