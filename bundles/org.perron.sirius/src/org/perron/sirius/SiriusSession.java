package org.perron.sirius;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.perron.model.lifecycle.LifeCycle;

/** One of Sirius's sessions, which holds the models and representations of a project. */
record SiriusSession(Object session) {
    private static final String VIEWPOINT = "Perron";

    EditingDomain domain() {
        return (EditingDomain) Reflection.call(session, "getTransactionalEditingDomain");
    }

    boolean isOpen() {
        return (Boolean) Reflection.call(session, "isOpen");
    }

    /** It takes the editing domain's lock, because another thread may be adding models. */
    List<LifeCycle> models() {
        List<LifeCycle> models = new ArrayList<>();
        Runnable read = () -> Reflection.items(Reflection.call(session, "getSemanticResources"), Resource.class)
                .forEach(resource -> models.addAll(Reflection.items(resource.getContents(), LifeCycle.class)));
        Reflection.call(domain(), "runExclusive", read);
        return models;
    }

    /** Empty unless it is selected. */
    Optional<EObject> viewpoint() {
        return perronAmong(Reflection.call(session, "getSelectedViewpoints", false));
    }

    List<EObject> representations(LifeCycle model) {
        return Reflection.items(
                Reflection.call(Sirius.dialects(), "getRepresentations", model, session), EObject.class);
    }

    List<EObject> diagrams(LifeCycle model) {
        return representations(model).stream()
                .filter(Sirius::isLifeCycleDiagram)
                .toList();
    }

    /** As one step of the session's history. */
    void change(String label, Runnable edit) {
        ChangeCommand change = new ChangeCommand(domain().getResourceSet()) {
            @Override
            protected void doExecute() {
                edit.run();
            }
        };
        change.setLabel(label);
        domain().getCommandStack().execute(change);
    }

    void selectViewpoint() {
        if (viewpoint().isEmpty()) {
            EObject perron = perronAmong(Reflection.call(Sirius.viewpoints(), "getViewpoints"))
                    .orElseThrow();
            change("Select the Perron Viewpoint", () -> {
                Object selector = Reflection.create(Sirius.type("session.ViewpointSelector"), session);
                Reflection.call(selector, "selectViewpoint", perron, true, new NullProgressMonitor());
            });
        }
    }

    /** Gives a model its diagram and tables, if it has none and the viewpoint is selected. */
    void represent(LifeCycle model) {
        Optional<EObject> perron = viewpoint();
        if (perron.isPresent() && representations(model).isEmpty()) {
            change(
                    "Add Diagram and Tables",
                    () -> Reflection.call(
                            Sirius.dialects(), "initRepresentations", perron.get(), model, new NullProgressMonitor()));
        }
    }

    /** As Validate Diagram does. An open diagram is validated in its editor, or its badges would not follow the markers. */
    void validate(EObject notation) {
        Class<?> action = Sirius.diagramType("part.ValidateAction");
        Optional<Object> editor = Sirius.editorOf(session, Reflection.get(notation, "element"));
        if (editor.isPresent()) {
            Reflection.call(action, "runValidation", Reflection.call(editor.get(), "getDiagramEditPart"), notation);
        } else {
            Reflection.call(action, "runNonUIValidation", notation);
        }
    }

    void deleteMarkers() {
        Class<?> files =
                Reflection.type("org.eclipse.emf.workspace", "org.eclipse.emf.workspace.util.WorkspaceSynchronizer");
        Object file = Reflection.call(files, "getFile", Reflection.call(session, "getSessionResource"));
        if (file != null) {
            Reflection.call(
                    Sirius.diagramType("internal.providers.SiriusMarkerNavigationProvider"), "deleteMarkers", file);
        }
    }

    void open(EObject representation) {
        Reflection.call(Sirius.editors(), "openEditor", session, representation, new NullProgressMonitor());
    }

    private static Optional<EObject> perronAmong(Object viewpoints) {
        return Reflection.items(viewpoints, EObject.class).stream()
                .filter(each -> VIEWPOINT.equals(Reflection.get(each, "name")))
                .findFirst();
    }
}
