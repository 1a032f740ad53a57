package org.perron.workbench;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.osgi.framework.FrameworkUtil;
import org.perron.ui.FileChooser;
import org.perron.views.Views;

/**
 * Starts the real workbench once, and runs each test on its UI thread. A test fails if anything reaches the error log,
 * or if a dialog opens that it does not expect. Afterwards its editors are closed unsaved.
 */
final class RunningWorkbench implements InvocationInterceptor {
    private static final List<IStatus> LOGGED = new CopyOnWriteArrayList<>();
    private static final Queue<Path> ANSWERS = new ConcurrentLinkedQueue<>();
    private static final int START_SECONDS = 300;
    private static final int TEST_SECONDS = 600;
    static final OpenRequests REQUESTS = new OpenRequests(Platform.getLocation().toPath());
    private static boolean blocked;

    /** The file that the user will pick when next asked. Without one, they cancel. */
    static void willChoose(Path file) {
        ANSWERS.add(file);
    }

    @Override
    public void interceptTestMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws InterruptedException {
        assertFalse(blocked, "An earlier test still blocks the UI thread");
        Display display = display();
        FutureTask<Void> test = new FutureTask<>(
                () -> assertAll(invocation::proceed, Dialogs::assertNoneUnexpected, RunningWorkbench::tidy), null);
        // Not from within another runnable of the display's queue, which would hold back those behind it.
        display.asyncExec(() -> display.timerExec(1, test));
        try {
            test.get(TEST_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException failure) {
            throw new AssertionError(failure.getCause().getMessage(), failure.getCause());
        } catch (TimeoutException late) {
            blocked = true;
            AssertionError failure = new AssertionError("The test did not end. The trace is that of the UI thread");
            failure.setStackTrace(display.getThread().getStackTrace());
            throw failure;
        }
    }

    private static void tidy() {
        ANSWERS.clear();
        if (Ui.page().getActiveEditor() != null) {
            Ui.withoutWaiting(() -> Ui.menu("View", "All Analyses"));
            Optional.ofNullable(Ui.page().findViewReference(Views.SIMULATION)).ifPresent(Ui.page()::hideView);
        }
        Ui.page().closeAllEditors(false);
        Ui.until("the welcome page", () -> Ui.page().getPerspective().getId().equals(Layouts.WELCOME));
        assertEquals(List.of(), takeLog());
    }

    /** Removes and returns what has been logged, for a test that expects it. */
    static List<IStatus> takeLog() {
        List<IStatus> logged = List.copyOf(LOGGED);
        LOGGED.removeAll(logged);
        return logged;
    }

    private static Display display() throws InterruptedException {
        if (!PlatformUI.isWorkbenchRunning()) {
            Platform.addLogListener((status, bundle) -> LOGGED.add(status));

            FrameworkUtil.getBundle(Platform.class)
                    .getBundleContext()
                    .registerService(FileChooser.class, new Answers(), null);
            Thread thread = new Thread(() -> WorkbenchApplication.run(List.of(), REQUESTS, List.of()), "Workbench");
            thread.setDaemon(true);
            thread.start();
            Instant deadline = Instant.now().plusSeconds(START_SECONDS);
            while (!PlatformUI.isWorkbenchRunning() || PlatformUI.getWorkbench().isStarting()) {
                assertTrue(
                        thread.isAlive() && Instant.now().isBefore(deadline),
                        () -> "The workbench did not start: " + LOGGED);
                Thread.sleep(50);
            }
            PlatformUI.getWorkbench().getDisplay().syncExec(() -> {
                ActiveWindow.track(Ui.window().getShell());
                Dialogs.watch(Display.getCurrent(), Ui::texts);
            });
        }
        return PlatformUI.getWorkbench().getDisplay();
    }

    /** Stands in for the system's file dialogs, which a test cannot reach. */
    private static final class Answers implements FileChooser {
        @Override
        public List<Path> toOpen(Shell shell, String title, Kind kind) {
            List<Path> files = List.copyOf(ANSWERS);
            ANSWERS.clear();
            return files;
        }

        @Override
        public Optional<Path> toSave(Shell shell, String title, String suggestedName, List<Kind> kinds) {
            return Optional.ofNullable(ANSWERS.poll());
        }
    }
}
