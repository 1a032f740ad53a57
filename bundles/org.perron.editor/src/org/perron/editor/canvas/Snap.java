package org.perron.editor.canvas;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.perron.diagram.geometry.Curve;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.diagram.paint.Dash;
import org.perron.diagram.paint.Ink;
import org.perron.diagram.paint.Mark;
import org.perron.model.lifecycle.Stage;

/**
 * Where a dragged stage is placed: in line with another stage if one is near, or else on the grid.
 *
 * @param guides lines to the stages that it lines up with
 */
record Snap(DrawingPoint point, List<Mark> guides) {
    static final int GRID = 10;

    private static final double TOLERANCE_IN_PIXELS = 8;

    static Snap near(DrawingPoint wanted, Surface surface, Collection<Stage> ignored) {
        double tolerance = TOLERANCE_IN_PIXELS / surface.transform().zoom();
        List<DrawingPoint> others = surface.drawing().stages().keySet().stream()
                .filter(stage -> !ignored.contains(stage))
                .map(stage -> surface.circleOf(stage).centre())
                .sorted(Comparator.comparingDouble(wanted::distanceTo))
                .toList();
        Optional<DrawingPoint> column = others.stream()
                .filter(other -> Math.abs(other.x() - wanted.x()) <= tolerance)
                .findFirst();
        Optional<DrawingPoint> row = others.stream()
                .filter(other -> Math.abs(other.y() - wanted.y()) <= tolerance)
                .findFirst();
        DrawingPoint point = new DrawingPoint(
                column.map(DrawingPoint::x).orElse(onGrid(wanted.x())),
                row.map(DrawingPoint::y).orElse(onGrid(wanted.y())));
        return new Snap(
                point,
                Stream.concat(column.stream(), row.stream())
                        .<Mark>map(other -> new Mark.Line(Curve.straight(other, point), Ink.ACCENT, 1, Dash.DOTTED))
                        .toList());
    }

    private static double onGrid(double value) {
        return GRID * Math.rint(value / GRID);
    }
}
