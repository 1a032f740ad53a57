package org.perron.editor.canvas;

import java.util.List;
import java.util.Optional;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.Tool;
import org.perron.model.lifecycle.Stage;
import org.perron.model.rates.ArcKind;
import org.perron.ui.StatusLine;

/** Switches between the tools of the canvas. */
final class Tools {
    private final EditDomain domain;
    private final Surface surface;
    private final Typing typing;
    private final Runnable changed;
    private DrawingTool current = DrawingTool.SELECT;

    Tools(EditDomain domain, Surface surface, Typing typing, Runnable changed) {
        this.domain = domain;
        this.surface = surface;
        this.typing = typing;
        this.changed = changed;
        domain.setDefaultTool(new PointerTool(surface, typing));
        domain.loadDefaultTool();
    }

    DrawingTool current() {
        return current;
    }

    void choose(DrawingTool tool) {
        Tool instance = switch (tool) {
            case SELECT -> new PointerTool(surface, typing);
            case STAGE -> new AddingTool(surface, typing, Optional.empty(), this::returnToSelect);
            case TRANSITION, FERTILITY ->
                new AddingTool(surface, typing, Optional.of(kindOf(tool)), this::returnToSelect);
        };
        activate(tool, instance);
    }

    /** From the selected stage, if there is exactly one. */
    void startArc(DrawingTool tool) {
        List<Stage> selected = surface.selected(Stage.class);
        if (selected.size() == 1) {
            activate(tool, new AddingTool(surface, typing, kindOf(tool), selected.get(0), this::returnToSelect));
            StatusLine.say("Click the stage where the arrow ends, or choose it with the arrow keys and press Enter.");
        } else {
            choose(tool);
        }
    }

    private static ArcKind kindOf(DrawingTool tool) {
        return tool == DrawingTool.TRANSITION ? ArcKind.TRANSITION : ArcKind.FERTILITY;
    }

    private void returnToSelect() {
        choose(DrawingTool.SELECT);
    }

    private void activate(DrawingTool tool, Tool instance) {
        current = tool;
        domain.setActiveTool(instance);
        StatusLine.say(tool.hint());
        changed.run();
    }
}
