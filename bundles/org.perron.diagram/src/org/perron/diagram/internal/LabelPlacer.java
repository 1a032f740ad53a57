package org.perron.diagram.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import org.perron.diagram.content.Arcs;
import org.perron.diagram.geometry.Box;
import org.perron.diagram.geometry.Circle;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.diagram.geometry.Trace;
import org.perron.diagram.paint.TextMetrics;

/**
 * Places each label where it covers least, and where no other arc could be taken for its own. If there is no such place
 * beside its arc, the label goes on the line itself, or else is made a little smaller.
 */
final class LabelPlacer {
    private static final double GAP = 3;
    private static final double SMALLER = 0.85;
    private static final double PADDING = 1;
    private static final int MOST_EXTRA_GAP = 12;
    private static final double[] PLACES = {0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82, 0.1, 0.04};

    /** How far a label may slide along its arc's tangent, as a share of half its own length. */
    private static final double[] SLIDES = {0, 0.5, -0.5, 0.9, -0.9};

    private static final int PLACES_BESIDE = 2 * PLACES.length * SLIDES.length;
    private static final int PLACES_ON_LINE = 29;
    private static final int FIRST_ON_LINE = 10;

    /** The limit on overlap tests for all labels. In a crowded drawing, each label tries fewer places. */
    private static final long MAX_OPERATIONS = 20_000_000;

    /** Another arc is clearly not a label's own if it is this much further away. */
    private static final double CLEARANCE = 7;

    private static final double LEAST_CLEARANCE = 2;

    // The costs of a place, from the worst fault to the least.
    private static final int COVERS_TEXT_OR_STAGE = 60;
    private static final int NEARER_OTHER_ARC = 30;
    private static final int COVERS_ARC = 12;
    private static final int ON_OWN_LINE = 5;
    private static final int CLOSE_TO_OTHER_ARC = 2;

    private final Collection<Circle> stages;
    private final Collection<Route> routes;
    private final List<Box> labels;
    private final long tries;

    /** Where a label goes. */
    record Place(Box box, boolean onLine) {}

    /** The best place for a label in one size of text. */
    record Choice(Place place, double textSize, long cost) {}

    /** @param texts the bounds of the texts that the drawing has already */
    LabelPlacer(Collection<Circle> stages, Collection<Route> routes, List<Box> texts) {
        this.stages = stages;
        this.routes = routes;
        labels = new ArrayList<>(texts);
        long obstacles = (long) routes.size() * (stages.size() + 2 * routes.size());
        tries = Math.max(1, Math.min(PLACES_BESIDE + PLACES_ON_LINE, MAX_OPERATIONS / Math.max(1, obstacles)));
    }

    Choice place(String text, double textSize, Route route, boolean loop, double lineWidth) {
        Choice choice = choose(text, textSize, route, loop, lineWidth);
        if (choice.cost() >= COVERS_ARC && tries == PLACES_BESIDE + PLACES_ON_LINE) {
            Choice smaller = choose(text, SMALLER * textSize, route, loop, lineWidth);
            choice = smaller.cost() < COVERS_ARC ? smaller : choice;
        }
        labels.add(choice.place().box());
        return choice;
    }

    private Choice choose(String text, double textSize, Route route, boolean loop, double lineWidth) {
        Box size =
                Box.around(new DrawingPoint(0, 0), TextMetrics.width(text, textSize), TextMetrics.lineHeight(textSize));
        Place best = null;
        long least = Long.MAX_VALUE;
        for (int i = 0; i < tries && least > 0; i++) {
            // Places on the line come early, because a crowded drawing has few tries and needs them most.
            Place place = i >= FIRST_ON_LINE && i < FIRST_ON_LINE + PLACES_ON_LINE
                    ? onLine(i - FIRST_ON_LINE, size, route)
                    : beside(i < FIRST_ON_LINE ? i : i - PLACES_ON_LINE, size, route, loop, lineWidth);
            long cost = tries == 1 ? 0 : cost(place, route, lineWidth, least);
            if (cost < least) {
                least = cost;
                best = place;
            }
        }
        return new Choice(best, textSize, least);
    }

    private static Place beside(int number, Box size, Route route, boolean loop, double lineWidth) {
        double t = PLACES[number / 2 % PLACES.length];
        DrawingPoint along = route.curve().direction(t);
        DrawingPoint normal = along.left().times(outside(route, loop) * (number % 2 == 0 ? 1 : -1));
        DrawingPoint centre = route.curve()
                .at(t)
                .plus(normal.times(size.reach(normal) + lineWidth / 2 + GAP))
                .plus(along.times(SLIDES[number / 2 / PLACES.length] * size.reach(along)));
        Box box = Box.around(centre, size.width(), size.height());
        // On the inner side of a curve, the ends of a long label would touch it.
        for (int extra = 2; extra <= MOST_EXTRA_GAP && route.trace().meets(box.grown(PADDING)); extra += 2) {
            box = Box.around(centre.plus(normal.times(extra)), size.width(), size.height());
        }
        return new Place(box, false);
    }

    /** From the middle outwards, in turn to either side. */
    private static Place onLine(int number, Box size, Route route) {
        int steps = (number + 1) / 2 * (number % 2 == 0 ? 1 : -1);
        DrawingPoint centre = route.curve().at(0.5 + 0.75 * steps / PLACES_ON_LINE);
        return new Place(Box.around(centre, size.width(), size.height()), true);
    }

    /** 1 if the outer side of the curve is to its left, otherwise -1. A straight arc counts its upper side as outer. */
    private static double outside(Route route, boolean loop) {
        if (loop) {
            return -1;
        }
        return (route.bend() == 0 ? route.curve().direction(0.5).x() : route.bend()) >= 0 ? 1 : -1;
    }

    /** Stops counting at {@code enough}. Distances take longest, so they come last. */
    private long cost(Place place, Route own, double lineWidth, long enough) {
        Box box = place.box();
        long cost = textsAndStagesUnder(box) * COVERS_TEXT_OR_STAGE;
        if (place.onLine()) {
            // The label hides what is under it, which must not be the arrowhead.
            boolean onHead = box.distanceTo(own.curve().end()) < Arcs.headLength(lineWidth) + GAP;
            cost += onHead ? COVERS_TEXT_OR_STAGE : ON_OWN_LINE;
        }
        Box padded = box.grown(PADDING);
        for (Iterator<Route> all = routes.iterator(); all.hasNext() && cost < enough; ) {
            Route route = all.next();
            cost += (route != own || !place.onLine()) && route.trace().meets(padded) ? COVERS_ARC : 0;
        }
        return cost < enough ? cost + confusion(box, own) : cost;
    }

    private long textsAndStagesUnder(Box box) {
        long count = 0;
        for (Box label : labels) {
            count += label.meets(box) ? 1 : 0;
        }
        for (Circle stage : stages) {
            count += box.distanceTo(stage.centre()) < stage.radius() + 1 ? 1 : 0;
        }
        return count;
    }

    /** The eye judges by both the edge and the centre of a label, so other arcs must be further from each. */
    private int confusion(Box box, Route own) {
        double fromEdge = own.trace().distanceTo(box);
        double fromCentre = own.trace().distanceTo(box.centre());
        Box reach = box.grown(fromEdge + CLEARANCE).union(new Circle(box.centre(), fromCentre + CLEARANCE).bounds());
        int cost = 0;
        for (Route route : routes) {
            Trace other = route.trace();
            if (route != own && other.meets(reach)) {
                // A label on its own line belongs to it even if another arc passes under its edge.
                double edgeLead = fromEdge == 0 ? CLEARANCE : other.distanceTo(box) - fromEdge;
                double lead = Math.min(edgeLead, other.distanceTo(box.centre()) - fromCentre);
                if (lead < LEAST_CLEARANCE) {
                    return NEARER_OTHER_ARC;
                }
                cost = lead < CLEARANCE ? CLOSE_TO_OTHER_ARC : cost;
            }
        }
        return cost;
    }
}
