package org.perron.model.file;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perron.analysis.matrix.VitalRates;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCyclePackage;
import org.perron.model.lifecycle.Named;
import org.perron.model.text.Words;

/** What a file must satisfy, beyond being XMI, for the rest of Perron to rely on it. */
public final class Integrity {
    private static final Set<EStructuralFeature> SIGNED = Set.of(
            LifeCyclePackage.Literals.ARC__BEND,
            LifeCyclePackage.Literals.CORRELATION__COEFFICIENT,
            LifeCyclePackage.Literals.YEARLY_VARIATION__AUTOCORRELATION,
            LifeCyclePackage.Literals.YEARLY_VARIATION__MINIMUM,
            LifeCyclePackage.Literals.YEARLY_VARIATION__MAXIMUM);

    private Integrity() {}

    public static Optional<String> firstFault(LifeCycle model) {
        if (!(model.getTimeStep() > 0 && Double.isFinite(model.getTimeStep()))) {
            return Optional.of("its time step is not a positive number");
        }
        if (model.getArcs().size() > VitalRates.MAX_ARCS) {
            return Optional.of("it has more than " + VitalRates.MAX_ARCS + " arcs");
        }
        for (Iterator<EObject> all = model.eAllContents(); all.hasNext(); ) {
            EObject element = all.next();
            for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
                Optional<String> fault = fault(model, feature, element.eGet(feature));
                if (fault.isPresent()) {
                    return Optional.of("the " + feature.getName() + " of " + describe(element) + " " + fault.get());
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<String> fault(LifeCycle model, EStructuralFeature feature, Object value) {
        if (value == null && (feature.isRequired() || feature instanceof EAttribute)
                || value instanceof EObject target && !EcoreUtil.isAncestor(model, target)) {
            return Optional.of("is missing");
        }
        if (value instanceof Double number && !Double.isFinite(number)) {
            return Optional.of("is not a finite number");
        }
        boolean signed = SIGNED.contains(feature)
                || feature.getEContainingClass() == LifeCyclePackage.Literals.UNIFORM_DISTRIBUTION;
        return !signed && value instanceof Double number && number < 0 ? Optional.of("is negative") : Optional.empty();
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
        firstFault(model).ifPresent(fault -> {
            throw new IllegalArgumentException("The model is incomplete: " + fault);
        });
        return model;
    }
}
