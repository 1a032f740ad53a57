package org.perron.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.DefaultOperationHistory;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.perron.diagram.Layout;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.model.edit.Edits;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Stage;
import org.perron.testing.Samples;

/** Which changes of a diagram's geometry reach the model, on a real operation history. */
class DiagramGesturesTest {
    private static final String GESTURE = "gesture";
    private static final String REFRESH = "refresh";

    private final LifeCycle model = Samples.model("abc", "a>b .5", "b>c .5");
    private final Stage a = model.getStages().get(0);
    private final Stage b = model.getStages().get(1);
    private final Arc arc = model.getArcs().get(0);
    private final FakeDiagram diagram = FakeDiagram.addTo(model);
    private final Notation notation = new Notation(model, diagram.notation());
    private final Gestures gestures =
            new Gestures(operation -> operation.getLabel().equals(GESTURE));
    private final IOperationHistory history = new DefaultOperationHistory();
    private final List<Notification> changes = new ArrayList<>();

    @BeforeEach
    void draw() {
        model.getStages()
                .forEach(stage -> Layout.move(
                        stage, new DrawingPoint(100 + 200 * model.getStages().indexOf(stage), 500)));
        notation.draw();
        history.addOperationHistoryListener(gestures);
        Adapter recorder = new EContentAdapter() {
            @Override
            public void notifyChanged(Notification change) {
                super.notifyChanged(change);
                if (!change.isTouch()) {
                    changes.add(change);
                }
            }
        };
        model.eAdapters().add(recorder);
        diagram.notation().eAdapters().add(recorder);
    }

    /** After each transaction the trigger runs until nothing more changes, as in Sirius. */
    private void execute(String kind, Runnable... transactions) throws ExecutionException {
        Runnable work = () -> Stream.of(transactions).forEach(this::commit);
        Object operation = Reflection.implement(IUndoableOperation.class, (method, arguments) -> switch (method) {
            case "getLabel" -> kind;
            case "canExecute" -> true;
            case "getContexts" -> new IUndoContext[0];
            case "execute" -> {
                work.run();
                yield Status.OK_STATUS;
            }
            default -> false;
        });
        history.execute((IUndoableOperation) operation, null, null);
    }

    private void commit(Runnable transaction) {
        transaction.run();
        while (!changes.isEmpty()) {
            List<Notification> made = List.copyOf(changes);
            changes.clear();
            notation.takeFromUser(made, gestures);
            notation.draw();
        }
    }

    private void dragDown(Stage stage) {
        EObject bounds = diagram.part(stage, "layoutConstraint");
        FakeDiagram.set(bounds, "y", (Integer) Reflection.get(bounds, "y") + 40);
    }

    private void bend() {
        FakeDiagram.set(
                diagram.part(arc, "bendpoints"), "points", "[0, 0, -136, 0]$[68, -50, -68, -50]$[136, 0, 0, 0]");
    }

    @Test
    void aDragMovesEachOfItsStages() throws ExecutionException {
        execute(GESTURE, () -> dragDown(a), () -> dragDown(b), this::bend);
        assertEquals(
                List.of(540, 540, 500),
                model.getStages().stream().map(Stage::getY).toList());
        assertFalse(arc.isSetBend());
    }

    @Test
    void whatSiriusMovesByItselfGoesBack() throws ExecutionException {
        execute(GESTURE, () -> dragDown(b));
        execute(REFRESH, () -> dragDown(a), this::bend, () -> DiagramLayout.arrange(model, gestures));
        assertEquals(List.of(500, false, false), List.of(a.getY(), arc.isSetBend(), notation.isStale()));
    }

    @Test
    void aReconnectionStoresNoBendAndTheNextDragDoes() throws ExecutionException {
        execute(GESTURE, () -> Edits.reconnect(arc, b, a), this::bend);
        assertFalse(arc.isSetBend());
        execute(GESTURE, this::bend);
        assertTrue(arc.isSetBend());
    }

    @Test
    void layoutAllGivesPerronsLayoutWhateverSiriusSnapsAfterwards() throws ExecutionException {
        LifeCycle expected = EcoreUtil.copy(model);
        Layout.arrange(expected);
        execute(GESTURE, () -> DiagramLayout.arrange(model, gestures), () -> dragDown(a));
        assertTrue(EcoreUtil.equals(expected, model));
    }
}
