package org.perron.sirius;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.perron.model.edit.Edits;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Named;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;

/** Updates a model after a generic tool has set the name of a stage or parameter. */
final class Renames {
    private Renames() {}

    /** Updates the formulas for each new name, and reverts a name that Perron does not allow. */
    static void follow(List<Notification> changes) {
        List<Notification> renames = changes.stream()
                .filter(change -> change.getNotifier() instanceof EObject owner
                        && change.getFeature() instanceof EStructuralFeature feature
                        && PropertyRules.isNameInFormulas(owner, feature)
                        && !Objects.toString(change.getOldValue(), "").isEmpty())
                .toList();
        for (Notification change : renames) {
            Named element = (Named) change.getNotifier();
            String old = change.getOldStringValue();
            String name = Objects.toString(element.getName(), "");
            // If another element has the old name, Perron's own edit did the renaming and has updated the formulas.
            if (Objects.equals(change.getNewValue(), element.getName()) && !isTaken(old, element)) {
                Optional<String> refusal = PropertyRules.whyNotName(element, name);
                if (refusal.isPresent()) {
                    element.setName(old);
                    PropertyRules.refuse(refusal.get());
                } else {
                    Edits.renameInFormulas(element, old, name);
                }
            }
        }
    }

    private static boolean isTaken(String name, Named element) {
        LifeCycle model = Elements.modelOf(element);
        List<? extends Named> siblings = element instanceof Stage ? model.getStages() : model.getParameters();
        return Elements.find(name, siblings).isPresent();
    }
}
