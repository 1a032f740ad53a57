package org.perron.model.scenario;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.formula.Algebra;
import org.perron.model.formula.Formula;
import org.perron.model.formula.Symbol;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.ParameterOverride;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.lifecycle.ValueOverride;
import org.perron.model.query.Overrides;
import org.perron.model.query.ScenarioRoles;
import org.perron.model.text.Numbers;

/**
 * Changes that must hold in every year, as those of a plan do. They are written into the model's own formulas, and then
 * carried into each year, whose overrides would otherwise undo them:
 *
 * <ul>
 *   <li>A new value takes the place of the year's.
 *   <li>A factor multiplies the year's value, which keeps the differences between years.
 *   <li>If the year overrides a formula that uses a changed parameter, the year's value changes in the same
 *       proportion as the formula.
 * </ul>
 */
public final class ValueChanges {
    private final Set<Place> replaced = new HashSet<>();
    private final Map<Place, String> factors = new HashMap<>();

    /** Formulas that change through a parameter, each with its new value over its old; empty if it is replaced outright. */
    private final Map<Place, Optional<String>> indirect = new HashMap<>();

    private final Set<String> changedParameters = new HashSet<>();

    /** Identifies the owner of a formula by its position, which is the same in copies of the model. */
    private record Place(EReference list, int index) {}

    private ValueChanges() {}

    /**
     * Writes changes into a model and its years.
     *
     * @param changes of the model's own elements, in no year
     */
    public static ValueChanges write(LifeCycle model, List<ValueOverride> changes) {
        boolean mayBeMasked =
                !model.getScenarios().isEmpty() && changes.stream().anyMatch(ParameterOverride.class::isInstance);
        Optional<Evaluation> before = mayBeMasked ? Optional.of(Evaluation.of(model)) : Optional.empty();
        Map<EObject, Place> places = places(model);
        ValueChanges written = new ValueChanges();
        changes.forEach(change -> written.write(change, places));
        before.ifPresent(values -> written.findIndirectChanges(values, places));
        ScenarioRoles.with(ScenarioRole.YEAR, model).forEach(year -> written.carryInto(year, places));
        return written;
    }

    /** Carries the changes into scenarios that are drawn although they are not years. */
    public void carryInto(List<Scenario> scenarios, LifeCycle model) {
        Map<EObject, Place> places = places(model);
        scenarios.forEach(scenario -> carryInto(scenario, places));
    }

    private void write(ValueOverride change, Map<EObject, Place> places) {
        EObject owner = Overrides.ownerOf(change);
        Overrides.setOwnFormula(owner, Overrides.formula(change));
        if (change.isRelative()) {
            factors.merge(places.get(owner), change.getValue(), Algebra::product);
        } else {
            replaced.add(places.get(owner));
        }
        if (owner instanceof Parameter parameter) {
            changedParameters.add(parameter.getName());
        }
    }

    private void findIndirectChanges(Evaluation before, Map<EObject, Place> places) {
        LifeCycle model = before.model();
        Evaluation after = Evaluation.of(model);
        Set<String> replacedNames = model.getParameters().stream()
                .filter(parameter -> replaced.contains(places.get(parameter)))
                .map(parameter -> new Symbol.ParameterValue(parameter.getName()).text())
                .collect(Collectors.toSet());
        places.forEach((owner, place) -> {
            if (replaced.contains(place) || factors.containsKey(place)) {
                return;
            }
            double old = value(before, owner);
            double now = value(after, owner);
            boolean synonym = replacedNames.contains(Overrides.ownFormula(owner).strip());
            if (synonym || old != now) {
                boolean proportional = !synonym && Double.isFinite(now / old);
                indirect.put(place, proportional ? Optional.of(Numbers.exact(now / old)) : Optional.empty());
                if (owner instanceof Parameter parameter) {
                    changedParameters.add(parameter.getName());
                }
            }
        });
    }

    /** It is 0 for an action, and for a formula with an error, which validation reports. */
    private static double value(Evaluation evaluation, EObject owner) {
        if (owner instanceof Arc arc) {
            return evaluation.rate(arc).orElse(0.0);
        }
        return owner instanceof Parameter parameter
                ? evaluation.value(parameter).orElse(0.0)
                : 0;
    }

    private void carryInto(Scenario year, Map<EObject, Place> places) {
        Set<ValueOverride> superseded = new HashSet<>();
        for (ValueOverride override : year.getOverrides()) {
            EObject owner = Overrides.ownerOf(override);
            Place place = places.get(owner);
            boolean masks = indirect.containsKey(place)
                    && !override.isRelative()
                    && Collections.disjoint(Formula.parametersIn(override.getValue()), changedParameters);
            Optional<String> factor = masks ? indirect.get(place) : Optional.ofNullable(factors.get(place));
            if (replaced.contains(place) || masks && factor.isEmpty()) {
                superseded.add(override);
            } else if (factor.isPresent() && !override.isRelative()) {
                override.setValue(Overrides.multiplied(owner, override.getValue(), factor.get()));
            }
        }
        year.getOverrides().removeAll(superseded);
    }

    private static Map<EObject, Place> places(LifeCycle model) {
        Map<EObject, Place> places = new HashMap<>();
        for (List<? extends EObject> owners : List.of(model.getParameters(), model.getArcs(), model.getActions())) {
            for (int index = 0; index < owners.size(); index++) {
                places.put(owners.get(index), new Place(owners.get(index).eContainmentFeature(), index));
            }
        }
        return places;
    }
}
