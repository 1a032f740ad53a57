package org.perron.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.perron.diagram.Drawing;
import org.perron.diagram.content.Decoration;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.testing.Samples;

class EdgeGeometryTest {
    private final EdgeGeometry corner =
            new EdgeGeometry(List.of(new DrawingPoint(10, 10), new DrawingPoint(30, 10), new DrawingPoint(30, 70)));

    @Test
    void bendpointsAreFromEitherEnd() {
        assertEquals("[0, 0, -20, -60]$[20, 0, 0, -60]$[20, 60, 0, 0]", corner.bendpoints());
    }

    /** Halfway is (30, 30), heading down the screen, so the right-hand side is the screen's left. */
    @Test
    void aLabelIsPlacedAlongAndBesideTheLine() {
        assertEquals(new DrawingPoint(5, 12), corner.labelOffset(new DrawingPoint(18, 35)));
    }

    @Test
    void onlyAPointThatLeftTheLineWasDragged() {
        assertEquals(Optional.empty(), corner.dragged(corner.bendpoints()));
        assertEquals(
                Optional.of(new DrawingPoint(60, 0)),
                corner.dragged("[0, 0, -20, -60]$[50, -10, 30, -70]$[20, 60, 0, 0]"));
    }

    @Test
    void theChordsStayOnPerronsCurves() {
        Drawing.of(Samples.example("teasel"), Decoration.PLAIN).arcs().forEach((arc, shape) -> {
            List<DrawingPoint> points = EdgeGeometry.of(shape.curve(), arc.getSource() == arc.getTarget())
                    .points();
            for (int i = 1; i < points.size(); i++) {
                assertEquals(0, shape.curve().distanceTo(points.get(i).partWayTo(points.get(i - 1), 0.5)), 2);
            }
        });
    }
}
