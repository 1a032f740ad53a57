package org.perron.ui;

import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.PlatformUI;
import org.perron.model.FileProblem;

/** Work that may fail with a message for the user, such as reading or writing a file. */
@FunctionalInterface
public interface FileWork<T> {
    T run() throws FileProblem;

    /** Large work runs on another thread behind a modal dialog. The UI thread still paints, so it must not use an open model. */
    static <T> T run(String title, boolean large, FileWork<T> work) throws FileProblem {
        if (!large) {
            return work.run();
        }
        AtomicReference<T> result = new AtomicReference<>();
        try {
            PlatformUI.getWorkbench().getProgressService().run(true, false, monitor -> {
                monitor.beginTask(title, IProgressMonitor.UNKNOWN);
                try {
                    result.set(work.run());
                } catch (FileProblem problem) {
                    throw new InvocationTargetException(problem);
                }
            });
        } catch (InvocationTargetException | InterruptedException failure) {
            throw failure.getCause() instanceof FileProblem problem
                    ? problem
                    : new FileProblem(Failures.describe(Objects.requireNonNullElse(failure.getCause(), failure)));
        }
        return result.get();
    }
}
