package org.perron.editor.canvas;

import java.util.List;
import java.util.Optional;
import org.eclipse.gef.tools.SelectionTool;
import org.eclipse.swt.SWT;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.model.formula.Formula;
import org.perron.model.lifecycle.Arc;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.ui.Controls;
import org.perron.ui.StatusLine;

/** The usual tool: GEF's selection tool, with handles under the pointer, and double-clicks that add or edit. */
final class PointerTool extends SelectionTool {
    private final Typing typing;
    private final Surface surface;
    private Optional<DrawingPoint> doubleClicked = Optional.empty();

    private boolean hinting;

    PointerTool(Surface surface, Typing typing) {
        this.surface = surface;
        this.typing = typing;
    }

    @Override
    protected boolean handleButtonDown(int button) {
        typing.accept();
        surface.canvas().setFocus();
        return super.handleButtonDown(button);
    }

    @Override
    protected boolean handleDoubleClick(int button) {
        doubleClicked = Optional.of(surface.zoom().toDrawing(getLocation())).filter(point -> button == 1);
        return true;
    }

    /** A double-click comes with the second press; a field that opened then would lose its focus to the release. */
    @Override
    protected boolean handleButtonUp(int button) {
        boolean handled = super.handleButtonUp(button);
        Optional<DrawingPoint> pending =
                doubleClicked.filter(point -> point.distanceTo(surface.zoom().toDrawing(getLocation()))
                                * surface.transform().zoom()
                        < Surface.RIM);
        doubleClicked = Optional.empty();
        pending.ifPresent(point ->
                partUnderPointer().ifPresentOrElse(part -> typing.edit(part.element()), () -> typing.newStage(point)));
        return handled;
    }

    @Override
    protected boolean handleMove() {
        boolean handled = super.handleMove();
        if (isInState(STATE_INITIAL) && !typing.isOpen()) {
            Optional<ElementPart> part = partUnderPointer();
            Optional<StagePart> stage = part.filter(StagePart.class::isInstance).map(StagePart.class::cast);
            Optional<ArcKind> arc = stage.flatMap(
                    hovered -> hovered.arcStartingAt(surface.zoom().toDrawing(getLocation())));
            surface.preview(stage.map(StagePart::handles).orElse(List.of()));
            setDefaultCursor(arc.isPresent() ? surface.canvas().getDisplay().getSystemCursor(SWT.CURSOR_CROSS) : null);
            if (part.isPresent() || hinting) {
                StatusLine.say(part.isPresent() ? hint(stage.isPresent(), arc) : "");
            }
            hinting = part.isPresent();
            surface.canvas()
                    .setToolTipText(part.flatMap(
                                    hovered -> hovered.findingsAt(surface.zoom().toDrawing(getLocation())))
                            .or(() -> part.map(ElementPart::element)
                                    .filter(Arc.class::isInstance)
                                    .map(hovered -> fullRate((Arc) hovered)))
                            .map(Controls::literal)
                            .orElse(null));
        }
        return handled;
    }

    @Override
    protected boolean handleViewerExited() {
        if (!typing.isOpen()) {
            surface.preview(List.of());
        }
        return super.handleViewerExited();
    }

    private static String hint(boolean onStage, Optional<ArcKind> arc) {
        return arc.map(kind -> "Drag to a stage to draw a " + kind.noun() + "; to this one for a loop.")
                .orElse(
                        onStage
                                ? "Drag to move. Drag T for a transition, F for a fertility. Double-click to rename."
                                : "Drag to bend. Double-click to change the rate.");
    }

    private Optional<ElementPart> partUnderPointer() {
        return getCurrentViewer().findObjectAt(getLocation()) instanceof ElementPart part
                ? Optional.of(part)
                : Optional.empty();
    }

    /** A label is rounded or cut short, so this gives all of it. */
    private String fullRate(Arc arc) {
        String formula = surface.session().formula(arc);
        return Words.name(arc.getSource()) + " → " + Words.name(arc.getTarget()) + ": " + formula
                + surface.session()
                        .results()
                        .flatMap(snapshot -> snapshot.rate(arc))
                        .filter(any -> !Formula.isNumber(formula))
                        .map(rate -> " = " + Numbers.significant(rate, 10))
                        .orElse("");
    }
}
