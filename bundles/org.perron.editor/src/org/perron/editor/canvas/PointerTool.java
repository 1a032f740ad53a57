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
        if (!typing.finish()) {
            return true;
        }
        surface.canvas().setFocus();
        return super.handleButtonDown(button);
    }

    @Override
    protected boolean handleDoubleClick(int button) {
        doubleClicked = button == 1 && !typing.isOpen() ? Optional.of(pointer()) : Optional.empty();
        return true;
    }

    /** A double-click is reported at the second press. It is handled at the release, which would take the focus from a new field. */
    @Override
    protected boolean handleButtonUp(int button) {
        boolean handled = super.handleButtonUp(button);
        Optional<DrawingPoint> pending = doubleClicked.filter(
                point -> point.distanceTo(pointer()) * surface.transform().zoom() < Surface.RIM);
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
            Optional<ArcKind> arc = stage.flatMap(hovered -> hovered.arcStartingAt(pointer()));
            surface.preview(stage.map(StagePart::handles).orElse(List.of()));
            setDefaultCursor(arc.isPresent() ? surface.canvas().getDisplay().getSystemCursor(SWT.CURSOR_CROSS) : null);
            if ((part.isPresent() || hinting) && !surface.isIgnoringText()) {
                StatusLine.say(part.isPresent() ? hint(stage.isPresent(), arc) : "");
            }
            hinting = part.isPresent();
            surface.canvas()
                    .setToolTipText(
                            part.flatMap(this::toolTip).map(Controls::literal).orElse(null));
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
        if (arc.isPresent()) {
            return "Drag to a stage to draw a " + arc.get().noun() + ". Release on the same stage to draw a loop.";
        }
        return onStage
                ? "Drag the stage to move it, its T handle to draw a transition, or its F handle to draw a fertility. Double-click to rename it."
                : "Drag the arrow to bend it. Double-click to change its rate.";
    }

    private DrawingPoint pointer() {
        return surface.zoom().toDrawing(getLocation());
    }

    private Optional<String> toolTip(ElementPart part) {
        Optional<String> findings = part.findingsAt(pointer());
        return findings.isEmpty() && part.element() instanceof Arc arc ? Optional.of(fullRate(arc)) : findings;
    }

    private Optional<ElementPart> partUnderPointer() {
        return getCurrentViewer().findObjectAt(getLocation()) instanceof ElementPart part
                ? Optional.of(part)
                : Optional.empty();
    }

    /** A label is rounded or cut short, so this gives all of it. */
    private String fullRate(Arc arc) {
        String formula = surface.session().formula(arc);
        String text = Words.name(arc.getSource()) + " → " + Words.name(arc.getTarget()) + ": " + formula;
        Optional<Double> rate = surface.session().results().flatMap(snapshot -> snapshot.rate(arc));
        return rate.isEmpty() || Formula.isNumber(formula) ? text : text + " = " + Numbers.rounded(rate.get(), 10);
    }
}
