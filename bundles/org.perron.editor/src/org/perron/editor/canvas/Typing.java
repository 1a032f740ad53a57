package org.perron.editor.canvas;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Rectangle;
import org.perron.diagram.Layout;
import org.perron.diagram.content.Arcs;
import org.perron.diagram.geometry.Box;
import org.perron.diagram.geometry.Circle;
import org.perron.diagram.geometry.Curve;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.diagram.paint.Ink;
import org.perron.diagram.paint.Mark;
import org.perron.model.edit.Edits;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.Words;
import org.perron.ui.InlineText;
import org.perron.ui.StatusLine;
import org.perron.ui.session.FormulaEntry;
import org.perron.ui.session.ModelSession;
import org.perron.ui.session.SharedEdits;

/** Names and rates typed on the canvas. A new element is only previewed until its text is entered, so that adding it is one undo step. */
final class Typing {
    private static final int NARROWEST_FIELD = 110;
    private static final String RATE = "rate";

    private final Surface surface;
    private Optional<InlineText> field = Optional.empty();
    private Optional<Stage> renamed = Optional.empty();
    private Runnable toggled = () -> {};

    Typing(Surface surface) {
        this.surface = surface;
        surface.zoom().beforeMoving(this::accept);
    }

    boolean isOpen() {
        return field.isPresent();
    }

    /** The listener runs when a field opens or closes. */
    void onToggle(Runnable listener) {
        toggled = listener;
    }

    void accept() {
        field.ifPresent(InlineText::accept);
    }

    /** Accepts the open field. If its text is rejected, the field gets the focus and this returns false. */
    boolean finish() {
        accept();
        field.ifPresent(InlineText::setFocus);
        return field.isEmpty();
    }

    /** Closes the field, which may no longer fit the model. A rejected name stays as long as its stage does. */
    void modelChanged() {
        boolean stageExists =
                renamed.filter(session().model().getStages()::contains).isPresent();
        field.filter(open -> !(open.isRejected() && stageExists)).ifPresent(InlineText::abandon);
    }

    void newStage(DrawingPoint wanted) {
        DrawingPoint point =
                surface.isSnapping() ? Snap.near(wanted, surface, List.of()).point() : wanted;
        LifeCycle model = session().model();
        String suggested = Edits.nextStageName(model);
        Circle circle = new Circle(point, surface.drawing().usualRadius());
        open(circle.bounds(), List.of(new Mark.Disc(circle, Ink.STAGE, Ink.ACCENT, 2)), suggested, "name", name -> {
            String chosen = name.isEmpty() ? suggested : name;
            session().history().change("Add Stage", () -> Layout.move(Edits.addStage(model, chosen), point));
            session().select(List.of(model.getStages().get(model.getStages().size() - 1)));
        });
    }

    /** To the stage at a point, if there is one. */
    void newArcAt(ArcKind kind, Stage source, DrawingPoint end) {
        surface.stageAt(end)
                .ifPresentOrElse(
                        target -> newArc(kind, source, target),
                        () -> surface.ignoreText("No " + kind.noun() + " was drawn, because it must end on a stage."));
    }

    /** If an arc of this kind already joins the stages, that arc is edited instead. */
    void newArc(ArcKind kind, Stage source, Stage target) {
        Optional<Arc> existing = Elements.findArc(kind, source, target);
        if (existing.isPresent()) {
            edit(existing.get());
            return;
        }
        Curve curve = surface.drawing().curveFor(kind, source, target);
        DrawingPoint middle = curve.at(0.5);
        double offset = (middle.y() > curve.start().y() + 1 ? 24 : -24)
                / surface.transform().zoom();
        Box beside = Box.of(middle.plus(new DrawingPoint(0, offset)));
        open(beside, Arcs.arrow(curve, kind, 2), "", RATE, typed -> {
            FormulaEntry.commit(
                    surface.canvas().getShell(),
                    session(),
                    "Add " + Words.capitalised(kind.noun()),
                    typed,
                    rate -> session().setFormula(Edits.addArc(kind, source, target, "0"), rate));
            session().select(Elements.findArc(kind, source, target).stream().toList());
        });
    }

    void edit(EObject element) {
        if (!finish()) {
            return;
        }
        session().select(List.of(element));
        Box place = surface.focusOf(element);
        if (element instanceof Stage stage) {
            open(place, List.of(), stage.getName(), "name", name -> SharedEdits.rename(session(), stage, name));
            renamed = Optional.of(stage);
            field.orElseThrow().checkWith(name -> Edits.whyNotRename(stage, name));
        } else if (element instanceof Arc arc) {
            Consumer<String> setRate =
                    typed -> SharedEdits.setRate(surface.canvas().getShell(), session(), arc, typed);
            open(place, List.of(), session().formula(arc), RATE, setRate);
        }
    }

    private void open(Box place, List<Mark> sketch, String initial, String prompt, Consumer<String> accepted) {
        if (!finish()) {
            return;
        }
        surface.resumeShortcuts();
        surface.zoom().reveal(place);
        StatusLine.say("Type the " + prompt + " and press Enter. Escape cancels.");
        surface.preview(sketch);
        Point centre = surface.zoom().toWindow(place).getCenter();
        Rectangle bounds = new Rectangle(centre.x - NARROWEST_FIELD / 2, centre.y, NARROWEST_FIELD, 0);
        field = Optional.of(new InlineText(surface.canvas(), bounds, initial, prompt, typed -> {
            field = Optional.empty();
            renamed = Optional.empty();
            StatusLine.say("");
            toggled.run();
            typed.ifPresent(accepted);
            surface.preview(List.of());
        }));
        if (prompt.equals(RATE)) {
            field.orElseThrow().completeFrom(session().model());
        }
        toggled.run();
    }

    private ModelSession session() {
        return surface.session();
    }

    /** To the right of the selected stage, or else of the last, and clear of the others. */
    void addStage() {
        List<Stage> anchors =
                surface.selected(Stage.class).isEmpty() ? session().model().getStages() : surface.selected(Stage.class);
        DrawingPoint step = new DrawingPoint(2 * surface.drawing().usualRadius() + 80, 0);
        DrawingPoint point = anchors.isEmpty()
                ? surface.zoom().visible().centre().minus(step)
                : surface.circleOf(anchors.get(anchors.size() - 1)).centre();
        while (surface.stageAt(point).isPresent()) {
            point = point.plus(step);
        }
        newStage(point);
    }
}
