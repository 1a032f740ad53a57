package org.perron.workbench;

import java.util.ArrayDeque;
import java.util.Deque;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;

/**
 * Stands in for a window manager. Eclipse disables the commands of the main window when another becomes active, and
 * enables them only when the main window is activated again. A virtual display does that late, or never.
 */
final class ActiveWindow {
    /** In the order of their activation, the latest first. */
    private static final Deque<Shell> SHELLS = new ArrayDeque<>();

    private ActiveWindow() {}

    static void track(Shell main) {
        SHELLS.push(main);
        main.getDisplay().addFilter(SWT.Activate, event -> {
            if (event.widget instanceof Shell shell) {
                SHELLS.remove(shell);
                SHELLS.push(shell);
            }
        });
    }

    /** As a click in it does. */
    static void activate(Shell shell) {
        if (SHELLS.peek() != shell) {
            shell.notifyListeners(SWT.Activate, new Event());
        }
    }

    /** If the active window has closed, activates the one that was active before it. */
    static void replaceIfClosed() {
        SHELLS.stream()
                .filter(shell -> !shell.isDisposed() && shell.isVisible())
                .findFirst()
                .ifPresent(ActiveWindow::activate);
    }
}
