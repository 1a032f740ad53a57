package org.perron.editor.canvas;

import java.util.List;
import java.util.Optional;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.perron.diagram.content.Arcs;
import org.perron.diagram.geometry.Curve;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.model.lifecycle.Stage;
import org.perron.model.rates.ArcKind;

/** Adds a stage by a click, or an arc by a drag, by two clicks, or by choosing its target with the arrow keys. */
final class AddingTool extends AbstractTool {
    private final Typing typing;
    private final Surface surface;
    private final Optional<ArcKind> kind;
    private final Runnable done;
    private Optional<Stage> source = Optional.empty();
    private boolean secondPress;
    private int targetIndex;

    /** @param kind empty to add a stage */
    AddingTool(Surface surface, Typing typing, Optional<ArcKind> kind, Runnable done) {
        this.surface = surface;
        this.kind = kind;
        this.done = done;
        this.typing = typing;
        setDefaultCursor(surface.canvas().getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
    }

    /** Starts an arc from a stage, aimed at the next. */
    AddingTool(Surface surface, Typing typing, ArcKind kind, Stage from, Runnable done) {
        this(surface, typing, Optional.of(kind), done);
        source = Optional.of(from);
        targetIndex = kind == ArcKind.TRANSITION ? Math.min(stages().indexOf(from) + 1, stages().size() - 1) : 0;
    }

    @Override
    public void activate() {
        super.activate();
        moveTarget(0);
    }

    @Override
    protected boolean handleButtonDown(int button) {
        if (!typing.finish()) {
            return true;
        }
        surface.canvas().setFocus();
        secondPress = source.isPresent();
        source = source.or(() -> surface.stageAt(pointer()));
        return true;
    }

    @Override
    protected boolean handleMove() {
        // An undo between the two clicks may have taken the stage away.
        source = source.filter(surface.drawing()::has);
        if (hasArcSource()) {
            surface.preview(ArcGesture.sketch(surface, kind.get(), source.get(), pointer()));
        }
        return true;
    }

    @Override
    protected boolean handleDrag() {
        return handleMove();
    }

    @Override
    protected boolean handleButtonUp(int button) {
        DrawingPoint point = pointer();
        boolean firstClick = kind.isPresent() && !secondPress && (source.isEmpty() || !movedPastThreshold());
        if (button == 1 && firstClick) {
            return true;
        }
        Optional<Stage> from = source.filter(surface.drawing()::has);
        done.run();
        if (button == 1 && kind.isEmpty()) {
            typing.newStage(point);
        } else if (button == 1 && from.isPresent()) {
            typing.newArcAt(kind.get(), from.get(), point);
        }
        return true;
    }

    @Override
    protected boolean handleKeyDown(KeyEvent event) {
        if (event.character == SWT.ESC) {
            done.run();
        } else if (event.keyCode == SWT.ARROW_RIGHT || event.keyCode == SWT.ARROW_DOWN) {
            moveTarget(1);
        } else if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_UP) {
            moveTarget(-1);
        } else if (event.character == SWT.CR && hasArcSource()) {
            done.run();
            typing.newArc(kind.get(), source.get(), stages().get(Math.floorMod(targetIndex, stages().size())));
        }
        return true;
    }

    @Override
    public void deactivate() {
        if (!surface.canvas().isDisposed()) {
            surface.preview(List.of());
        }
        super.deactivate();
    }

    @Override
    protected String getCommandName() {
        return "add";
    }

    private void moveTarget(int step) {
        if (hasArcSource()) {
            targetIndex = Math.floorMod(targetIndex + step, stages().size());
            Curve curve = surface.drawing().curveFor(kind.get(), source.get(), stages().get(targetIndex));
            surface.preview(Arcs.arrow(curve, kind.get(), 2));
        }
    }

    private boolean hasArcSource() {
        return kind.isPresent() && source.filter(surface.drawing()::has).isPresent();
    }

    private List<Stage> stages() {
        return surface.session().model().getStages();
    }

    private DrawingPoint pointer() {
        return surface.zoom().toDrawing(getLocation());
    }
}
