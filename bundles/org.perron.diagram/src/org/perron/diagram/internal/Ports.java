package org.perron.diagram.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.perron.diagram.geometry.Circle;
import org.perron.diagram.geometry.Curve;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Stage;

/** Slides the ends of curved arcs along the rim of their stage until their arrowheads do not overlap. */
final class Ports {
    private static final double GAP = 11;
    private static final double FURTHEST_SLIDE = Math.toRadians(28);
    private static final int ROUNDS = 24;

    /** One end of an arc. */
    private record Port(Arc arc, boolean isStart, double angle, boolean fixed) {}

    private Ports() {}

    static Map<Arc, Route> spread(Map<Arc, Route> routes, Map<Stage, Circle> circles) {
        Map<Stage, List<Port>> ports = new HashMap<>();
        Map<Arc, Curve> curves = new LinkedHashMap<>();
        routes.forEach((arc, route) -> {
            curves.put(arc, route.curve());
            boolean fixed = route.bend() == 0 || arc.getSource() == arc.getTarget();
            for (boolean isStart : List.of(true, false)) {
                Stage stage = isStart ? arc.getSource() : arc.getTarget();
                DrawingPoint end =
                        isStart ? route.curve().start() : route.curve().end();
                double angle = end.minus(circles.get(stage).centre()).angle();
                ports.computeIfAbsent(stage, key -> new ArrayList<>()).add(new Port(arc, isStart, angle, fixed));
            }
        });
        circles.forEach((stage, circle) -> {
            List<Port> around = ports.getOrDefault(stage, List.of()).stream()
                    .sorted(Comparator.comparingDouble(Port::angle))
                    .toList();
            double[] angles = relax(around, GAP / circle.radius());
            for (int i = 0; i < angles.length; i++) {
                Port port = around.get(i);
                DrawingPoint point = circle.rimAt(angles[i]);
                if (angles[i] != port.angle()) {
                    Curve curve = curves.get(port.arc());
                    curves.put(port.arc(), port.isStart() ? curve.startingAt(point) : curve.endingAt(point));
                }
            }
        });
        Map<Arc, Route> spread = new LinkedHashMap<>();
        curves.forEach(
                (arc, curve) -> spread.put(arc, Route.of(curve, routes.get(arc).bend())));
        return spread;
    }

    private static double[] relax(List<Port> ports, double gap) {
        double[] angles = ports.stream().mapToDouble(Port::angle).toArray();
        for (int round = 0; round < ROUNDS && angles.length > 1; round++) {
            for (int i = 0; i < angles.length; i++) {
                int next = (i + 1) % angles.length;
                double overlap = gap - (angles[next] - angles[i] + (next == 0 ? 2 * Math.PI : 0));
                if (overlap > 0) {
                    angles[i] = slide(ports.get(i), angles[i] - overlap / 2);
                    angles[next] = slide(ports.get(next), angles[next] + overlap / 2);
                }
            }
        }
        return angles;
    }

    private static double slide(Port port, double wanted) {
        double limit = port.fixed() ? 0 : FURTHEST_SLIDE;
        return Math.max(port.angle() - limit, Math.min(port.angle() + limit, wanted));
    }
}
