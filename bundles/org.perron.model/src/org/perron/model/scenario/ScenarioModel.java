package org.perron.model.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.VitalRates;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.lifecycle.Sample;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.lifecycle.Stage;
import org.perron.model.lifecycle.ValueOverride;
import org.perron.model.query.Elements;
import org.perron.model.query.Overrides;
import org.perron.model.query.SampleSizes;
import org.perron.model.query.ScenarioRoles;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** A private copy of a model, with the values of at most one scenario applied. */
public record ScenarioModel(String name, Evaluation evaluation) {
    /** What the model without any scenario is called, unless a scenario has that name. */
    public static final String BASE = "base";

    /** The limit on scenarios in one comparison or environment. Each phase of a cycle counts as one. */
    private static final int MAX_AT_ONCE = 1000;
    /** The limit on their stages, arcs and parameters together, since each scenario needs a copy of the model. */
    private static final long MAX_ELEMENTS = 1_000_000;

    /** Undefined if there is no such scenario, or it has an error. */
    public static Quantity<ScenarioModel> of(LifeCycle model, String name, int time) {
        Optional<Scenario> scenario = Elements.find(name, model.getScenarios());
        if (scenario.isEmpty() && !name.equalsIgnoreCase(BASE)) {
            return Quantity.undefined("the model has no scenario " + Words.quoted(name) + "; it has "
                    + (model.getScenarios().isEmpty() ? "none" : Words.names(model.getScenarios())));
        }
        return evaluated(name, copyWith(model, scenario), time);
    }

    /** Without any scenario, even if one is named {@value #BASE}. */
    static Quantity<ScenarioModel> ofModelItself(LifeCycle model, int time) {
        return evaluated(BASE, copyWith(model, Optional.empty()), time);
    }

    private static Quantity<ScenarioModel> evaluated(String name, LifeCycle copy, int time) {
        Evaluation evaluation = Evaluation.at(copy, time);
        return evaluation.problems().isEmpty()
                ? Quantity.of(new ScenarioModel(name, evaluation))
                : Quantity.undefined("in the scenario " + Words.quoted(name) + ", "
                        + evaluation.problems().get(0).asClause());
    }

    /** A name that is repeated gets the same variant. */
    public static Quantity<List<ScenarioModel>> of(LifeCycle model, List<String> names, int time) {
        Map<String, Quantity<ScenarioModel>> made = new HashMap<>();
        Optional<String> tooMany = whyTooMany(model, names);
        if (tooMany.isPresent()) {
            return Quantity.undefined(tooMany.get());
        }
        return Quantity.all(names.stream()
                .map(name -> made.computeIfAbsent(name, key -> of(model, key, time)))
                .toList());
    }

    /** Why these scenarios cannot be used at once, as a clause. */
    public static Optional<String> whyTooMany(LifeCycle model, List<String> names) {
        long elements = model.getStages().size()
                + model.getArcs().size()
                + model.getParameters().size();
        long most = Math.min(MAX_AT_ONCE, MAX_ELEMENTS / Math.max(1, elements));
        return names.size() > most
                ? Optional.of("a model of this size can use at most " + Numbers.whole(most) + " scenarios at once, but "
                        + Numbers.whole(names.size()) + " were chosen")
                : Optional.empty();
    }

    /** The name for the model's own values, then the name of each scenario. */
    public static List<String> namesIn(LifeCycle model) {
        return Stream.concat(Stream.of(BASE), model.getScenarios().stream().map(Scenario::getName))
                .distinct()
                .toList();
    }

    public VitalRates rates() {
        return evaluation.vitalRates().orElseThrow();
    }

    /** Copies only what affects the rates and the population. Copying all scenarios each time would be quadratic. */
    private static LifeCycle copyWith(LifeCycle model, Optional<Scenario> scenario) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        LifeCycle copy = LifeCycleFactory.eINSTANCE.createLifeCycle();
        copy.getStages().addAll(copier.copyAll(model.getStages()));
        copy.getArcs().addAll(copier.copyAll(model.getArcs()));
        copy.getParameters().addAll(copier.copyAll(model.getParameters()));
        copy.getCorrelations().addAll(copier.copyAll(model.getCorrelations()));
        copy.getCatastrophes().addAll(copier.copyAll(model.getCatastrophes()));
        copy.getActions().addAll(copier.copyAll(model.getActions()));
        copy.setCeiling(model.getCeiling());
        copy.getScenarios().addAll(copier.copyAll(scenario.stream().toList()));
        copier.copyReferences();
        copy.getScenarios().forEach(ScenarioModel::writeValues);
        return copy;
    }

    /**
     * Writes the values and samples of a scenario into its model. Those of a plan or a site also go into every year.
     *
     * @return what was carried into the years; empty for a year
     */
    public static Optional<ValueChanges> apply(Scenario scenario) {
        Optional<ValueChanges> changes = Optional.empty();
        if (ScenarioRoles.of(scenario) == ScenarioRole.YEAR) {
            writeValues(scenario);
        } else {
            changes = Optional.of(ValueChanges.write(Elements.modelOf(scenario), scenario.getOverrides()));
        }
        // The factors are in the model's own formulas now, and must not be applied twice.
        scenario.getOverrides().removeIf(ValueOverride::isRelative);
        writeSamples(scenario);
        return changes;
    }

    private static void writeValues(Scenario scenario) {
        for (ValueOverride override : scenario.getOverrides()) {
            Overrides.setOwnFormula(Overrides.ownerOf(override), Overrides.formula(override));
        }
    }

    /** A stage that was not observed in the scenario has the pooled rates, and so keeps the pooled sample. */
    private static void writeSamples(Scenario scenario) {
        if (scenario.getSamples().isEmpty()) {
            return;
        }
        Set<Stage> unobserved = Set.copyOf(SampleSizes.unobservedIn(scenario));
        List<Sample> samples = Elements.modelOf(scenario).getSamples();
        samples.removeIf(sample -> !unobserved.contains(sample.getStage()));
        for (Sample sample : scenario.getSamples()) {
            if (!unobserved.contains(sample.getStage())) {
                samples.add(EcoreUtil.copy(sample));
            }
        }
    }
}
