package org.perron.sirius;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.ui.PlatformUI;
import org.perron.model.edit.Edits;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCyclePackage;
import org.perron.model.lifecycle.Named;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.ImpossibleValue;
import org.perron.model.text.Words;
import org.perron.model.text.XmlText;
import org.perron.ui.StatusLine;

/** The values that a property may take. Sirius saves whatever the model holds, so anything else is refused first. */
final class PropertyRules {

    private PropertyRules() {}

    /** Why an attribute or a reference cannot take a value, as a sentence. */
    static Optional<String> whyNot(EObject owner, EStructuralFeature feature, Object value) {
        String property = Words.quoted(ElementLabels.property(feature));
        if (value == null) {
            boolean needed = feature.isRequired() || feature instanceof EAttribute;
            return needed ? Optional.of(property + " cannot be empty.") : Optional.empty();
        }
        if (value instanceof Double number) {
            return ImpossibleValue.causeOf((EAttribute) feature, number)
                    .map(cause -> property + " cannot take a value that is " + cause + ".");
        }
        if (value instanceof String text) {
            return isNameInFormulas(owner, feature) ? whyNotName((Named) owner, text.strip()) : whyNotText(text);
        }
        if (value instanceof EObject target
                && EcoreUtil.getRootContainer(target) != EcoreUtil.getRootContainer(owner)) {
            return Optional.of(property + " must belong to the same model.");
        }
        if (owner instanceof Arc arc && value instanceof Stage stage) {
            return feature == LifeCyclePackage.Literals.ARC__SOURCE
                    ? Edits.whyNotReconnect(arc, stage, arc.getTarget())
                    : Edits.whyNotReconnect(arc, arc.getSource(), stage);
        }
        return Optional.empty();
    }

    static boolean isNameInFormulas(EObject owner, EStructuralFeature feature) {
        return feature == LifeCyclePackage.Literals.NAMED__NAME
                && (owner instanceof Stage || owner instanceof Parameter)
                && EcoreUtil.getRootContainer(owner) instanceof LifeCycle;
    }

    static Optional<String> whyNotName(Named element, String name) {
        return whyNotText(name).or(() -> Edits.whyNotRename(element, name));
    }

    static Optional<String> whyNotText(String text) {
        return XmlText.isLegal(text)
                ? Optional.empty()
                : Optional.of("The text contains a control character, which a model file cannot store.");
    }

    /** The elements of the owner's own model that a reference can point to. */
    static List<EObject> choices(EObject owner, EReference reference) {
        List<EObject> choices = new ArrayList<>();
        for (EObject element : EcoreUtil.getRootContainer(owner).eContents()) {
            if (reference.getEType().isInstance(element)) {
                choices.add(element);
            }
        }
        return choices;
    }

    static void refuse(String why) {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> StatusLine.say(why));
        }
    }
}
