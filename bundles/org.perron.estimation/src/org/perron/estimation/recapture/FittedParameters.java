package org.perron.estimation.recapture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.perron.estimation.recapture.fit.Factor;
import org.perron.estimation.recapture.fit.Fit;
import org.perron.estimation.recapture.fit.Rate;
import org.perron.estimation.recapture.fit.RateEstimate;
import org.perron.estimation.recapture.fit.StudyDesign;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Rates;
import org.perron.model.formula.Algebra;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.EstimateError;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Role;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.query.Elements;
import org.perron.model.query.ScenarioRoles;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/**
 * Writes the estimates of a fit as parameters with their joint error. Each estimate is a parameter of its own. Survival that
 * differs by year or group is a formula for their mean, which the scenario of a year or group replaces by one estimate. So every
 * scenario has the right errors, and needs none of its own.
 */
final class FittedParameters {
    private final LifeCycle model;
    private final Fit fit;
    private final StudyDesign design;
    /** The parameters of the transitions before the fit. One that has the name of an estimate takes its value. */
    private final Set<Parameter> earlier;

    private final Set<Parameter> written = new HashSet<>();
    private final Map<Integer, Parameter> estimates = new LinkedHashMap<>();
    private final Map<List<String>, Parameter> means = new HashMap<>();

    FittedParameters(LifeCycle model, Fit fit, Set<Parameter> earlier) {
        this.model = model;
        this.fit = fit;
        this.earlier = earlier;
        design = fit.model().design();
    }

    /** The formula of a transition: survival, times not having gone to an earlier destination, times going to this one. */
    String transition(int from, int to) {
        List<String> factors = new ArrayList<>(List.of(survival(from).getName()));
        int place = design.destinations().get(from).indexOf(to);
        for (int before = 0; before < place; before++) {
            factors.add(Algebra.complement(share(from, before).getName()));
        }
        if (place < fit.model().shares(from).length) {
            factors.add(share(from, place).getName());
        }
        return Algebra.product(factors.toArray(String[]::new));
    }

    static boolean hasFittedName(Parameter parameter) {
        return parameter.getName().matches("(phi|psi|share)(_.*)?");
    }

    Set<Parameter> written() {
        return written;
    }

    private Parameter survival(int stage) {
        List<String> levels = differsBy(Factor.STAGE) ? List.of(design.stages().get(stage)) : List.of();
        if (!differsBy(Factor.GROUP)) {
            return survival(stage, 0, levels);
        }
        List<Parameter> parts = new ArrayList<>();
        for (int group = 0; group < design.groups().size(); group++) {
            parts.add(survival(stage, group, with(levels, design.groups().get(group))));
        }
        return mean(levels, parts, design.groups(), ScenarioRole.SITE);
    }

    private Parameter survival(int stage, int group, List<String> levels) {
        List<Parameter> parts = new ArrayList<>();
        List<String> years = new ArrayList<>();
        for (int interval : NeededRates.separableIntervals(fit, group, stage)) {
            int number = fit.model().residentSurvival(group, interval, stage);
            String year = design.intervalNames().get(interval);
            String name = name("phi", differsBy(Factor.YEAR) ? with(levels, year) : levels);
            parts.add(estimate(
                    number,
                    name,
                    Role.SURVIVAL,
                    "Apparent " + fit.model().parameters().get(number).name()));
            years.add(year);
        }
        return differsBy(Factor.YEAR) ? mean(levels, parts, years, ScenarioRole.YEAR) : parts.get(0);
    }

    private Parameter mean(List<String> levels, List<Parameter> parts, List<String> scenarios, ScenarioRole role) {
        return means.computeIfAbsent(levels, key -> {
            String sum = Algebra.sum(parts.stream().map(Parameter::getName).toList());
            String description = "Apparent " + new Rate(Rate.SURVIVAL, levels).name() + ": the mean of the "
                    + (role == ScenarioRole.YEAR ? "years" : "groups");
            Parameter mean = define(
                    name("phi", levels),
                    Algebra.quotient(sum, Integer.toString(parts.size())),
                    Role.SURVIVAL,
                    description);
            for (int i = 0; i < parts.size(); i++) {
                Rates.setOverride(
                        scenario(scenarios.get(i), role), mean, parts.get(i).getName());
            }
            return mean;
        });
    }

    private Scenario scenario(String name, ScenarioRole role) {
        Scenario scenario =
                Elements.find(name, model.getScenarios()).orElseGet(() -> Edits.addScenario(model, name, role));
        if (ScenarioRoles.of(scenario) != role && ScenarioRoles.of(scenario) != ScenarioRole.UNSPECIFIED) {
            throw new InvalidInputException("the fit needs a scenario named " + Words.quoted(name)
                    + ", but the model already has one with another role. Rename that scenario");
        }
        Edits.setRole(scenario, role);
        return scenario;
    }

    private Parameter share(int from, int place) {
        List<String> destinations = design.destinations().get(from).stream()
                .map(design.stages()::get)
                .toList();
        String source = design.stages().get(from);
        String rest = place == 0
                ? ""
                : ", among those that do not go to "
                        + Words.list(destinations.subList(0, place).stream()
                                .map(Words::quoted)
                                .toList());
        String description = "Proportion of the survivors of " + Words.quoted(source) + " that are in "
                + Words.quoted(destinations.get(place)) + " at the next occasion" + rest;
        // Only the first is MARK's ψ.
        String name = name(place == 0 ? "psi" : "share", List.of(source, destinations.get(place)));
        return estimate(fit.model().shares(from)[place], name, Role.GROWTH, description);
    }

    private Parameter estimate(int number, String name, Role role, String description) {
        return estimates.computeIfAbsent(number, key -> {
            RateEstimate estimate = fit.estimate(number);
            // Only a share that no survivor is left for can be inseparable here.
            return define(
                    name, estimate.isSeparable() ? Numbers.significant(estimate.value(), 8) : "0", role, description);
        });
    }

    private Parameter define(String name, String value, Role role, String description) {
        Optional<Parameter> reused = Elements.find(name, model.getParameters())
                .filter(earlier::contains)
                .filter(written::add);
        Parameter parameter = reused.orElseGet(() -> Rates.newParameter(model, name, value, role, description));
        parameter.setValue(value);
        parameter.setRole(role);
        parameter.setDescription(description);
        parameter.setDistribution(null);
        written.add(parameter);
        return parameter;
    }

    /**
     * Gives the estimates that were written their joint error, as the rows of the Cholesky factor of their covariance.
     *
     * @return the names of the rates that got one
     */
    List<String> addErrors() {
        int[] numbers = estimates.keySet().stream()
                .filter(number -> fit.estimate(number).status() == RateEstimate.Status.ESTIMATED)
                .mapToInt(Integer::intValue)
                .toArray();
        if (numbers.length == 0) {
            return List.of();
        }
        RealMatrix root = new CholeskyDecomposition(fit.logitCovariance(numbers), 1e-9, 0).getL();
        // The same fit made twice has the same errors, and so the same name.
        String id = Integer.toHexString(
                Objects.hash(fit.model().name(), Numbers.significant(fit.minusTwoLogLikelihood(), 10)));
        List<String> rates = new ArrayList<>();
        for (int row = 0; row < numbers.length; row++) {
            Parameter parameter = estimates.get(numbers[row]);
            EstimateError error = LifeCycleFactory.eINSTANCE.createEstimateError();
            error.setFit(id);
            error.setRate(fit.model().parameters().get(numbers[row]).name());
            error.setEstimate(Double.parseDouble(parameter.getValue()));
            Arrays.stream(root.getRow(row), 0, row + 1)
                    .forEach(loading -> error.getLoadings().add(Double.valueOf(Numbers.significant(loading, 8))));
            parameter.setDistribution(error);
            rates.add(error.getRate());
        }
        return rates;
    }

    /** The parameters that are fixed at 0 or 1, and so have no error. */
    List<Rate> atBoundary() {
        return estimates.keySet().stream()
                .filter(number -> fit.estimate(number).status() == RateEstimate.Status.BOUNDARY)
                .map(fit.model().parameters()::get)
                .toList();
    }

    private boolean differsBy(Factor factor) {
        return fit.model().survivalBy().contains(factor);
    }

    private static String name(String symbol, List<String> levels) {
        return Stream.concat(Stream.of(symbol), levels.stream())
                .collect(Collectors.joining("_"))
                .replaceAll("[^\\p{L}\\p{N}_]+", "_");
    }

    private static List<String> with(List<String> levels, String another) {
        return Stream.concat(levels.stream(), Stream.of(another)).toList();
    }
}
