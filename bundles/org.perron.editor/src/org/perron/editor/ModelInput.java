package org.perron.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;
import org.perron.io.importing.Imported;
import org.perron.io.importing.Importers;
import org.perron.io.source.Source;
import org.perron.model.FileProblem;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.text.Words;
import org.perron.study.engine.Origin;
import org.perron.ui.FileWork;
import org.perron.ui.Icon;
import org.perron.ui.session.ModelState;

/** What an editor opens: a model that has already been read, so that opening cannot fail half way. */
public final class ModelInput extends PlatformObject implements IEditorInput {
    static final String EDITOR_ID = "org.perron.editor.lifeCycle";

    /** A product whose first perspective has no editors names, by this property, one that has. */
    private static final String EDITING_PERSPECTIVE = "editingPerspective";

    /** In arcs and scenarios. Taking the first {@link ModelState} of a larger model would block the UI thread. */
    private static final int LARGE_MODEL = 20_000;

    private enum State {
        AS_READ,
        NEVER_SAVED,
        RECOVERED
    }

    private final LifeCycle model;
    private final Optional<Path> file;
    private final String title;
    private final List<String> notes;
    private final State state;

    private ModelInput(LifeCycle model, Optional<Path> file, String title, List<String> notes, State state) {
        this.model = model;
        this.file = file.map(path -> path.toAbsolutePath().normalize());
        this.title = title;
        this.notes = notes;
        this.state = state;
    }

    /** A matrix is opened as a new model, so that saving never overwrites it. */
    public static ModelInput read(Path file) throws FileProblem {
        Imported read = Importers.read(Source.of(file));
        return read.isNative() ? saved(read.model(), file) : imported(read);
    }

    /** Closing it asks, because the choices made while importing it would be lost. */
    public static ModelInput imported(Imported read) {
        return new ModelInput(read.model(), Optional.empty(), read.model().getName(), read.notes(), State.NEVER_SAVED);
    }

    /** An example or an empty model, which holds no work until it is edited. */
    public static ModelInput unsaved(LifeCycle model, String title) {
        return new ModelInput(model, Optional.empty(), title, List.of(), State.AS_READ);
    }

    /** A model that holds what the user typed into a builder. */
    public static ModelInput built(LifeCycle model) {
        return new ModelInput(model, Optional.empty(), Words.name(model), List.of(), State.NEVER_SAVED);
    }

    static ModelInput saved(LifeCycle model, Path file) {
        return new ModelInput(model, Optional.of(file), file.getFileName().toString(), List.of(), State.AS_READ);
    }

    static ModelInput recovered(LifeCycle model, Optional<Path> file, String title) {
        return new ModelInput(model, file, title, List.of(), State.RECOVERED);
    }

    public Optional<Path> file() {
        return file;
    }

    LifeCycle model() {
        return model;
    }

    Origin origin() {
        return new Origin(file.isPresent() ? title : "", notes);
    }

    /** Whether it holds work that a crash left unsaved. */
    boolean isRecovered() {
        return state == State.RECOVERED;
    }

    /** Whether closing it would lose work, even before any edit. */
    boolean holdsWork() {
        return state != State.AS_READ;
    }

    /** Opens it in an editor, or shows the editor that has its file already. */
    public void open(IWorkbenchPage page) {
        boolean large = model.getArcs().size() + model.getScenarios().size() > LARGE_MODEL;
        try {
            // No editor has the model yet, so another thread may read it.
            FileWork.run("Opening " + title, large, () -> ModelState.of(model));
            open(page, this);
        } catch (FileProblem problem) {
            MessageDialog.openError(page.getWorkbenchWindow().getShell(), "Open", problem.getMessage());
        }
    }

    static void open(IWorkbenchPage page, IEditorInput input) {
        String editing =
                Platform.getProduct() == null ? null : Platform.getProduct().getProperty(EDITING_PERSPECTIVE);
        if (editing != null && !page.isEditorAreaVisible()) {
            page.setPerspective(
                    PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(editing));
        }
        if (page.isPageZoomed() && !(page.getActivePart() instanceof IEditorPart)) {
            // The platform would bring back the editors alone, and leave the other views as icons.
            page.toggleZoom(page.getActivePartReference());
        }
        boolean recovered = input instanceof ModelInput own && own.isRecovered();
        try {
            page.openEditor(input, EDITOR_ID, true, recovered ? IWorkbenchPage.MATCH_NONE : IWorkbenchPage.MATCH_INPUT);
        } catch (PartInitException failure) {
            StatusManager.getManager().handle(failure.getStatus(), StatusManager.LOG | StatusManager.SHOW);
        }
    }

    @Override
    public String getName() {
        return title;
    }

    @Override
    public String getToolTipText() {
        return file.map(Path::toString).orElse("Not saved yet");
    }

    @Override
    public boolean exists() {
        return file.filter(Files::exists).isPresent();
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icon.STAGE.descriptor();
    }

    @Override
    public IPersistableElement getPersistable() {
        return null;
    }

    @Override
    public boolean equals(Object other) {
        return this == other || file.isPresent() && other instanceof ModelInput input && file.equals(input.file);
    }

    @Override
    public int hashCode() {
        return file.hashCode();
    }
}
