package org.perron.sirius;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.swt.widgets.Display;
import org.perron.model.lifecycle.LifeCycle;

/** Validates a model's diagram again shortly after each change, undo or redo, so that its markers describe the model as it is. */
final class LiveMarkers extends EContentAdapter {
    private static final int DELAY_MILLISECONDS = 300;

    private final Display display;
    private final Runnable validate;

    private LiveMarkers(Display display, Runnable validate) {
        this.display = display;
        this.validate = validate;
    }

    /** Call it on the UI thread. A model that is watched already keeps its watcher. */
    static void watch(LifeCycle model, Runnable validate) {
        if (model.eAdapters().stream().noneMatch(LiveMarkers.class::isInstance)) {
            model.eAdapters().add(new LiveMarkers(Display.getCurrent(), validate));
        }
    }

    @Override
    public void notifyChanged(Notification change) {
        super.notifyChanged(change);
        if (!change.isTouch()
                && change.getFeature() != null
                && !CachedStudy.isLayout(change)
                && !display.isDisposed()) {
            // Scheduling the same runnable again postpones it.
            display.asyncExec(() -> display.timerExec(DELAY_MILLISECONDS, validate));
        }
    }
}
