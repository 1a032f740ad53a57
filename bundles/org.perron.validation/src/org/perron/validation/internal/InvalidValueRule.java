package org.perron.validation.internal;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perron.model.query.ImpossibleValue;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.validation.Fix;
import org.perron.validation.Remark;
import org.perron.validation.Rule;
import org.perron.validation.Subject;

/** Reports numbers that their attributes cannot have, and offers the value that a new element would have. */
public final class InvalidValueRule implements Rule {
    @Override
    public List<Remark> check(Subject subject) {
        return ImpossibleValue.in(subject.model()).stream()
                .map(InvalidValueRule::remark)
                .toList();
    }

    private static Remark remark(ImpossibleValue value) {
        EAttribute attribute = value.attribute();
        String label = attribute.isUnsettable()
                ? "Clear it"
                : "Set it to " + Numbers.exact((Double) attribute.getDefaultValue());
        // A fix runs on the model that is being edited, where the owner has the same path.
        String path = EcoreUtil.getRelativeURIFragmentPath(EcoreUtil.getRootContainer(value.owner()), value.owner());
        Fix fix = new Fix(
                label,
                (model, elements) -> (path.isEmpty() ? model : EcoreUtil.getEObject(model, path)).eUnset(attribute));
        return Remark.about(value.topElement().stream().toList(), Words.capitalised(value.describe()) + ".")
                .withFix(fix);
    }
}
