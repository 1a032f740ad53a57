package org.perron.sirius;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Scenario;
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

    /** The last scenario that the diagram and the views both showed. */
    private Optional<Scenario> scenario = Optional.empty();

    private boolean disposed;

    private final Display display = Display.getCurrent();
    private final Optional<EObject> diagram;
    private final Adapter diagramWatcher = new AdapterImpl() {
        @Override
        public void notifyChanged(Notification change) {
            if (change.getFeature() instanceof EStructuralFeature feature
                    && feature.getName().equals("eAnnotations")) {
                shareScenarioLater();
            }
        }
    };

    /** @param diagram empty if the editor shows a table */
    EditorLink(IEditorPart editor, LifeCycle model, Optional<EObject> diagram) {
        this.editor = editor;
        this.diagram = diagram;
        history = new DomainHistory(
                model, Adapters.adapt(editor, EditingDomain.class).getCommandStack(), display::asyncExec);
        String file = URI.decode(model.eResource().getURI().lastSegment());
        session = new ModelSession(model, history, () -> new Origin(file, List.of()), DrawingTools.PALETTE);
        session.addListener(this);
        diagram.ifPresent(shown -> shown.eAdapters().add(diagramWatcher));
        shareScenario();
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

    @Override
    public void modelChanged() {
        shareScenarioLater();
    }

    void dispose() {
        disposed = true;
        diagram.ifPresent(shown -> shown.eAdapters().remove(diagramWatcher));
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

    private void shareScenarioLater() {
        display.asyncExec(this::shareScenario);
    }

    /** The diagram and the views show the same scenario, whichever of them it was chosen in. */
    private void shareScenario() {
        if (disposed || diagram.isEmpty()) {
            return;
        }
        Optional<Scenario> drawn = ShownScenario.of(session.model());
        if (!drawn.equals(scenario)) {
            scenario = drawn;
            session.showScenario(drawn);
        } else if (!session.scenario().equals(scenario)) {
            scenario = session.scenario();
            history.change("Show Scenario", () -> {
                ShownScenario.set(session.model(), scenario);
                Reflection.call(Sirius.dialects(), "refresh", diagram.get(), new NullProgressMonitor());
            });
        }
    }
}
