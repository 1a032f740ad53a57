package org.perron.diagram.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.model.lifecycle.Stage;

/** Folds a long chain into an ellipse, clockwise from its left end. Fertilities then cross the inside, and not each other. */
public final class RingLayout {
    /** A row of fewer stages can be read at the width of a page. */
    public static final int MIN_STAGES = 10;

    private static final double WIDTH_OVER_HEIGHT = 1.5;
    private static final int PIECES_PER_STAGE = 32;

    private RingLayout() {}

    /** @param pitch the distance between neighbours. A larger gap after the last stage shows where the chain ends */
    public static Map<Stage, DrawingPoint> of(List<Stage> stages, double pitch) {
        int pieces = PIECES_PER_STAGE * stages.size();
        double[] lengths = new double[pieces + 1];
        for (int piece = 1; piece <= pieces; piece++) {
            lengths[piece] = lengths[piece - 1] + at(piece, pieces).distanceTo(at(piece - 1, pieces));
        }
        double scale = pitch * (stages.size() + 0.5) / lengths[pieces];
        Map<Stage, DrawingPoint> centres = new HashMap<>();
        int piece = 0;
        for (Stage stage : stages) {
            while (lengths[piece] * scale < pitch * centres.size()) {
                piece++;
            }
            centres.put(stage, at(piece, pieces).times(scale));
        }
        return centres;
    }

    private static DrawingPoint at(int piece, int pieces) {
        double angle = 2 * Math.PI * piece / pieces;
        return new DrawingPoint(WIDTH_OVER_HEIGHT * (1 - Math.cos(angle)), -Math.sin(angle));
    }
}
