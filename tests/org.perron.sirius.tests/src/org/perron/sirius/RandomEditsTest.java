package org.perron.sirius;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.CommandParameter;
import org.eclipse.emf.edit.command.CreateChildCommand;
import org.eclipse.emf.edit.command.DeleteCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor.ValueHandler;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor.ValueHandlerProvider;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Entries;
import org.perron.model.edit.Fragments;
import org.perron.model.edit.Rates;
import org.perron.model.edit.SampleEdits;
import org.perron.model.edit.ViabilityEdits;
import org.perron.model.file.Integrity;
import org.perron.model.file.ModelFiles;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.ActionKind;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Role;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.Stage;
import org.perron.model.rates.ArcKind;
import org.perron.testing.Samples;

/** After each random edit the model saves, reopens equal, and undoes and redoes to the same bytes. */
class RandomEditsTest {
    private static final int EDITS = 150;
    private static final List<String> TEXTS = Stream.concat(
                    Samples.HOSTILE_NAMES.stream(),
                    Stream.of(
                            "",
                            " ",
                            "0",
                            "1",
                            "0.5",
                            "0,5",
                            "-5",
                            "-0.0",
                            "NaN",
                            "Infinity",
                            "1e999",
                            "1e-320",
                            "99999999999",
                            "5%",
                            "× 2",
                            "s",
                            "N",
                            "t",
                            "s * (",
                            "adult",
                            " two\nlines\t",
                            "a\rb",
                            "10 at 1-5",
                            "beta 0.1",
                            "s, f = 0.5",
                            "fire 0.1: survival = 0.5"))
            .toList();

    /** XML cannot hold these. */
    private static final List<String> UNWRITABLE = List.of("a\0b", "a\033b", String.valueOf(Character.MIN_SURROGATE));

    private final ItemProviders providers = new ItemProviders();
    private final CommandStack stack = new BasicCommandStack() {
        @Override
        protected void handleError(Exception failure) {
            throw new AssertionError(doing, failure);
        }
    };
    private final AdapterFactoryEditingDomain domain = new AdapterFactoryEditingDomain(providers, stack);
    private final LifeCycle neighbour = Samples.example("hunted-herd");
    private LifeCycle model;
    private Random random;
    private String doing = "";

    @ParameterizedTest
    @CsvSource({
        "hunted-herd, 1",
        "hunted-herd, 2",
        "hudsonia, 3",
        "loggerhead-management, 4",
        "seals, 5",
        "two-sexes, 6"
    })
    void noEditDamagesAModel(String example, long seed) {
        random = new Random(seed);
        model = Samples.example(example);
        domain.getResourceSet().getResources().addAll(List.of(model.eResource(), neighbour.eResource()));
        domain.getResourceSet().eAdapters().add(new AdapterFactoryEditingDomain.EditingDomainProvider(domain));
        DomainHistory history = new DomainHistory(model, stack, Runnable::run);
        String neighbourFile = saved(neighbour);
        int changes = 0;
        for (int step = 0; step < EDITS; step++) {
            String before = saved(model);
            stack.flush();
            if (random.nextBoolean()) {
                history.change("Edit", this::editThroughEditLayer);
            } else {
                editThroughProviders();
            }
            String where = "step " + step + ", " + doing;
            String after = saved(model);
            LifeCycle reopened = assertDoesNotThrow(() -> ModelFiles.read(ModelFiles.bytes(model), "file"), where);
            assertTrue(EcoreUtil.equals(model, reopened), where);
            assertDoesNotThrow(() -> Integrity.requireWhole(reopened), where);
            history.undo();
            assertEquals(before, saved(model), "undo of " + where);
            history.redo();
            assertEquals(after, saved(model), "redo of " + where);
            changes += before.equals(after) ? 0 : 1;
        }
        assertEquals(neighbourFile, saved(neighbour));
        assertTrue(changes > EDITS / 3, "only " + changes + " edits changed the model");
    }

    private void editThroughEditLayer() {
        if (model.getStages().size() < 2
                || model.getArcs().isEmpty()
                || model.getParameters().isEmpty()) {
            doing = "refill";
            Fragments.merge(Fragments.of(neighbour, neighbour.getStages()), model);
            return;
        }
        Map.Entry<String, Runnable> edit = pick(List.copyOf(edits().entrySet()));
        doing = edit.getKey();
        try {
            edit.getValue().run();
        } catch (InvalidInputException refused) {
            doing += ", refused";
        }
    }

    private Map<String, Runnable> edits() {
        Stage from = pick(model.getStages());
        Stage to = pick(model.getStages());
        Arc arc = pick(model.getArcs());
        Parameter parameter = pick(model.getParameters());
        ArcKind kind = pick(List.of(ArcKind.values()));
        String text = pick(TEXTS);
        Optional<Scenario> scenario = model.getScenarios().isEmpty() || random.nextBoolean()
                ? Optional.empty()
                : Optional.of(pick(model.getScenarios()));
        EditServices tools = new EditServices();
        Map<String, Runnable> edits = new LinkedHashMap<>();
        edits.put("add a stage", () -> tools.addStage(model));
        edits.put("add an arc", () -> Edits.addArc(kind, from, to, text));
        edits.put("add a parameter", () -> Rates.newParameter(model, text, text, Role.OTHER, text));
        edits.put("add a scenario", () -> tools.addScenario(model));
        edits.put("rename", () -> tools.rename(pick(List.of(from, parameter)), anyText()));
        edits.put("describe", () -> tools.describeAs(parameter, anyText()));
        edits.put("reconnect", () -> tools.reconnect(arc, from, to));
        edits.put("change kind", () -> Edits.changeKind(arc, kind));
        edits.put("delete", () -> Edits.delete(List.of(pick(elements(model)))));
        edits.put("formula", () -> Rates.setFormula(scenario, pick(List.of(arc, parameter)), text));
        edits.put(
                "table cell",
                () -> tools.setFormulaIn(
                        arc, scenario.<EObject>map(shown -> shown).orElse(model), anyText()));
        edits.put("as parameter", () -> Rates.asParameter(arc));
        edits.put(
                "matrix entry",
                () -> Entries.set(
                        model,
                        scenario,
                        model.getStages().indexOf(to),
                        model.getStages().indexOf(from),
                        Set.of(kind),
                        text));
        edits.put("paste", () -> Fragments.merge(Fragments.of(model, List.of(from, to)), model));
        edits.put("sample size", () -> SampleEdits.setSize(from, scenario, SampleEdits.size(text)));
        edits.put("variation", () -> ViabilityEdits.setVariation(parameter, text));
        edits.put("ceiling", () -> ViabilityEdits.setCeiling(model, text));
        edits.put("correlation", () -> ViabilityEdits.correlate(model, List.of(text), random.nextBoolean()));
        edits.put("catastrophe", () -> ViabilityEdits.addCatastrophes(model, List.of(text)));
        edits.put("action", () -> ViabilityEdits.setAction(pick(ActionKind.VALUES), from, scenario, text));
        return edits;
    }

    private void editThroughProviders() {
        EObject element =
                pick(Stream.concat(Stream.of(model), elements(model).stream()).toList());
        int kind = random.nextInt(10);
        if (kind == 0 && element != model) {
            doing = "delete " + element;
            stack.execute(
                    random.nextBoolean()
                            ? DeleteCommand.create(domain, element)
                            : RemoveCommand.create(domain, element));
        } else if (kind == 1) {
            List<EObject> originals = pick(List.of(model, neighbour)).eContents().stream()
                    .filter(each -> random.nextInt(6) == 0)
                    .limit(4)
                    .toList();
            doing = "paste " + originals;
            stack.execute(AddCommand.create(domain, model, null, EcoreUtil.copyAll(originals)));
        } else if (kind == 2) {
            addChild(domain.getNewChildDescriptors(element, null).isEmpty() ? model : element);
        } else {
            IItemPropertySource source = (IItemPropertySource) providers.adapt(element, IItemPropertySource.class);
            if (!source.getPropertyDescriptors(element).isEmpty()) {
                setProperty(element, pick(source.getPropertyDescriptors(element)));
            }
        }
    }

    private void addChild(EObject parent) {
        CommandParameter child = (CommandParameter) pick(List.copyOf(domain.getNewChildDescriptors(parent, null)));
        doing = "new child " + child.getValue();
        stack.execute(CreateChildCommand.create(domain, parent, child, List.of(parent)));
    }

    /** Text is set even if the field would reject it, since other forms do not ask the field. */
    private void setProperty(EObject element, IItemPropertyDescriptor property) {
        doing = property.getDisplayName(element) + " of " + element;
        Collection<?> choices = property.getChoiceOfValues(element);
        if (random.nextInt(8) == 0) {
            property.resetPropertyValue(element);
        } else if (choices != null) {
            List<Object> values = new ArrayList<>(choices);
            values.add(null);
            if (property.getFeature(element) instanceof EReference reference) {
                values.addAll(PropertyRules.choices(neighbour, reference));
            }
            property.setPropertyValue(element, pick(values));
        } else {
            ValueHandler field = ((ValueHandlerProvider) property).getValueHandler(element);
            String text =
                    property.getFeature(element) instanceof EAttribute flag && flag.getDefaultValue() instanceof Boolean
                            ? String.valueOf(random.nextBoolean())
                            : anyText();
            doing += " to " + text;
            try {
                property.setPropertyValue(element, field.toValue(text));
            } catch (NumberFormatException unreadable) {
                assertNotNull(field.isValid(text), doing);
            }
        }
    }

    private String anyText() {
        return pick(random.nextInt(8) == 0 ? UNWRITABLE : TEXTS);
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private static List<EObject> elements(LifeCycle model) {
        List<EObject> elements = new ArrayList<>();
        model.eAllContents().forEachRemaining(elements::add);
        return elements;
    }

    private String saved(LifeCycle which) {
        return new String(assertDoesNotThrow(() -> ModelFiles.bytes(which), doing), StandardCharsets.UTF_8);
    }
}
