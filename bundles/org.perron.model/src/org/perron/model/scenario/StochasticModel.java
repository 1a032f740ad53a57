package org.perron.model.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.perron.analysis.Quantity;
import org.perron.analysis.lifehistory.LifetimeReproduction;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.matrix.VitalRates;
import org.perron.analysis.stochastic.ArcTable;
import org.perron.analysis.stochastic.NormalScores;
import org.perron.analysis.stochastic.StochasticProcess;
import org.perron.model.evaluation.CompiledModel;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.BirthDistribution;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Stage;
import org.perron.model.lifecycle.Transition;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/**
 * A model with its years and its other sources of randomness, from which the process to simulate is made.
 *
 * @param original the same years before a plan changed them; the years themselves if none did
 * @param births their distribution under demographic stochasticity; empty without it
 */
public record StochasticModel(
        EnvironmentSequence years, EnvironmentSequence original, Optional<BirthDistribution> births) {
    /** Without a plan. */
    public static StochasticModel of(EnvironmentSequence years, Optional<BirthDistribution> births) {
        return new StochasticModel(years, years, births);
    }

    public StageVector start() {
        return years.states().get(0).evaluation().startingPopulation();
    }

    public Quantity<StochasticProcess> process() {
        return process(Optional.empty());
    }

    /** With the model as it was drawn from its uncertainty. */
    public Quantity<StochasticProcess> process(ModelDraw draw) {
        return process(Optional.of(draw));
    }

    private Quantity<StochasticProcess> process(Optional<ModelDraw> draw) {
        Evaluation first = years.states().get(0).evaluation();
        LifeCycle model = first.model();
        StageVector counted = StageVector.of(model.getStages().stream()
                .mapToDouble(stage -> stage.isCounted() ? 1 : 0)
                .toArray());
        if (counted.sum() == 0) {
            return Quantity.undefined("no stage is included in the population size");
        }
        List<Arc> arcs = CompiledModel.inOrder(first);
        Quantity<NormalScores> scores = Variations.scores(model);
        Quantity<List<StochasticProcess.Catastrophe>> catastrophes = Quantity.all(model.getCatastrophes().stream()
                .map(catastrophe -> Catastrophes.onArcs(catastrophe, arcs))
                .toList());
        Quantity<List<StochasticProcess.State>> states =
                Quantity.all(IntStream.range(0, years.states().size())
                        .mapToObj(state -> state(state, draw))
                        .toList());
        Optional<String> fault = scores.whyUndefined()
                .or(catastrophes::whyUndefined)
                .or(states::whyUndefined)
                .or(this::whyNotSingleOffspring);
        if (fault.isPresent()) {
            return Quantity.undefined(fault.get());
        }
        return Quantity.of(new StochasticProcess(
                table(first, arcs),
                states.orElseThrow(),
                years.chain(),
                scores.orElseThrow(),
                catastrophes.orElseThrow(),
                counted,
                births.map(distribution -> LifetimeReproduction.Births.valueOf(distribution.name()))));
    }

    private static ArcTable table(Evaluation evaluation, List<Arc> arcs) {
        return new ArcTable(
                evaluation.model().getStages().size(),
                arcs.stream().map(Arc::getSource).mapToInt(evaluation::numberOf).toArray(),
                arcs.stream().map(Arc::getTarget).mapToInt(evaluation::numberOf).toArray(),
                (int) arcs.stream().filter(Transition.class::isInstance).count());
    }

    private Quantity<StochasticProcess.State> state(int number, Optional<ModelDraw> draw) {
        Evaluation year = years.states().get(number).evaluation();
        Map<Parameter, Double> held =
                draw.map(drawn -> drawn.parametersIn(year)).orElse(Map.of());
        Quantity<VitalRates> rates = year.vitalRatesWith(held);
        Quantity<Map<Parameter, DoubleUnaryOperator>> variation =
                rates.flatMap(possible -> yearlyVariation(year, held, draw));
        if (variation.whyUndefined().isPresent()) {
            return Quantity.undefined(variation.whyUndefined().get());
        }
        List<Arc> arcs = CompiledModel.inOrder(year);
        double[] factors = draw.map(drawn -> drawn.factors(year, arcs, rates.orElseThrow()))
                .orElseGet(() -> StageVector.filled(arcs.size(), 1).toArray());
        boolean changed = draw.isPresent() || original != years;
        Optional<StageVector> originalSurvival = changed
                ? Optional.of(columnSums(original.states().get(number).rates().survival()))
                : Optional.empty();
        return Quantity.of(new StochasticProcess.State(
                new CompiledModel(year, variation.orElseThrow(), held, factors), originalSurvival));
    }

    /** For each parameter that varies, its value from its normal score. */
    private static Quantity<Map<Parameter, DoubleUnaryOperator>> yearlyVariation(
            Evaluation year, Map<Parameter, Double> held, Optional<ModelDraw> draw) {
        Function<Parameter, Optional<Double>> means = year.valuesWith(held);
        Map<Parameter, DoubleUnaryOperator> quantileMaps = new LinkedHashMap<>();
        for (Parameter parameter : Variations.varied(year.model())) {
            YearlyDistribution usual =
                    YearlyDistribution.of(parameter, year.value(parameter).orElseThrow());
            Optional<String> fault = Variations.whyNoMean(parameter).or(() -> usual.whyImpossible(parameter));
            if (fault.isPresent()) {
                return Quantity.undefined(fault.get());
            }
            YearlyDistribution drawn =
                    YearlyDistribution.of(parameter, means.apply(parameter).orElseThrow());
            double ratio = draw.map(model -> model.deviationRatio(parameter)).orElse(1.0);
            quantileMaps.put(
                    parameter, drawn.withDeviationTimes(ratio).narrowed().quantileMap());
        }
        return Quantity.of(quantileMaps);
    }

    private Optional<String> whyNotSingleOffspring() {
        if (!births.equals(Optional.of(BirthDistribution.BERNOULLI))) {
            return Optional.empty();
        }
        for (ScenarioModel year : original.states()) {
            StageVector fertility = columnSums(year.rates().reproduction());
            for (Stage stage : year.evaluation().model().getStages()) {
                double mean = fertility.get(year.evaluation().numberOf(stage));
                if (mean > 1 + VitalRates.SURVIVAL_ROUNDING) {
                    return Optional.of("Bernoulli births allow at most one offspring per parent, but the fertility of "
                            + Words.quoted(stage) + " is " + Numbers.readable(mean)
                            + (original.states().size() > 1 ? " in " + Words.quoted(year.name()) : ""));
                }
            }
        }
        return Optional.empty();
    }

    private static StageVector columnSums(Quantity<Matrix> part) {
        return StageVector.of(part.orElseThrow().columnSums());
    }
}
