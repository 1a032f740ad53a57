package org.perron.diagram.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.perron.diagram.geometry.Box;
import org.perron.diagram.geometry.Circle;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.diagram.paint.Ink;
import org.perron.diagram.paint.Mark;
import org.perron.diagram.paint.TextMetrics;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Stage;

/** A titled frame around the stages of each sex, region or other group. */
public final class GroupFrames {
    private static final double PADDING = 24;
    private static final double TITLE_SIZE = 13;

    private GroupFrames() {}

    public static List<Mark> of(Map<Stage, Circle> circles, Map<Arc, Route> routes) {
        Map<String, Box> extents = new LinkedHashMap<>();
        circles.forEach((stage, circle) -> extents.merge(stage.getGroup(), circle.bounds(), Box::union));
        routes.forEach((arc, route) -> {
            if (arc.getSource().getGroup().equals(arc.getTarget().getGroup())) {
                extents.merge(arc.getSource().getGroup(), route.trace().bounds(), Box::union);
            }
        });
        List<Mark> marks = new ArrayList<>();
        extents.forEach((group, extent) -> {
            if (!group.isBlank()) {
                Box frame = extent.grown(PADDING);
                marks.add(new Mark.Frame(frame, 14, Ink.FAINT));
                DrawingPoint anchor = new DrawingPoint(frame.left() + 12, frame.top() + 15);
                marks.add(new Mark.Text(TextMetrics.shortened(group, 40), anchor, false, TITLE_SIZE, Ink.MUTED));
            }
        });
        return marks;
    }
}
