package org.perron.editor.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.SWT;
import org.perron.diagram.geometry.DrawingPoint;

/**
 * A press, perhaps a drag, and a release, in drawing units. While it lasts only figures change; the model changes once,
 * at the end. Escape cancels it.
 */
abstract class Gesture extends AbstractTool implements DragTracker {
    private final Surface surface;
    private final Optional<EObject> pressed;
    private DrawingPoint start;

    /** @param pressed what a click selects; empty for the background */
    Gesture(Surface surface, Optional<EObject> pressed) {
        this.surface = surface;
        this.pressed = pressed;
    }

    abstract void drag(DrawingPoint from, DrawingPoint to);

    abstract void drop(DrawingPoint from, DrawingPoint to);

    final Surface surface() {
        return surface;
    }

    /** Whether the user is adding to the selection. */
    final boolean isExtending() {
        return getCurrentInput().isShiftKeyDown() || getCurrentInput().isModKeyDown(SWT.MOD1);
    }

    final boolean isSnapping() {
        return surface.isSnapping() && !getCurrentInput().isAltKeyDown();
    }

    @Override
    protected final boolean handleButtonDown(int button) {
        start = pointer();
        if (button == 1) {
            stateTransition(STATE_INITIAL, STATE_DRAG);
        } else if (isInState(STATE_INITIAL)) {
            // The context menu is about to open. A press within the selection keeps the selection.
            if (pressed.filter(surface.session().selection()::contains).isEmpty()) {
                surface.session().select(pressed.stream().toList());
            }
            setState(STATE_INVALID);
        }
        return true;
    }

    @Override
    protected final boolean handleDragInProgress() {
        // GEF skips handleDragStarted if a hover event is the first to see the pointer moved.
        stateTransition(STATE_DRAG, STATE_DRAG_IN_PROGRESS);
        if (isInState(STATE_DRAG_IN_PROGRESS)) {
            surface.zoom().scrollTowards(getLocation());
            drag(start, pointer());
        }
        return true;
    }

    @Override
    protected final boolean handleButtonUp(int button) {
        if (stateTransition(STATE_DRAG_IN_PROGRESS, STATE_TERMINAL)) {
            clearPreview();
            drop(start, pointer());
        } else if (stateTransition(STATE_DRAG, STATE_TERMINAL)) {
            click();
        }
        return true;
    }

    @Override
    public final void deactivate() {
        if (isInState(STATE_DRAG_IN_PROGRESS) && !surface.canvas().isDisposed()) {
            clearPreview();
        }
        super.deactivate();
    }

    @Override
    protected final String getCommandName() {
        return getClass().getSimpleName();
    }

    private void click() {
        List<EObject> selection =
                new ArrayList<>(isExtending() ? surface.session().selection() : List.of());
        if (pressed.isPresent() && !selection.remove(pressed.get())) {
            selection.add(pressed.get());
        }
        surface.session().select(selection);
    }

    private void clearPreview() {
        surface.preview(List.of());
        surface.refresh();
    }

    private DrawingPoint pointer() {
        return surface.zoom().toDrawing(getLocation());
    }
}
