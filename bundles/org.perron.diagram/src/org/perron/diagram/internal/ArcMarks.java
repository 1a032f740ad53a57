package org.perron.diagram.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.perron.diagram.content.ArcShape;
import org.perron.diagram.content.Arcs;
import org.perron.diagram.content.Decoration;
import org.perron.diagram.content.Overlay;
import org.perron.diagram.geometry.Box;
import org.perron.diagram.geometry.Circle;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.diagram.paint.Ink;
import org.perron.diagram.paint.Mark;
import org.perron.diagram.paint.TextMetrics;
import org.perron.model.formula.Formula;
import org.perron.model.lifecycle.Arc;
import org.perron.model.query.SampleSizes;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.Numbers;
import org.perron.model.text.TypedInput;

/** Gives each routed arc its line, arrowhead and label. Labels are placed to overlap as little as possible. */
public final class ArcMarks {
    static final double LABEL_SIZE = 12;

    private static final int LONGEST_LABEL = 32;

    private static final double LABEL_GAP = 3;
    private static final double[] PLACES = {0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82, 0.1, 0.04};

    /** How far a label may slide along its arc's tangent, as a share of half its own length. */
    private static final double[] SLIDES = {0, 0.5, -0.5, 0.9, -0.9};

    /** The limit on overlap tests for all labels. In a crowded drawing, each label tries fewer places. */
    private static final long MAX_OPERATIONS = 20_000_000;

    private static final double THINNEST = 0.75;
    private static final double WIDEST = 9;

    private final Collection<Circle> stages;
    private final Collection<Route> routes;
    private final List<Box> labels = new ArrayList<>();
    private final long tries;

    private ArcMarks(Collection<Circle> stages, Collection<Route> routes) {
        this.stages = stages;
        this.routes = routes;
        long obstacles = (long) routes.size() * (stages.size() + 2 * routes.size());
        tries = Math.max(1, Math.min(2 * PLACES.length * SLIDES.length, MAX_OPERATIONS / Math.max(1, obstacles)));
    }

    public static Map<Arc, ArcShape> shapes(
            Map<Arc, Route> routes, Collection<Circle> stages, List<Mark> backdrop, Decoration decoration) {
        ArcMarks placer = new ArcMarks(stages, routes.values());
        backdrop.stream().filter(Mark.Text.class::isInstance).map(Mark::bounds).forEach(placer.labels::add);
        double largest = decoration.largestAmount();
        Map<Arc, ArcShape> shapes = new LinkedHashMap<>();
        routes.keySet().forEach(arc -> shapes.put(arc, null));
        // Short arcs have the fewest places for a label, so they choose first.
        routes.keySet().stream()
                .sorted(Comparator.comparingDouble(arc -> span(routes.get(arc))))
                .forEach(arc -> shapes.put(arc, placer.shape(arc, routes.get(arc), decoration, largest)));
        return shapes;
    }

    private ArcShape shape(Arc arc, Route route, Decoration decoration, double largest) {
        ArcKind kind = ArcKind.of(arc);
        Optional<Double> weight = decoration.weightOf(arc);
        double width = weight.isPresent() ? width(weight.get(), largest) : Arcs.DEFAULT_WIDTH;
        String text = weight.isPresent() ? decoration.caption(arc) : label(arc, decoration);
        boolean fewSeen = decoration.overlay() == Overlay.SAMPLE_SIZE
                && weight.isPresent()
                && weight.get() < SampleSizes.FEW - 0.5;
        Mark.Text label = place(text, route, Router.isLoop(arc), width, fewSeen ? Ink.ERROR : Arcs.ink(kind));
        List<Mark> marks = new ArrayList<>(Arcs.arrow(route.curve(), kind, width));
        marks.add(label);
        return new ArcShape(route.curve(), route.bend(), label, List.copyOf(marks));
    }

    /** The width of the label that an arc has when formulas are shown. */
    public static double labelWidth(Arc arc) {
        return TextMetrics.width(label(arc, Decoration.PLAIN), LABEL_SIZE);
    }

    static double width(double amount, double largest) {
        return largest == 0 ? THINNEST : Math.max(THINNEST, WIDEST * amount / largest);
    }

    private static double span(Route route) {
        return route.curve().start().distanceTo(route.curve().end());
    }

    public static String label(Arc arc, Decoration decoration) {
        Double value = decoration.values().get(arc);
        String text = value == null ? formulaLabel(arc.getRate().strip()) : Numbers.label(value);
        return ViabilityMarks.varies(arc) ? text + ViabilityMarks.VARIES : text;
    }

    private static String formulaLabel(String rate) {
        if (Formula.isNumber(rate)) {
            return Numbers.label(TypedInput.number(rate).orElseThrow());
        }
        return rate.isEmpty()
                ? "?"
                : TextMetrics.shortened(rate.replace("*", "×").replace(" - ", " − "), LONGEST_LABEL);
    }

    private Mark.Text place(String text, Route route, boolean loop, double lineWidth, Ink ink) {
        Box size = Box.around(
                new DrawingPoint(0, 0), TextMetrics.width(text, LABEL_SIZE), TextMetrics.lineHeight(LABEL_SIZE));
        double outside = outside(route, loop);
        Box best = size;
        long least = Long.MAX_VALUE;
        for (int i = 0; i < tries && least > 0; i++) {
            double t = PLACES[i / 2 % PLACES.length];
            DrawingPoint along = route.curve().direction(t);
            DrawingPoint normal = along.left().times(i % 2 == 0 ? outside : -outside);
            DrawingPoint centre = route.curve()
                    .at(t)
                    .plus(normal.times(size.reach(normal) + lineWidth / 2 + LABEL_GAP))
                    .plus(along.times(SLIDES[i / 2 / PLACES.length] * size.reach(along)));
            Box box = Box.around(centre, size.width(), size.height());
            long cost = tries == 1 ? 0 : cost(box, least);
            if (cost < least) {
                least = cost;
                best = box;
            }
        }
        labels.add(best);
        return new Mark.Text(text, best.centre(), true, LABEL_SIZE, ink);
    }

    /** 1 if the outer side of the curve is to its left, otherwise -1. A straight arc counts its upper side as outer. */
    private static double outside(Route route, boolean loop) {
        if (loop) {
            return -1;
        }
        return (route.bend() == 0 ? route.curve().direction(0.5).x() : route.bend()) >= 0 ? 1 : -1;
    }

    /** Stops counting at {@code enough}. */
    private long cost(Box box, long enough) {
        long cost = 0;
        for (Box label : labels) {
            cost += label.meets(box) ? 6 : 0;
        }
        for (Circle stage : stages) {
            cost += box.distanceTo(stage.centre()) < stage.radius() + 1 ? 6 : 0;
        }
        Box padded = box.grown(1);
        for (Iterator<Route> all = routes.iterator(); all.hasNext() && cost < enough; ) {
            cost += all.next().trace().meets(padded) ? 1 : 0;
        }
        return cost;
    }
}
