package org.perron.ui;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;
import org.perron.model.FileProblem;

/** Runs one task at a time in the background. Starting a task interrupts the previous one and discards its result. */
public final class LatestTask {
    /** Several, so that a cancelled task that ignores its interrupt does not delay new ones. */
    private static final int THREADS = 4;

    private static final ExecutorService WORKERS = Executors.newFixedThreadPool(THREADS, work -> {
        Thread thread = new Thread(work, "Perron background work");
        thread.setDaemon(true);
        return thread;
    });

    private final Display display;
    private Future<?> running = CompletableFuture.completedFuture(null);
    private int generation;

    public LatestTask(Display display) {
        this.display = display;
    }

    /** The result, or a message about the failure, is delivered on the UI thread, unless the task is cancelled first. */
    public <T> void start(FileWork<T> work, Consumer<T> done, Consumer<String> failed) {
        cancel();
        BackgroundWork.begin(this);
        int own = generation;
        running = WORKERS.submit(() -> {
            try {
                T result = work.run();
                deliver(own, () -> done.accept(result));
            } catch (FileProblem problem) {
                deliver(own, () -> failed.accept(problem.getMessage()));
            } catch (CancellationException superseded) {
                // Newer work is under way, or the user cancelled.
                deliver(own, () -> {});
            } catch (RuntimeException | OutOfMemoryError | LinkageError | StackOverflowError failure) {
                deliver(own, () -> failed.accept(Failures.describe(failure)));
            }
        });
    }

    public void cancel() {
        generation++;
        running.cancel(true);
        BackgroundWork.end(this);
    }

    private void deliver(int own, Runnable outcome) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (own == generation) {
                    BackgroundWork.end(this);
                    outcome.run();
                }
            });
        }
    }
}
