package org.perron.model.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perron.model.formula.ActionRule;
import org.perron.model.formula.Formula;
import org.perron.model.formula.Symbol;
import org.perron.model.lifecycle.ActionOverride;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.lifecycle.LifeCyclePackage;
import org.perron.model.lifecycle.Named;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.Words;

/** Adding, renaming and deleting. */
public final class Edits {
    private static final LifeCycleFactory FACTORY = LifeCycleFactory.eINSTANCE;

    private Edits() {}

    public static Stage addStage(LifeCycle model, String name) {
        Stage stage = FACTORY.createStage();
        stage.setName(name);
        model.getStages().add(stage);
        return stage;
    }

    public static Arc addArc(ArcKind kind, Stage source, Stage target, String rate) {
        Arc arc = kind.create();
        arc.setSource(source);
        arc.setTarget(target);
        arc.setRate(rate);
        Elements.modelOf(source).getArcs().add(arc);
        return arc;
    }

    public static Parameter addParameter(LifeCycle model, String name, String value) {
        Parameter parameter = FACTORY.createParameter();
        parameter.setName(name);
        parameter.setValue(value);
        model.getParameters().add(parameter);
        return parameter;
    }

    /** With a placeholder name and value, for the user to edit. */
    public static Parameter addParameter(LifeCycle model) {
        return addParameter(model, freeName("p", 1, model.getParameters()), "1");
    }

    public static Scenario addScenario(LifeCycle model, String name, ScenarioRole role) {
        Scenario scenario = FACTORY.createScenario();
        scenario.setName(name);
        scenario.setRole(role);
        model.getScenarios().add(scenario);
        return scenario;
    }

    /** Sets the role, and marks it as chosen and not guessed. */
    public static void setRole(Scenario scenario, ScenarioRole role) {
        scenario.setRole(role);
        scenario.setRoleGuessed(false);
    }

    public static String nextStageName(LifeCycle model) {
        return freeName("stage ", model.getStages().size() + 1, model.getStages());
    }

    /** The stem followed by the first number, from the one given, that makes a name none of the others has. */
    public static String freeName(String stem, int firstNumber, List<? extends Named> others) {
        Set<String> taken = others.stream().map(Named::getName).collect(Collectors.toSet());
        int number = firstNumber;
        while (taken.contains(stem + number)) {
            number++;
        }
        return stem + number;
    }

    /** A stage or parameter cannot take a name that is in use: formulas could then never be told apart again. */
    public static Optional<String> whyNotRename(Named element, String name) {
        List<? extends Named> siblings = element instanceof Stage
                ? Elements.modelOf(element).getStages()
                : Elements.modelOf(element).getParameters();
        if (name.isEmpty()) {
            return Optional.of("A name cannot be empty.");
        }
        List<? extends Named> others =
                siblings.stream().filter(other -> other != element).toList();
        if (Elements.find(name, others).isPresent()) {
            return Optional.of("The name " + Words.quoted(name) + " is already in use.");
        }
        return element instanceof Parameter && Formula.isReserved(name)
                ? Optional.of("Formulas use t for the time and N for the population size. Choose another name.")
                : Optional.empty();
    }

    public static Optional<String> whyNotReconnect(Arc arc, Stage source, Stage target) {
        return Elements.findArc(ArcKind.of(arc), source, target)
                .filter(other -> other != arc)
                .map(other -> "The model already has " + Words.describe(other) + ".");
    }

    public static void reconnect(Arc arc, Stage source, Stage target) {
        if (arc.getSource() != source || arc.getTarget() != target) {
            arc.setSource(source);
            arc.setTarget(target);
            arc.unsetBend();
        }
    }

    /** Renames an element. For a stage or parameter, the formulas that use it follow. */
    public static void rename(Named element, String name) {
        LifeCycle model = Elements.modelOf(element);
        String old = element.getName();
        // If two elements share a name, formulas refer to the first, so renaming the second leaves them alone.
        if (isFirstOfItsName(element, model.getStages()) || isFirstOfItsName(element, model.getParameters())) {
            renameInFormulas(element, old, name);
        }
        element.setName(name);
    }

    /** Only the formulas, for a stage or parameter that is renamed in another way. */
    public static void renameInFormulas(Named element, String old, String name) {
        Function<String, Symbol> symbol = element instanceof Stage ? Symbol.Abundance::new : Symbol.ParameterValue::new;
        rewriteFormulas(Elements.modelOf(element), symbol.apply(old), symbol.apply(name));
    }

    /** Replaces an arc by one of another kind, which takes over its place, values and overrides. */
    public static Arc changeKind(Arc old, ArcKind kind) {
        Arc replacement = kind.create();
        for (EStructuralFeature feature : LifeCyclePackage.Literals.ARC.getEStructuralFeatures()) {
            if (old.eIsSet(feature)) {
                replacement.eSet(feature, old.eGet(feature));
            }
        }
        EcoreUtil.UsageCrossReferencer.find(old, Elements.modelOf(old)).forEach(use -> use.set(replacement));
        EcoreUtil.replace(old, replacement);
        return replacement;
    }

    /** Deletes elements with all that cannot exist without them, such as the arcs of a stage and their overrides. */
    public static void delete(Collection<? extends EObject> elements) {
        Set<EObject> present = new LinkedHashSet<>(elements);
        present.removeIf(element -> element.eContainer() == null);
        if (present.isEmpty()) {
            return;
        }
        LifeCycle model = Elements.modelOf(present.iterator().next());
        List<EObject> dependants = new ArrayList<>();
        for (Collection<EStructuralFeature.Setting> uses :
                EcoreUtil.UsageCrossReferencer.findAll(present, model).values()) {
            for (EStructuralFeature.Setting use : uses) {
                if (use.getEStructuralFeature().isRequired()) {
                    dependants.add(use.getEObject());
                } else {
                    use.unset();
                }
            }
        }
        delete(dependants);
        present.forEach(EcoreUtil::remove);
        model.getCatastrophes().removeIf(catastrophe -> catastrophe.getEffects().isEmpty());
    }

    private static boolean isFirstOfItsName(Named element, List<? extends Named> siblings) {
        return Elements.find(element.getName(), siblings).equals(Optional.of(element));
    }

    private static void rewriteFormulas(LifeCycle model, Symbol from, Symbol to) {
        UnaryOperator<String> rewritten = text -> Formula.tryParse(text)
                .map(formula -> formula.replacing(Map.of(from, to)))
                .orElse(text);
        model.setCeiling(rewritten.apply(model.getCeiling()));
        model.getArcs().forEach(arc -> arc.setRate(rewritten.apply(arc.getRate())));
        model.getParameters().forEach(parameter -> parameter.setValue(rewritten.apply(parameter.getValue())));
        model.getScenarios().stream()
                .flatMap(scenario -> scenario.getOverrides().stream())
                .forEach(override -> override.setValue(
                        override instanceof ActionOverride
                                ? ActionRule.rewrite(override.getValue(), rewritten)
                                : rewritten.apply(override.getValue())));
        model.getActions().forEach(action -> action.setValue(ActionRule.rewrite(action.getValue(), rewritten)));
    }
}
