package org.perron.editor.canvas;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.perron.diagram.content.Overlay;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Stage;
import org.perron.model.rates.ArcKind;
import org.perron.report.picture.DiagramPicture;
import org.perron.ui.Clipboards;
import org.perron.ui.session.SharedEdits;

/** What the commands that {@code plugin.xml} declares for the diagram do, and when. Some take a value. */
enum DiagramCommand {
    ADD_STAGE,
    ADD_STAGE_HERE,
    RENAME,
    EDIT_RATE,
    ADD_TRANSITION,
    ADD_FERTILITY,
    ADD_CLONAL_FERTILITY,
    MOVE_EARLIER,
    MOVE_LATER,
    SET_KIND,
    RESET_BEND,
    ALIGN_IN_ROW,
    ALIGN_IN_COLUMN,
    SPACE_EVENLY,
    LAY_OUT,
    ORDER_AS_DRAWN,
    SNAP,
    SET_OVERLAY,
    SHOW_VALUES,
    COPY_IMAGE,
    ZOOM_IN,
    ZOOM_OUT,
    ZOOM_TO_FIT,
    ACTUAL_SIZE;

    /** Such as org.perron.editor.addStage. */
    String id() {
        return "org.perron.editor."
                + Pattern.compile("_(.)")
                        .matcher(name().toLowerCase(Locale.ROOT))
                        .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    }

    boolean isEnabled(Diagram diagram) {
        List<Stage> stages = diagram.surface().selected(Stage.class);
        List<Arc> arcs = diagram.surface().selected(Arc.class);
        List<Stage> all = diagram.session().model().getStages();
        int count = diagram.edits().selected().size();
        boolean oneStage = count == 1 && stages.size() == 1;
        return switch (this) {
            case ADD_STAGE_HERE -> count == 0;
            case RENAME, ADD_TRANSITION, ADD_FERTILITY, ADD_CLONAL_FERTILITY -> oneStage;
            case EDIT_RATE -> count == 1 && !oneStage;
            case MOVE_EARLIER -> oneStage && all.indexOf(stages.get(0)) > 0;
            case MOVE_LATER -> oneStage && all.indexOf(stages.get(0)) < all.size() - 1;
            case SET_KIND -> !arcs.isEmpty();
            case RESET_BEND -> arcs.stream().anyMatch(Arc::isSetBend);
            case ALIGN_IN_ROW, ALIGN_IN_COLUMN -> stages.size() > 1;
            case SPACE_EVENLY -> stages.size() > 2;
            default -> true;
        };
    }

    boolean isChecked(Diagram diagram, String value) {
        return switch (this) {
            case SNAP -> diagram.surface().isSnapping();
            case SHOW_VALUES -> diagram.showsValues();
            case SET_OVERLAY -> diagram.overlay().name().equals(value);
            case SET_KIND ->
                diagram.surface().selected(Arc.class).stream()
                        .map(arc -> ArcKind.of(arc).name())
                        .distinct()
                        .toList()
                        .equals(List.of(value));
            default -> false;
        };
    }

    void run(Diagram diagram, String value) {
        Surface surface = diagram.surface();
        DiagramEdits edits = diagram.edits();
        switch (this) {
            case ADD_STAGE -> diagram.typing().addStage();
            case ADD_STAGE_HERE -> diagram.typing().newStage(surface.menuPoint());
            case RENAME, EDIT_RATE -> diagram.typing().edit(edits.selected().get(0));
            case ADD_TRANSITION, ADD_FERTILITY, ADD_CLONAL_FERTILITY ->
                diagram.typing()
                        .newArc(
                                ArcKind.valueOf(name().substring("ADD_".length())),
                                surface.selected(Stage.class).get(0),
                                diagram.session().model().getStages().get(Integer.parseInt(value)));
            case MOVE_EARLIER -> edits.reorder(-1);
            case MOVE_LATER -> edits.reorder(1);
            case SET_KIND ->
                SharedEdits.changeKind(diagram.session(), surface.selected(Arc.class), ArcKind.valueOf(value));
            case RESET_BEND -> edits.resetBends();
            case ALIGN_IN_ROW -> edits.align(true);
            case ALIGN_IN_COLUMN -> edits.align(false);
            case SPACE_EVENLY -> edits.distribute();
            case LAY_OUT -> edits.arrange();
            case ORDER_AS_DRAWN -> edits.orderAsDrawn();
            case SNAP -> surface.setSnapping(!surface.isSnapping());
            case SET_OVERLAY -> diagram.setOverlay(Overlay.valueOf(value));
            case SHOW_VALUES -> diagram.setShowValues(!diagram.showsValues());
            case COPY_IMAGE -> Clipboards.put(new DiagramPicture(diagram.drawing()));
            case ZOOM_IN -> surface.zoom().in();
            case ZOOM_OUT -> surface.zoom().out();
            case ZOOM_TO_FIT -> surface.zoom().fit();
            case ACTUAL_SIZE -> surface.zoom().actualSize();
        }
    }
}
