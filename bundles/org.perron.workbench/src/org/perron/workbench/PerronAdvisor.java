package org.perron.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.perron.editor.Draft;
import org.perron.model.file.ModelFiles;
import org.perron.ui.Failures;
import org.perron.wizards.ModelOpener;

/** Starts with the work that was left: unsaved drafts, then the files asked for or else those that were open. */
final class PerronAdvisor extends WorkbenchAdvisor {
    private final List<Path> files;
    private final OpenRequests requests;
    private boolean reporting;

    PerronAdvisor(List<Path> files, OpenRequests requests) {
        this.requests = requests;
        this.files = files.isEmpty()
                ? SavedState.openFiles().stream().filter(Files::isRegularFile).toList()
                : files;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return files.isEmpty() && !Draft.anyLeft() ? Layouts.WELCOME : Layouts.MODELLING;
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new PerronWindow(configurer);
    }

    @Override
    public void postStartup() {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
        Draft.recover(window.getActivePage());
        // A file to import asks its questions once the window is there.
        Map<Boolean, List<Path>> isModel =
                files.stream().collect(Collectors.partitioningBy(file -> ModelFiles.hasExtension(file.toString())));
        new ModelOpener(window).open(isModel.get(true));
        Layouts.showFitting(window);
        window.getShell().getDisplay().asyncExec(() -> new ModelOpener(window).open(isModel.get(false)));
        Display display = window.getShell().getDisplay();
        Executor unlessClosing = task -> display.asyncExec(() -> {
            if (!window.getWorkbench().isClosing()) {
                task.run();
            }
        });
        requests.serve(unlessClosing, asked -> {
            window.getShell().setMinimized(false);
            window.getShell().forceActive();
            new ModelOpener(window).open(asked);
        });
    }

    @Override
    public boolean preShutdown() {
        return Quitting.confirm(
                PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage());
    }

    /** A fault while the window is at work leaves it open, so that nothing is lost. */
    @Override
    public void eventLoopException(Throwable failure) {
        String message = Failures.describe(failure);
        // A fault that recurs at each repaint must not open a dialog each time.
        if (!reporting) {
            reporting = true;
            Display.getCurrent().asyncExec(() -> {
                MessageDialog.openError(
                        PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(), "Perron", message);
                reporting = false;
            });
        }
    }
}
