package org.perron.model.reshape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.perron.model.edit.Edits;
import org.perron.model.edit.EnvironmentEdits;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.ConstantEnvironment;
import org.perron.model.lifecycle.Cycle;
import org.perron.model.lifecycle.Draw;
import org.perron.model.lifecycle.Environment;
import org.perron.model.lifecycle.IndependentDraws;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.MarkovChain;
import org.perron.model.lifecycle.Phase;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.lifecycle.Succession;
import org.perron.model.query.Elements;
import org.perron.model.query.ScenarioRoles;
import org.perron.model.recipe.Recipe;
import org.perron.model.recipe.internal.Limit;
import org.perron.model.recipe.internal.RecipeInputs;
import org.perron.model.scenario.DrawnYears;
import org.perron.model.scenario.EnvironmentSequence;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** Says how the scenarios of a model follow each other. */
public final class SetEnvironment implements Recipe {
    private static final Input<String> KIND = Input.choice(
            "kind",
            "Sequence of years",
            "Years are drawn at random (independent), depend on the previous year (markov), or repeat in a fixed order (cycle). With none, the model’s own values always apply.",
            List.of("independent", "markov", "cycle", "none"));
    private static final Input<String> SCENARIOS = Input.text(
                    "scenarios",
                    "Years",
                    "The names of the scenarios in order, separated by commas. By default, all years are used. A cycle may repeat a scenario.",
                    "")
            .onlyIf(KIND, "independent", "markov", "cycle");
    private static final Input<List<List<Double>>> CHANCES = RecipeInputs.rows(
                    "chances",
                    "Probabilities",
                    "For independent draws, a weight for each scenario (equal by default). For a Markov chain, a row for each scenario with the probabilities of the next year.",
                    "",
                    Limit.PROBABILITY)
            .as(Input.Style.TABLE)
            .onlyIf(KIND, "independent", "markov");

    @Override
    public List<Input<?>> inputs() {
        return List.of(KIND, SCENARIOS, CHANCES);
    }

    @Override
    public Map<String, String> valuesIn(LifeCycle model) {
        Environment environment = DrawnYears.usualEnvironment(model).orElse(null);
        if (environment instanceof IndependentDraws draws) {
            List<Scenario> scenarios =
                    draws.getDraws().stream().map(Draw::getScenario).toList();
            return values(
                    "independent", scenarios, numbers(draws.getDraws().stream().mapToDouble(Draw::getWeight)));
        }
        if (environment instanceof Cycle cycle) {
            return values(
                    "cycle", cycle.getPhases().stream().map(Phase::getScenario).toList(), "");
        }
        if (environment instanceof MarkovChain chain) {
            List<Scenario> scenarios = chain.getSuccessions().stream()
                    .map(Succession::getFrom)
                    .distinct()
                    .toList();
            String rows = scenarios.stream()
                    .map(from -> successors(chain, from, scenarios))
                    .collect(Collectors.joining("\n"));
            return values("markov", scenarios, rows);
        }
        return values(environment == null ? "independent" : "none", usualYears(model), "");
    }

    private static Map<String, String> values(String kind, List<Scenario> scenarios, String chances) {
        String names = scenarios.stream().map(Scenario::getName).collect(Collectors.joining(", "));
        return Map.of(KIND.key(), kind, SCENARIOS.key(), names, CHANCES.key(), chances);
    }

    private static String successors(MarkovChain chain, Scenario from, List<Scenario> scenarios) {
        double[] probabilities = new double[scenarios.size()];
        for (Succession step : chain.getSuccessions()) {
            if (step.getFrom() == from && scenarios.contains(step.getTo())) {
                probabilities[scenarios.indexOf(step.getTo())] += step.getProbability();
            }
        }
        return numbers(DoubleStream.of(probabilities));
    }

    private static String numbers(DoubleStream values) {
        return values.mapToObj(Numbers::exact).collect(Collectors.joining(" "));
    }

    @Override
    public List<String> apply(LifeCycle model, InputValues values) {
        String kind = KIND.in(values);
        List<Scenario> scenarios = kind.equals("none") ? List.of() : chosenYears(model, values);
        Environment made = switch (kind) {
            case "none" -> EnvironmentEdits.constant();
            case "cycle" -> EnvironmentEdits.cycle(scenarios);
            case "markov" -> chain(scenarios, CHANCES.in(values));
            default -> EnvironmentEdits.draws(scenarios, weights(values, scenarios.size()));
        };
        List<Environment> replaced = model.getEnvironments().stream()
                .filter(old -> replaces(made, old))
                .toList();
        if (made instanceof MarkovChain chain
                && !replaced.isEmpty()
                && replaced.get(0) instanceof MarkovChain old
                && scenarios.contains(old.getStart())) {
            chain.setStart(old.getStart());
        }
        model.getEnvironments().removeAll(replaced);
        model.getEnvironments().add(made);
        List<Scenario> notYears = scenarios.stream()
                .distinct()
                .filter(scenario -> ScenarioRoles.of(scenario) != ScenarioRole.YEAR)
                .toList();
        scenarios.forEach(scenario -> Edits.setRole(scenario, ScenarioRole.YEAR));
        List<String> notes = new ArrayList<>();
        notes.add("The sequence of years is now "
                + InvalidInputException.ifUndefined(EnvironmentSequence.of(made, 0))
                        .description() + ".");
        if (!notYears.isEmpty()) {
            notes.add("The role of " + Words.names(notYears) + " is now “year”.");
        }
        return notes;
    }

    /** A model can have both a cycle and a random environment. */
    private static boolean replaces(Environment made, Environment old) {
        return old instanceof ConstantEnvironment
                || old instanceof Cycle == made instanceof Cycle
                || old.getName().equals(made.getName());
    }

    private static List<Scenario> usualYears(LifeCycle model) {
        return Stream.of(ScenarioRole.YEAR, ScenarioRole.UNSPECIFIED)
                .flatMap(role -> ScenarioRoles.with(role, model).stream())
                .sorted(Comparator.comparingInt(model.getScenarios()::indexOf))
                .toList();
    }

    private static List<Scenario> chosenYears(LifeCycle model, InputValues values) {
        if (SCENARIOS.in(values).isEmpty()) {
            if (usualYears(model).isEmpty()) {
                throw new InvalidInputException("the model has no years yet. Add scenarios with the role “year” first");
            }
            return usualYears(model);
        }
        return Stream.of(SCENARIOS.in(values).split(","))
                .map(String::strip)
                .map(name -> Elements.find(name, model.getScenarios())
                        .orElseThrow(() -> SCENARIOS.invalid("there is no scenario " + Words.quoted(name))))
                .toList();
    }

    private static List<Double> weights(InputValues values, int count) {
        return CHANCES.textIn(values).isEmpty()
                ? Collections.nCopies(count, 1.0)
                : RecipeInputs.counted(RecipeInputs.asNumbers(CHANCES, Limit.RATE), values, count);
    }

    private static Environment chain(List<Scenario> scenarios, List<List<Double>> rows) {
        int count = scenarios.size();
        if (rows.size() != count || rows.stream().anyMatch(row -> row.size() != count)) {
            throw CHANCES.invalid("a Markov chain needs " + count + " rows of " + count
                    + " probabilities, in the order " + Words.names(scenarios));
        }
        return EnvironmentEdits.chain(scenarios, rows);
    }
}
