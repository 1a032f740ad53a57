package org.perron.sirius;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.study.engine.Origin;
import org.perron.ui.session.DrawingTools;
import org.perron.ui.session.ModelSession;
import org.perron.ui.session.SessionListener;

/** A session for the model in a Sirius editor, with the selection passed both ways. */
final class EditorLink implements SessionListener, ISelectionChangedListener {
    private final IEditorPart editor;
    private final DomainHistory history;
    private final ModelSession session;

    /** Set while a selection is forwarded, so that it is not sent back. */
    private boolean forwarding;

    EditorLink(IEditorPart editor, LifeCycle model) {
        this.editor = editor;
        history = new DomainHistory(
                model, Adapters.adapt(editor, EditingDomain.class).getCommandStack(), Display.getCurrent()::asyncExec);
        String file = URI.decode(model.eResource().getURI().lastSegment());
        session = new ModelSession(model, history, () -> new Origin(file, List.of()), DrawingTools.PALETTE);
        session.addListener(this);
        editor.getSite().getSelectionProvider().addSelectionChangedListener(this);
        selectInSession(editor.getSite().getSelectionProvider().getSelection());
    }

    ModelSession session() {
        return session;
    }

    @Override
    public void selectionChanged(SelectionChangedEvent event) {
        selectInSession(event.getSelection());
    }

    @Override
    public void selectionChanged() {
        forward(() -> Sirius.representation(editor).ifPresent(shown -> {
            List<EObject> parts = new ArrayList<>();
            shown.eAllContents().forEachRemaining(part -> {
                if (Sirius.target(part).filter(session.selection()::contains).isPresent()) {
                    parts.add(part);
                }
            });
            if (!parts.isEmpty()) {
                Sirius.select(editor, parts);
            }
        }));
    }

    void dispose() {
        Optional.ofNullable(editor.getSite().getSelectionProvider())
                .ifPresent(provider -> provider.removeSelectionChangedListener(this));
        history.dispose();
        session.dispose();
    }

    private void selectInSession(ISelection selection) {
        if (selection instanceof IStructuredSelection items) {
            forward(() -> session.select(items.stream()
                    .flatMap(item -> Stream.ofNullable(Adapters.adapt(item, EObject.class)))
                    .flatMap(shown -> Sirius.target(shown).stream())
                    .filter(element -> element != session.model())
                    .distinct()
                    .toList()));
        }
    }

    private void forward(Runnable selection) {
        if (!forwarding) {
            forwarding = true;
            try {
                selection.run();
            } finally {
                forwarding = false;
            }
        }
    }
}
