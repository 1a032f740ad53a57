package org.perron.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.perron.ui.ExportProgress;

/** Waits for exports. */
final class ExportUi {
    private ExportUi() {}

    /**
     * A slow export shows its progress in a window, and the menus are disabled while that is active. Without a window
     * manager, nothing makes the main window active again.
     */
    static void awaitExport(Path file) {
        Ui.until(file.getFileName().toString(), () -> Files.exists(file) && !isWriting());
        Ui.settle();
        Ui.until("the end of the export", () -> !showsProgress());
        Ui.window().getShell().notifyListeners(SWT.Activate, new Event());
    }

    private static boolean isWriting() {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Stream::of)
                .anyMatch(frame -> frame.getClassName().equals(ExportProgress.class.getName()));
    }

    private static boolean showsProgress() {
        return Stream.of(Ui.window().getShell().getShells())
                .anyMatch(shell -> shell.getData() instanceof ExportProgress);
    }
}
