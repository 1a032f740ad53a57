package org.perron.sirius;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.ECrossReferenceAdapter;
import org.eclipse.ui.IEditorPart;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Scenario;

/** What Perron asks of Sirius as a whole, and of its editors. */
final class Sirius {
    private static final String CORE = "org.eclipse.sirius";
    private static final String UI = "org.eclipse.sirius.ui";

    private static final String DIAGRAM = "LifeCycleDiagram";
    private static final int LABEL_POINTS = 9;

    private Sirius() {}

    /** @param name within Sirius's business API */
    static Class<?> type(String name) {
        return Reflection.type(CORE, CORE + ".business.api." + name);
    }

    static Object viewpoints() {
        return Reflection.call(type("componentization.ViewpointRegistry"), "getInstance");
    }

    static Object dialects() {
        return Reflection.constant(type("dialect.DialectManager"), "INSTANCE");
    }

    static Object editors() {
        return Reflection.constant(Reflection.type(UI, UI + ".business.api.dialect.DialectUIManager"), "INSTANCE");
    }

    /** @param path of a viewpoint file, starting with the name of its bundle */
    static void register(String path) {
        Reflection.logging(() -> Reflection.call(viewpoints(), "registerFromPlugin", path));
    }

    /** The diagram or table that an editor shows. */
    static Optional<EObject> representation(IEditorPart editor) {
        return Optional.ofNullable((EObject) Reflection.call(editor, "getRepresentation"));
    }

    /** The element of a model that a representation, or a part of one, stands for. */
    static Optional<EObject> target(EObject shown) {
        return Reflection.reference(shown, "target");
    }

    static void select(IEditorPart editor, List<EObject> parts) {
        Reflection.logging(() -> Reflection.call(editors(), "selectAndReveal", editor, parts));
    }

    /** What a column of the scenario table shows; empty for the model itself. */
    static Optional<Scenario> scenarioOf(EObject column) {
        return column instanceof Scenario scenario ? Optional.of(scenario) : Optional.empty();
    }

    static boolean isLifeCycleDiagram(EObject representation) {
        return target(representation).filter(LifeCycle.class::isInstance).isPresent()
                && Reflection.reference(representation, "description")
                        .filter(kind -> DIAGRAM.equals(Reflection.get(kind, "name")))
                        .isPresent();
    }

    /** For services, to which Sirius does not always give the diagram that it is refreshing. */
    static List<EObject> diagramsOf(LifeCycle model) {
        ECrossReferenceAdapter references = ECrossReferenceAdapter.getCrossReferenceAdapter(model);
        if (references == null || model.eResource() == null) {
            return List.of();
        }
        return references.getInverseReferences(model).stream()
                .map(EStructuralFeature.Setting::getEObject)
                .filter(user -> user.eResource() != null && isLifeCycleDiagram(user))
                .toList();
    }

    static boolean isLayerOn(EObject diagram, String name) {
        return Reflection.items(Reflection.get(diagram, "activatedLayers"), EObject.class).stream()
                .anyMatch(layer -> name.equals(Reflection.get(layer, "name")));
    }

    /** Sirius would lay out a new diagram when it is first opened, in the same way as the user's Layout All. */
    static void cancelFirstLayout(EObject diagram) {
        Class<?> marker = Reflection.type(
                CORE + ".diagram", CORE + ".diagram.business.internal.dialect.NotYetOpenedDiagramAdapter");
        diagram.eAdapters().removeIf(marker::isInstance);
    }

    /** @param name within the bundle of Sirius's diagram editor */
    static Class<?> diagramType(String name) {
        return Reflection.type(CORE + ".diagram.ui", CORE + ".diagram.ui." + name);
    }

    /** Empty unless the representation is open. */
    static Optional<Object> editorOf(Object session, Object representation) {
        Object sessions =
                Reflection.constant(Reflection.type(UI, UI + ".business.api.session.SessionUIManager"), "INSTANCE");
        return Optional.ofNullable(Reflection.call(sessions, "getUISession", session))
                .map(editors -> Reflection.call(editors, "getEditor", representation));
    }

    /** Adds free text to a diagram's notation. */
    static EModelElement addText(EObject notation, String text) {
        String gmf = "org.eclipse.gmf.runtime.diagram.core";
        Object defaults =
                Reflection.constant(Reflection.type(gmf, gmf + ".preferences.PreferencesHint"), "USE_DEFAULTS");
        Object view = Reflection.call(
                Reflection.type(gmf, gmf + ".services.ViewService"), "createNode", notation, "Text", defaults);
        Reflection.call(view, "setDescription", text);
        Reflection.call(view, "setFontHeight", LABEL_POINTS);
        return (EModelElement) view;
    }
}
