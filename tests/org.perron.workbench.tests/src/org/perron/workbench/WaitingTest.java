package org.perron.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perron.testing.Checks.assertContains;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.commands.ICommandService;
import org.junit.jupiter.api.Test;
import org.perron.testing.Samples;
import org.perron.ui.ExportProgress;
import org.perron.ui.LatestTask;

/** The helpers of these tests, in the situations that otherwise arise only on a busy machine or after a fault. */
@WorkbenchTests
class WaitingTest {
    private static boolean canShowResults() {
        return Ui.window()
                .getService(ICommandService.class)
                .getCommand("org.perron.views.results.show")
                .isEnabled();
    }

    @Test
    void commandsAreEnabledAgainAfterASlowExport() {
        Ui.open(Samples.example("seals"));
        CompletableFuture<Void> written = new CompletableFuture<>();
        new ExportProgress(Ui.window().getShell(), "Export", Path.of("slow")).start((file, progress) -> written.join());
        try {
            ExportUi.awaitProgress().notifyListeners(SWT.Activate, new Event());
            assertFalse(canShowResults());
        } finally {
            written.complete(null);
        }
        Ui.settle();
        assertTrue(canShowResults());
        Ui.analysis("Eigenvalues");
    }

    @Test
    void settlingWaitsForWorkThatOtherWorkStarts() {
        List<String> shown = new ArrayList<>();
        CompletableFuture<String> late = new CompletableFuture<>();
        LatestTask task = new LatestTask(Display.getCurrent());
        task.start(() -> "first", first -> task.start(late::join, shown::add, shown::add), shown::add);
        Display.getCurrent().timerExec(300, () -> late.complete("second"));
        Ui.settle();
        assertEquals(List.of("second"), shown);
    }

    @Test
    void anUnexpectedDialogFailsTheTestWithItsWords() {
        Display.getCurrent().asyncExec(WaitingTest::showError);
        assertContains(assertThrows(AssertionError.class, Ui::settle).getMessage(), "Export: The disk is full.");
    }

    @Test
    void soDoesOneOverAnExpectedDialog() {
        Runnable ask = () -> MessageDialog.openConfirm(Ui.window().getShell(), "Export", "Go on?");
        AssertionError failure = assertThrows(AssertionError.class, () -> Ui.dialog(ask, dialog -> showError(), "OK"));
        assertContains(failure.getMessage(), "Export: The disk is full.");
    }

    /** Eclipse reports a view that cannot be created in such a dialog. */
    @Test
    void soDoesOneThatIsNotModal() {
        Dialog modeless = new Dialog(Ui.window().getShell()) {
            @Override
            protected int getShellStyle() {
                return SWT.DIALOG_TRIM;
            }
        };
        modeless.setBlockOnOpen(false);
        modeless.open();
        AssertionError failure = assertThrows(AssertionError.class, () -> Ui.until("nothing", () -> false));
        assertContains(failure.getMessage(), "An unexpected dialog opened");
    }

    private static void showError() {
        MessageDialog.openError(null, "Export", "The disk is full.");
    }
}
