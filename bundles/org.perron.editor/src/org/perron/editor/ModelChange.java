package org.perron.editor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.gef.commands.Command;
import org.perron.model.lifecycle.LifeCycle;

/** An undo step made of whatever EMF saw change, so that no edit needs an inverse of its own. */
final class ModelChange extends Command {
    private final List<ChangeDescription> parts = new ArrayList<>();
    private final Object gesture;

    ModelChange(String label, Object gesture, ChangeDescription done) {
        super(label);
        this.gesture = gesture;
        parts.add(done);
    }

    /** Runs an edit; empty if it changed nothing. An edit that fails is rolled back. */
    static Optional<ChangeDescription> record(LifeCycle model, Runnable edit) {
        ChangeRecorder recorder = new ChangeRecorder(model);
        try {
            edit.run();
        } catch (RuntimeException failure) {
            recorder.endRecording().apply();
            throw failure;
        }
        ChangeDescription change = recorder.endRecording();
        return change.getObjectChanges().isEmpty() ? Optional.empty() : Optional.of(change);
    }

    boolean belongsTo(Object other) {
        return gesture.equals(other);
    }

    void extend(ChangeDescription done) {
        parts.add(done);
    }

    @Override
    public void execute() {
        // The edit ran while it was recorded.
    }

    @Override
    public void undo() {
        Collections.reverse(parts);
        parts.forEach(ChangeDescription::applyAndReverse);
    }

    @Override
    public void redo() {
        // Applying a change reverses it, so redo is the same operation.
        undo();
    }
}
