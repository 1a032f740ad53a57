package org.perron.editor.canvas;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EObject;
import org.perron.diagram.Layout;
import org.perron.diagram.geometry.Box;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.io.importing.Importers;
import org.perron.io.source.Source;
import org.perron.model.FileProblem;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Fragments;
import org.perron.model.file.ModelFiles;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Stage;
import org.perron.ui.Clipboards;
import org.perron.ui.StatusLine;
import org.perron.ui.session.ModelSession;
import org.perron.ui.session.SharedEdits;

/** What menus and keys do to the selection. */
final class DiagramEdits {
    private static final double PASTE_GAP = 90;

    private final Surface surface;

    DiagramEdits(Surface surface) {
        this.surface = surface;
    }

    /** The selected stages and arcs; the session's selection may hold a parameter too. */
    List<EObject> selected() {
        return session().selection().stream().filter(surface.drawing()::has).toList();
    }

    void selectAll() {
        session().select(inReadingOrder());
    }

    /** Selects the next element, or with -1 the previous: each stage, followed by the arcs that leave it. */
    void selectNeighbour(int direction) {
        List<EObject> all = inReadingOrder();
        if (!all.isEmpty()) {
            int current = selected().isEmpty()
                    ? Math.min(0, -direction)
                    : all.indexOf(selected().get(0));
            session().select(List.of(all.get(Math.floorMod(current + direction, all.size()))));
        }
    }

    void delete() {
        List<EObject> deleted = selected();
        change("Delete", () -> Edits.delete(deleted));
    }

    void move(Object gesture, DrawingPoint step) {
        Runnable move =
                () -> stages().forEach(stage -> Layout.move(stage, centre(stage).plus(step)));
        session().history().continueGesture(gesture, "Move", move);
    }

    /** Lines the selected stages up with the first that was selected. */
    void align(boolean inRow) {
        DrawingPoint first = centre(stages().get(0));
        change("Align", () -> {
            for (Stage stage : stages()) {
                Layout.move(
                        stage, new DrawingPoint(inRow ? stage.getX() : first.x(), inRow ? first.y() : stage.getY()));
            }
        });
    }

    /** Spaces the selected stages evenly between the outermost two, along whichever way they spread more. */
    void distribute() {
        Box extent = Box.union(stages().stream().map(stage -> Box.of(centre(stage))));
        boolean across = extent.width() >= extent.height();
        List<Stage> ordered = stages().stream()
                .sorted(Comparator.comparingInt(across ? Stage::getX : Stage::getY))
                .toList();
        change("Space Evenly", () -> {
            for (int i = 0; i < ordered.size(); i++) {
                double share = (double) i / (ordered.size() - 1);
                Stage stage = ordered.get(i);
                Layout.move(
                        stage,
                        across
                                ? new DrawingPoint(extent.left() + share * extent.width(), stage.getY())
                                : new DrawingPoint(stage.getX(), extent.top() + share * extent.height()));
            }
        });
    }

    void arrange() {
        change("Lay Out", () -> Layout.arrange(session().model()));
        surface.zoom().fit();
    }

    void resetBends() {
        change("Reset Bend", () -> surface.selected(Arc.class).forEach(Arc::unsetBend));
    }

    /** Numbers the stages as they are drawn: group by group, from left to right. */
    void orderAsDrawn() {
        List<String> groups = session().model().getStages().stream()
                .map(Stage::getGroup)
                .distinct()
                .toList();
        Comparator<Stage> asDrawn = Comparator.comparingInt((Stage stage) -> groups.indexOf(stage.getGroup()))
                .thenComparingInt(Stage::getX)
                .thenComparingInt(Stage::getY);
        change("Reorder Stages", () -> ECollections.sort(session().model().getStages(), asDrawn));
    }

    /** As the text of a small model, so that it can be pasted into any Perron. */
    boolean copy() {
        try {
            Clipboards.put(
                    new String(ModelFiles.bytes(Fragments.of(session().model(), stages())), StandardCharsets.UTF_8));
            return true;
        } catch (FileProblem problem) {
            StatusLine.say(problem.getMessage());
            return false;
        }
    }

    void cut() {
        if (copy()) {
            delete();
        }
    }

    /** Pastes below the existing drawing, so that nothing is covered. */
    void paste() {
        LifeCycle fragment;
        try {
            fragment = Importers.read(
                            Source.of("The clipboard", Clipboards.text().orElse("")))
                    .model();
        } catch (FileProblem problem) {
            StatusLine.say(problem.getMessage());
            return;
        }
        Layout.complete(fragment);
        Box incoming = Box.union(fragment.getStages().stream().map(stage -> Box.of(centre(stage))));
        Box present = surface.drawing().bounds();
        DrawingPoint step = session().model().getStages().isEmpty()
                ? surface.zoom().visible().centre().minus(incoming.centre())
                : new DrawingPoint(
                        0, Snap.GRID * Math.ceil((present.bottom() + PASTE_GAP - incoming.top()) / Snap.GRID));
        fragment.getStages().forEach(stage -> Layout.move(stage, centre(stage).plus(step)));
        List<Stage> pasted = new ArrayList<>();
        change("Paste", () -> pasted.addAll(Fragments.merge(fragment, session().model())));
        session().select(pasted);
    }

    private List<EObject> inReadingOrder() {
        Map<Stage, List<Arc>> leaving =
                surface.drawing().arcs().keySet().stream().collect(Collectors.groupingBy(Arc::getSource));
        return surface.drawing().stages().keySet().stream()
                .<EObject>flatMap(
                        stage -> Stream.concat(Stream.of(stage), leaving.getOrDefault(stage, List.of()).stream()))
                .toList();
    }

    private static DrawingPoint centre(Stage stage) {
        return new DrawingPoint(stage.getX(), stage.getY());
    }

    private List<Stage> stages() {
        return surface.selected(Stage.class);
    }

    private void change(String label, Runnable edit) {
        session().history().change(label, edit);
    }

    private ModelSession session() {
        return surface.session();
    }

    /** Moves the selected stage by so many rows of the matrix. */
    void reorder(int rows) {
        Stage stage = stages().get(0);
        SharedEdits.reorder(session(), stage, session().model().getStages().indexOf(stage) + rows);
    }
}
