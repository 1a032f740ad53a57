package org.perron.model.recipe.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.perron.model.edit.Rates;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.ArcOverride;
import org.perron.model.lifecycle.Catastrophe;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.query.ScenarioRoles;
import org.perron.model.rates.RateSet;
import org.perron.model.scenario.Catastrophes;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** The steps before and after every reshape, which look after a model's plans, catastrophes and limits. */
final class Reshaping {
    private Reshaping() {}

    /** Applies a reshape, and returns its notes with those that all reshapes share. */
    static List<String> around(Supplier<List<String>> reshape, LifeCycle model, boolean keepsArcs) {
        double startBefore = Elements.countedStart(model);
        boolean hadStartingNumbers = Elements.hasStartingNumbers(model);
        List<String> shared = new ArrayList<>();
        if (!keepsArcs) {
            shared.addAll(keepPlansApartFromYears(model));
            shared.addAll(catastrophesByStageOrder(model));
        }
        List<String> notes = new ArrayList<>(reshape.get());
        notes.addAll(shared);
        if (!hadStartingNumbers) {
            // Starting numbers that derive from the defaults must not be saved as the user's own.
            model.getStages().forEach(Stage::unsetInitialAbundance);
        }
        notes.addAll(limitsOnAnotherTotal(model, startBefore));
        return notes;
    }

    /**
     * A new arc may combine a rate that a plan changes with one that a year changes, and the plan's formula for it would
     * then undo the year's. As parameters, the two stay apart.
     */
    private static List<String> keepPlansApartFromYears(LifeCycle model) {
        List<Scenario> years = ScenarioRoles.with(ScenarioRole.YEAR, model);
        boolean yearsChangeArcs =
                years.stream().flatMap(year -> year.getOverrides().stream()).anyMatch(ArcOverride.class::isInstance);
        List<Arc> planned = model.getScenarios().stream()
                .filter(scenario -> !years.contains(scenario))
                .flatMap(scenario -> scenario.getOverrides().stream())
                .filter(override -> override instanceof ArcOverride && (override.isRelative() || yearsChangeArcs))
                .map(override -> ((ArcOverride) override).getArc())
                .distinct()
                .toList();
        List<Parameter> parameters = planned.stream().map(Rates::asParameter).toList();
        return parameters.isEmpty()
                ? List.of()
                : List.of("The rates that plans and sites change are now parameters,"
                        + " so that those changes still apply in every year: " + Words.names(parameters) + ".");
    }

    private static List<String> catastrophesByStageOrder(LifeCycle model) {
        Set<String> byOrder =
                Set.of(RateSet.STASIS.key(), RateSet.GROWTH.key(), RateSet.SHRINKAGE.key(), RateSet.MOVEMENT.key());
        return Catastrophes.allEffects(model).stream()
                .filter(effect -> byOrder.contains(effect.getRates()))
                .map(effect -> Words.capitalised(Catastrophes.name((Catastrophe) effect.eContainer())) + " multiplies "
                        + effect.getRates() + ", which may now include different transitions. Check its effect.")
                .distinct()
                .toList();
    }

    private static List<String> limitsOnAnotherTotal(LifeCycle model, double startBefore) {
        double start = Elements.countedStart(model);
        List<String> limits = new ArrayList<>();
        if (Elements.simulationOf(model).isSetThreshold()) {
            limits.add(
                    "the threshold of " + Numbers.readable(model.getSimulation().getThreshold()));
        }
        if (Elements.hasCeiling(model)) {
            limits.add("the carrying capacity of " + model.getCeiling());
        }
        if (limits.isEmpty() || Math.abs(start - startBefore) <= 1e-9 * startBefore) {
            return List.of();
        }
        return List.of("The starting population size is now " + Numbers.readable(start) + ", instead of "
                + Numbers.readable(startBefore) + ". Check that " + Words.list(limits) + " still "
                + (limits.size() == 1 ? "fits" : "fit") + " this size.");
    }
}
