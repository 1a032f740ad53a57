package org.perron.sirius;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IEditorPart;
import org.perron.model.lifecycle.Scenario;

/** What Perron asks of Sirius as a whole, and of its editors. */
final class Sirius {
    private static final String CORE = "org.eclipse.sirius";
    private static final String UI = "org.eclipse.sirius.ui";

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
}
