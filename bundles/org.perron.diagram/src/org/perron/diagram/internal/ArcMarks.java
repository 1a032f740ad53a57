package org.perron.diagram.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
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
import org.perron.diagram.paint.Ink;
import org.perron.diagram.paint.Mark;
import org.perron.diagram.paint.TextMetrics;
import org.perron.model.formula.Formula;
import org.perron.model.lifecycle.Arc;
import org.perron.model.query.SampleSizes;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.Numbers;
import org.perron.model.text.TypedInput;

/** Gives each routed arc its line, arrowhead and label.  */
public final class ArcMarks {
    static final double LABEL_SIZE = 12;

    private static final int LONGEST_LABEL = 32;

    private static final double THINNEST = 0.75;
    private static final double WIDEST = 9;

    private ArcMarks() {}

    public static Map<Arc, ArcShape> shapes(
            Map<Arc, Route> routes, Collection<Circle> stages, List<Mark> backdrop, Decoration decoration) {
        List<Box> texts = backdrop.stream()
                .filter(Mark.Text.class::isInstance)
                .map(Mark::bounds)
                .toList();
        LabelPlacer placer = new LabelPlacer(stages, routes.values(), texts);
        double largest = decoration.largestAmount();
        Map<Arc, ArcShape> shapes = new LinkedHashMap<>();
        routes.keySet().forEach(arc -> shapes.put(arc, null));
        Map<Arc, Double> room = new HashMap<>();
        routes.forEach((arc, route) ->
                room.put(arc, span(route) - TextMetrics.width(text(arc, decoration), LABEL_SIZE)));
        // Short arcs with long labels have the fewest places for them, so they choose first.
        routes.keySet().stream()
                .sorted(Comparator.comparing(room::get))
                .forEach(arc -> shapes.put(arc, shape(arc, routes.get(arc), placer, decoration, largest)));
        return shapes;
    }

    private static ArcShape shape(Arc arc, Route route, LabelPlacer placer, Decoration decoration, double largest) {
        ArcKind kind = ArcKind.of(arc);
        Optional<Double> weight = decoration.weightOf(arc);
        double width = weight.isPresent() ? width(weight.get(), largest) : Arcs.DEFAULT_WIDTH;
        String text = text(arc, decoration);
        boolean fewSeen = decoration.overlay() == Overlay.SAMPLE_SIZE
                && weight.isPresent()
                && weight.get() < SampleSizes.FEW - 0.5;
        LabelPlacer.Choice choice = placer.place(text, LABEL_SIZE, route, Router.isLoop(arc), width);
        LabelPlacer.Place place = choice.place();
        Mark.Text label = new Mark.Text(
                text, place.box().centre(), true, choice.textSize(), fewSeen ? Ink.ERROR : Arcs.ink(kind));
        List<Mark> marks = new ArrayList<>(Arcs.arrow(route.curve(), kind, width));
        if (place.onLine()) {
            marks.add(new Mark.Patch(place.box().corners(), Ink.PAPER, Ink.PAPER));
        }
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

    private static String text(Arc arc, Decoration decoration) {
        return decoration.weightOf(arc).isPresent() ? decoration.caption(arc) : label(arc, decoration);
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
}
