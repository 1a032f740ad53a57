package org.perron.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.perron.diagram.Layout;
import org.perron.model.file.ModelFiles;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.ui.session.History;

/** A model's history on GEF's command stack. */
final class StackHistory implements History {
    private final LifeCycle model;
    private final CommandStack stack;
    private final List<Runnable> listeners = new ArrayList<>();

    StackHistory(LifeCycle model, CommandStack stack) {
        // EMF's change recorder takes a root without a resource for a deleted element, and keeps it.
        ModelFiles.ensureResource(model);
        this.model = model;
        this.stack = stack;
    }

    @Override
    public void change(String label, Runnable edit) {
        continueGesture(new Object(), label, edit);
    }

    @Override
    public void continueGesture(Object gesture, String label, Runnable edit) {
        Optional<ChangeDescription> done = ModelChange.record(model, () -> {
            edit.run();
            // A stage that was added outside the canvas gets a fixed position.
            Layout.complete(model);
        });
        if (done.isEmpty()) {
            return;
        }
        // Extending a step that has been saved would not mark the editor as dirty.
        if (stack.isDirty()
                && !stack.canRedo()
                && stack.getUndoCommand() instanceof ModelChange last
                && last.belongsTo(gesture)) {
            last.extend(done.get());
        } else {
            stack.execute(new ModelChange(label, gesture, done.get()));
        }
        announce();
    }

    @Override
    public Optional<String> undoLabel() {
        return Optional.ofNullable(stack.getUndoCommand()).map(Command::getLabel);
    }

    @Override
    public Optional<String> redoLabel() {
        return Optional.ofNullable(stack.getRedoCommand()).map(Command::getLabel);
    }

    @Override
    public void undo() {
        if (stack.canUndo()) {
            stack.undo();
            announce();
        }
    }

    @Override
    public void redo() {
        if (stack.canRedo()) {
            stack.redo();
            announce();
        }
    }

    @Override
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    private void announce() {
        List.copyOf(listeners).forEach(Runnable::run);
    }
}
