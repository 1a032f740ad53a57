package org.perron.model.edit;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perron.model.lifecycle.ConstantEnvironment;
import org.perron.model.lifecycle.Cycle;
import org.perron.model.lifecycle.Draw;
import org.perron.model.lifecycle.Environment;
import org.perron.model.lifecycle.IndependentDraws;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.lifecycle.MarkovChain;
import org.perron.model.lifecycle.Phase;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.lifecycle.Succession;
import org.perron.model.query.Elements;
import org.perron.model.query.ScenarioRoles;
import org.perron.model.scenario.DrawnYears;

/** Makes and edits environments, which say how the years of a model follow each other. */
public final class EnvironmentEdits {
    private static final LifeCycleFactory FACTORY = LifeCycleFactory.eINSTANCE;

    /** The kinds of environment. */
    public enum Sequence {
        INDEPENDENT,
        MARKOV,
        CYCLE,
        CONSTANT
    }

    private EnvironmentEdits() {}

    public static Environment constant() {
        Environment constant = FACTORY.createConstantEnvironment();
        constant.setName("constant");
        return constant;
    }

    public static Cycle cycle(List<Scenario> scenarios) {
        Cycle cycle = FACTORY.createCycle();
        cycle.setName("seasons");
        scenarios.forEach(scenario -> addPhase(cycle, scenario));
        return cycle;
    }

    public static IndependentDraws draws(List<Scenario> scenarios, List<Double> weights) {
        IndependentDraws draws = FACTORY.createIndependentDraws();
        draws.setName("random");
        for (int i = 0; i < scenarios.size(); i++) {
            addDraw(draws, scenarios.get(i), weights.get(i));
        }
        return draws;
    }

    /** @param rows for each scenario, the probability that each one follows it */
    public static MarkovChain chain(List<Scenario> scenarios, List<List<Double>> rows) {
        MarkovChain chain = FACTORY.createMarkovChain();
        chain.setName("random");
        for (int from = 0; from < scenarios.size(); from++) {
            for (int to = 0; to < scenarios.size(); to++) {
                addSuccession(
                        chain,
                        scenarios.get(from),
                        scenarios.get(to),
                        rows.get(from).get(to));
            }
        }
        return chain;
    }

    /** The kind that a simulation uses. Without an environment, years are drawn independently. */
    public static Sequence sequence(LifeCycle model) {
        Environment usual = DrawnYears.usualEnvironment(model).orElse(null);
        if (usual instanceof MarkovChain) {
            return Sequence.MARKOV;
        }
        if (usual instanceof Cycle) {
            return Sequence.CYCLE;
        }
        return usual instanceof ConstantEnvironment ? Sequence.CONSTANT : Sequence.INDEPENDENT;
    }

    /** Replaces the environment that a simulation uses. Independent draws pass their weights on to a Markov chain. */
    public static void setSequence(LifeCycle model, Sequence wanted) {
        if (wanted == sequence(model)) {
            return;
        }
        List<Scenario> years = ScenarioRoles.with(ScenarioRole.YEAR, model);
        storeYearRoles(model);
        Environment made = switch (wanted) {
            case INDEPENDENT -> equalDraws(years);
            case MARKOV -> chain(years, Collections.nCopies(years.size(), shares(years)));
            case CYCLE -> firstCycle(model).orElseGet(() -> cycle(years));
            case CONSTANT -> constant();
        };
        List<Environment> all = model.getEnvironments();
        DrawnYears.usualEnvironment(model).ifPresent(all::remove);
        if (wanted == Sequence.CYCLE) {
            // A simulation would prefer any other kind to the cycle.
            all.removeIf(other -> !(other instanceof Cycle));
        }
        if (!all.contains(made)) {
            all.add(0, made);
        }
    }

    /** A scenario without a stored role is a year only while an environment lists it. After this, it stays a year. */
    public static void storeYearRoles(LifeCycle model) {
        ScenarioRoles.with(ScenarioRole.YEAR, model).forEach(year -> year.setRole(ScenarioRole.YEAR));
    }

    /** The cycle of the periodic model, which a model can have beside a random environment. */
    public static Optional<Cycle> firstCycle(LifeCycle model) {
        return model.getEnvironments().stream()
                .filter(Cycle.class::isInstance)
                .map(Cycle.class::cast)
                .findFirst();
    }

    /** Adds a cycle of all years, and leaves the sequence that a simulation uses as it is. */
    public static void addCycle(LifeCycle model) {
        List<Scenario> years = ScenarioRoles.with(ScenarioRole.YEAR, model);
        if (model.getEnvironments().isEmpty()) {
            model.getEnvironments().add(equalDraws(years));
        }
        model.getEnvironments().add(cycle(years));
    }

    public static void addPhase(Cycle cycle, Scenario scenario) {
        Phase phase = FACTORY.createPhase();
        phase.setScenario(scenario);
        cycle.getPhases().add(phase);
    }

    /** A year's weight in independent draws. It is 1 unless the model has such draws, and 0 if they leave the year out. */
    public static double weight(Scenario year) {
        return usualDraws(Elements.modelOf(year))
                .map(draws -> draws.getDraws().stream()
                        .filter(draw -> draw.getScenario() == year)
                        .mapToDouble(Draw::getWeight)
                        .sum())
                .orElse(1.0);
    }

    /** For a model whose years are drawn independently. */
    public static void setWeight(Scenario year, double weight) {
        LifeCycle model = Elements.modelOf(year);
        if (model.getEnvironments().isEmpty()) {
            model.getEnvironments().add(equalDraws(ScenarioRoles.with(ScenarioRole.YEAR, model)));
        }
        IndependentDraws draws = usualDraws(model).orElseThrow();
        List<Draw> ofYear = draws.getDraws().stream()
                .filter(draw -> draw.getScenario() == year)
                .toList();
        if (ofYear.isEmpty()) {
            addDraw(draws, year, weight);
        } else {
            ofYear.get(0).setWeight(weight);
            draws.getDraws().removeAll(ofYear.subList(1, ofYear.size()));
        }
    }

    /** The probability that one year is followed by another. */
    public static double probability(MarkovChain chain, Scenario from, Scenario to) {
        return successions(chain, from, to).stream()
                .mapToDouble(Succession::getProbability)
                .sum();
    }

    public static void setProbability(MarkovChain chain, Scenario from, Scenario to, double probability) {
        List<Succession> steps = successions(chain, from, to);
        if (steps.isEmpty()) {
            addSuccession(chain, from, to, probability);
        } else {
            steps.get(0).setProbability(probability);
            chain.getSuccessions().removeAll(steps.subList(1, steps.size()));
        }
    }

    /** A new year joins independent draws with the weight 1. A scenario that is no longer a year leaves every environment. */
    public static void setRole(Scenario scenario, ScenarioRole role) {
        LifeCycle model = Elements.modelOf(scenario);
        boolean wasYear = ScenarioRoles.of(scenario) == ScenarioRole.YEAR;
        storeYearRoles(model);
        Edits.setRole(scenario, role);
        if (role != ScenarioRole.YEAR) {
            List.copyOf(model.getEnvironments()).forEach(environment -> leave(environment, scenario));
        } else if (!wasYear && weight(scenario) == 0) {
            setWeight(scenario, 1);
        }
    }

    private static void leave(Environment environment, Scenario scenario) {
        if (!ScenarioRoles.usedBy(environment).contains(scenario)) {
            return;
        }
        if (environment instanceof MarkovChain chain && chain.getStart() == scenario) {
            chain.setStart(null);
        }
        environment.eContents().stream()
                .filter(part -> part.eCrossReferences().contains(scenario))
                .toList()
                .forEach(EcoreUtil::remove);
        if (environment.eContents().isEmpty()) {
            EcoreUtil.remove(environment);
        }
    }

    private static List<Double> shares(List<Scenario> years) {
        List<Double> weights = years.stream().map(EnvironmentEdits::weight).toList();
        double total = weights.stream().mapToDouble(weight -> weight).sum();
        return weights.stream()
                .map(weight -> total > 0 ? weight / total : 1.0 / years.size())
                .toList();
    }

    private static Optional<IndependentDraws> usualDraws(LifeCycle model) {
        return DrawnYears.usualEnvironment(model)
                .filter(IndependentDraws.class::isInstance)
                .map(IndependentDraws.class::cast);
    }

    private static IndependentDraws equalDraws(List<Scenario> years) {
        return draws(years, Collections.nCopies(years.size(), 1.0));
    }

    private static List<Succession> successions(MarkovChain chain, Scenario from, Scenario to) {
        return chain.getSuccessions().stream()
                .filter(step -> step.getFrom() == from && step.getTo() == to)
                .toList();
    }

    private static void addDraw(IndependentDraws draws, Scenario scenario, double weight) {
        Draw draw = FACTORY.createDraw();
        draw.setScenario(scenario);
        draw.setWeight(weight);
        draws.getDraws().add(draw);
    }

    private static void addSuccession(MarkovChain chain, Scenario from, Scenario to, double probability) {
        Succession step = FACTORY.createSuccession();
        step.setFrom(from);
        step.setTo(to);
        step.setProbability(probability);
        chain.getSuccessions().add(step);
    }
}
