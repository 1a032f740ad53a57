package org.perron.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.gef.DefaultEditDomain;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.part.EditorPart;
import org.perron.diagram.Layout;
import org.perron.diagram.paint.Ink;
import org.perron.editor.canvas.Diagram;
import org.perron.editor.canvas.DiagramMenus;
import org.perron.editor.canvas.DiagramToolBar;
import org.perron.model.FileProblem;
import org.perron.model.file.ModelFiles;
import org.perron.ui.Banner;
import org.perron.ui.Controls;
import org.perron.ui.FileChooser;
import org.perron.ui.FileChoosers;
import org.perron.ui.FileWork;
import org.perron.ui.LatestTask;
import org.perron.ui.ManualTopic;
import org.perron.ui.Theme;
import org.perron.ui.session.DrawingTools;
import org.perron.ui.session.ModelSession;
import org.perron.ui.session.ModelState;
import org.perron.ui.session.SessionSelection;

/** The editor of one life cycle. If its file cannot be read, it has no model and only says why. */
public final class LifeCycleEditor extends EditorPart implements ISaveablePart2 {

    private static final int DRAFT_DELAY_MILLISECONDS = 1000;

    private final DefaultEditDomain domain = new DefaultEditDomain(this);
    private final Draft draft = Draft.create();
    private final Runnable updateDraft = this::updateDraft;
    private final LatestTask drafting = new LatestTask(Display.getCurrent());
    private ModelInput opened;
    private ModelSession session;
    private Diagram diagram;
    private DiagramMenus menus;
    private Banner banner;
    private FileWatch watch;
    private boolean draftFailureReported;
    private Optional<String> whyUnreadable = Optional.empty();
    private Control focus;
    private boolean discardOnQuit;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        setSite(site);
        setInput(input);
        try {
            opened = input instanceof ModelInput own ? own : read(input);
        } catch (FileProblem problem) {
            // The platform would log an exception as a fault of the program, and show its stack trace.
            whyUnreadable = Optional.of(problem.getMessage());
            setPartName(input.getName());
            return;
        }
        setPartName(opened.getName());
        Layout.complete(opened.model());
        session = new ModelSession(
                opened.model(),
                new StackHistory(opened.model(), domain.getCommandStack()),
                () -> opened.origin(),
                DrawingTools.HANDLES);
        session.history().addListener(() -> {
            firePropertyChange(IEditorPart.PROP_DIRTY);
            Display.getCurrent().timerExec(DRAFT_DELAY_MILLISECONDS, updateDraft);
        });
    }

    @Override
    public void createPartControl(Composite parent) {
        if (whyUnreadable.isPresent()) {
            focus = explainUnreadable(parent);
            return;
        }
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Composite tools = new Composite(parent, SWT.NONE);
        banner = new Banner(parent);
        diagram = new Diagram(parent, domain, session);
        focus = diagram.canvas();
        GridDataFactory.fillDefaults().grab(true, true).applyTo(diagram.canvas());
        SessionSelection selection = new SessionSelection();
        selection.follow(Optional.of(session));
        getSite().setSelectionProvider(selection);
        getSite().getService(IContextService.class).activateContext("org.perron.editor.editing");
        menus = new DiagramMenus(diagram, getEditorSite());
        DiagramToolBar.fill(tools, diagram);
        watch = new FileWatch(parent, () -> opened.file(), this::fileChanged);
        if (opened.isRecovered()) {
            banner.tell("Perron recovered this unsaved work from the last time it ran. Save the model to keep it.");
        } else if (opened.model().isFertilityGuessed()) {
            banner.show(
                    "Perron guessed which rates are fertilities (the dashed arrows). To correct one, right-click it and choose Kind.",
                    Controls.action("Confirm Fertilities", this::confirmFertilities),
                    Controls.action("Later", banner::hide));
        }
        if (opened.isRecovered()) {
            // Without delay, because a recovered draft is removed as soon as its editor has opened.
            writeDraft(() -> ModelFiles.bytes(session.model()));
        } else if (isDirty()) {
            updateDraft();
        }
    }

    @Override
    public boolean isDirty() {
        return whyUnreadable.isEmpty() && (domain.getCommandStack().isDirty() || opened.holdsWork());
    }

    @Override
    public boolean isSaveAsAllowed() {
        return whyUnreadable.isEmpty();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        if (whyUnreadable.isPresent()) {
            return;
        }
        session.finishTyping();
        Optional<Path> file = opened.file().isPresent() ? opened.file().filter(this::mayReplace) : chooseFile();
        // The workbench keeps the editor open if the save was cancelled.
        monitor.setCanceled(!file.map(this::saveTo).orElse(false));
    }

    @Override
    public void doSaveAs() {
        if (whyUnreadable.isPresent()) {
            return;
        }
        session.finishTyping();
        chooseFile().ifPresent(this::saveTo);
    }

    @Override
    public int promptToSaveOnClose() {
        if (discardOnQuit && getSite().getWorkbenchWindow().getWorkbench().isClosing()) {
            return NO;
        }
        session.finishTyping();
        return SaveQuestion.beforeClosing(getSite().getShell(), getPartName());
    }

    /** Records an answer that the user gave for all models at once, so that the editor does not ask again. */
    public void setDiscardOnQuit(boolean discard) {
        discardOnQuit = discard;
    }

    @Override
    public void setFocus() {
        focus.setFocus();
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return Stream.of(session, diagram, menus, new ManualTopic("guides/workbench.md#diagram"))
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseGet(() -> super.getAdapter(type));
    }

    @Override
    public void dispose() {
        Display.getCurrent().timerExec(-1, updateDraft);
        drafting.cancel();
        draft.discard();
        // There is none if the file could not be read.
        Optional.ofNullable(session).ifPresent(ModelSession::dispose);
        super.dispose();
    }

    /** In an IDE the input is a file of its own kind, which the editor keeps so that it can be found and restored. */
    private ModelInput read(IEditorInput input) throws PartInitException, FileProblem {
        Path file = WorkspaceFiles.pathOf(input)
                .orElseThrow(() -> new PartInitException(input.getName() + " is not a file on this computer."));
        ModelInput read = ModelInput.saved(ModelFiles.load(file), file);
        Display.getCurrent().asyncExec(() -> Draft.recover(getSite().getPage()));
        return read;
    }

    private Control explainUnreadable(Composite parent) {
        Composite page = Theme.paper(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().margins(16, 14).spacing(0, 10).applyTo(page);
        Theme.embolden(Controls.paragraph(page, "This file cannot be opened", Ink.TEXT), 0);
        Controls.paragraph(page, whyUnreadable.orElseThrow(), Ink.ERROR);
        Controls.paragraph(
                page, "Perron has not changed the file. Correct it or restore a backup, then try again.", Ink.MUTED);
        Controls.button(page, "Try Again", () -> {
            IWorkbenchPage workbenchPage = getSite().getPage();
            workbenchPage.closeEditor(this, false);
            ModelInput.open(workbenchPage, getEditorInput());
        });
        return page;
    }

    private void confirmFertilities() {
        session.history().change("Confirm Fertilities", () -> session.model().setFertilityGuessed(false));
    }

    private Optional<Path> chooseFile() {
        String modelName = session.model().getName();
        String suggested = opened.origin().stemOr(modelName.isBlank() ? opened.getName() : modelName);
        return FileChoosers.get().toSave(getSite().getShell(), "Save As", suggested, List.of(FileChooser.Kind.MODEL));
    }

    private boolean mayReplace(Path file) {
        return !watch.hasChanged()
                || !Files.exists(file)
                || MessageDialog.openQuestion(
                        getSite().getShell(),
                        "Save",
                        file.getFileName() + " has changed on disk since it was opened. Replace it with your version?");
    }

    private boolean saveTo(Path file) {
        try {
            ModelState state = ModelState.of(session.model());
            FileWork.run("Saving " + file.getFileName(), session.isLarge(), () -> {
                ModelFiles.save(state.copyToSave(), file);
                return file;
            });
        } catch (FileProblem problem) {
            MessageDialog.openError(getSite().getShell(), "Save", problem.getMessage());
            return false;
        }
        domain.getCommandStack().markSaveLocation();
        ModelInput saved = ModelInput.saved(session.model(), file);
        if (saved.equals(opened) && !(getEditorInput() instanceof ModelInput)) {
            WorkspaceFiles.refresh(getEditorInput());
        } else {
            setInputWithNotify(saved);
        }
        opened = saved;
        setPartName(opened.getName());
        firePropertyChange(IEditorPart.PROP_DIRTY);
        watch.accept();
        banner.hide();
        updateDraft();
        return true;
    }

    private void updateDraft() {
        if (isDirty()) {
            ModelState state = ModelState.of(session.model());
            // The file is written on the UI thread, so that it cannot reappear after it has been discarded.
            drafting.start(
                    () -> ModelFiles.bytes(state.copyToSave()),
                    bytes -> writeDraft(() -> bytes),
                    this::reportDraftFailure);
        } else {
            drafting.cancel();
            draft.discard();
        }
    }

    private void writeDraft(FileWork<byte[]> content) {
        try {
            draft.write(opened, content.run());
            draftFailureReported = false;
        } catch (FileProblem problem) {
            reportDraftFailure(problem.getMessage());
        }
    }

    /** Every edit tries again, so only the first of a series of failures is reported. */
    private void reportDraftFailure(String cause) {
        if (!draftFailureReported) {
            draftFailureReported = true;
            banner.tell("Perron cannot write a recovery copy, so a crash would lose your unsaved changes. " + cause);
        }
    }

    private void fileChanged() {
        if (opened.exists()) {
            banner.show(
                    opened.getName() + " has changed on disk."
                            + (isDirty() ? " Reloading it discards your unsaved changes." : ""),
                    Controls.action("Reload", this::reload),
                    Controls.action("Keep My Version", watch::accept));
        } else {
            banner.show(
                    opened.getName() + " is no longer on disk.",
                    Controls.action("Save Again", () -> doSave(new NullProgressMonitor())),
                    Controls.action("Ignore", watch::accept));
        }
    }

    private void reload() {
        try {
            ModelInput fresh = ModelInput.read(opened.file().orElseThrow());
            IWorkbenchPage page = getSite().getPage();
            page.closeEditor(this, false);
            if (getEditorInput() instanceof ModelInput) {
                fresh.open(page);
            } else {
                ModelInput.open(page, getEditorInput());
            }
        } catch (FileProblem problem) {
            banner.tell(problem.getMessage() + " Your version is still open.");
        }
    }
}
