package org.perron.editor.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.draw2d.IFigure;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.requests.LocationRequest;
import org.perron.diagram.geometry.Circle;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.diagram.paint.Ink;
import org.perron.diagram.paint.Mark;
import org.perron.editor.figure.MarksFigure;
import org.perron.ui.Theme;
import org.perron.validation.Finding;
import org.perron.validation.Severity;

/** What stages and arcs share: a figure of marks, with the selection and the worst finding shown on it. */
abstract class ElementPart extends AbstractGraphicalEditPart {
    private static final double BADGE_RADIUS = 8;

    private final Surface surface;

    ElementPart(Surface surface, EObject element) {
        this.surface = surface;
        setModel(element);
    }

    /** The element's own marks, with those that show it selected or offer handles. */
    abstract List<Mark> marks(boolean selected);

    abstract boolean isAt(DrawingPoint point);

    /** The gesture that a drag from this point begins. */
    abstract Gesture gestureAt(DrawingPoint point);

    abstract DrawingPoint badgeCentre();

    final Surface surface() {
        return surface;
    }

    final EObject element() {
        return (EObject) getModel();
    }

    final MarksFigure figure() {
        return (MarksFigure) getFigure();
    }

    /** A length in drawing units that is so many pixels on the screen. */
    final double pixels(double count) {
        return count / surface.transform().zoom();
    }

    /** What the badge stands for, if there is one at this point. */
    final Optional<String> findingsAt(DrawingPoint point) {
        List<Finding> findings = surface.findingsOn(element());
        return findings.isEmpty() || badgeCentre().distanceTo(point) > BADGE_RADIUS
                ? Optional.empty()
                : Optional.of(findings.stream().map(Finding::message).collect(Collectors.joining("\n\n")));
    }

    @Override
    public final DragTracker getDragTracker(Request request) {
        return gestureAt(surface.zoom().toDrawing(((LocationRequest) request).getLocation()));
    }

    @Override
    public final void setSelected(int value) {
        super.setSelected(value);
        refreshVisuals();
    }

    @Override
    protected final IFigure createFigure() {
        MarksFigure figure = new MarksFigure();
        figure.setHitTest(point -> isAt(point) || findingsAt(point).isPresent());
        return figure;
    }

    @Override
    protected final void refreshVisuals() {
        // A part is deselected while it is removed, when the drawing no longer has its element.
        if (!surface.drawing().has(element())) {
            return;
        }
        List<Mark> marks = new ArrayList<>(marks(getSelected() != SELECTED_NONE));
        marks.addAll(surface.suggestionsFrom(element()));
        List<Finding> findings = surface.findingsOn(element());
        if (!findings.isEmpty()) {
            Severity worst = findings.get(0).severity();
            String symbol = switch (worst) {
                case ERROR -> "×";
                case WARNING -> "!";
                case ADVICE -> "i";
            };
            marks.add(new Mark.Disc(new Circle(badgeCentre(), BADGE_RADIUS), Theme.ink(worst), Ink.PAPER, 1.5));
            marks.add(new Mark.Text(symbol, badgeCentre(), true, 12, Ink.PAPER));
        }
        figure().show(marks, surface.transform());
    }

    @Override
    protected final void createEditPolicies() {
        // See LifeCyclePart.
    }
}
