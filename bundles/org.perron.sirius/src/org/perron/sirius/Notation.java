package org.perron.sirius;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.BiConsumer;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perron.diagram.Drawing;
import org.perron.diagram.Layout;
import org.perron.diagram.content.ArcShape;
import org.perron.diagram.content.Arcs;
import org.perron.diagram.content.Decoration;
import org.perron.diagram.geometry.Box;
import org.perron.diagram.geometry.Circle;
import org.perron.diagram.geometry.Curve;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.model.file.Integrity;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Stage;

/** GMF's notation for one diagram. The model holds positions and bends, so the notation is written from Perron's drawing of it. */
record Notation(LifeCycle model, EObject diagram) {
    /** The type of the label at the middle of one of Sirius's edges. */
    private static final String CENTRE_LABEL = "6001";

    /** The source of the annotation that tells the key from the user's own notes. */
    private static final String KEY = "org.perron.key";

    private static final int KEY_GAP = 12;

    private static final Set<Stage> CLICKED =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    /** None while the model is incomplete or too large to draw. */
    static List<Notation> of(SiriusSession session, LifeCycle model) {
        if (Integrity.firstFault(model).isPresent() || Layout.whyTooLarge(model).isPresent()) {
            return List.of();
        }
        return session.diagrams(model).stream()
                .flatMap(shown ->
                        Reflection.items(Reflection.get(shown, "ownedAnnotationEntries"), EObject.class).stream())
                .flatMap(entry -> Reflection.reference(entry, "data").stream())
                .filter(data -> data.eClass().getName().equals("Diagram"))
                .map(data -> new Notation(model, data))
                .toList();
    }

    /** The stage will take the position of its node, which Sirius puts where the user clicked. */
    static Stage awaitingClick(Stage stage) {
        CLICKED.add(stage);
        return stage;
    }

    private static boolean isGeometry(EObject changed) {
        return changed.eClass().getName().matches("Bounds|RelativeBendpoints");
    }

    static boolean isLabelPosition(EObject changed) {
        return changed.eClass().getName().equals("Bounds")
                && Optional.ofNullable(changed.eContainer())
                        .map(EObject::eContainer)
                        .filter(view -> view.eClass().getName().matches("Edge|Connector"))
                        .isPresent();
    }

    boolean isStale() {
        return !changes().isEmpty();
    }

    void draw() {
        changes().forEach(Runnable::run);
    }

    /** Stores in the model what the user's gesture did to the geometry: the positions of stages, or the bend of an arc. */
    void takeFromUser(List<Notification> changes, Gestures gestures) {
        Set<EObject> changed = new HashSet<>();
        for (Notification change : changes) {
            if (change.getNotifier() instanceof EObject element) {
                if (EcoreUtil.isAncestor(model, element)) {
                    gestures.noteChangeOf(change.getFeature());
                } else if (element == diagram) {
                    // Sirius gives the nodes that it adds a provisional place.
                    gestures.noteEdit();
                } else if (isGeometry(element) && !isLabelPosition(element)) {
                    changed.add(element);
                }
            }
        }
        Drawing drawing = Drawing.of(model, Decoration.PLAIN);
        Map<Stage, DrawingPoint> moved = movedStages(gestures.mayMoveStages() ? changed : Set.of(), drawing);
        if (!moved.isEmpty()) {
            Layout.complete(model);
            moved.forEach(Layout::move);
        } else if (gestures.mayBendArcs()) {
            views("edges", Arc.class, (arc, edge) -> {
                Optional<EObject> bends = Reflection.reference(edge, "bendpoints");
                if (bends.isPresent() && changed.equals(Set.of(bends.get())) && isAnchoredAsDrawn(edge, arc, drawing)) {
                    takeBend(arc, text(bends.get(), "points"), drawing);
                }
            });
        }
    }

    private Map<Stage, DrawingPoint> movedStages(Set<EObject> changed, Drawing drawing) {
        Map<Stage, DrawingPoint> moved = new HashMap<>();
        views(
                "children",
                Stage.class,
                (stage, node) -> Reflection.reference(node, "layoutConstraint").ifPresent(bounds -> {
                    Circle circle = drawing.stages().get(stage).circle();
                    DrawingPoint corner = new DrawingPoint(
                            (Integer) Reflection.get(bounds, "x"), (Integer) Reflection.get(bounds, "y"));
                    if (CLICKED.remove(stage)) {
                        moved.put(stage, corner);
                    } else if (changed.contains(bounds) && !corner.equals(corner(circle))) {
                        moved.put(stage, circle.centre().plus(corner.minus(corner(circle))));
                    }
                }));
        return moved;
    }

    private static void takeBend(Arc arc, String bendpoints, Drawing drawing) {
        Circle source = drawing.stages().get(arc.getSource()).circle();
        Circle target = drawing.stages().get(arc.getTarget()).circle();
        EdgeGeometry line = EdgeGeometry.of(drawing.arcs().get(arc).curve(), arc.getSource() == arc.getTarget());
        line.dragged(bendpoints).ifPresent(point -> arc.setBend(Math.rint(Arcs.bendThrough(source, target, point))));
    }

    private boolean isAnchoredAsDrawn(EObject edge, Arc arc, Drawing drawing) {
        List<Runnable> changes = new ArrayList<>();
        anchors(edge, arc, drawing, changes);
        return changes.isEmpty();
    }

    private List<Runnable> changes() {
        Drawing drawing = Drawing.of(model, Decoration.PLAIN);
        List<Runnable> changes = new ArrayList<>();
        views("children", Stage.class, (stage, node) -> place(node, box(drawing, stage), changes));
        key(drawing, changes);
        views("edges", Arc.class, (arc, edge) -> {
            ArcShape shape = drawing.arcs().get(arc);
            EdgeGeometry line = EdgeGeometry.of(shape.curve(), arc.getSource() == arc.getTarget());
            anchors(edge, arc, drawing, changes);
            set(edge, "bendpoints", "RelativeBendpoints", Map.of("points", line.bendpoints()), changes);
            DrawingPoint offset = line.labelOffset(shape.label().bounds().centre());
            Map<String, Object> position = Map.of("x", (int) offset.x(), "y", (int) offset.y());
            for (EObject label : Reflection.items(Reflection.get(edge, "children"), EObject.class)) {
                if (CENTRE_LABEL.equals(Reflection.get(label, "type"))) {
                    set(label, "layoutConstraint", "Bounds", position, changes);
                }
            }
        });
        return changes;
    }

    private void place(EObject node, Box box, List<Runnable> changes) {
        Map<String, Object> bounds = Map.of(
                "x", (int) box.left(), "y", (int) box.top(), "width", (int) box.width(), "height", (int) box.height());
        set(node, "layoutConstraint", "Bounds", bounds, changes);
    }

    /** A text of GMF's, under the stages and arcs. As a node of Sirius's it would stand for the model, and repeat its markers. */
    private void key(Drawing drawing, List<Runnable> changes) {
        String text = String.join("\n", DiagramKey.lines(model, ShownScenario.of(model)));
        List<EModelElement> keys = Reflection.items(Reflection.get(diagram, "children"), EModelElement.class).stream()
                .filter(view -> view.getEAnnotation(KEY) != null)
                .toList();
        Box content = new Drawing(drawing.stages(), drawing.arcs(), List.of()).bounds();
        Map<String, Object> corner = Map.of("x", (int) content.left(), "y", (int) content.bottom() + KEY_GAP);
        if (keys.size() == 1 && text.equals(Reflection.get(keys.get(0), "description"))) {
            set(keys.get(0), "layoutConstraint", "Bounds", corner, changes);
            return;
        }
        keys.forEach(outdated -> changes.add(() -> EcoreUtil.remove(outdated)));
        if (!text.isEmpty()) {
            changes.add(() -> {
                EModelElement key = Sirius.addText(diagram, text);
                EcoreUtil.setAnnotation(key, KEY, "generated", "true");
                List<Runnable> placing = new ArrayList<>();
                set(key, "layoutConstraint", "Bounds", corner, placing);
                placing.forEach(Runnable::run);
            });
        }
    }

    private void anchors(EObject edge, Arc arc, Drawing drawing, List<Runnable> changes) {
        Curve curve = drawing.arcs().get(arc).curve();
        String start = EdgeGeometry.anchor(EdgeGeometry.rounded(curve.start()), box(drawing, arc.getSource()));
        String end = EdgeGeometry.anchor(EdgeGeometry.rounded(curve.end()), box(drawing, arc.getTarget()));
        set(edge, "sourceAnchor", "IdentityAnchor", Map.of("id", start), changes);
        set(edge, "targetAnchor", "IdentityAnchor", Map.of("id", end), changes);
    }

    private static DrawingPoint corner(Circle circle) {
        return EdgeGeometry.rounded(circle.centre().minus(new DrawingPoint(circle.radius(), circle.radius())));
    }

    private static Box box(Drawing drawing, Stage stage) {
        Circle circle = drawing.stages().get(stage).circle();
        DrawingPoint corner = corner(circle);
        return new Box(corner.x(), corner.y(), corner.x() + 2 * circle.radius(), corner.y() + 2 * circle.radius());
    }

    /** Those that still show an element of the model. */
    private <T extends EObject> void views(String feature, Class<T> type, BiConsumer<T, EObject> action) {
        for (EObject view : Reflection.items(Reflection.get(diagram, feature), EObject.class)) {
            Reflection.reference(view, "element")
                    .flatMap(Sirius::target)
                    .filter(element -> type.isInstance(element) && element.eContainer() == model)
                    .ifPresent(element -> action.accept(type.cast(element), view));
        }
    }

    /** Adds the change that gives a part of a view these values, unless it has them. */
    private void set(
            EObject view, String feature, String className, Map<String, Object> values, List<Runnable> changes) {
        Optional<EObject> present = Reflection.reference(view, feature)
                .filter(part -> part.eClass().getName().equals(className));
        boolean upToDate = present.isPresent()
                && values.keySet().stream()
                        .allMatch(name -> text(present.get(), name)
                                .equals(values.get(name).toString()));
        if (!upToDate) {
            changes.add(() -> {
                EObject part = present.orElseGet(() ->
                        EcoreUtil.create((EClass) diagram.eClass().getEPackage().getEClassifier(className)));
                values.forEach((name, value) -> part.eSet(
                        part.eClass().getEStructuralFeature(name),
                        EcoreUtil.createFromString(typeOf(part, name), value.toString())));
                view.eSet(view.eClass().getEStructuralFeature(feature), part);
            });
        }
    }

    private static String text(EObject part, String attribute) {
        return Objects.toString(
                EcoreUtil.convertToString(typeOf(part, attribute), Reflection.get(part, attribute)), "");
    }

    private static EDataType typeOf(EObject part, String attribute) {
        return (EDataType) part.eClass().getEStructuralFeature(attribute).getEType();
    }
}
