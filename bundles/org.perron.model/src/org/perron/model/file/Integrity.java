package org.perron.model.file;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perron.analysis.matrix.VitalRates;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Named;
import org.perron.model.query.ImpossibleValue;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** What a file must satisfy, beyond being XMI, for the rest of Perron to rely on it. */
public final class Integrity {

    private Integrity() {}

    /** Its numbers may still be impossible, which validation reports. */
    public static Optional<String> firstFault(LifeCycle model) {
        if (model.getArcs().size() > VitalRates.MAX_ARCS) {
            return Optional.of(
                    "it has more than " + Numbers.whole(VitalRates.MAX_ARCS) + " transitions and fertilities");
        }
        for (Iterator<EObject> all = model.eAllContents(); all.hasNext(); ) {
            EObject element = all.next();
            for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
                if (isMissing(model, feature, element.eGet(feature))) {
                    return Optional.of("the " + feature.getName() + " of " + describe(element) + " is missing");
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isMissing(LifeCycle model, EStructuralFeature feature, Object value) {
        if (value == null) {
            return feature.isRequired() || feature instanceof EAttribute;
        }
        return value instanceof EObject target && !EcoreUtil.isAncestor(model, target);
    }

    private static String describe(EObject element) {
        if (element instanceof Named named && named.getName() != null) {
            return Words.quoted(named);
        }
        EReference place = element.eContainmentFeature();
        return element.eContainer().eGet(place) instanceof List<?> siblings
                ? "entry " + (siblings.indexOf(element) + 1) + " of its " + place.getName()
                : "a " + place.getName();
    }

    /** Checks a model that was built by a program. */
    public static LifeCycle requireWhole(LifeCycle model) {
        Optional<String> fault = firstFault(model)
                .or(() -> ImpossibleValue.in(model).stream().findFirst().map(ImpossibleValue::describe));
        if (fault.isPresent()) {
            throw new IllegalArgumentException("The model is incomplete: " + fault.get());
        }
        return model;
    }
}
