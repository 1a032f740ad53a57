package org.perron.sirius;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ReflectiveItemProvider;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.perron.model.lifecycle.LifeCyclePackage;
import org.perron.model.lifecycle.Named;
import org.perron.model.query.Elements;
import org.perron.model.text.TypedInput;

/** Shows a life cycle in any EMF tree or property sheet, such as Sirius's Model Explorer. */
public final class ItemProviders extends ReflectiveItemProviderAdapterFactory {
    /** Takes the place of the provider that shows class names. */
    public ItemProviders() {
        reflectiveItemProviderAdapter = new Provider(this);
    }

    @Override
    public boolean isFactoryForType(Object type) {
        return type == LifeCyclePackage.eINSTANCE
                || type instanceof EObject element && element.eClass().getEPackage() == LifeCyclePackage.eINSTANCE
                || supportedTypes.contains(type);
    }

    private static final class Provider extends ReflectiveItemProvider {
        Provider(AdapterFactory factory) {
            super(factory);
        }

        @Override
        public String getText(Object element) {
            return ElementLabels.text((EObject) element);
        }

        /** GMF asks for the names of classes and features, under the keys that generated providers have. */
        @Override
        public String getString(String key, boolean translate) {
            return key.matches("_UI_\\w+_(type|feature|literal)")
                    ? ElementLabels.words(key.replaceAll(".*_(\\w+)_[a-z]+$", "$1"))
                    : super.getString(key, translate);
        }

        @Override
        public Object getImage(Object element) {
            return ElementLabels.icon((EObject) element);
        }

        @Override
        public List<IItemPropertyDescriptor> getPropertyDescriptors(Object element) {
            List<IItemPropertyDescriptor> descriptors = new ArrayList<>();
            for (EStructuralFeature feature : ((EObject) element).eClass().getEAllStructuralFeatures()) {
                if (!(feature instanceof EReference reference && reference.isContainment())) {
                    String name = ElementLabels.property(feature);
                    String description = Objects.toString(EcoreUtil.getDocumentation(feature), name);
                    descriptors.add(new ItemPropertyDescriptor(
                            getRootAdapterFactory(), null, name, description, feature, true));
                }
            }
            return descriptors;
        }

        /** Renaming updates the formulas, and a rate is read as it would be in Perron's own editor. */
        @Override
        protected Command createSetCommand(
                EditingDomain domain, EObject owner, EStructuralFeature feature, Object value, int index) {
            if (feature == LifeCyclePackage.Literals.NAMED__NAME
                    && Renames.isInFormulas(owner)
                    && value instanceof String name) {
                ChangeCommand rename = new ChangeCommand(Elements.modelOf(owner)) {
                    @Override
                    protected void doExecute() {
                        new EditServices().rename((Named) owner, name);
                    }
                };
                rename.setLabel("Rename");
                return rename;
            }
            Object stored = feature.getName().matches("rate|value") && value instanceof String typed
                    ? TypedInput.formula(typed)
                    : value;
            return super.createSetCommand(domain, owner, feature, stored, index);
        }
    }
}
