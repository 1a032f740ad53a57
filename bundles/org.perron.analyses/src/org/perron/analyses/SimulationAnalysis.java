package org.perron.analyses;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.VitalRates;
import org.perron.analysis.stochastic.MonteCarlo;
import org.perron.analysis.stochastic.StochasticGrowthRate;
import org.perron.analysis.stochastic.StochasticProcess;
import org.perron.analysis.stochastic.UncertainRisk;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.lifecycle.Cycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Transition;
import org.perron.model.scenario.EnvironmentSchedule;
import org.perron.model.scenario.EnvironmentSequence;
import org.perron.model.scenario.RateDraws;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;
import org.perron.report.content.Block;
import org.perron.report.content.Literature;
import org.perron.study.InvalidSettingException;
import org.perron.study.Setting;
import org.perron.study.Settings;
import org.perron.study.engine.ModelStudy;
import org.perron.study.setting.RepeatedSetting;

/** Stochastic projection: the stochastic growth rate and the risk of quasi-extinction. */
public final class SimulationAnalysis extends BuiltInAnalysis {
    private static final Setting<Integer> OUTER = Setting.wholeNumber(
            "uncertainty",
            "Uncertainty draws",
            "How many times to draw the model from its parameter uncertainty and samples, for an interval of the risk.",
            0,
            0,
            10_000);
    private static final Setting<List<Double>> WEIGHTS = new RepeatedSetting<>(
            "weights",
            "Weights",
            "A weight for each of the scenarios that are named, with commas between.",
            RepeatedSetting.commas(text -> TypedInput.number(text)
                    .filter(VitalRates::isRate)
                    .orElseThrow(
                            () -> new IllegalArgumentException(Words.quoted(text) + " is not a number of 0 or more"))));

    @Override
    public List<Setting<?>> settings() {
        return List.of(
                Simulation.STEPS,
                Simulation.THRESHOLD,
                Simulation.RUNS,
                Simulation.SEED,
                Simulation.DEMOGRAPHIC,
                OUTER,
                SharedSettings.SCENARIOS,
                WEIGHTS,
                SharedSettings.ENVIRONMENT,
                SharedSettings.THREADS);
    }

    @Override
    boolean appliesTo(ModelStudy study, Settings settings) {
        return Simulation.DEMOGRAPHIC.in(settings)
                || Simulation.isAskedBy(study.model())
                || study.base().getScenarios().stream()
                                .filter(year -> !year.getSamples().isEmpty())
                                .count()
                        > 1
                || !study.base().getEnvironments().stream().allMatch(Cycle.class::isInstance);
    }

    @Override
    Quantity<BuiltInResult> compute(ModelStudy study, Settings settings, DoubleConsumer progress) {
        return Simulation.of(study.model(), settings)
                .flatMap(simulation -> sequence(study, simulation, settings)
                        .flatMap(sequence -> sequence.process(simulation.demographic())
                                .map(process -> {
                                    int draws = OUTER.in(settings);
                                    MonteCarlo all = simulation.monteCarlo(progress);
                                    MonteCarlo inner = all.during(0, draws > 0 ? 0.3 : 1);
                                    return new SimulationResult(
                                            study,
                                            simulation,
                                            sequence,
                                            growth(sequence, process, simulation.steps(), inner),
                                            simulation.project(sequence, process, inner.during(0.35, 1)),
                                            draws > 0
                                                    ? Optional.of(uncertainRisk(
                                                            study, simulation, sequence, draws, all.during(0.3, 1)))
                                                    : Optional.empty());
                                })));
    }

    private static SimulationResult.Growth growth(
            EnvironmentSequence sequence, StochasticProcess process, int steps, MonteCarlo monteCarlo) {
        StochasticGrowthRate growth = new StochasticGrowthRate(sequence.matrices(), sequence.chain());
        String onlyScenarios = "it covers scenarios, and not yearly variation or catastrophes";
        return process.hasRandomRates()
                ? new SimulationResult.Growth(
                        growth.meanLambda(),
                        Quantity.undefined(onlyScenarios),
                        growth.logGrowthRate(monteCarlo.during(0, 0.35), steps, process),
                        Quantity.undefined(onlyScenarios))
                : new SimulationResult.Growth(
                        growth.meanLambda(),
                        growth.tuljapurkar(),
                        growth.logGrowthRate(monteCarlo.during(0, 0.3), steps),
                        growth.elasticity(monteCarlo.during(0.3, 0.35)));
    }

    /** A draw changes a parameter or a sampled rate by the same factor in every scenario. */
    private static Quantity<UncertainRisk> uncertainRisk(
            ModelStudy study, Simulation simulation, EnvironmentSequence sequence, int draws, MonteCarlo monteCarlo) {
        Evaluation own = study.evaluation();
        RateDraws uncertain = RateDraws.of(own);
        Evaluation first = sequence.states().get(0).evaluation();
        return uncertain
                .draws(Matrix.zero(study.stageNames().size()))
                .flatMap(draw -> UncertainRisk.of(
                        draws,
                        (variates, runs) -> draw.apply(variates)
                                .flatMap(drawn -> {
                                    Map<Parameter, Double> held = uncertain.held(drawn.inputs());
                                    Map<String, DoubleUnaryOperator> parameters = new HashMap<>();
                                    held.forEach((parameter, value) -> {
                                        double usual = own.value(parameter).orElseThrow();
                                        parameters.put(
                                                parameter.getName(),
                                                inState -> usual == 0 ? inState + value : inState * value / usual);
                                    });
                                    VitalRates expected =
                                            own.vitalRatesWith(held).orElseThrow();
                                    return sequence.process(simulation.demographic(), parameters, arc -> {
                                        ToDoubleFunction<VitalRates> entry = rates -> (arc instanceof Transition
                                                        ? rates.survival()
                                                        : rates.reproduction())
                                                .orElseThrow()
                                                .get(first.numberOf(arc.getTarget()), first.numberOf(arc.getSource()));
                                        return entry.applyAsDouble(expected) == 0
                                                ? 1
                                                : entry.applyAsDouble(drawn.rates()) / entry.applyAsDouble(expected);
                                    });
                                })
                                .flatMap(process -> simulation.project(sequence, process, runs))
                                .map(projection -> projection.finalRisk().estimate()),
                        monteCarlo));
    }

    private static Quantity<EnvironmentSequence> sequence(ModelStudy study, Simulation simulation, Settings settings) {
        List<String> scenarios = SharedSettings.SCENARIOS.in(settings);
        List<Double> weights = WEIGHTS.in(settings);
        if (!weights.isEmpty() && weights.size() != scenarios.size()) {
            throw new InvalidSettingException(WEIGHTS.key(), "give one for each of the scenarios that are named");
        }
        return scenarios.isEmpty()
                ? simulation.environment(study, settings)
                : EnvironmentSequence.of(
                        EnvironmentSchedule.independent(
                                study.base(),
                                scenarios,
                                weights.isEmpty() ? Collections.nCopies(scenarios.size(), 1.0) : weights),
                        study.base(),
                        study.evaluation().time());
    }

    @Override
    List<Block.Method> methods() {
        return List.of(
                new Block.Method(
                        "The stochastic growth rate is the mean over runs that have first forgotten their start; its approximation and elasticities are those of Tuljapurkar (1990).",
                        Literature.TULJAPURKAR_1990),
                Simulation.RISK_METHOD);
    }
}
