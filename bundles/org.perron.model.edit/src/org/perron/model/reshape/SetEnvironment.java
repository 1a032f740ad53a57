package org.perron.model.reshape;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.perron.model.lifecycle.Cycle;
import org.perron.model.lifecycle.Draw;
import org.perron.model.lifecycle.Environment;
import org.perron.model.lifecycle.IndependentDraws;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.lifecycle.MarkovChain;
import org.perron.model.lifecycle.Phase;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.Succession;
import org.perron.model.query.Elements;
import org.perron.model.recipe.Answers;
import org.perron.model.recipe.Question;
import org.perron.model.recipe.Recipe;
import org.perron.model.recipe.Refusal;
import org.perron.model.scenario.EnvironmentSequence;
import org.perron.model.text.Words;

/** Says how the scenarios of a model follow each other. */
public final class SetEnvironment implements Recipe {
    private static final Question KIND = Question.choice(
            "kind",
            "They follow",
            List.of("independent", "markov", "cycle"),
            "Drawn afresh at each step, with chances that depend on the last, or in a fixed order as seasons do.");
    private static final Question SCENARIOS = Question.line(
            "scenarios",
            "Scenarios",
            "",
            "Their names in order, with commas between. Empty means all. A cycle may repeat one.");
    private static final Question CHANCES = Question.lines(
                    "chances",
                    "Chances",
                    "",
                    "For independent draws, a weight for each scenario; empty means equal. For a Markov chain, a row for each scenario with the chances of what follows it.")
            .onlyIf(KIND, "independent", "markov");

    @Override
    public String id() {
        return "environment";
    }

    @Override
    public String title() {
        return "Set the Environment";
    }

    @Override
    public String summary() {
        return "Says how the scenarios follow each other. It replaces the model’s cycle, or its random environment.";
    }

    @Override
    public List<Question> questions() {
        return List.of(KIND, SCENARIOS, CHANCES);
    }

    @Override
    public boolean keepsLayout() {
        return true;
    }

    @Override
    public List<String> apply(LifeCycle model, Answers answers) {
        List<Scenario> scenarios = answers.text(SCENARIOS).isEmpty()
                ? List.copyOf(model.getScenarios())
                : Stream.of(answers.text(SCENARIOS).split(","))
                        .map(String::strip)
                        .map(name -> Elements.find(name, model.getScenarios())
                                .orElseThrow(
                                        () -> new Refusal(SCENARIOS, "there is no scenario " + Words.quoted(name))))
                        .toList();
        if (scenarios.isEmpty()) {
            throw new Refusal("the model has no scenarios yet");
        }
        Environment made = switch (answers.choice(KIND)) {
            case "cycle" -> cycle(scenarios);
            case "markov" -> chain(scenarios, answers.rows(CHANCES, Answers.Limit.PROBABILITY));
            default ->
                draws(
                        scenarios,
                        answers.text(CHANCES).isEmpty()
                                ? Collections.nCopies(scenarios.size(), 1.0)
                                : answers.numbers(CHANCES, Answers.Limit.RATE, scenarios.size()));
        };
        made.setName(made instanceof Cycle ? "seasons" : "random");
        model.getEnvironments()
                .removeIf(old -> old instanceof Cycle == made instanceof Cycle
                        || old.getName().equals(made.getName()));
        model.getEnvironments().add(made);
        return List.of(EnvironmentSequence.of(made, 0)
                .<String>fold(sequence -> "The environment is " + sequence.description() + ".", reason -> {
                    throw new Refusal(reason);
                }));
    }

    private static Environment cycle(List<Scenario> scenarios) {
        Cycle cycle = LifeCycleFactory.eINSTANCE.createCycle();
        for (Scenario scenario : scenarios) {
            Phase phase = LifeCycleFactory.eINSTANCE.createPhase();
            phase.setScenario(scenario);
            cycle.getPhases().add(phase);
        }
        return cycle;
    }

    private static Environment draws(List<Scenario> scenarios, List<Double> weights) {
        IndependentDraws draws = LifeCycleFactory.eINSTANCE.createIndependentDraws();
        for (int i = 0; i < scenarios.size(); i++) {
            Draw draw = LifeCycleFactory.eINSTANCE.createDraw();
            draw.setScenario(scenarios.get(i));
            draw.setWeight(weights.get(i));
            draws.getDraws().add(draw);
        }
        return draws;
    }

    private static Environment chain(List<Scenario> scenarios, List<List<Double>> rows) {
        int count = scenarios.size();
        if (rows.size() != count || rows.stream().anyMatch(row -> row.size() != count)) {
            throw new Refusal(
                    CHANCES,
                    "a Markov chain needs " + count + " rows of " + count + " chances, in the order "
                            + Words.names(scenarios));
        }
        MarkovChain chain = LifeCycleFactory.eINSTANCE.createMarkovChain();
        for (int cell = 0; cell < count * count; cell++) {
            Succession step = LifeCycleFactory.eINSTANCE.createSuccession();
            step.setFrom(scenarios.get(cell / count));
            step.setTo(scenarios.get(cell % count));
            step.setProbability(rows.get(cell / count).get(cell % count));
            chain.getSuccessions().add(step);
        }
        return chain;
    }
}
