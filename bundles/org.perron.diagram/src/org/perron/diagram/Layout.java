package org.perron.diagram;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.diagram.geometry.Box;
import org.perron.diagram.geometry.Circle;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.diagram.internal.ArcMarks;
import org.perron.diagram.internal.LayeredLayout;
import org.perron.diagram.internal.RingLayout;
import org.perron.diagram.internal.Router;
import org.perron.diagram.internal.StageMarks;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Stage;
import org.perron.model.lifecycle.Transition;
import org.perron.model.text.Numbers;

/** Places stages: a chain in a row or, if it is long, in a ring, a branching life cycle by ELK, and each group in a lane of its own. */
public final class Layout {
    private static final double SHORTEST_GAP = 64;
    private static final double ARROW_ROOM = 24;
    private static final double LANE_GAP = 130;

    private static final int MAX_STAGES = 2000;
    private static final int MAX_ARCS = 5000;

    private Layout() {}

    /** Why a model is too large to lay out or draw, as a clause. */
    public static Optional<String> whyTooLarge(LifeCycle model) {
        return model.getStages().size() > MAX_STAGES || model.getArcs().size() > MAX_ARCS
                ? Optional.of("a diagram can have at most " + Numbers.whole(MAX_STAGES) + " stages and "
                        + Numbers.whole(MAX_ARCS) + " transitions and fertilities")
                : Optional.empty();
    }

    /** Lays the whole model out afresh, dropping the bends that were made for the old positions. */
    public static void arrange(LifeCycle model) {
        if (whyTooLarge(model).isEmpty()) {
            automatic(model, model.getStages()).forEach(Layout::move);
            model.getArcs().forEach(Arc::unsetBend);
        }
    }

    /** Stores the drawn position of each stage that has no position. */
    public static void complete(LifeCycle model) {
        if (whyTooLarge(model).isPresent()) {
            return;
        }
        positions(model).forEach((stage, centre) -> {
            if (!isPlaced(stage)) {
                move(stage, centre);
            }
        });
    }

    public static void move(Stage stage, DrawingPoint centre) {
        stage.setX((int) Math.round(centre.x()));
        stage.setY((int) Math.round(centre.y()));
    }

    /** The centre of each stage, in order. Those without a position go below those that have one. */
    static Map<Stage, DrawingPoint> positions(LifeCycle model) {
        Map<Stage, DrawingPoint> positions = new LinkedHashMap<>();
        model.getStages().forEach(stage -> positions.put(stage, new DrawingPoint(stage.getX(), stage.getY())));
        List<Stage> unplaced =
                model.getStages().stream().filter(stage -> !isPlaced(stage)).toList();
        if (!unplaced.isEmpty()) {
            double below = model.getStages().stream()
                    .filter(Layout::isPlaced)
                    .mapToDouble(stage -> stage.getY() + 2 * LANE_GAP)
                    .max()
                    .orElse(0);
            automatic(model, unplaced)
                    .forEach((stage, centre) -> positions.put(stage, centre.plus(new DrawingPoint(0, below))));
        }
        return positions;
    }

    private static boolean isPlaced(Stage stage) {
        return stage.isSetX() && stage.isSetY();
    }

    private static Map<Stage, DrawingPoint> automatic(LifeCycle model, List<Stage> stages) {
        StageMarks marks = new StageMarks(model.getStages());
        double diameter = 2 * stages.stream().mapToDouble(marks::radius).max().orElse(0);
        double widestLabel = model.getArcs().stream()
                .mapToDouble(arc -> ArcMarks.labelWidth(arc) + (arc instanceof Transition ? ARROW_ROOM : 0))
                .max()
                .orElse(0);
        boolean crossed = model.getArcs().stream()
                .anyMatch(arc ->
                        !arc.getSource().getGroup().equals(arc.getTarget().getGroup()));
        // Arcs between lanes carry their labels between the columns.
        double pitch = 10 * Math.ceil((diameter + Math.max(SHORTEST_GAP, widestLabel) * (crossed ? 2 : 1)) / 10);
        Map<Stage, DrawingPoint> centres = new HashMap<>();
        double top = 0;
        for (List<Stage> lane : stages.stream()
                .collect(Collectors.groupingBy(Stage::getGroup, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            Set<Stage> members = Set.copyOf(lane);
            List<Arc> arcs = model.getArcs().stream()
                    .filter(arc -> members.contains(arc.getSource()) && members.contains(arc.getTarget()))
                    .toList();
            Map<Stage, DrawingPoint> own = isChain(lane, arcs)
                    ? chain(lane, lane.size() == stages.size() && !arcs.isEmpty(), pitch)
                    : LayeredLayout.of(lane, arcs, diameter, pitch - diameter);
            Map<Stage, Circle> circles = new LinkedHashMap<>();
            lane.forEach(stage -> circles.put(stage, new Circle(own.get(stage), diameter / 2)));
            Box extent = Box.union(Stream.concat(
                    circles.values().stream().map(Circle::bounds),
                    Router.route(arcs, circles).values().stream()
                            .map(route -> route.trace().bounds())));
            DrawingPoint shift =
                    new DrawingPoint(10 * Math.ceil(diameter / 10), 10 * Math.ceil((top - extent.top()) / 10 + 4));
            own.forEach((stage, centre) -> centres.put(stage, centre.plus(shift)));
            top += extent.height() + LANE_GAP;
        }
        return centres;
    }

    /** Whether each stage leads to the next, or there are no arcs. */
    private static boolean isChain(List<Stage> stages, List<Arc> arcs) {
        Set<List<Stage>> links = arcs.stream()
                .map(arc -> List.of(arc.getSource(), arc.getTarget()))
                .collect(Collectors.toSet());
        return links.isEmpty()
                || IntStream.range(1, stages.size()).allMatch(i -> links.contains(stages.subList(i - 1, i + 1)));
    }

    private static Map<Stage, DrawingPoint> chain(List<Stage> stages, boolean mayFold, double pitch) {
        if (mayFold && stages.size() >= RingLayout.MIN_STAGES) {
            return RingLayout.of(stages, pitch);
        }
        Map<Stage, DrawingPoint> centres = new HashMap<>();
        stages.forEach(stage -> centres.put(stage, new DrawingPoint(pitch * centres.size(), 0)));
        return centres;
    }
}
