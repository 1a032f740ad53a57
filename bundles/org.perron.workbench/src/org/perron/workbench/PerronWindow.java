package org.perron.workbench;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.perron.editor.ModelInput;
import org.perron.ui.Icon;
import org.perron.wizards.ModelOpener;

/** The one window: its size, its title, files dropped on it, and the welcome page when the last model closes. */
final class PerronWindow extends WorkbenchWindowAdvisor {
    private static final Point DEFAULT_SIZE = new Point(1440, 900);
    private static final int ICON_ZOOM = 800;

    PerronWindow(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
        return new Menus(configurer);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();

        configurer.setInitialSize(
                new Point(Math.min(DEFAULT_SIZE.x, screen.width), Math.min(DEFAULT_SIZE.y, screen.height)));
        configurer.setTitle("Perron");
        configurer.setShowCoolBar(false);
        configurer.setShowPerspectiveBar(false);
        configurer.setShowStatusLine(true);
        configurer.addEditorAreaTransfer(FileTransfer.getInstance());
        configurer.configureEditorAreaDropListener(new FileDrop());
    }

    @Override
    public void postWindowCreate() {
        Shell shell = window().getShell();
        Image logo = new Image(shell.getDisplay(), Icon.LOGO.descriptor().getImageData(ICON_ZOOM));
        Window.setDefaultImage(logo);
        shell.setImage(logo);
        shell.getDisplay().disposeExec(logo::dispose);
        shell.setMinimumSize(800, 560);
        DropTarget target = new DropTarget(shell, DND.DROP_DEFAULT | DND.DROP_COPY);
        target.setTransfer(FileTransfer.getInstance());
        target.addDropListener(new FileDrop());
        window().getPartService().addPartListener(new IPartListener2() {
            @Override
            public void partActivated(IWorkbenchPartReference part) {
                retitle();
            }

            @Override
            public void partOpened(IWorkbenchPartReference part) {
                partInputChanged(part);
            }

            @Override
            public void partInputChanged(IWorkbenchPartReference part) {
                if (part.getPart(false) instanceof IEditorPart editor) {
                    fileOf(editor).ifPresent(SavedState::addRecent);
                    editorsChanged();
                }
            }

            @Override
            public void partClosed(IWorkbenchPartReference part) {
                editorsChanged();
            }
        });
    }

    /** Deferred until the editor has opened or closed. Closing the window must not empty the list of open files. */
    private void editorsChanged() {
        Display.getCurrent().asyncExec(() -> {
            if (PlatformUI.isWorkbenchRunning()
                    && !window().getWorkbench().isClosing()
                    && window().getActivePage() != null) {
                SavedState.setOpenFiles(Stream.of(window().getActivePage().getEditorReferences())
                        .flatMap(editor -> fileOf(editor.getEditor(false)).stream())
                        .toList());
                Layouts.showFitting(window());
                retitle();
            }
        });
    }

    private void retitle() {
        getWindowConfigurer()
                .setTitle(Optional.ofNullable(window().getActivePage())
                                .map(IWorkbenchPage::getActiveEditor)
                                .map(editor -> editor.getTitle() + " – ")
                                .orElse("")
                        + "Perron");
    }

    private static Optional<Path> fileOf(IEditorPart editor) {
        return editor != null && editor.getEditorInput() instanceof ModelInput input ? input.file() : Optional.empty();
    }

    private IWorkbenchWindow window() {
        return getWindowConfigurer().getWindow();
    }

    /** Opens what is dropped. It asks for a copy, so that a file manager never removes the original. */
    private final class FileDrop extends DropTargetAdapter {
        @Override
        public void dragOver(DropTargetEvent event) {
            event.detail = DND.DROP_COPY;
        }

        @Override
        public void drop(DropTargetEvent event) {
            event.detail = DND.DROP_COPY;
            if (event.data instanceof String[] names) {
                // An error dialog during the drop would freeze the program that the file came from.
                Display.getCurrent()
                        .asyncExec(() -> new ModelOpener(window())
                                .open(Stream.of(names).map(Path::of).toList()));
            }
        }
    }
}
