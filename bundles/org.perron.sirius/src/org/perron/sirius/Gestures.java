package org.perron.sirius;

import java.util.function.Predicate;
import org.eclipse.core.commands.operations.IOperationHistoryListener;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.commands.operations.OperationHistoryEvent;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.perron.model.lifecycle.LifeCyclePackage;

/**
 * Decides whether a change of a diagram's geometry is the user's, and so belongs in the model. A gesture, such as a drag
 * or Align, is one GMF command in the operation history, of one or more transactions. Sirius runs its own refreshes and
 * layouts as EMF commands. It also adjusts geometry later in a gesture, as after a reconnection, and that is not the user's.
 */
final class Gestures implements IOperationHistoryListener {
    private static final String GMF_COMMAND = "org.eclipse.gmf.runtime.common.core.command.ICommand";

    private static Gestures shared;

    private final Predicate<IUndoableOperation> isGesture;
    private IUndoableOperation current;
    private boolean edited;
    private boolean moved;

    Gestures(Predicate<IUndoableOperation> isGesture) {
        this.isGesture = isGesture;
    }

    /** All of Sirius's editors share the platform's operation history. */
    static synchronized Gestures ofPlatform() {
        if (shared == null) {
            shared = new Gestures(Reflection.type("org.eclipse.gmf.runtime.common.core", GMF_COMMAND)::isInstance);
            OperationHistoryFactory.getOperationHistory().addOperationHistoryListener(shared);
        }
        return shared;
    }

    @Override
    public synchronized void historyNotification(OperationHistoryEvent event) {
        int type = event.getEventType();
        if (type == OperationHistoryEvent.ABOUT_TO_EXECUTE && current == null && isGesture.test(event.getOperation())) {
            current = event.getOperation();
            edited = false;
            moved = false;
        } else if (event.getOperation() == current
                && (type == OperationHistoryEvent.DONE || type == OperationHistoryEvent.OPERATION_NOT_OK)) {
            current = null;
        }
    }

    /** Takes note of a change of a model. */
    synchronized void noteChangeOf(Object feature) {
        if (feature == LifeCyclePackage.Literals.STAGE__X || feature == LifeCyclePackage.Literals.STAGE__Y) {
            moved = true;
        } else {
            noteEdit();
        }
    }

    /** From here on, geometry follows the model until the gesture ends. */
    synchronized void noteEdit() {
        edited = true;
    }

    /** Several stages may be moved in transactions of their own. */
    synchronized boolean mayMoveStages() {
        return current != null && !edited;
    }

    synchronized boolean mayBendArcs() {
        return mayMoveStages() && !moved;
    }
}
