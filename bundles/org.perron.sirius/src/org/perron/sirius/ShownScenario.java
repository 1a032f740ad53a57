package org.perron.sirius;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.query.Elements;

/**
 * The scenario that a model's diagrams show. It is kept in an annotation of each, so it is saved and undone with their
 * labels. Diagrams of one model cannot differ, because Sirius does not always say which one a style is for.
 */
final class ShownScenario {
    private static final String SOURCE = "org.perron.scenario:";

    private ShownScenario() {}

    /** Of the model that holds an element. Empty for the model itself, and if the scenario has been deleted. */
    static Optional<Scenario> of(EObject element) {
        LifeCycle model = Elements.modelOf(element);
        return Sirius.diagramsOf(model).stream()
                .flatMap(diagram -> annotations(diagram).stream())
                .findFirst()
                .map(annotation ->
                        model.eResource().getEObject(source(annotation).substring(SOURCE.length())))
                .flatMap(Sirius::scenarioOf);
    }

    static void set(LifeCycle model, Optional<Scenario> scenario) {
        for (EObject diagram : Sirius.diagramsOf(model)) {
            EcoreUtil.removeAll(annotations(diagram));
            if (scenario.isPresent()) {
                EReference feature = (EReference) diagram.eClass().getEStructuralFeature("eAnnotations");
                EObject annotation = EcoreUtil.create(feature.getEReferenceType());
                annotation.eSet(
                        annotation.eClass().getEStructuralFeature("source"),
                        SOURCE + model.eResource().getURIFragment(scenario.get()));
                diagram.eSet(
                        feature,
                        Stream.concat(all(diagram).stream(), Stream.of(annotation))
                                .toList());
            }
        }
    }

    private static List<EObject> all(EObject diagram) {
        return Reflection.items(Reflection.get(diagram, "eAnnotations"), EObject.class);
    }

    private static List<EObject> annotations(EObject diagram) {
        return all(diagram).stream()
                .filter(annotation -> source(annotation).startsWith(SOURCE))
                .toList();
    }

    private static String source(EObject annotation) {
        return String.valueOf(Reflection.get(annotation, "source"));
    }
}
