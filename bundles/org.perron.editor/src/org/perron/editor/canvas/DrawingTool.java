package org.perron.editor.canvas;

import org.perron.ui.Icon;

/** The tools of the tool bar. Each drawing tool adds one element, and then returns to Select. */
enum DrawingTool {
    SELECT("Select", Icon.SELECT, ""),
    STAGE("Stage", Icon.STAGE, "Click the canvas to place the stage."),
    TRANSITION(
            "Transition", Icon.TRANSITION, "Click the stage that individuals leave, then the stage that they enter."),
    FERTILITY("Fertility", Icon.FERTILITY, "Click the stage of the parents, then the stage of their offspring.");

    private final String title;
    private final Icon icon;
    private final String hint;

    DrawingTool(String title, Icon icon, String hint) {
        this.title = title;
        this.icon = icon;
        this.hint = hint;
    }

    String title() {
        return title;
    }

    Icon icon() {
        return icon;
    }

    String hint() {
        return hint;
    }
}
