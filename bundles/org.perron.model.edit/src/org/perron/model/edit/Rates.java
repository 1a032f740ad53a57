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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.perron.model.formula.ActionRule;
import org.perron.model.formula.Algebra;
import org.perron.model.formula.Formula;
import org.perron.model.formula.Symbol;
import org.perron.model.lifecycle.ActionOverride;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Role;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.lifecycle.Stage;
import org.perron.model.lifecycle.Transition;
import org.perron.model.lifecycle.ValueOverride;
import org.perron.model.query.Elements;
import org.perron.model.query.Overrides;
import org.perron.model.query.ScenarioRoles;
import org.perron.model.rates.ArcKind;
import org.perron.model.rates.RateSet;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;

/** Edits of formulas that hold in every scenario: what is done to a rate is done to its overrides too. */
public final class Rates {
    private static final Pattern FACTOR = Pattern.compile("\\s*(?:[×*]|x\\s*(?=[0-9]*[.,][0-9])|x\\s+(?=[0-9]))(.+)");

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

    /** Adds such a parameter, and returns its name for use in a formula. */
    public static String define(LifeCycle model, String stem, String value, Role role, String description) {
        return newParameter(model, stem, value, role, description).getName();
    }

    /** A relative override follows the rate that it multiplies, and is left alone. */
    public static void rewrite(Arc arc, UnaryOperator<String> change) {
        arc.setRate(change.apply(arc.getRate()));
        for (Scenario scenario : Elements.modelOf(arc).getScenarios()) {
            Overrides.find(scenario, arc)
                    .filter(override -> !override.isRelative())
                    .ifPresent(override -> override.setValue(change.apply(override.getValue())));
        }
    }

    /**
     * Adds a rate that is made from the rates of other arcs. If such an arc is there already, the rate is added to its own.
     *
     * @param formula makes the rate from a lookup of the rates of arcs; called for the model and for each scenario
     */
    public static Arc derive(
            ArcKind kind, Stage source, Stage target, Function<Function<Arc, String>, String> formula) {
        Optional<Arc> existing = Elements.findArc(kind, source, target);
        Function<Function<Arc, String>, String> whole =
                rates -> Algebra.sum(Stream.concat(existing.map(rates).stream(), Stream.of(formula.apply(rates)))
                        .toList());
        String usual = whole.apply(Arc::getRate);
        Map<Scenario, String> special = new LinkedHashMap<>();
        for (Scenario scenario : Elements.modelOf(source).getScenarios()) {
            special.put(scenario, whole.apply(arc -> formula(Optional.of(scenario), arc)));
        }
        Arc derived = existing.orElseGet(() -> Edits.addArc(kind, source, target, ""));
        derived.setRate(usual);
        special.forEach((scenario, rate) -> {
            if (!rate.equals(usual) || Overrides.find(scenario, derived).isPresent()) {
                setOverride(scenario, derived, rate);
            }
        });
        return derived;
    }

    /** What a scenario gives each arc, parameter and action that it changes, as it is typed. */
    public static Map<EObject, String> overrides(Scenario scenario) {
        Map<EObject, String> values = new HashMap<>();
        scenario.getOverrides().forEach(override -> values.put(Overrides.ownerOf(override), asTyped(override)));
        return values;
    }

    /** A formula, or a factor such as {@code × 1.05}. */
    public static String asTyped(ValueOverride override) {
        return (override.isRelative() ? "× " : "") + override.getValue();
    }

    /** What a field shows for a rate or a value, in a scenario or in the model itself. */
    public static String asTyped(Optional<Scenario> scenario, EObject owner) {
        return scenario.flatMap(shown -> Overrides.find(shown, owner))
                .map(Rates::asTyped)
                .orElseGet(() -> Overrides.ownFormula(owner));
    }

    /**
     * A change that is in no scenario yet. It is relative if it starts with × or *, or if it is a product with the
     * parameter that it changes.
     */
    public static ValueOverride change(EObject owner, String typed) {
        Matcher factor = FACTOR.matcher(typed);
        if (factor.matches()) {
            return Overrides.create(owner, TypedInput.formula(factor.group(1)), true);
        }
        Optional<String> cofactor = owner instanceof Parameter parameter
                ? Algebra.without(typed.replace('×', '*'), new Symbol.ParameterValue(parameter.getName()).text())
                : Optional.empty();
        return Overrides.create(owner, cofactor.orElse(typed), cofactor.isPresent());
    }

    /** @param owner an arc, a parameter or a management action */
    public static void setOverride(Scenario scenario, EObject owner, String formula) {
        setOverride(scenario, Overrides.create(owner, formula, false));
    }

    /** In place of any that the scenario has for the same owner. */
    public static void setOverride(Scenario scenario, ValueOverride change) {
        Optional<ValueOverride> existing = Overrides.find(scenario, Overrides.ownerOf(change));
        if (existing.isPresent()) {
            existing.get().setValue(change.getValue());
            existing.get().setRelative(change.isRelative());
        } else {
            scenario.getOverrides().add(change);
        }
    }

    /** Gives one owner the overrides of another, in every scenario. */
    public static void copyOverrides(EObject from, EObject to, UnaryOperator<String> rewrite) {
        for (Scenario scenario : Elements.modelOf(from).getScenarios()) {
            Optional<ValueOverride> override = Overrides.find(scenario, from);
            override.ifPresent(found ->
                    setOverride(scenario, Overrides.create(to, rewrite.apply(found.getValue()), found.isRelative())));
        }
    }

    /** Moves an arc's rate, with its overrides, into a new parameter that is named by its kind and the numbers of its stages. */
    public static Parameter asParameter(Arc arc) {
        LifeCycle model = Elements.modelOf(arc);
        boolean survival = arc instanceof Transition;
        String name = (survival ? "u_" : "f_") + (model.getStages().indexOf(arc.getSource()) + 1) + "_"
                + (model.getStages().indexOf(arc.getTarget()) + 1);
        Role role = survival ? Role.SURVIVAL : Role.FECUNDITY;
        Parameter parameter = newParameter(model, name, arc.getRate(), role, Words.capitalised(Words.describe(arc)));
        copyOverrides(arc, parameter, UnaryOperator.identity());
        model.getScenarios()
                .forEach(scenario -> scenario.getOverrides().removeIf(override -> Overrides.ownerOf(override) == arc));
        arc.setRate(parameter.getName());
        return parameter;
    }

    /** The rate of an arc or the value of a parameter, in a scenario or in the model itself. */
    public static String formula(Optional<Scenario> scenario, EObject owner) {
        return scenario.flatMap(shown -> Overrides.find(shown, owner))
                .map(Overrides::formula)
                .orElseGet(() -> Overrides.ownFormula(owner));
    }

    /** It may be a factor. In a scenario, a blank removes the override, and so does the model's own formula unless years differ in it. */
    public static void setFormula(Optional<Scenario> scenario, EObject owner, String typed) {
        if (scenario.isEmpty()) {
            Overrides.setOwnFormula(
                    owner, FACTOR.matcher(typed).matches() ? Overrides.formula(change(owner, typed)) : typed);
        } else if (typed.isBlank()
                || typed.equals(Overrides.ownFormula(owner)) && !replacesYears(scenario.get(), owner)) {
            Edits.delete(Overrides.find(scenario.get(), owner).stream().toList());
        } else {
            setOverride(scenario.get(), change(owner, typed));
        }
    }

    private static boolean replacesYears(Scenario scenario, EObject owner) {
        return scenario.getRole() == ScenarioRole.PLAN
                && ScenarioRoles.with(ScenarioRole.YEAR, Elements.modelOf(scenario)).stream()
                        .anyMatch(year -> Overrides.find(year, owner).isPresent());
    }

    /** The parameters that some formulas use, directly or through others, in the model's order. */
    public static List<Parameter> parametersBehind(LifeCycle model, Stream<String> formulas) {
        if (model.getParameters().isEmpty()) {
            return List.of();
        }
        Set<Parameter> needed = parametersBehind(parametersByName(model), formulas);
        return model.getParameters().stream().filter(needed::contains).toList();
    }

    public static Map<String, Parameter> parametersByName(LifeCycle model) {
        return model.getParameters().stream()
                .collect(Collectors.toMap(Parameter::getName, parameter -> parameter, (first, duplicate) -> first));
    }

    /** The same with a prepared index, which is faster for many calls on one model. */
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

    /** Every rate, value, action and override, and the ceiling, in no particular order. */
    public static Stream<String> allFormulas(LifeCycle model) {
        Stream<String> overrides = model.getScenarios().stream()
                .flatMap(scenario -> scenario.getOverrides().stream())
                .flatMap(Rates::formulasOf);
        Stream<String> values = model.getParameters().stream().map(Parameter::getValue);
        return Stream.concat(ownFormulas(model), Stream.concat(values, overrides));
    }

    /** The parameters that the model's own rates, actions and ceiling use, directly or through others. */
    public static Set<Parameter> parametersInUse(LifeCycle model) {
        return parametersBehind(parametersByName(model), ownFormulas(model));
    }

    private static Stream<String> ownFormulas(LifeCycle model) {
        Stream<String> rates = model.getArcs().stream().map(Arc::getRate);
        Stream<String> actions = model.getActions().stream().flatMap(action -> formulasOfAction(action.getValue()));
        return Stream.concat(Stream.of(model.getCeiling()), Stream.concat(rates, actions));
    }

    private static Stream<String> formulasOf(ValueOverride override) {
        return override instanceof ActionOverride
                ? formulasOfAction(override.getValue())
                : Stream.of(override.getValue());
    }

    private static Stream<String> formulasOfAction(String value) {
        return ActionRule.parse(value).orElse(List.of()).stream().flatMap(ActionRule::formulas);
    }

    /** Multiplies each rate of a set by a formula. */
    public static void scale(RateSet set, LifeCycle model, String factor) {
        set.arcs(model).forEach(arc -> rewrite(arc, rate -> Algebra.product(factor, rate)));
    }
}
