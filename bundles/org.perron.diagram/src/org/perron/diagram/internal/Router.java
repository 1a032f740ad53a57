package org.perron.diagram.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.diagram.content.Arcs;
import org.perron.diagram.geometry.BoxTree;
import org.perron.diagram.geometry.Circle;
import org.perron.diagram.geometry.Curve;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Fertility;
import org.perron.model.lifecycle.Stage;
import org.perron.model.lifecycle.Transition;
import org.perron.model.rates.ArcKind;

/**
 * Chooses the bend of each arc that has none stored. A transition runs straight if it can; fertilities arch over a row
 * and other transitions under it, longer ones further out, so that they nest. Loops take a free side of their stage.
 */
public final class Router {
    private static final double STAGE_CLEARANCE = 14;

    /** The least distance between the middles of two arcs that join the same stages. */
    private static final double PARALLEL_GAP = 30;

    private static final int ARCH_TRIES = 6;
    private static final int[] LOOP_DIRECTIONS = {
        270, 90, 180, 0, 225, 315, 135, 45, 247, 293, 113, 67, 203, 337, 157, 23
    };

    /** The room that a loop and its label take: its distance from the rim, and its radius. */
    private static final double LOOP_OFFSET = 28;

    private static final double LOOP_ROOM = 30;

    private final Map<Stage, Circle> circles;

    /** The lowest of several groups arches downwards, which leaves the room between them to the arcs that cross. */
    private final Set<Stage> mirrored;

    private final Map<Arc, Route> routes = new LinkedHashMap<>();
    private final Map<Set<Stage>, List<Arc>> byEnds = new HashMap<>();
    private final Map<Stage, Set<Arc>> routedAt = new HashMap<>();
    private final BoxTree<Obstacle> clearances;
    private BoxTree<Obstacle> loopRooms = Obstacle.tree(Stream.empty());

    /** The room that a stage, or a loop of it, takes. */
    private record Obstacle(Stage stage, Circle room) {
        static BoxTree<Obstacle> tree(Stream<Obstacle> all) {
            return new BoxTree<>(all.toList(), obstacle -> obstacle.room().bounds());
        }
    }

    private Router(Map<Stage, Circle> circles) {
        this.circles = circles;
        Map<String, Double> heights = circles.keySet().stream()
                .collect(Collectors.groupingBy(
                        Stage::getGroup,
                        Collectors.averagingDouble(
                                stage -> circles.get(stage).centre().y())));
        double lowest =
                heights.values().stream().mapToDouble(height -> height).max().orElse(0);
        boolean stacked = heights.values().stream().anyMatch(height -> height < lowest - 1);
        mirrored = circles.keySet().stream()
                .filter(stage -> stacked && heights.get(stage.getGroup()) == lowest)
                .collect(Collectors.toSet());
        clearances = Obstacle.tree(circles.keySet().stream()
                .map(stage -> new Obstacle(stage, circles.get(stage).grown(STAGE_CLEARANCE))));
    }

    /** In the order of the arcs. */
    public static Map<Arc, Route> route(List<Arc> arcs, Map<Stage, Circle> circles) {
        Router router = new Router(circles);
        List<Arc> byPriority = arcs.stream()
                .sorted(Comparator.comparing((Arc arc) -> !hasOwnBend(arc))
                        .thenComparing(ArcKind::of)
                        .thenComparing(arc -> router.chord(arc).x() < 0))
                .toList();
        List<Arc> links = byPriority.stream().filter(arc -> !isLoop(arc)).toList();
        links.forEach(router::routeLink);
        List<Arc> loops = byPriority.stream().filter(Router::isLoop).toList();
        loops.forEach(router::routeLoop);
        router.loopRooms = Obstacle.tree(loops.stream()
                .map(loop ->
                        new Obstacle(loop.getSource(), room(circles.get(loop.getSource()), router.routes.get(loop)))));
        links.stream()
                .filter(arc -> hits(router.loopRooms, arc, router.routes.get(arc)) > 0)
                .forEach(router::routeLink);
        Map<Arc, Route> inOrder = new LinkedHashMap<>();
        arcs.forEach(arc -> inOrder.put(arc, router.routes.get(arc)));
        return Ports.spread(inOrder, circles);
    }

    static boolean isLoop(Arc arc) {
        return arc.getSource() == arc.getTarget();
    }

    private void routeLink(Arc arc) {
        List<Arc> parallels =
                byEnds.computeIfAbsent(Set.of(arc.getSource(), arc.getTarget()), ends -> new ArrayList<>());
        parallels.remove(arc);
        List<Double> bends = hasOwnBend(arc) ? List.of(arc.getBend()) : bends(arc);
        DoubleFunction<Curve> curve =
                bend -> Arcs.between(circles.get(arc.getSource()), circles.get(arc.getTarget()), bend);
        ToLongFunction<Route> cost = route ->
                4 * hits(clearances, arc, route) + hits(loopRooms, arc, route) + 8 * crowding(arc, route, parallels);
        keep(arc, cheapest(bends, curve, cost));
        parallels.add(arc);
    }

    private void routeLoop(Arc arc) {
        Circle stage = circles.get(arc.getSource());
        double turn = arc instanceof Fertility ? 180 : 0;
        DoubleStream directions = Arrays.stream(LOOP_DIRECTIONS).mapToDouble(degrees -> (degrees + turn) % 360);
        List<Double> bends =
                hasOwnBend(arc) ? List.of(arc.getBend()) : directions.boxed().toList();
        ToLongFunction<Route> cost = route -> obstructions(arc.getSource(), room(stage, route));
        keep(arc, cheapest(bends, degrees -> Arcs.loop(stage, degrees), cost));
    }

    private void keep(Arc arc, Route route) {
        routes.put(arc, route);
        routedAt.computeIfAbsent(arc.getSource(), key -> new HashSet<>()).add(arc);
        routedAt.computeIfAbsent(arc.getTarget(), key -> new HashSet<>()).add(arc);
    }

    /** The first candidate with the lowest cost. */
    private static Route cheapest(List<Double> bends, DoubleFunction<Curve> curve, ToLongFunction<Route> cost) {
        Route best = null;
        long least = Long.MAX_VALUE;
        for (Iterator<Double> candidates = bends.iterator(); candidates.hasNext() && least > 0; ) {
            double bend = candidates.next();
            Route route = Route.of(curve.apply(bend), bend);
            long candidateCost = cost.applyAsLong(route);
            if (candidateCost < least) {
                least = candidateCost;
                best = route;
            }
        }
        return best;
    }

    private List<Double> bends(Arc arc) {
        DrawingPoint chord = chord(arc);
        double up = chord.x() > 0 || chord.x() == 0 && chord.y() > 0 ? 1 : -1;
        boolean crossing = !arc.getSource().getGroup().equals(arc.getTarget().getGroup());
        double side =
                (arc instanceof Fertility ? up : -up) * (mirrored.contains(arc.getSource()) && !crossing ? -1 : 1);
        double radius = circles.get(arc.getSource()).radius();
        double arch = radius * 0.2 + 0.55 * Math.pow(chord.length(), 0.85);
        List<Double> bends = new ArrayList<>();
        if (crossing) {
            bends.addAll(List.of(0.0, PARALLEL_GAP + 6, -PARALLEL_GAP - 6));
        } else if (arc instanceof Transition) {
            bends.add(0.0);
            if (chord.length() < 6 * radius) {
                bends.add(side * (PARALLEL_GAP + 6));
            }
        } else if (circles.size() >= RingLayout.MIN_STAGES) {
            // Straight across a ring. In a row this would hit a stage, so an arch is chosen.
            bends.add(0.0);
        }
        IntStream.range(0, ARCH_TRIES).forEach(step -> bends.add(side * (arch + step * PARALLEL_GAP / 2)));
        IntStream.range(0, ARCH_TRIES / 2).forEach(step -> bends.add(-side * (arch + step * PARALLEL_GAP)));
        bends.addAll(List.of(side * arch / 2, -side * arch / 2, 0.0));
        return bends;
    }

    /** Counts the obstacles on a route, except those at the arc's own ends, which no bend can avoid. */
    private static long hits(BoxTree<Obstacle> obstacles, Arc arc, Route route) {
        return obstacles.count(
                route.trace()::meets,
                obstacle -> obstacle.stage() != arc.getSource()
                        && obstacle.stage() != arc.getTarget()
                        && route.trace().meets(obstacle.room()));
    }

    private long crowding(Arc arc, Route route, List<Arc> parallels) {
        return parallels.stream()
                .mapToDouble(other -> routes.get(other).bend() * (other.getSource() == arc.getSource() ? 1 : -1))
                .filter(bend -> Math.abs(bend - route.bend()) < PARALLEL_GAP - 1)
                .count();
    }

    /** Only the stage's own arcs count, since other arcs can be rerouted later. */
    private long obstructions(Stage stage, Circle room) {
        Circle core = room.grown(-8);
        long arcs = routedAt.getOrDefault(stage, Set.of()).stream()
                .filter(arc -> routes.get(arc).trace().meets(core))
                .mapToLong(arc -> isLoop(arc) || routes.get(arc).bend() == 0 ? 4 : 1)
                .sum();
        long stages = clearances.count(
                room.bounds()::meets,
                other -> other.stage() != stage
                        && circles.get(other.stage()).grown(room.radius()).contains(room.centre()));
        return arcs + 4 * stages;
    }

    private static Circle room(Circle stage, Route loop) {
        return new Circle(stage.grown(LOOP_OFFSET).rimAt(Math.toRadians(loop.bend())), LOOP_ROOM);
    }

    private DrawingPoint chord(Arc arc) {
        return circles.get(arc.getTarget())
                .centre()
                .minus(circles.get(arc.getSource()).centre());
    }

    /** Another editor can save a bend that is not finite. */
    private static boolean hasOwnBend(Arc arc) {
        return arc.isSetBend() && Double.isFinite(arc.getBend());
    }
}
