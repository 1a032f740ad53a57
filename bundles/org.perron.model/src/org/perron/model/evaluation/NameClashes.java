package org.perron.model.evaluation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.perron.model.formula.Formula;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Named;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.text.Words;

/** Finds duplicate and reserved names. */
final class NameClashes {
    private NameClashes() {}

    static List<Problem> in(LifeCycle model) {
        List<Problem> problems = new ArrayList<>();
        problems.addAll(among(model.getStages(), "stage"));
        problems.addAll(among(model.getParameters(), "parameter"));
        problems.addAll(among(model.getScenarios(), "scenario"));
        problems.addAll(among(model.getEnvironments(), "environment"));
        for (Parameter parameter : model.getParameters()) {
            if (Formula.isReserved(parameter.getName())) {
                String message = "A parameter is named " + Words.quoted(parameter)
                        + ", but formulas use t for the time and N for the population size. Rename the parameter.";
                problems.add(Problem.of(Problem.Kind.DUPLICATE_NAME, List.of(parameter), message));
            }
        }
        return problems;
    }

    private static List<Problem> among(List<? extends Named> elements, String noun) {
        Map<String, List<Named>> byName = new LinkedHashMap<>();
        elements.forEach(element -> byName.computeIfAbsent(Words.name(element), name -> new ArrayList<>())
                .add(element));
        return byName.values().stream()
                .filter(duplicates -> duplicates.size() > 1)
                .map(duplicates -> Problem.of(
                        Problem.Kind.DUPLICATE_NAME,
                        duplicates,
                        Words.count(duplicates.size(), noun) + " are named " + Words.quoted(duplicates.get(0))
                                + ", so formulas and results cannot tell them apart. Give each a different name."))
                .toList();
    }
}
