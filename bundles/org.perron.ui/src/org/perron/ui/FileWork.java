package org.perron.ui;

import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.PlatformUI;
import org.perron.model.FileProblem;

/** Reading or writing a model's file. For a large one it runs on another thread, behind a dialog that keeps the model from being edited. */
@FunctionalInterface
public interface FileWork<T> {
    T run() throws FileProblem;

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
