package org.perron.report.chart;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.perron.study.ChartData;

/** Finds lines of equal value on a grid by marching triangles, which unlike squares have no ambiguous saddle case. */
record Contours(ChartData.Contours grid) {
    private record Corner(double x, double y, double value) {}

    /** The straight pieces of one contour, in the units of the axes. */
    List<Line2D> at(double level) {
        List<Line2D> pieces = new ArrayList<>();
        for (int y = 0; y + 1 < grid.y().values().length; y++) {
            for (int x = 0; x + 1 < grid.x().values().length; x++) {
                cut(level, corner(x, y), corner(x + 1, y), corner(x, y + 1)).ifPresent(pieces::add);
                cut(level, corner(x + 1, y), corner(x + 1, y + 1), corner(x, y + 1))
                        .ifPresent(pieces::add);
            }
        }
        return pieces;
    }

    private Corner corner(int x, int y) {
        return new Corner(grid.x().values()[x], grid.y().values()[y], grid.values()[y][x]);
    }

    /** Interpolates linearly along the two sides of a triangle that the level crosses. */
    private static Optional<Line2D> cut(double level, Corner... corners) {
        List<Point2D> ends = new ArrayList<>();
        for (int side = 0; side < corners.length; side++) {
            Corner from = corners[side];
            Corner to = corners[(side + 1) % corners.length];
            if (!Double.isFinite(from.value)) {
                return Optional.empty();
            }
            if (from.value < level != to.value < level) {
                double share = (level - from.value) / (to.value - from.value);
                ends.add(new Point2D.Double(from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)));
            }
        }
        return ends.isEmpty() ? Optional.empty() : Optional.of(new Line2D.Double(ends.get(0), ends.get(1)));
    }
}
