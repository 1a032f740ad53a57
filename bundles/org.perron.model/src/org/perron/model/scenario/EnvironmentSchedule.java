package org.perron.model.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.MatrixBuilder;
import org.perron.analysis.stochastic.MarkovEnvironment;
import org.perron.model.lifecycle.ConstantEnvironment;
import org.perron.model.lifecycle.Cycle;
import org.perron.model.lifecycle.Draw;
import org.perron.model.lifecycle.Environment;
import org.perron.model.lifecycle.IndependentDraws;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.MarkovChain;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.Succession;
import org.perron.model.query.Elements;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/**
 * How scenarios follow each other, before any of their rates is worked out.
 *
 * @param names the scenario for each state of the environment; none if it is constant
 * @param description a phrase, such as "“wet” and “dry”, drawn independently"
 */
public record EnvironmentSchedule(List<String> names, MarkovEnvironment chain, String description) {
    private static final double ROUNDING = 1e-6;

    public static Quantity<EnvironmentSchedule> cycle(LifeCycle model, List<String> names) {
        if (names.isEmpty()) {
            return Quantity.undefined("the cycle has no scenarios");
        }
        return of(model, names, " in turn", () -> Quantity.of(MarkovEnvironment.cycle(names.size())));
    }

    public static Quantity<EnvironmentSchedule> independent(LifeCycle model, List<String> names, List<Double> weights) {
        if (weights.stream().noneMatch(weight -> weight > 0)) {
            return Quantity.undefined("no scenario has a weight above 0");
        }
        String how = Set.copyOf(weights).size() == 1
                ? "equal probabilities"
                : "the weights "
                        + Words.list(weights.stream().map(Numbers::readable).toList());
        double[] shares = weights.stream().mapToDouble(weight -> weight).toArray();
        return of(
                model,
                names,
                ", drawn independently with " + how,
                () -> Quantity.of(MarkovEnvironment.independent(shares)));
    }

    static Quantity<EnvironmentSchedule> independent(LifeCycle model, List<Draw> draws) {
        List<String> names =
                draws.stream().map(draw -> draw.getScenario().getName()).toList();
        return independent(model, names, draws.stream().map(Draw::getWeight).toList());
    }

    /** Every step has the model's own values. */
    public static EnvironmentSchedule constant() {
        return new EnvironmentSchedule(List.of(), MarkovEnvironment.independent(1), "constant");
    }

    public boolean isConstant() {
        return names.isEmpty();
    }

    /** The long-run frequency of each scenario, in the order in which they first appear. */
    public Quantity<Map<String, Double>> frequencies() {
        return chain.stationaryDistribution().map(shares -> {
            Map<String, Double> byName = new LinkedHashMap<>();
            for (int state = 0; state < names.size(); state++) {
                byName.merge(names.get(state), shares.get(state), Double::sum);
            }
            return byName;
        });
    }

    public static Quantity<EnvironmentSchedule> of(Environment environment) {
        LifeCycle model = Elements.modelOf(environment);
        if (environment instanceof ConstantEnvironment) {
            return Quantity.of(constant());
        }
        if (environment instanceof Cycle cycle) {
            Stream<Scenario> phases = cycle.getPhases().stream().map(phase -> phase.getScenario());
            return cycle(model, phases.map(Scenario::getName).toList());
        }
        if (environment instanceof IndependentDraws draws) {
            return independent(model, draws.getDraws());
        }
        MarkovChain chain = (MarkovChain) environment;
        Set<Scenario> mentioned = chain.getSuccessions().stream()
                .flatMap(step -> Stream.of(step.getFrom(), step.getTo()))
                .collect(Collectors.toSet());
        List<Scenario> used = model.getScenarios().stream()
                .filter(scenario -> scenario == chain.getStart() || mentioned.contains(scenario))
                .toList();
        List<String> names = used.stream().map(Scenario::getName).toList();
        return of(model, names, " as a Markov chain", () -> markov(chain, used));
    }

    private static Quantity<MarkovEnvironment> markov(MarkovChain chain, List<Scenario> used) {
        if (used.isEmpty()) {
            return Quantity.undefined("the Markov chain has no scenarios");
        }
        MatrixBuilder chances = new MatrixBuilder(used.size());
        for (Succession step : chain.getSuccessions()) {
            chances.add(used.indexOf(step.getTo()), used.indexOf(step.getFrom()), Math.min(2, step.getProbability()));
        }
        Matrix matrix = chances.build().orElseThrow();
        for (int from = 0; from < used.size(); from++) {
            if (Math.abs(matrix.columnSum(from) - 1) > ROUNDING) {
                return Quantity.undefined("the probabilities of the scenarios that follow "
                        + Words.quoted(used.get(from)) + " do not add up to 1");
            }
        }
        return MarkovEnvironment.markov(
                matrix,
                chain.getStart() == null ? OptionalInt.empty() : OptionalInt.of(used.indexOf(chain.getStart())));
    }

    /** The chain has an entry for each pair of scenarios, so it is built only if they are few enough. */
    private static Quantity<EnvironmentSchedule> of(
            LifeCycle model, List<String> names, String how, Supplier<Quantity<MarkovEnvironment>> chain) {
        Optional<String> tooMany = ScenarioModel.whyTooMany(model, names);
        if (tooMany.isPresent()) {
            return Quantity.undefined(tooMany.get());
        }
        String description = Words.list(names.stream().map(Words::quoted).toList()) + how;
        return chain.get().map(states -> new EnvironmentSchedule(names, states, description));
    }
}
