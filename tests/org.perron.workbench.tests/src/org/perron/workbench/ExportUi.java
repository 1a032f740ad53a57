package org.perron.workbench;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Shell;
import org.perron.ui.ExportProgress;

/** Waits for exports. */
final class ExportUi {
    private ExportUi() {}

    static void awaitExport(Path file) {
        Ui.settle();
        assertTrue(Files.exists(file), () -> file.getFileName() + " was not written");
    }

    /** The window that a slow export opens. */
    static Shell awaitProgress() {
        Ui.until("the progress of the export", () -> progress().isPresent());
        return progress().orElseThrow();
    }

    private static Optional<Shell> progress() {
        return Stream.of(Ui.window().getShell().getShells())
                .filter(shell -> shell.getData() instanceof ExportProgress)
                .findFirst();
    }
}
