package org.perron.views;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.perron.diagram.paint.Ink;
import org.perron.ui.Controls;
import org.perron.ui.ManualTopic;
import org.perron.ui.Theme;
import org.perron.ui.session.ModelSession;
import org.perron.ui.session.SessionListener;
import org.perron.ui.session.SessionSelection;
import org.perron.ui.session.Snapshot;

/** A view of whichever model is being edited. It does no work while it is hidden. */
public abstract class SessionView extends ViewPart implements SessionListener {
    private final IPartListener2 parts = new IPartListener2() {
        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
            followActiveEditor();
        }

        @Override
        public void partActivated(IWorkbenchPartReference part) {
            followActiveEditor();
        }

        @Override
        public void partInputChanged(IWorkbenchPartReference part) {
            followActiveEditor();
        }

        @Override
        public void partClosed(IWorkbenchPartReference part) {
            if (part.getPart(false) instanceof IEditorPart editor
                    && ModelSession.of(editor).equals(session)) {
                finishTyping();
                follow(Optional.empty());
                content.getDisplay().asyncExec(SessionView.this::followActiveEditor);
            }
        }

        @Override
        public void partVisible(IWorkbenchPartReference part) {
            if (part.getPart(false) == SessionView.this) {
                hidden = false;
                update();
            }
        }

        @Override
        public void partHidden(IWorkbenchPartReference part) {
            hidden |= part.getPart(false) == SessionView.this;
        }
    };

    private final SessionSelection selection = new SessionSelection();
    private Optional<ModelSession> session = Optional.empty();
    private Optional<Snapshot> results = Optional.empty();
    private Composite content;
    private Composite placeholder;
    private boolean hidden;

    /** Fills a composite that has a grid layout of one column. */
    protected abstract void createContent(Composite parent);

    /** Updates the controls from the model, the results and the selection. */
    protected abstract void show();

    /** The section of the manual that describes what is shown. */
    protected abstract String manualLink();

    /** Turns to the section that has this id. */
    public void showSection(String id) {
        // Most views have no sections.
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == ManualTopic.class ? type.cast(new ManualTopic(manualLink())) : super.getAdapter(type);
    }

    @Override
    public final void createPartControl(Composite parent) {
        parent.setLayout(new StackLayout());
        content = Theme.paper(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(content);
        placeholder = Theme.paper(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().margins(12, 10).applyTo(placeholder);
        Controls.paragraph(placeholder, "No model is open.", Ink.MUTED);
        createContent(content);
        getSite().setSelectionProvider(selection);
        getSite().getPage().addPartListener(parts);
        follow(ModelSession.of(getSite().getPage().getActiveEditor()));
    }

    @Override
    public void modelChanged() {
        update();
    }

    @Override
    public final void resultsChanged() {
        results = session().results();
        update();
    }

    @Override
    public void setFocus() {
        content.setFocus();
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(parts);
        session.ifPresent(old -> old.removeListener(this));
        selection.follow(Optional.empty());
        super.dispose();
    }

    protected final boolean hasSession() {
        return session.isPresent();
    }

    /** There is one whenever the content is shown. */
    protected final ModelSession session() {
        return session.orElseThrow();
    }

    /** The results as last announced, which for a moment after an edit may be those from before it. */
    protected final Optional<Snapshot> results() {
        return results;
    }

    /** Why there are no results, as a sentence. */
    protected final String whyNoResults() {
        return switch (session().progress()) {
            case RUNNING, DONE -> "Analysing…";
            case CANCELLED -> "The analysis was cancelled.";
            case FAILED -> "The analysis failed. " + session().failure();
        };
    }

    protected final void update() {
        if (session.isPresent() && !hidden && !content.isDisposed()) {
            show();
        }
    }

    private void followActiveEditor() {
        if (!content.isDisposed()) {
            Optional<ModelSession> active = ModelSession.of(getSite().getPage().getActiveEditor());
            if (!active.equals(session)) {
                session.ifPresent(old -> finishTyping());
                follow(active);
            }
        }
    }

    private void follow(Optional<ModelSession> next) {
        session.ifPresent(old -> old.removeListener(this));
        session = next;
        selection.follow(next);
        results = next.flatMap(ModelSession::results);
        IActionBars bars = getViewSite().getActionBars();
        Stream.of(ActionFactory.UNDO, ActionFactory.REDO)
                .forEach(global -> bars.setGlobalActionHandler(global.getId(), null));
        next.ifPresent(opened -> {
            opened.addListener(this);
            opened.historyActions().forEach(action -> bars.setGlobalActionHandler(action.getId(), action));
        });
        bars.updateActionBars();
        if (!content.isDisposed()) {
            ((StackLayout) content.getParent().getLayout()).topControl = next.isPresent() ? content : placeholder;
            content.getParent().layout();
            update();
        }
    }
}
