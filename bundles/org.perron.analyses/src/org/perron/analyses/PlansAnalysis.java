package org.perron.analyses;

import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.query.Elements;
import org.perron.model.scenario.EnvironmentSchedule;
import org.perron.model.scenario.ScenarioModel;
import org.perron.report.content.Block;
import org.perron.report.content.Literature;
import org.perron.study.Setting;
import org.perron.study.Settings;
import org.perron.study.engine.ModelStudy;
import org.perron.study.setting.RepeatedSetting;

/** The risk under each management plan, on common random numbers. */
public final class PlansAnalysis extends BuiltInAnalysis {
    private static final int MAX_PLANS = 12;
    private static final Setting<List<String>> PLANS = new RepeatedSetting<>(
            "plans",
            "Plans",
            "The scenarios to compare with the first, with commas between. By default base, and each that is not a year.",
            RepeatedSetting.commas(name -> name));

    @Override
    public List<Setting<?>> settings() {
        return Stream.of(
                        Simulation.SETTINGS,
                        List.<Setting<?>>of(PLANS, SharedSettings.ENVIRONMENT, SharedSettings.THREADS))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    boolean appliesTo(ModelStudy study, Settings settings) {
        return !PLANS.in(settings).isEmpty()
                || plansOf(study.base()).size() > 1
                        && (Simulation.isAskedBy(study.base())
                                || study.base().getScenarios().stream().anyMatch(Simulation::isPlan));
    }

    @Override
    Quantity<BuiltInResult> compute(ModelStudy study, Settings settings, DoubleConsumer progress) {
        LifeCycle base = study.base();
        List<String> names = PLANS.in(settings).isEmpty()
                ? plansOf(base)
                : PLANS.in(settings).stream().distinct().toList();
        if (names.size() < 2 || names.size() > MAX_PLANS) {
            return Quantity.undefined(
                    names.size() < 2
                                    && PLANS.in(settings).isEmpty()
                                    && !base.getScenarios().isEmpty()
                            ? "the scenarios of this model are years, and none is a plan"
                            : "from 2 to " + MAX_PLANS + " plans are needed, each a scenario or the model itself");
        }
        return Simulation.of(base, settings)
                .flatMap(simulation -> Quantity.all(IntStream.range(0, names.size())
                                .mapToObj(i -> ScenarioModel.of(
                                                base,
                                                names.get(i),
                                                study.evaluation().time())
                                        .flatMap(any -> {
                                            ModelStudy planned = Elements.find(names.get(i), base.getScenarios())
                                                            .isPresent()
                                                    ? study.withScenario(names.get(i))
                                                    : ModelStudy.of(base, study.origin());
                                            return simulation
                                                    .environment(
                                                            planned.model(),
                                                            planned.evaluation(),
                                                            settings,
                                                            scenario -> !names.contains(scenario.getName()))
                                                    .flatMap(sequence -> simulation
                                                            .project(
                                                                    sequence,
                                                                    simulation
                                                                            .monteCarlo(progress)
                                                                            .during(
                                                                                    (double) i / names.size(),
                                                                                    (i + 1.0) / names.size()))
                                                            .map(projection -> new PlansResult.Plan(
                                                                    names.get(i),
                                                                    planned,
                                                                    sequence.description(),
                                                                    projection)));
                                        }))
                                .toList())
                        .map(plans -> new PlansResult(simulation, plans)));
    }

    /** A year has samples or is part of an environment, or is all the chance that the model has. */
    private static List<String> plansOf(LifeCycle model) {
        Set<String> years = model.getEnvironments().stream()
                .flatMap(environment -> EnvironmentSchedule.of(environment).optional().stream())
                .flatMap(schedule -> schedule.names().stream())
                .collect(Collectors.toSet());
        boolean yearsByDefault = model.getEnvironments().isEmpty()
                && !Simulation.isAskedBy(model)
                && model.getScenarios().stream().anyMatch(Simulation::isPlan);
        return Stream.concat(
                        Stream.of(ScenarioModel.BASE),
                        model.getScenarios().stream()
                                .filter(scenario -> Simulation.isPlan(scenario)
                                        || !yearsByDefault
                                                && scenario.getSamples().isEmpty()
                                                && !years.contains(scenario.getName()))
                                .map(Scenario::getName))
                .distinct()
                .toList();
    }

    @Override
    List<Block.Method> methods() {
        return List.of(
                Simulation.RISK_METHOD,
                new Block.Method(
                        "All plans meet the same random years, and the limits of a difference are those of Bonett and Price (2012) for paired shares.",
                        Literature.BONETT_PRICE_2012));
    }
}
