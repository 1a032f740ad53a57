package org.perron.sirius;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.UnexecutableCommand;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.emf.edit.command.CommandParameter;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ReflectiveItemProvider;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.perron.model.edit.Edits;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCyclePackage;
import org.perron.model.lifecycle.Named;
import org.perron.model.lifecycle.Stage;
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
                if (!isContainment(feature)) {
                    descriptors.add(new CheckedProperty(getRootAdapterFactory(), feature));
                }
            }
            return descriptors;
        }

        @Override
        protected void collectNewChildDescriptors(Collection<Object> descriptors, Object owner) {
            super.collectNewChildDescriptors(descriptors, owner);
            for (CommandParameter child : Reflection.items(descriptors, CommandParameter.class)) {
                Additions.fillReferences(child.getEValue(), (EObject) owner);
            }
        }

        @Override
        public Command createCommand(
                Object owner, EditingDomain domain, Class<? extends Command> kind, CommandParameter parameter) {
            List<EObject> elements = Reflection.items(parameter.getCollection(), EObject.class);
            if (kind == RemoveCommand.class && EcoreUtil.getRootContainer((EObject) owner) instanceof LifeCycle model) {
                return change("Delete", List.of(model), () -> Edits.delete(elements));
            }
            if (kind != AddCommand.class) {
                return super.createCommand(owner, domain, kind, parameter);
            }
            List<EObject> added = Additions.thatFit((EObject) owner, elements);
            Command add = super.createCommand(
                    owner,
                    domain,
                    kind,
                    new CommandParameter(owner, parameter.getFeature(), added, parameter.getIndex()));
            List<Stage> stages = Reflection.items(added, Stage.class);
            if (stages.isEmpty() || !(owner instanceof LifeCycle model)) {
                return add;
            }
            List<Notifier> changed =
                    Stream.<Notifier>concat(Stream.of(model), stages.stream()).toList();
            return change(add.getLabel(), changed, () -> Additions.makeDistinct(stages, model))
                    .chain(add);
        }

        /** A name, an arc's end and a rate are set as they would be in Perron's own editor. */
        @Override
        protected Command createSetCommand(
                EditingDomain domain, EObject owner, EStructuralFeature feature, Object value, int index) {
            if (isContainment(feature)) {
                return super.createSetCommand(domain, owner, feature, value, index);
            }
            Object stored = value == SetCommand.UNSET_VALUE ? feature.getDefaultValue() : value;
            if (!(EcoreUtil.getRootContainer(owner) instanceof LifeCycle model)) {
                return UnexecutableCommand.INSTANCE;
            }
            Optional<String> refusal = PropertyRules.whyNot(owner, feature, stored);
            if (refusal.isPresent()) {
                PropertyRules.refuse(refusal.get());
                return UnexecutableCommand.INSTANCE;
            }
            if (PropertyRules.isNameInFormulas(owner, feature)) {
                return change(
                        "Rename",
                        List.of(model),
                        () -> Edits.rename((Named) owner, stored.toString().strip()));
            }
            if (owner instanceof Arc arc && value instanceof Stage stage) {
                Stage source = feature == LifeCyclePackage.Literals.ARC__SOURCE ? stage : arc.getSource();
                Stage target = feature == LifeCyclePackage.Literals.ARC__TARGET ? stage : arc.getTarget();
                return change("Reconnect", List.of(model), () -> Edits.reconnect(arc, source, target));
            }
            if (feature.getName().matches("rate|value") && value instanceof String typed) {
                return super.createSetCommand(domain, owner, feature, TypedInput.formulaIfUnambiguous(typed), index);
            }
            return super.createSetCommand(domain, owner, feature, value, index);
        }

        private static boolean isContainment(EStructuralFeature feature) {
            return feature instanceof EReference reference && reference.isContainment();
        }

        private static Command change(String label, List<Notifier> changed, Runnable edit) {
            ChangeCommand command = new ChangeCommand(changed) {
                @Override
                protected void doExecute() {
                    edit.run();
                }
            };
            command.setLabel(label);
            return command;
        }
    }
}
