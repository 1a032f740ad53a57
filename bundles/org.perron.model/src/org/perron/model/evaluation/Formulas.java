package org.perron.model.evaluation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.perron.analysis.matrix.VitalRates;
import org.perron.model.formula.ActionRule;
import org.perron.model.formula.Formula;
import org.perron.model.formula.FormulaException;
import org.perron.model.formula.PlainNumber;
import org.perron.model.formula.Reference;
import org.perron.model.formula.Symbol;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.ManagementAction;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.text.Words;

/** The formulas of a model, parsed once, their names resolved, and ordered so that each follows those it uses. */
final class Formulas {
    private final Map<String, Parameter> parameters = new HashMap<>();
    private final Map<String, Integer> stageNumbers = new HashMap<>();
    private final Map<EObject, Formula> parsed = new LinkedHashMap<>();
    private final Map<EObject, Formula> ordered = new LinkedHashMap<>();
    private final Map<EObject, List<Parameter>> used = new HashMap<>();
    private final List<Problem> problems = new ArrayList<>();
    private final Set<Class<?>> symbolKinds;

    /** By the number of the arc: its rate if that is a plain number, and otherwise NaN. Such an arc is in none of the maps. */
    private final double[] plainRates;

    Formulas(LifeCycle model) {
        model.getParameters().forEach(parameter -> parameters.putIfAbsent(parameter.getName(), parameter));
        for (int number = 0; number < model.getStages().size(); number++) {
            stageNumbers.putIfAbsent(model.getStages().get(number).getName(), number);
        }
        model.getParameters().forEach(parameter -> read(parameter, parameter.getValue()));
        plainRates = new double[model.getArcs().size()];
        Arrays.setAll(plainRates, number -> readRate(model.getArcs().get(number)));
        model.getActions().forEach(this::check);
        checkCeiling(model.getCeiling());
        order();
        symbolKinds = ordered.values().stream()
                .flatMap(formula -> formula.references().stream())
                .map(reference -> reference.symbol().getClass())
                .collect(Collectors.toSet());
    }

    boolean use(Class<? extends Symbol> kind) {
        return symbolKinds.contains(kind);
    }

    List<Problem> problems() {
        return problems;
    }

    /** The rate of the arc with this number in the model, if it is a plain number. */
    OptionalDouble plainRate(int arc) {
        return Double.isNaN(plainRates[arc]) ? OptionalDouble.empty() : OptionalDouble.of(plainRates[arc]);
    }

    /** The valid formulas by owner, each after those that it uses. Plain rates are left out. */
    Map<EObject, Formula> inOrder() {
        return ordered;
    }

    Parameter parameter(String name) {
        return parameters.get(name);
    }

    int stageNumber(String name) {
        return stageNumbers.get(name);
    }

    List<Parameter> parametersUsedBy(EObject owner) {
        return used.get(owner);
    }

    /** Returns a plain rate, or else reads the formula and returns NaN. */
    private double readRate(Arc arc) {
        double rate = PlainNumber.matches(arc.getRate()) ? PlainNumber.value(arc.getRate()) : Double.NaN;
        if (VitalRates.isRate(rate)) {
            return rate;
        }
        read(arc, arc.getRate());
        return Double.NaN;
    }

    private void read(EObject owner, String text) {
        try {
            Formula formula = Formula.parse(text);
            Map<Symbol, Problem> unknown = new LinkedHashMap<>();
            for (Reference reference : formula.references()) {
                unknownName(owner, reference).ifPresent(problem -> unknown.putIfAbsent(reference.symbol(), problem));
            }
            problems.addAll(unknown.values());
            if (unknown.isEmpty()) {
                parsed.put(owner, formula);
                used.put(
                        owner,
                        formula.parameters().stream().map(this::parameter).toList());
            }
        } catch (FormulaException unreadable) {
            String message = text.isBlank()
                    ? " is empty."
                    : ", " + Words.quoted(text) + ", cannot be read: " + unreadable.describe() + ".";
            problems.add(Problem.of(Problem.Kind.BAD_FORMULA, List.of(owner), Problem.formulaOf(owner) + message));
        }
    }

    private Optional<Problem> unknownName(EObject owner, Reference reference) {
        String uses = Problem.formulaOf(owner) + " uses " + reference.symbol().text() + " at character "
                + (reference.start() + 1);
        if (reference.symbol() instanceof Symbol.ParameterValue use && !parameters.containsKey(use.name())) {
            String message = uses + ", but no parameter has that name." + suggestion(use.name(), parameters.keySet());
            return Optional.of(
                    new Problem(Problem.Kind.UNKNOWN_NAME, List.of(owner), message, Optional.of(use.name())));
        }
        if (reference.symbol() instanceof Symbol.Abundance use && !stageNumbers.containsKey(use.stage())) {
            String message = uses + ", but no stage has that name." + suggestion(use.stage(), stageNumbers.keySet());
            return Optional.of(Problem.of(Problem.Kind.UNKNOWN_NAME, List.of(owner), message));
        }
        return Optional.empty();
    }

    private static String suggestion(String name, Set<String> known) {
        return known.stream()
                .filter(name::equalsIgnoreCase)
                .min(Comparator.naturalOrder())
                .map(match -> " Did you mean " + Words.quoted(match) + "?")
                .orElse("");
    }

    /** A depth-first search with its own stack, since a chain of parameters may be long. */
    private void order() {
        Set<EObject> seen = new HashSet<>();
        List<EObject> path = new ArrayList<>();
        Deque<Iterator<? extends EObject>> waiting = new ArrayDeque<>();
        waiting.push(parsed.keySet().iterator());
        while (waiting.peek().hasNext() || !path.isEmpty()) {
            if (!waiting.peek().hasNext()) {
                waiting.pop();
                EObject finished = path.remove(path.size() - 1);
                ordered.put(finished, parsed.get(finished));
                continue;
            }
            EObject next = waiting.peek().next();
            if (parsed.containsKey(next) && seen.add(next)) {
                path.add(next);
                waiting.push(parametersUsedBy(next).iterator());
            } else if (parsed.containsKey(next) && !ordered.containsKey(next)) {
                problems.add(cycle(path.subList(path.indexOf(next), path.size())));
            }
        }
    }

    private static Problem cycle(List<EObject> members) {
        List<Parameter> cycle = members.stream().map(Parameter.class::cast).toList();
        String message = cycle.size() == 1
                ? "The parameter " + Words.names(cycle)
                        + " is defined in terms of itself, so it has no value. Give it a number or another formula."
                : "The parameters " + Words.names(cycle)
                        + " are defined in terms of each other, so they have no value. Give one of them a number.";
        return Problem.of(Problem.Kind.CIRCULAR_PARAMETER, cycle, message);
    }

    private void check(ManagementAction action) {
        Optional<List<ActionRule>> rules = ActionRule.parse(action.getValue());
        Optional<String> fault = rules.isEmpty()
                ? Optional.of("cannot be read. Write an amount such as " + ActionRule.FORMS + ".")
                : unknownNameIn(rules.get().stream().flatMap(ActionRule::formulas));
        String subject = "The " + Words.describe(action) + ", " + Words.quoted(action.getValue()) + ", ";
        fault.ifPresent(found ->
                problems.add(Problem.of(Problem.Kind.BAD_FORMULA, List.of(action.getStage()), subject + found)));
    }

    private void checkCeiling(String ceiling) {
        if (ceiling.isBlank()) {
            return;
        }
        Optional<String> fault = Formula.tryParse(ceiling).isEmpty()
                ? Optional.of("cannot be read. Write a number or a formula.")
                : unknownNameIn(Stream.of(ceiling));
        String subject = "The carrying capacity, " + Words.quoted(ceiling) + ", ";
        fault.ifPresent(found -> problems.add(Problem.of(Problem.Kind.BAD_FORMULA, List.of(), subject + found)));
    }

    /** The end of a sentence about the first unknown name. The formulas must be readable. */
    private Optional<String> unknownNameIn(Stream<String> formulas) {
        return formulas.flatMap(text -> Formula.tryParse(text).orElseThrow().references().stream())
                .map(Reference::symbol)
                .filter(symbol -> symbol instanceof Symbol.ParameterValue use && !parameters.containsKey(use.name())
                        || symbol instanceof Symbol.Abundance count && !stageNumbers.containsKey(count.stage()))
                .findFirst()
                .map(unknown -> "uses " + unknown.text() + ", which is not a parameter or a stage of the model.");
    }
}
