package org.perron.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor.ValueHandlerProvider;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.junit.jupiter.api.Test;
import org.perron.diagram.Layout;
import org.perron.model.edit.Edits;
import org.perron.model.file.ModelFiles;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCyclePackage;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Stage;
import org.perron.testing.Samples;

/** What EMF's own trees and property sheets do to a model. */
class GenericEditsTest {
    private final LifeCycle model = Samples.model("ab", "a>b s", "b=a 2 * s");
    private final Parameter survival = Edits.addParameter(model, "s", "0.5");
    private final ItemProviders providers = new ItemProviders();

    private List<String> rates() {
        return model.getArcs().stream().map(Arc::getRate).toList();
    }

    private void setNameAndFollow(String name) {
        List<Notification> changes = new ArrayList<>();
        survival.eAdapters().add(new AdapterImpl() {
            @Override
            public void notifyChanged(Notification change) {
                changes.add(change);
            }
        });
        survival.setName(name);
        Renames.follow(List.copyOf(changes));
    }

    @Test
    void aRenameInAPropertySheetTakesItsFormulasAlongInOneStep() {
        EditingDomain domain = new AdapterFactoryEditingDomain(providers, new BasicCommandStack());
        domain.getCommandStack()
                .execute(SetCommand.create(domain, survival, LifeCyclePackage.Literals.NAMED__NAME, "phi"));
        assertEquals(List.of("phi", "2 * phi"), rates());
        domain.getCommandStack().undo();
        assertEquals(List.of("s", List.of("s", "2 * s")), List.of(survival.getName(), rates()));
    }

    @Test
    void formulasFollowANameThatWasSetDirectly() {
        setNameAndFollow("phi");
        assertEquals(List.of("phi", "2 * phi"), rates());
    }

    @Test
    void aNameThatIsTakenIsTakenBack() {
        Edits.addParameter(model, "f", "1");
        setNameAndFollow("f");
        assertEquals(List.of("s", List.of("s", "2 * s")), List.of(survival.getName(), rates()));
    }

    @Test
    void labelsArePlain() {
        Arc arc = model.getArcs().get(0);
        assertEquals("a → b: s", ((IItemLabelProvider) providers.adapt(arc, IItemLabelProvider.class)).getText(arc));
        assertEquals(
                List.of("From stage", "To stage", "Rate", "Description", "Bend"),
                ((IItemPropertySource) providers.adapt(arc, IItemPropertySource.class))
                        .getPropertyDescriptors(arc).stream()
                                .map(property -> property.getDisplayName(arc))
                                .toList());
    }

    private IItemPropertyDescriptor property(EObject element, EStructuralFeature feature) {
        return ((IItemPropertySource) providers.adapt(element, IItemPropertySource.class))
                .getPropertyDescriptor(element, feature);
    }

    private String complaint(EObject element, EStructuralFeature feature, String typed) {
        return ((ValueHandlerProvider) property(element, feature))
                .getValueHandler(element)
                .isValid(typed);
    }

    @Test
    void aValueThatAFileCannotHoldIsRefusedAsItIsTyped() {
        Stage stage = model.getStages().get(0);
        EStructuralFeature start = LifeCyclePackage.Literals.STAGE__INITIAL_ABUNDANCE;
        assertEquals("“Starting number” cannot take a value that is negative.", complaint(stage, start, "-5"));
        assertEquals(
                "“Starting number” cannot take a value that is not a finite number.", complaint(stage, start, "NaN"));
        assertEquals("“Starting number” must be a number.", complaint(stage, start, "many"));
        assertEquals(
                "“Time step” cannot take a value that is not a positive number.",
                complaint(model, LifeCyclePackage.Literals.LIFE_CYCLE__TIME_STEP, "0"));
        assertEquals("The name “b” is already in use.", complaint(stage, LifeCyclePackage.Literals.NAMED__NAME, "b"));
        assertNull(complaint(stage, start, "0"));
        assertNull(complaint(model.getArcs().get(0), LifeCyclePackage.Literals.ARC__BEND, "-5"));
    }

    @Test
    void aReferenceOffersOnlyElementsOfItsOwnModel() {
        ModelFiles.ensureResource(model);
        new AdapterFactoryEditingDomain(providers, new BasicCommandStack())
                .getResourceSet()
                .getResources()
                .addAll(List.of(model.eResource(), Samples.example("seals").eResource()));
        Arc arc = model.getArcs().get(0);
        assertEquals(
                model.getStages(),
                property(arc, LifeCyclePackage.Literals.ARC__SOURCE).getChoiceOfValues(arc));
    }

    @Test
    void aPastedStageGetsANameAndAPlaceOfItsOwn() {
        Layout.complete(model);
        Stage original = model.getStages().get(0);
        Stage copy = EcoreUtil.copy(original);
        Arc foreign = EcoreUtil.copy(Samples.example("seals").getArcs().get(0));
        EditingDomain domain = new AdapterFactoryEditingDomain(providers, new BasicCommandStack());
        domain.getCommandStack().execute(AddCommand.create(domain, model, null, List.of(copy, foreign)));
        assertEquals(
                List.of("a", "b", "a 2"),
                model.getStages().stream().map(Stage::getName).toList());
        assertEquals(List.of(original.getX(), original.getY() + 120), List.of(copy.getX(), copy.getY()));
        assertEquals(List.of("s", "2 * s"), rates());
    }

    @Test
    void pastedArcsJoinTheCopiesOfTheirStages() {
        EditingDomain domain = new AdapterFactoryEditingDomain(providers, new BasicCommandStack());
        domain.getCommandStack()
                .execute(AddCommand.create(
                        domain,
                        model,
                        null,
                        EcoreUtil.copyAll(Stream.concat(model.getArcs().stream(), model.getStages().stream())
                                .toList())));
        assertEquals(
                List.of("a → b", "b → a", "a 2 → b 2", "b 2 → a 2"),
                model.getArcs().stream().map(ElementLabels::ends).toList());
    }
}
