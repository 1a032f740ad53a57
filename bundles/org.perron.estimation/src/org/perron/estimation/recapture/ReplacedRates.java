package org.perron.estimation.recapture;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Rates;
import org.perron.model.formula.Symbol;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.IndependentDraws;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.lifecycle.Stage;
import org.perron.model.lifecycle.ValueOverride;
import org.perron.model.query.Overrides;
import org.perron.model.query.ScenarioRoles;
import org.perron.model.rates.RateSet;
import org.perron.model.text.Words;

/** Looks after whatever belonged to the earlier rates of the transitions that a fit replaces, and says what became of it. */
final class ReplacedRates {
    private final LifeCycle model;
    private final List<Arc> arcs;
    private final Set<Parameter> parameters = new LinkedHashSet<>();
    /** Years and sites that gave the earlier rates other values. */
    private final Set<Scenario> cleared = new LinkedHashSet<>();

    private final List<String> notes = new ArrayList<>();

    /** Removes the yearly values and the samples of the transitions from these stages. */
    ReplacedRates(LifeCycle model, List<Stage> stages) {
        this.model = model;
        arcs = RateSet.SURVIVAL.arcs(model).stream()
                .filter(arc -> stages.contains(arc.getSource()))
                .toList();
        Stream<String> undrawn = model.getRecapture() == null
                ? Stream.empty()
                : model.getRecapture().getUndrawnMoves().stream()
                        .map(move -> new Symbol.ParameterValue(move.getRate().getName()).text());
        parameters.addAll(
                Rates.parametersBehind(model, Stream.concat(arcs.stream().map(Arc::getRate), undrawn)));
        model.setRecapture(null);
        boolean sampled = model.getSamples().removeIf(sample -> stages.contains(sample.getStage()));
        for (Scenario scenario : model.getScenarios()) {
            sampled |= scenario.getSamples().removeIf(sample -> stages.contains(sample.getStage()));
            if (ScenarioRoles.of(scenario) == ScenarioRole.YEAR || ScenarioRoles.of(scenario) == ScenarioRole.SITE) {
                clear(scenario);
            }
        }
        if (sampled) {
            notes.add(
                    "The sample sizes of the fitted stages were removed,"
                            + " because the fit now gives their standard errors. Their fertilities no longer have a sampling error.");
        }
    }

    /** A fertility that uses a parameter keeps its yearly values, unless those came from an earlier fit. */
    private void clear(Scenario scenario) {
        Stream<String> otherRates =
                model.getArcs().stream().filter(arc -> !arcs.contains(arc)).map(Arc::getRate);
        List<Parameter> shared = Rates.parametersBehind(model, otherRates);
        Predicate<EObject> isReplaced = owner -> arcs.contains(owner)
                || owner instanceof Parameter parameter
                        && parameters.contains(parameter)
                        && (!shared.contains(parameter) || FittedParameters.hasFittedName(parameter));
        if (scenario.getOverrides().removeIf(override -> isReplaced.test(Overrides.ownerOf(override)))) {
            cleared.add(scenario);
        }
    }

    Set<Parameter> parameters() {
        return parameters;
    }

    /**
     * Deletes what nothing needs now that the estimates are written.
     *
     * @return what the user should know, as sentences
     */
    List<String> finish(Set<Parameter> written) {
        Stream<String> overrides = model.getScenarios().stream()
                .flatMap(scenario -> scenario.getOverrides().stream())
                .filter(override -> !parameters.contains(Overrides.ownerOf(override)))
                .map(ValueOverride::getValue);
        Stream<String> otherValues = model.getParameters().stream()
                .filter(parameter -> !parameters.contains(parameter))
                .map(Parameter::getValue);
        Set<Parameter> needed = new HashSet<>(Rates.parametersBehind(model, Stream.concat(overrides, otherValues)));
        needed.addAll(Rates.parametersInUse(model));
        List<Parameter> left = parameters.stream()
                .filter(parameter -> !written.contains(parameter))
                .toList();
        List<Parameter> kept = left.stream().filter(needed::contains).toList();
        List<Parameter> unused =
                left.stream().filter(parameter -> !needed.contains(parameter)).toList();
        if (!kept.isEmpty()) {
            notes.add("Other formulas still use " + Words.names(kept)
                    + ", which the fit did not estimate. If a fertility includes survival,"
                    + " edit it to use the fitted survival.");
        }
        noteLosses(unused);
        Edits.delete(unused);
        if (!cleared.isEmpty()) {
            notes.add("The earlier transition rates of " + Words.names(cleared) + " were removed.");
        }
        Edits.delete(cleared.stream()
                .filter(scenario -> scenario.getOverrides().isEmpty())
                .toList());
        model.getEnvironments()
                .removeIf(environment -> environment instanceof IndependentDraws draws
                        && draws.getDraws().isEmpty());
        return notes;
    }

    private void noteLosses(List<Parameter> deleted) {
        if (!deleted.isEmpty()) {
            notes.add("The fit replaces " + Words.names(deleted)
                    + ". Any yearly variation or catastrophe effect on these parameters was also removed.");
        }
        for (Scenario scenario : model.getScenarios()) {
            for (ValueOverride override : scenario.getOverrides()) {
                EObject owner = Overrides.ownerOf(override);
                if (deleted.contains(owner)) {
                    notes.add("The scenario " + Words.quoted(scenario) + " no longer changes "
                            + Overrides.describe(owner) + ". Make that change again on the fitted rates.");
                } else if (arcs.contains(owner) && !override.isRelative()) {
                    notes.add(Words.quoted(scenario) + " still sets its own rate for " + Overrides.describe(owner)
                            + ", instead of the estimate.");
                }
            }
        }
    }
}
