package org.perron.workbench;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.perron.ui.ExportProgress;

/**
 * Hands each dialog to the test that expects one. One that no test expects would block this test or disturb the next,
 * so it is recorded and closed.
 */
final class Dialogs {
    private static final int POLL_MILLISECONDS = 20;
    private static final Deque<Consumer<Shell>> ANSWERS = new ArrayDeque<>();
    private static final Set<Shell> SEEN = new HashSet<>();
    private static final List<String> UNEXPECTED = new ArrayList<>();

    private Dialogs() {}

    /** Polls with a timer, which also fires while a dialog runs its own event loop. */
    static void watch(Display display, Function<Shell, String> texts) {
        display.timerExec(POLL_MILLISECONDS, () -> {
            watch(display, texts);
            SEEN.removeIf(Shell::isDisposed);
            for (Shell shell : display.getShells()) {
                if (isDialog(shell) && !SEEN.contains(shell)) {
                    answerOrClose(shell, texts);
                }
            }
        });
    }

    /** The answer gets the next dialog that opens. */
    static void expect(Consumer<Shell> answer) {
        ANSWERS.push(answer);
    }

    static void stopExpecting(Consumer<Shell> answer) {
        ANSWERS.remove(answer);
    }

    /** Fails once for the unexpected dialogs since the last call. */
    static void assertNoneUnexpected() {
        if (!UNEXPECTED.isEmpty()) {
            String said = String.join("\n", UNEXPECTED);
            UNEXPECTED.clear();
            throw new AssertionError("An unexpected dialog opened. " + said);
        }
    }

    private static void answerOrClose(Shell shell, Function<Shell, String> texts) {
        if (!ANSWERS.isEmpty()) {
            SEEN.add(shell);
            ANSWERS.pop().accept(shell);
        } else {
            UNEXPECTED.add(shell.getText() + ": " + texts.apply(shell).strip());
            shell.close();
        }
    }

    /** Whether a window of progress opens depends on the speed of the machine, so none counts. */
    private static boolean isDialog(Shell shell) {
        return !shell.isDisposed()
                && shell.isVisible()
                && shell.getData() instanceof Dialog dialog
                && !(dialog instanceof ProgressMonitorDialog || dialog instanceof ExportProgress);
    }
}
