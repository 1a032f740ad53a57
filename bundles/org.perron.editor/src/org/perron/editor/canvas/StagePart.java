package org.perron.editor.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.perron.diagram.content.Arcs;
import org.perron.diagram.geometry.Circle;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.diagram.paint.Ink;
import org.perron.diagram.paint.Mark;
import org.perron.model.lifecycle.Stage;
import org.perron.model.rates.ArcKind;

/** A stage. Its middle moves it; its rim, and two handles that show under the pointer, start arcs. */
final class StagePart extends ElementPart {

    private static final double HANDLE_RADIUS = 8;

    /** Stages that are smaller than this on the screen, in pixels, have room only for moving. */
    private static final double SMALLEST_WITH_RIM = 16;

    private final Typing typing;

    private final Stage stage;

    StagePart(Surface surface, Typing typing, Stage stage) {
        super(surface, stage);
        this.stage = stage;
        this.typing = typing;
    }

    /** The kind of arc that a drag from here would draw; empty if it would move the stage. */
    Optional<ArcKind> arcStartingAt(DrawingPoint point) {
        if (circle().radius() < pixels(SMALLEST_WITH_RIM)) {
            return Optional.empty();
        }
        if (handle(ArcKind.FERTILITY).contains(point)) {
            return Optional.of(ArcKind.FERTILITY);
        }
        boolean onRim = handle(ArcKind.TRANSITION).contains(point)
                || !circle().grown(-pixels(Surface.RIM)).contains(point);
        return onRim ? Optional.of(ArcKind.TRANSITION) : Optional.empty();
    }

    @Override
    List<Mark> marks(boolean selected) {
        List<Mark> marks = new ArrayList<>();
        if (selected) {
            marks.add(new Mark.Disc(circle().grown(pixels(4)), Ink.SHARE, Ink.ACCENT, pixels(1.5)));
        }
        marks.addAll(surface().drawing().stages().get(stage).marks());
        return marks;
    }

    /** The circles of the T and F handles; none if the stage is too small for them. */
    List<Circle> handleCircles() {
        return circle().radius() < pixels(SMALLEST_WITH_RIM)
                ? List.of()
                : List.of(handle(ArcKind.TRANSITION), handle(ArcKind.FERTILITY));
    }

    /** The pointer tool paints these, because they must be above every other figure. */
    List<Mark> handles() {
        if (circle().radius() < pixels(SMALLEST_WITH_RIM)) {
            return List.of();
        }
        List<Mark> marks = new ArrayList<>();
        for (ArcKind kind : List.of(ArcKind.TRANSITION, ArcKind.FERTILITY)) {
            String letter = kind == ArcKind.TRANSITION ? "T" : "F";
            marks.add(new Mark.Disc(handle(kind), Arcs.ink(kind), Ink.PAPER, pixels(1.5)));
            marks.add(new Mark.Text(letter, handle(kind).centre(), true, pixels(11), Ink.PAPER));
        }
        return marks;
    }

    @Override
    boolean isAt(DrawingPoint point) {
        return circle().grown(pixels(Surface.RIM)).contains(point)
                || handle(ArcKind.TRANSITION).contains(point)
                || handle(ArcKind.FERTILITY).contains(point);
    }

    @Override
    Gesture gestureAt(DrawingPoint point) {
        return arcStartingAt(point)
                .<Gesture>map(kind -> new ArcGesture(surface(), typing, stage, kind))
                .orElseGet(() -> new MoveGesture(surface(), stage));
    }

    @Override
    DrawingPoint badgeCentre() {
        return circle().rimAt(Math.toRadians(-145));
    }

    private Circle handle(ArcKind kind) {
        return new Circle(circle().rimAt(kind == ArcKind.TRANSITION ? 0 : Math.PI / 2), pixels(HANDLE_RADIUS));
    }

    private Circle circle() {
        return surface().circleOf(stage);
    }
}
