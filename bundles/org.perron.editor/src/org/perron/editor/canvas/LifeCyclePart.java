package org.perron.editor.canvas;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.Viewport;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.swt.SWT;
import org.perron.diagram.Drawing;
import org.perron.diagram.paint.Mark;
import org.perron.editor.figure.DrawingLayer;
import org.perron.editor.figure.MarksFigure;

/**
 * The part for the whole model. Arcs are its children just as stages are, and not GEF connections, because their routes and labels are
 * computed together for the whole drawing.
 */
final class LifeCyclePart extends AbstractGraphicalEditPart {
    private static final List<Mark> EMPTY_MODEL_HINT =
            Drawing.notice("Double-click anywhere to add a stage", "Then drag from its edge to draw a transition.");

    private final Surface surface;
    private final DrawingLayer layer;

    private final PinnedLegend legend;

    LifeCyclePart(Surface surface, PinnedLegend legend) {
        this.surface = surface;
        this.legend = legend;
        layer = new DrawingLayer(surface.canvas());
        setModel(surface.session().model());
        surface.canvas().addListener(SWT.Resize, event -> refreshVisuals());
        surface.canvas()
                .getViewport()
                .addPropertyChangeListener(Viewport.PROPERTY_VIEW_LOCATION, event -> refreshVisuals());
    }

    MarksFigure backdrop() {
        return layer.backdrop();
    }

    @Override
    public IFigure getContentPane() {
        return layer.elements();
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new MarqueeGesture(surface);
    }

    @Override
    public void refresh() {
        super.refresh();
        getModelChildren()
                .forEach(element ->
                        surface.partOf(element).map(ElementPart.class::cast).ifPresent(ElementPart::refreshVisuals));
    }

    @Override
    protected IFigure createFigure() {
        return layer;
    }

    @Override
    protected List<EObject> getModelChildren() {
        List<EObject> children = new ArrayList<>(surface.drawing().stages().keySet());
        children.addAll(surface.drawing().arcs().keySet());
        return children;
    }

    @Override
    protected void refreshVisuals() {
        List<Mark> marks = legend.update();
        backdrop()
                .show(surface.session().model().getStages().isEmpty() ? EMPTY_MODEL_HINT : marks, surface.transform());
    }

    @Override
    protected void createEditPolicies() {
        // Gestures change the model through its history, which the views share, so there are no requests to answer.
    }
}
