package org.perron.sirius;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ItemPropertyDescriptor;
import org.perron.model.text.Words;

/** A row of a property sheet that checks text as it is typed, and offers only elements of the same model. */
final class CheckedProperty extends ItemPropertyDescriptor {
    CheckedProperty(AdapterFactory factory, EStructuralFeature feature) {
        super(
                factory,
                null,
                ElementLabels.property(feature),
                Objects.toString(EcoreUtil.getDocumentation(feature), ElementLabels.property(feature)),
                feature,
                true);
    }

    @Override
    public Collection<?> getChoiceOfValues(Object owner) {
        if (!(feature instanceof EReference reference)) {
            return super.getChoiceOfValues(owner);
        }
        List<EObject> choices = PropertyRules.choices((EObject) owner, reference);
        if (!reference.isRequired()) {
            choices.add(0, null);
        }
        return choices;
    }

    @Override
    public IItemPropertyDescriptor.ValueHandler getValueHandler(Object owner) {
        if (!(feature instanceof EAttribute attribute)) {
            return null;
        }
        return new DataTypeValueHandler(attribute.getEAttributeType()) {
            @Override
            public String isValid(String typed) {
                if (super.isValid(typed) != null) {
                    String needed = eDataType.getInstanceClass() == double.class ? "a number" : "a whole number";
                    return Words.quoted(displayName) + " must be " + needed + ".";
                }
                return PropertyRules.whyNot((EObject) owner, attribute, toValue(typed))
                        .orElse(null);
            }
        };
    }
}
