package org.perron.diagram;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.perron.diagram.content.ArcShape;
import org.perron.diagram.content.Decoration;
import org.perron.diagram.content.StageShape;
import org.perron.diagram.geometry.Box;
import org.perron.diagram.geometry.Circle;
import org.perron.diagram.geometry.Curve;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.diagram.internal.ArcMarks;
import org.perron.diagram.internal.GroupFrames;
import org.perron.diagram.internal.Legend;
import org.perron.diagram.internal.Route;
import org.perron.diagram.internal.Router;
import org.perron.diagram.internal.StageMarks;
import org.perron.diagram.internal.ViabilityMarks;
import org.perron.diagram.paint.Ink;
import org.perron.diagram.paint.Mark;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Stage;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.Words;

/**
 * A whole life-cycle graph, ready to paint.
 *
 * @param backdrop the frames of groups and the legend
 * @param legend the marks of the backdrop that make up the legend
 */
public record Drawing(Map<Stage, StageShape> stages, Map<Arc, ArcShape> arcs, List<Mark> backdrop, List<Mark> legend) {
    private static final double MARGIN = 12;

    /** Without a legend. */
    public Drawing(Map<Stage, StageShape> stages, Map<Arc, ArcShape> arcs, List<Mark> backdrop) {
        this(stages, arcs, backdrop, List.of());
    }

    /** Places stages that have no position, without changing the model. A model that is too large gives a notice. */
    public static Drawing of(LifeCycle model, Decoration decoration) {
        Optional<String> tooLarge = Layout.whyTooLarge(model);
        if (tooLarge.isPresent()) {
            return blank("This model is too large to draw", Words.capitalised(tooLarge.get()) + ".");
        }
        StageMarks stageMarks = new StageMarks(model.getStages());
        Map<Stage, Circle> circles = stageMarks.circles(Layout.positions(model));
        Map<Stage, StageShape> stages = stageMarks.shapes(circles, decoration);
        List<Mark> backdrop = new ArrayList<>();
        Map<Arc, Route> routes = Router.route(model.getArcs(), circles);
        backdrop.addAll(GroupFrames.of(circles, routes));
        Map<Arc, ArcShape> arcs = ArcMarks.shapes(routes, circles.values(), backdrop, decoration);
        Box content = new Drawing(stages, arcs, backdrop).bounds().grown(-MARGIN);
        List<Mark> legend = Legend.of(model, decoration, new DrawingPoint(content.left(), content.bottom()));
        backdrop.addAll(legend);
        return new Drawing(stages, arcs, List.copyOf(backdrop), List.copyOf(legend));
    }

    /** Nothing but a notice. */
    public static Drawing blank(String title, String detail) {
        return new Drawing(Map.of(), Map.of(), notice(title, detail));
    }

    /** Two lines of text, for an empty canvas. */
    public static List<Mark> notice(String title, String detail) {
        return List.of(
                new Mark.Text(title, new DrawingPoint(0, -12), true, 18, Ink.MUTED),
                new Mark.Text(detail, new DrawingPoint(0, 16), true, 13, Ink.MUTED));
    }

    public boolean has(EObject element) {
        return stages.containsKey(element) || arcs.containsKey(element);
    }

    /** The radius that a new stage with a short name would have. */
    public double usualRadius() {
        return new StageMarks(stages.keySet()).sharedRadius();
    }

    /** Roughly where an arc would run, if it were added. */
    public Curve curveFor(ArcKind kind, Stage source, Stage target) {
        Map<Stage, Circle> circles = new LinkedHashMap<>();
        stages.forEach((stage, shape) -> circles.put(stage, shape.circle()));
        Arc added = kind.create();
        added.setSource(source);
        added.setTarget(target);
        List<Stage> ends = List.of(source, target);
        Stream<Arc> neighbours = arcs.keySet().stream()
                .filter(arc -> source == target
                        ? arc.getSource() == source || arc.getTarget() == source
                        : ends.contains(arc.getSource()) && ends.contains(arc.getTarget()))
                .filter(arc -> arc.getSource() != source || arc.getTarget() != target || ArcKind.of(arc) != kind);
        return Router.route(Stream.concat(neighbours, Stream.of(added)).toList(), circles)
                .get(added)
                .curve();
    }

    /** From back to front. */
    public List<Mark> marks() {
        List<Mark> marks = new ArrayList<>(backdrop);
        stages.values().forEach(shape -> marks.addAll(shape.marks()));
        arcs.values().forEach(shape -> marks.addAll(shape.marks()));
        return marks;
    }

    /** With a margin. */
    public Box bounds() {
        return Box.union(marks().stream().map(Mark::bounds)).grown(MARGIN);
    }

    /** The text beside an arc when formulas are shown. */
    public static String label(Arc arc) {
        return ArcMarks.label(arc, Decoration.PLAIN);
    }

    /** A stage's name, broken into lines to fit its circle. */
    public static List<String> nameLines(Stage stage) {
        return StageMarks.nameLines(stage);
    }

    /** The lines of the legend about variation, catastrophes, limits and management. */
    public static List<String> keyLines(LifeCycle model, Decoration decoration) {
        return ViabilityMarks.key(model, decoration);
    }

    /** The removals and releases that stand under a stage's name, such as "−10". */
    public static Optional<String> actionCaption(Stage stage, Decoration decoration) {
        return ViabilityMarks.caption(stage, decoration);
    }
}
