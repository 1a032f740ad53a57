package org.perron.diagram.content;

import java.util.List;
import org.perron.diagram.geometry.Box;
import org.perron.diagram.geometry.Circle;
import org.perron.diagram.paint.Mark;

/** A stage as it is drawn. */
public record StageShape(Circle circle, List<Mark> marks) {
    public Box bounds() {
        return Box.union(marks.stream().map(Mark::bounds));
    }
}
