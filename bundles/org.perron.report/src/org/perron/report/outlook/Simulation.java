package org.perron.report.outlook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perron.analysis.Matrix;
import org.perron.analysis.Quantity;
import org.perron.analysis.StageVector;
import org.perron.analysis.change.Futures;
import org.perron.analysis.change.Interval;
import org.perron.analysis.change.RandomGrowth;
import org.perron.analysis.change.Trials;
import org.perron.model.lifecycle.Cycle;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.scenario.Schedule;
import org.perron.model.scenario.Sequence;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.report.Fact;
import org.perron.report.Study;
import org.perron.report.Timescale;
import org.perron.report.chart.Bands;
import org.perron.report.content.Block;
import org.perron.report.content.Tables;
import org.perron.report.format.JsonRecord;

/** Growth and risk under random environments, and under the chance that befalls individuals. */
record Simulation(
        Study study,
        Plan plan,
        Sequence sequence,
        RandomGrowth growth,
        Quantity<RandomGrowth.Estimate> rate,
        Quantity<Matrix> elasticity,
        Quantity<Futures> futures)
        implements Answer {
    static Quantity<Answer> of(Study study, Plan plan, DoubleConsumer progress) {
        if ((long) plan.steps() * plan.runs() > Plan.MOST_STEPS_IN_ALL) {
            return Quantity.undefined("the steps times the runs may be at most " + Plan.MOST_STEPS_IN_ALL);
        }
        return sequence(study, plan).map(sequence -> {
            Trials trials = plan.trials(progress);
            RandomGrowth growth = new RandomGrowth(sequence.matrices(), sequence.weather());
            StageVector start = study.evaluation().startingPopulation();
            return new Simulation(
                    study,
                    plan,
                    sequence,
                    growth,
                    growth.logGrowthRate(trials.during(0, 0.3), plan.steps()),
                    growth.elasticity(trials.during(0.3, 0.35)),
                    Futures.of(
                            sequence.process(plan.demographic()),
                            start,
                            plan.steps(),
                            plan.threshold().orElse(plan.demographic() ? 1 : start.sum() / 10),
                            trials.during(0.35, 1)));
        });
    }

    /** Scenarios that no environment uses may be alternatives and not years, so with whole individuals they are left alone. */
    private static Quantity<Sequence> sequence(Study study, Plan plan) {
        LifeCycle model = study.base();
        int time = study.evaluation().time();
        Function<List<String>, Quantity<Sequence>> drawn = names -> Sequence.of(
                Schedule.independent(
                        model,
                        names,
                        plan.weights().isEmpty() ? Collections.nCopies(names.size(), 1.0) : plan.weights()),
                model,
                time);
        if (!plan.scenarios().isEmpty()) {
            return drawn.apply(plan.scenarios());
        }
        return plan.environmentIn(model, environment -> !(environment instanceof Cycle))
                .flatMap(found -> found.or(
                                () -> model.getEnvironments().stream().findFirst())
                        .map(environment -> Sequence.of(environment, time))
                        .orElseGet(() -> model.getScenarios().size() > 1 && !plan.demographic() && !study.isScenario()
                                ? drawn.apply(model.getScenarios().stream()
                                        .map(Scenario::getName)
                                        .toList())
                                : Quantity.of(Sequence.constant(study.evaluation()))));
    }

    @Override
    public List<Block> blocks() {
        Timescale time = study.timescale();
        String span = time.duration(plan.steps(), 4).optional().orElse(Words.count(plan.steps(), "step"));
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Paragraph(Words.count(plan.runs(), "run") + " of " + span + " from seed " + plan.seed()
                        + ", with " + sequence.description() + "."
                        + (plan.demographic()
                                ? " Individuals are whole, and survive and breed by chance; that affects the risk, and not the growth rate."
                                : "")),
                new Block.Facts(List.of(
                        Fact.of(
                                "Stochastic growth rate",
                                rate.map(found -> Math.exp(found.value())),
                                Numbers::growthRate,
                                "the long-run factor of growth in one step"),
                        Fact.of(
                                "Its logarithm",
                                rate.map(RandomGrowth.Estimate::value),
                                rate.flatMap(RandomGrowth.Estimate::standardError)
                                        .fold(
                                                error -> "standard error " + Numbers.significant(error, 2),
                                                reason -> reason)),
                        Fact.of(
                                "Tuljapurkar’s approximation",
                                growth.tuljapurkar(),
                                "of that logarithm, for small variation"),
                        Fact.of(
                                "λ of the mean matrix",
                                growth.meanLambda(),
                                Numbers::growthRate,
                                "which ignores the variation"),
                        Cells.fact(
                                futures.fold(
                                        found -> "Risk of falling below " + Numbers.readable(found.threshold()),
                                        reason -> "The risk"),
                                futures.map(Simulation::finalRisk),
                                share -> Numbers.percent(share, 3))))));
        futures.optional().ifPresent(found -> {
            blocks.add(new Block.Plots(List.of(Bands.fan(found, time), Bands.risk(found, time))));
            blocks.add(Tables.data(
                    "Risk",
                    List.of("Step", "Risk", "Lower limit", "Upper limit"),
                    () -> IntStream.range(0, found.times().size())
                            .mapToObj(i -> DoubleStream.of(
                                    found.times().get(i),
                                    found.risk().get(i).middle(),
                                    found.risk().get(i).low(),
                                    found.risk().get(i).high()))));
        });
        if (sequence.states().size() > 1) {
            blocks.addAll(Cells.heat(
                    "Stochastic elasticity",
                    "The elasticity of the stochastic growth rate to each entry",
                    study,
                    elasticity));
        }
        return blocks;
    }

    @Override
    public JsonRecord json() {
        return new JsonRecord()
                .quantity("logGrowthRate", rate.map(RandomGrowth.Estimate::value))
                .quantity("standardError", rate.flatMap(RandomGrowth.Estimate::standardError))
                .quantity("tuljapurkar", growth.tuljapurkar())
                .quantity("meanLambda", growth.meanLambda())
                .quantity("stochasticElasticity", elasticity)
                .quantity("threshold", futures.map(Futures::threshold))
                .quantity(
                        "extinctionRisk", futures.map(found -> finalRisk(found).middle()))
                .put("quantiles", Futures.QUANTILES)
                .quantity(
                        "course",
                        futures.map(found -> IntStream.range(0, found.times().size())
                                .mapToObj(i -> new JsonRecord()
                                        .put("step", found.times().get(i))
                                        .put("risk", Cells.json(found.risk().get(i)))
                                        .put(
                                                "logSize",
                                                found.logSizes().get(i).stream()
                                                        .map(size -> Double.isFinite(size) ? size : null)
                                                        .toList()))
                                .toList()))
                .put("environment", sequence.description())
                .put("demographic", plan.demographic())
                .put("steps", plan.steps())
                .put("runs", plan.runs())
                .put("seed", plan.seed());
    }

    private static Interval finalRisk(Futures futures) {
        return futures.risk().get(futures.risk().size() - 1);
    }
}
