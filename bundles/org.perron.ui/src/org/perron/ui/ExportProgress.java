package org.perron.ui;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;
import org.perron.model.FileProblem;

/** One export on its own thread. If it takes a while, a window shows how far it is and can cancel it. Quitting waits for it. */
public final class ExportProgress extends Dialog implements IWorkbenchListener {
    private static final int DIALOG_DELAY_MILLISECONDS = 400;

    private final Display display = Display.getCurrent();
    private final String title;
    private final Path file;
    private final AtomicReference<Step> latest = new AtomicReference<>(new Step("", 0));
    private final Runnable show = this::open;
    private Thread worker;
    private Label label;
    private ProgressBar bar;
    private boolean cancelled;
    private boolean quitting;
    private boolean finished;

    private record Step(String text, int percent) {}

    public ExportProgress(Shell parent, String title, Path file) {
        super(parent);
        this.title = title;
        this.file = file;
        setShellStyle(SWT.TITLE | SWT.BORDER | SWT.CLOSE | SWT.MODELESS);
        setBlockOnOpen(false);
    }

    public void start(FileWriting writing) {
        BackgroundWork.begin(this);
        PlatformUI.getWorkbench().addWorkbenchListener(this);
        display.timerExec(DIALOG_DELAY_MILLISECONDS, show);
        worker = new Thread(
                () -> {
                    Optional<String> failure = write(writing);
                    display.asyncExec(() -> finish(failure));
                },
                title);
        worker.start();
    }

    @Override
    public boolean preShutdown(IWorkbench workbench, boolean forced) {
        quitting = true;
        refresh();
        while (!finished) {
            if (!display.readAndDispatch()) {
                display.sleep();
            }
        }
        return true;
    }

    @Override
    public void postShutdown(IWorkbench workbench) {
        // The export has ended by now.
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(title);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        label = new Label(area, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .hint(convertWidthInCharsToPixels(56), convertHeightInCharsToPixels(2))
                .applyTo(label);
        bar = new ProgressBar(area, SWT.SMOOTH);
        GridDataFactory.fillDefaults().applyTo(bar);
        refresh();
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, "Cancel", false);
    }

    @Override
    protected void cancelPressed() {
        cancelled = true;
        worker.interrupt();
        getButton(IDialogConstants.CANCEL_ID).setEnabled(false);
        refresh();
    }

    @Override
    protected void handleShellCloseEvent() {
        cancelPressed();
    }

    /** Returns why it failed, if it did. */
    private Optional<String> write(FileWriting writing) {
        try {
            writing.to(file, (text, share) -> {
                Step step = new Step(text, (int) (100 * share));
                if (!step.equals(latest.getAndSet(step))) {
                    display.asyncExec(this::refresh);
                }
            });
            return Optional.empty();
        } catch (FileProblem | CancellationException problem) {
            return Optional.of(Objects.toString(problem.getMessage(), "The export was cancelled."));
        } catch (RuntimeException | OutOfMemoryError | LinkageError | StackOverflowError failure) {
            return Optional.of(Failures.describe(failure));
        }
    }

    private void refresh() {
        if (label != null && !label.isDisposed()) {
            label.setText(
                    Controls.literal((quitting ? "Perron will quit after writing " : "Writing ") + file.getFileName()
                            + "\n" + (cancelled ? "Cancelling…" : latest.get().text())));
            bar.setSelection(latest.get().percent());
        }
    }

    private void finish(Optional<String> failure) {
        display.timerExec(-1, show);
        close();
        BackgroundWork.end(this);
        PlatformUI.getWorkbench().removeWorkbenchListener(this);
        if (failure.isPresent() && !cancelled) {
            MessageDialog.openError(getParentShell(), title, failure.get());
        } else {
            StatusLine.say(failure.isEmpty() ? "Wrote " + file : "The export was cancelled. No file was written.");
        }
        finished = true;
    }
}
