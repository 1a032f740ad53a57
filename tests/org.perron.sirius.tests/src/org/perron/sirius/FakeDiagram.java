package org.perron.sirius;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.ETypedElement;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.ECrossReferenceAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perron.model.file.ModelFiles;
import org.perron.model.lifecycle.LifeCycle;

/** Stands in for a Sirius diagram and its GMF notation, with the classes and features that Perron asks for by name. */
final class FakeDiagram {
    private static final EClassifier TEXT = EcorePackage.Literals.ESTRING;
    private static final EClassifier ANY = EcorePackage.Literals.EOBJECT;

    private final EPackage classes = EcoreFactory.eINSTANCE.createEPackage();
    private final Map<EObject, EObject> views = new HashMap<>();
    private final EObject shown;
    private final EObject notation;

    private FakeDiagram(LifeCycle model) {
        ModelFiles.ensureResource(model);
        define("Bounds", EcorePackage.Literals.EINT, "x", "y", "width", "height");
        define("RelativeBendpoints", TEXT, "points");
        define("IdentityAnchor", TEXT, "id");
        define("Named", TEXT, "name");
        define("Element", ANY, "target", "description", "activatedLayers*");
        define("Element", define("Annotation", TEXT, "source"), "+eAnnotations*");
        define("Node", ANY, "element", "+layoutConstraint");
        define("Edge", ANY, "element", "+bendpoints", "+sourceAnchor", "+targetAnchor");
        define("Diagram", ANY, "element", "+children*", "+edges*");
        shown = create("Element", "target", model);
        set(shown, "description", create("Named", "name", "LifeCycleDiagram"));
        new ResourceImpl().getContents().add(shown);
        Adapter references = new ECrossReferenceAdapter();
        model.eAdapters().add(references);
        shown.eAdapters().add(references);
        notation = create("Diagram", "element", shown);
        set(
                notation,
                "children",
                model.getStages().stream().map(stage -> view("Node", stage)).toList());
        set(
                notation,
                "edges",
                model.getArcs().stream().map(arc -> view("Edge", arc)).toList());
    }

    static FakeDiagram addTo(LifeCycle model) {
        return new FakeDiagram(model);
    }

    EObject shown() {
        return shown;
    }

    EObject notation() {
        return notation;
    }

    /** Of the view of a stage or arc. */
    EObject part(EObject element, String feature) {
        return Reflection.reference(views.get(element), feature).orElseThrow();
    }

    void turnOn(String... names) {
        set(
                shown,
                "activatedLayers",
                Stream.of(names).map(name -> create("Named", "name", name)).toList());
    }

    static void set(EObject object, String feature, Object value) {
        object.eSet(object.eClass().getEStructuralFeature(feature), value);
    }

    private EObject view(String type, EObject element) {
        views.put(element, create(type, "element", create("Element", "target", element)));
        return views.get(element);
    }

    private EObject create(String type, String feature, Object value) {
        EObject object = EcoreUtil.create((EClass) classes.getEClassifier(type));
        set(object, feature, value);
        return object;
    }

    /** A feature that starts with + contains its value, and one that ends with * has many. */
    private EClass define(String name, EClassifier type, String... features) {
        EClass defined =
                classes.getEClassifier(name) instanceof EClass known ? known : EcoreFactory.eINSTANCE.createEClass();
        defined.setName(name);
        classes.getEClassifiers().add(defined);
        for (String text : features) {
            EStructuralFeature feature = type instanceof EClass
                    ? EcoreFactory.eINSTANCE.createEReference()
                    : EcoreFactory.eINSTANCE.createEAttribute();
            feature.setName(text.replaceAll("[+*]", ""));
            feature.setEType(type);
            feature.setUpperBound(text.endsWith("*") ? ETypedElement.UNBOUNDED_MULTIPLICITY : 1);
            if (feature instanceof EReference reference) {
                reference.setContainment(text.startsWith("+"));
            }
            defined.getEStructuralFeatures().add(feature);
        }
        return defined;
    }
}
