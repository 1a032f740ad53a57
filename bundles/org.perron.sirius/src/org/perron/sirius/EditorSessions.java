package org.perron.sirius;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.ui.session.ModelSession;

/** Gives a Sirius editor of a life cycle the session that Perron's views and exports ask editors for. */
public final class EditorSessions implements IAdapterFactory, IPartListener2 {
    private final Map<IEditorPart, EditorLink> links = new HashMap<>();

    @Override
    public <T> T getAdapter(Object adaptable, Class<T> type) {
        IEditorPart editor = (IEditorPart) adaptable;
        Optional<LifeCycle> model = Sirius.representation(editor)
                .flatMap(Sirius::target)
                .map(EcoreUtil::getRootContainer)
                .filter(root -> root instanceof LifeCycle && root.eResource() != null)
                .map(LifeCycle.class::cast);
        // Sirius replaces the model when its file changes on disk.
        if (links.containsKey(editor)
                && !model.equals(Optional.of(links.get(editor).session().model()))) {
            links.remove(editor).dispose();
        }
        if (model.isEmpty() || editor.getSite().getSelectionProvider() == null) {
            return null;
        }
        return type.cast(links.computeIfAbsent(editor, unlinked -> link(unlinked, model.get()))
                .session());
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {ModelSession.class};
    }

    /** Views still ask a closed editor for its session, to see if it was theirs. */
    @Override
    public void partClosed(IWorkbenchPartReference reference) {
        if (reference.getPart(false) instanceof IEditorPart editor) {
            Display.getCurrent()
                    .asyncExec(() -> Optional.ofNullable(links.remove(editor)).ifPresent(EditorLink::dispose));
        }
    }

    private EditorLink link(IEditorPart editor, LifeCycle model) {
        editor.getSite().getPage().addPartListener(this);
        return new EditorLink(editor, model, Sirius.representation(editor).filter(Sirius::isLifeCycleDiagram));
    }
}
