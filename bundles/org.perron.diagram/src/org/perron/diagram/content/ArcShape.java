package org.perron.diagram.content;

import java.util.List;
import org.perron.diagram.geometry.Box;
import org.perron.diagram.geometry.Curve;
import org.perron.diagram.paint.Mark;

/**
 * An arc as it is drawn.
 *
 * @param curve from the rim of the source to the tip of the arrow
 * @param bend the arc's own bend, or the one chosen for it
 */
public record ArcShape(Curve curve, double bend, Mark.Text label, List<Mark> marks) {
    public Box bounds() {
        return Box.union(marks.stream().map(Mark::bounds));
    }
}
