package org.perron.editor.canvas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.perron.diagram.Drawing;
import org.perron.diagram.Layout;
import org.perron.diagram.content.ArcShape;
import org.perron.diagram.content.Arcs;
import org.perron.diagram.content.Decoration;
import org.perron.diagram.content.StageShape;
import org.perron.diagram.geometry.Box;
import org.perron.diagram.geometry.Circle;
import org.perron.diagram.geometry.Curve;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.diagram.paint.Mark;
import org.perron.editor.figure.MarksFigure;
import org.perron.editor.figure.ViewTransform;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Stage;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.Words;
import org.perron.ui.LatestTask;
import org.perron.ui.StatusLine;
import org.perron.ui.session.ModelSession;
import org.perron.ui.session.ModelState;
import org.perron.ui.session.Snapshot;
import org.perron.validation.Finding;
import org.perron.validation.engine.SuggestedArc;

/** The drawing and its canvas, shared by the parts, tools and gestures. It depends on none of them. */
final class Surface {
    /** How far to each side of the outline the rim reaches, in pixels. */
    static final double RIM = 6;

    private static final int MOST_ARCS_DRAWN_ON_OPENING = 1000;

    private final ModelSession session;
    private final GraphicalViewer viewer;
    private final MarksFigure feedback;
    private final Runnable refresh;
    private final Zoom zoom;
    private final LatestTask firstDrawing = new LatestTask(Display.getCurrent());
    private Map<EObject, List<Finding>> findings = Map.of();
    private Drawing drawing;
    private DrawingPoint menuPoint = new DrawingPoint(0, 0);
    private boolean snapping = true;
    private boolean ignoringText;

    /** @param refresh updates the figures from the drawing */
    Surface(ModelSession session, GraphicalViewer viewer, MarksFigure feedback, Runnable refresh) {
        this.session = session;
        this.viewer = viewer;
        this.feedback = feedback;
        this.refresh = refresh;
        drawing = drawFirst();
        zoom = new Zoom(canvas(), this::drawing, refresh);
        canvas().addListener(SWT.MouseDown, event -> resumeShortcuts());
        canvas().addListener(
                        SWT.MenuDetect,
                        event -> menuPoint = zoom.toDrawing(new Point(canvas().toControl(event.x, event.y))));
    }

    FigureCanvas canvas() {
        return (FigureCanvas) viewer.getControl();
    }

    ModelSession session() {
        return session;
    }

    Drawing drawing() {
        return drawing;
    }

    ViewTransform transform() {
        return zoom.transform();
    }

    Zoom zoom() {
        return zoom;
    }

    /** Worst first. */
    List<Finding> findingsOn(EObject element) {
        return findings.getOrDefault(element, List.of());
    }

    <E> List<E> selected(Class<E> type) {
        return session.selected(type);
    }

    Circle circleOf(Stage stage) {
        return drawing.stages().get(stage).circle();
    }

    /** The stage at or just beside a point. */
    Optional<Stage> stageAt(DrawingPoint point) {
        return drawing.stages().keySet().stream()
                .filter(stage -> circleOf(stage).grown(RIM / transform().zoom()).contains(point))
                .reduce((under, over) -> over);
    }

    /** Shows marks over the drawing, in place of the previous ones; an empty list removes them. */
    void preview(List<Mark> marks) {
        feedback.show(marks, transform());
    }

    boolean isSnapping() {
        return snapping;
    }

    void setSnapping(boolean on) {
        snapping = on;
    }

    /** The user may go on to type a rate or a name, whose letters must not run as shortcuts. */
    void ignoreText(String why) {
        ignoringText = true;
        StatusLine.say(why + " Typing is ignored until you click, or press Enter or Escape.");
    }

    boolean isIgnoringText() {
        return ignoringText;
    }

    void resumeShortcuts() {
        if (ignoringText) {
            ignoringText = false;
            StatusLine.say("");
        }
    }

    void refresh() {
        refresh.run();
    }

    void redraw(Decoration decoration) {
        firstDrawing.cancel();
        show(Drawing.of(session.model(), decoration));
    }

    void showFindings(Optional<Snapshot> results) {
        findings = new HashMap<>();
        if (results.isEmpty()) {
            return;
        }
        for (Finding finding : results.get().shownFindings().mainFindings()) {
            for (EObject element : results.get().placesOf(finding)) {
                findings.computeIfAbsent(element, key -> new ArrayList<>()).add(finding);
            }
        }
    }

    /** Pictures of the arcs that findings suggest, from one stage. */
    List<Mark> suggestionsFrom(EObject element) {
        List<Mark> marks = new ArrayList<>();
        // The findings may be those of the model before its last change, when other stages had these numbers.
        Optional<Snapshot> current = session.results();
        for (Finding finding : findingsOn(element)) {
            Optional<SuggestedArc> arc = SuggestedArc.of(finding);
            if (arc.isPresent()
                    && current.isPresent()
                    && current.get().study().findings().contains(finding)) {
                List<EObject> ends = current.get().placesOf(finding);
                if (ends.get(0) == element && ends.stream().allMatch(drawing::has)) {
                    Curve curve =
                            drawing.curveFor(arc.get().kind(), (Stage) element, (Stage) ends.get(ends.size() - 1));
                    marks.addAll(Arcs.suggestion(curve));
                }
            }
        }
        return marks;
    }

    Optional<GraphicalEditPart> partOf(EObject element) {
        return drawing.has(element) && viewer.getEditPartRegistry().get(element) instanceof GraphicalEditPart part
                ? Optional.of(part)
                : Optional.empty();
    }

    MarksFigure figureOf(EObject element) {
        return (MarksFigure) partOf(element).orElseThrow().getFigure();
    }

    /** Where the name of a stage or the rate of an arc is. */
    Box focusOf(EObject element) {
        return element instanceof Stage stage
                ? circleOf(stage).bounds()
                : drawing.arcs().get(element).label().bounds();
    }

    /** Shows an arc along another curve, with its label, without changing the model. */
    void preview(Arc arc, Curve curve) {
        ArcShape shape = drawing.arcs().get(arc);
        Mark.Text label = shape.label();
        List<Mark> marks = new ArrayList<>(Arcs.arrow(curve, ArcKind.of(arc), Arcs.DEFAULT_WIDTH));
        marks.add(new Mark.Text(
                label.text(),
                label.anchor().plus(curve.at(0.5).minus(shape.curve().at(0.5))),
                true,
                label.size(),
                label.ink()));
        figureOf(arc).show(marks, transform());
    }

    /** Where the context menu was last opened. */
    DrawingPoint menuPoint() {
        return menuPoint;
    }

    /** Only the first drawing can be left to another thread: later, gestures need it to match the model at once. */
    private Drawing drawFirst() {
        LifeCycle model = session.model();
        if (model.getArcs().size() <= MOST_ARCS_DRAWN_ON_OPENING
                || Layout.whyTooLarge(model).isPresent()) {
            return Drawing.of(model, Decoration.PLAIN);
        }
        canvas().addDisposeListener(event -> firstDrawing.cancel());
        ModelState state = ModelState.of(model);
        firstDrawing.start(() -> drawCopy(state), this::show, StatusLine::say);
        return Drawing.blank("Drawing…", Words.count(model.getArcs().size(), "rate"));
    }

    /** Draws a copy of the model, and stores each shape under the original element. */
    private static Drawing drawCopy(ModelState state) {
        ModelState.Copy copy = state.copy();
        Map<EObject, EObject> originals = copy.originals();
        Drawing drawn = Drawing.of(copy.model(), Decoration.PLAIN);
        Map<Stage, StageShape> stages = new LinkedHashMap<>();
        Map<Arc, ArcShape> arcs = new LinkedHashMap<>();
        drawn.stages().forEach((stage, shape) -> stages.put((Stage) originals.get(stage), shape));
        drawn.arcs().forEach((arc, shape) -> arcs.put((Arc) originals.get(arc), shape));
        return new Drawing(stages, arcs, drawn.backdrop(), drawn.legend());
    }

    private void show(Drawing fresh) {
        drawing = fresh;
        zoom.refit();
        refresh();
    }
}
