package org.perron.editor.canvas;

import java.util.List;
import java.util.Map;
import org.eclipse.gef.KeyHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.perron.diagram.geometry.DrawingPoint;

/** The keys of the canvas, so that a life cycle can be drawn without a mouse. */
final class DiagramKeys extends KeyHandler {
    private static final Map<Integer, DrawingPoint> ARROWS = Map.of(
            SWT.ARROW_LEFT,
            new DrawingPoint(-1, 0),
            SWT.ARROW_RIGHT,
            new DrawingPoint(1, 0),
            SWT.ARROW_UP,
            new DrawingPoint(0, -1),
            SWT.ARROW_DOWN,
            new DrawingPoint(0, 1));

    private static final String NO_FIELD = "No name or rate is being edited.";

    private final Surface surface;
    private final Typing typing;
    private final Tools tools;
    private final DiagramEdits edits;

    DiagramKeys(Surface surface, Typing typing, Tools tools) {
        this.surface = surface;
        this.typing = typing;
        this.tools = tools;
        edits = new DiagramEdits(surface);
        // Tab walks through the diagram; with Ctrl it leaves, as in a text area.
        surface.canvas().addListener(SWT.Traverse, event -> {
            boolean tab = event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS;
            if (tab && (event.stateMask & SWT.CTRL) == 0 && !typing.isOpen()) {
                event.doit = true;
                surface.resumeShortcuts();
                edits.selectNeighbour(event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1);
                event.detail = SWT.TRAVERSE_NONE;
            }
        });
    }

    @Override
    public boolean keyPressed(KeyEvent event) {
        if (surface.isIgnoringText() && ignores(event)) {
            return true;
        }
        if (ARROWS.containsKey(event.keyCode)) {
            // Presses that move the same selection are one undo step.
            edits.move(
                    surface.session().selection(),
                    ARROWS.get(event.keyCode).times((event.stateMask & SWT.SHIFT) == 0 ? Snap.GRID : 1));
            return true;
        }
        if (event.keyCode == SWT.F2 || event.character == SWT.CR) {
            edits.selected().stream().findFirst().ifPresent(typing::edit);
            return true;
        }
        return zoomKey(event) || (event.stateMask & (SWT.MOD1 | SWT.ALT)) == 0 && plainKey(event);
    }

    /** Text is ignored with its corrections, up to the Enter or Escape that would have ended it. */
    private boolean ignores(KeyEvent event) {
        if (event.character == SWT.CR || event.character == SWT.ESC) {
            surface.resumeShortcuts();
        } else if (event.character != 0) {
            surface.ignoreText(NO_FIELD);
        }
        return event.character != 0;
    }

    private boolean zoomKey(KeyEvent event) {
        switch (event.character) {
            case '+', '=' -> surface.zoom().in();
            case '-' -> surface.zoom().out();
            case '0' -> surface.zoom().fit();
            case '1' -> surface.zoom().actualSize();
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean plainKey(KeyEvent event) {
        switch (Character.toLowerCase(event.character)) {
            case 's' -> typing.addStage();
            case 't' -> tools.startArc(DrawingTool.TRANSITION);
            case 'f' -> tools.startArc(DrawingTool.FERTILITY);
            case SWT.BS, SWT.DEL -> edits.delete();
            case SWT.ESC -> surface.session().select(List.of());
            default -> {
                if (!Character.isISOControl(event.character)) {
                    // A character that is no shortcut shows that the user is typing text.
                    surface.ignoreText(NO_FIELD);
                }
                return false;
            }
        }
        // The key must not also land in a field that it has just opened.
        event.doit = false;
        return true;
    }
}
