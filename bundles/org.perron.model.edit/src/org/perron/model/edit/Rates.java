package org.perron.model.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.perron.model.formula.ActionRule;
import org.perron.model.formula.Algebra;
import org.perron.model.formula.Formula;
import org.perron.model.lifecycle.ActionOverride;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.ArcOverride;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.lifecycle.ManagementAction;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.ParameterOverride;
import org.perron.model.lifecycle.Role;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.Stage;
import org.perron.model.lifecycle.ValueOverride;
import org.perron.model.query.ArcKind;
import org.perron.model.query.Elements;
import org.perron.model.query.RateSet;

/** Edits of formulas that hold in every scenario: what is done to a rate is done to its overrides too. */
public final class Rates {
    private Rates() {}

    /** A parameter named after the stem, numbered if that is taken. The name needs no quotation marks in a formula. */
    public static Parameter newParameter(LifeCycle model, String stem, String value, Role role, String description) {
        String plain = stem.strip().replaceAll("[^\\p{L}\\p{N}_]+", "_").replaceFirst("^(?!\\p{L})", "_");
        boolean taken = Formula.isReserved(plain)
                || Elements.find(plain, model.getParameters()).isPresent();
        Parameter parameter =
                Edits.addParameter(model, taken ? Edits.freeName(plain + "_", 2, model.getParameters()) : plain, value);
        parameter.setRole(role);
        parameter.setDescription(description);
        return parameter;
    }

    public static void rewrite(Arc arc, UnaryOperator<String> change) {
        arc.setRate(change.apply(arc.getRate()));
        Elements.modelOf(arc)
                .getScenarios()
                .forEach(scenario -> override(scenario, arc)
                        .ifPresent(override -> override.setValue(change.apply(override.getValue()))));
    }

    /**
     * Adds a rate that is made from the rates of other arcs. If such an arc is there already, the rate is added to its own.
     *
     * @param formula gets the means to look up the rate of any arc, and is asked once more for each scenario
     */
    public static Arc derive(
            ArcKind kind, Stage source, Stage target, Function<Function<Arc, String>, String> formula) {
        Optional<Arc> existing = Elements.findArc(kind, source, target);
        Function<Function<Arc, String>, String> whole =
                rates -> Algebra.sum(Stream.concat(existing.map(rates).stream(), Stream.of(formula.apply(rates)))
                        .toList());
        String usual = whole.apply(Arc::getRate);
        Map<Scenario, String> special = new LinkedHashMap<>();
        Elements.modelOf(source)
                .getScenarios()
                .forEach(scenario -> special.put(
                        scenario,
                        whole.apply(arc -> override(scenario, arc)
                                .map(ValueOverride::getValue)
                                .orElse(arc.getRate()))));
        Arc derived = existing.orElseGet(() -> Edits.addArc(kind, source, target, ""));
        derived.setRate(usual);
        special.forEach((scenario, rate) -> {
            if (!rate.equals(usual) || override(scenario, derived).isPresent()) {
                setOverride(scenario, derived, rate);
            }
        });
        return derived;
    }

    public static Optional<ValueOverride> override(Scenario scenario, EObject owner) {
        return scenario.getOverrides().stream()
                .filter(override -> ownerOf(override) == owner)
                .reduce((earlier, later) -> later);
    }

    /** The value that a scenario gives each arc, parameter and action that it changes. */
    public static Map<EObject, String> overrides(Scenario scenario) {
        Map<EObject, String> values = new HashMap<>();
        scenario.getOverrides().forEach(override -> values.put(ownerOf(override), override.getValue()));
        return values;
    }

    private static EObject ownerOf(ValueOverride override) {
        if (override instanceof ArcOverride ofArc) {
            return ofArc.getArc();
        }
        return override instanceof ActionOverride ofAction
                ? ofAction.getAction()
                : ((ParameterOverride) override).getParameter();
    }

    /** @param owner an arc, a parameter or a management action */
    public static void setOverride(Scenario scenario, EObject owner, String formula) {
        override(scenario, owner).orElseGet(() -> addOverride(scenario, owner)).setValue(formula);
    }

    /** The rate of an arc or the value of a parameter, in a scenario or in the model itself. */
    public static String formula(Optional<Scenario> scenario, EObject owner) {
        return scenario.flatMap(shown -> override(shown, owner))
                .map(ValueOverride::getValue)
                .orElseGet(() -> owner instanceof Arc arc
                        ? arc.getRate()
                        : owner instanceof ManagementAction action
                                ? action.getValue()
                                : ((Parameter) owner).getValue());
    }

    /** In a scenario, a blank or the model's own formula removes the override. */
    public static void setFormula(Optional<Scenario> scenario, EObject owner, String formula) {
        if (scenario.isPresent() && (formula.isBlank() || formula.equals(formula(Optional.empty(), owner)))) {
            Edits.delete(override(scenario.get(), owner).stream().toList());
        } else if (scenario.isPresent()) {
            setOverride(scenario.get(), owner, formula);
        } else if (owner instanceof Arc arc) {
            arc.setRate(formula);
        } else if (owner instanceof ManagementAction action) {
            action.setValue(formula);
        } else {
            ((Parameter) owner).setValue(formula);
        }
    }

    private static ValueOverride addOverride(Scenario scenario, EObject owner) {
        if (owner instanceof Arc arc) {
            ArcOverride override = LifeCycleFactory.eINSTANCE.createArcOverride();
            override.setArc(arc);
            scenario.getOverrides().add(override);
            return override;
        }
        if (owner instanceof ManagementAction action) {
            ActionOverride override = LifeCycleFactory.eINSTANCE.createActionOverride();
            override.setAction(action);
            scenario.getOverrides().add(override);
            return override;
        }
        ParameterOverride override = LifeCycleFactory.eINSTANCE.createParameterOverride();
        override.setParameter((Parameter) owner);
        scenario.getOverrides().add(override);
        return override;
    }

    /** The parameters that some formulas use, directly or through others, in the model's order. */
    public static List<Parameter> parametersBehind(LifeCycle model, Stream<String> formulas) {
        Set<Parameter> needed = parametersBehind(parametersByName(model), formulas);
        return model.getParameters().stream().filter(needed::contains).toList();
    }

    public static Map<String, Parameter> parametersByName(LifeCycle model) {
        return model.getParameters().stream()
                .collect(Collectors.toMap(Parameter::getName, parameter -> parameter, (first, namesake) -> first));
    }

    /** For asking about many formulas of one model in turn. */
    public static Set<Parameter> parametersBehind(Map<String, Parameter> byName, Stream<String> formulas) {
        Set<Parameter> needed = new HashSet<>();
        Deque<String> waiting = formulas.collect(Collectors.toCollection(ArrayDeque::new));
        while (!waiting.isEmpty()) {
            Formula.parametersIn(waiting.remove()).stream()
                    .map(byName::get)
                    .filter(used -> used != null && needed.add(used))
                    .forEach(used -> waiting.add(used.getValue()));
        }
        return needed;
    }

    /** Every rate, value and override. */
    public static Stream<String> allFormulas(LifeCycle model) {
        return Stream.of(
                        model.getArcs().stream().map(Arc::getRate),
                        model.getParameters().stream().map(Parameter::getValue),
                        model.getScenarios().stream()
                                .flatMap(scenario -> scenario.getOverrides().stream())
                                .flatMap(override -> override instanceof ActionOverride
                                        ? formulasOfAction(override.getValue())
                                        : Stream.of(override.getValue())),
                        model.getActions().stream().flatMap(action -> formulasOfAction(action.getValue())))
                .flatMap(formulas -> formulas);
    }

    private static Stream<String> formulasOfAction(String value) {
        return ActionRule.parse(value).orElse(List.of()).stream().flatMap(ActionRule::formulas);
    }

    /** Multiplies each rate of a set by a formula. */
    public static void scale(RateSet set, LifeCycle model, String factor) {
        set.arcs(model).forEach(arc -> rewrite(arc, rate -> Algebra.product(factor, rate)));
    }
}
