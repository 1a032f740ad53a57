package org.perron.analyses;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.perron.analysis.Quantity;
import org.perron.analysis.periodic.PeriodicModel;
import org.perron.model.lifecycle.Cycle;
import org.perron.model.scenario.EnvironmentSchedule;
import org.perron.model.scenario.EnvironmentSequence;
import org.perron.report.content.Block;
import org.perron.report.content.Literature;
import org.perron.study.Setting;
import org.perron.study.Settings;
import org.perron.study.engine.ModelStudy;

/** A periodic matrix model: scenarios that repeat as seasons do. */
public final class PeriodicAnalysis extends BuiltInAnalysis {

    @Override
    public List<Setting<?>> settings() {
        return List.of(SharedSettings.SCENARIOS, SharedSettings.ENVIRONMENT);
    }

    @Override
    boolean appliesTo(ModelStudy study, Settings settings) {
        return study.base().getEnvironments().stream().anyMatch(Cycle.class::isInstance);
    }

    @Override
    Quantity<BuiltInResult> compute(ModelStudy study, Settings settings, DoubleConsumer progress) {
        List<String> scenarios = SharedSettings.SCENARIOS.in(settings);
        int time = study.evaluation().time();
        Quantity<EnvironmentSequence> cycle = scenarios.isEmpty()
                ? SharedSettings.environment(settings, study.base(), Cycle.class::isInstance)
                        .flatMap(found -> found.filter(Cycle.class::isInstance)
                                .map(environment -> EnvironmentSequence.of(environment, time))
                                .orElse(Quantity.undefined("no cycle of scenarios has been set")))
                : EnvironmentSequence.of(EnvironmentSchedule.cycle(study.base(), scenarios), study.base(), time);
        return cycle.flatMap(sequence ->
                PeriodicModel.of(sequence.matrices()).map(found -> new PeriodicResult(study, sequence, found)));
    }

    @Override
    List<Block.Method> methods() {
        return List.of(new Block.Method(
                "Growth over a cycle is λ of the product of its matrices (Caswell 2001, chapter 13).",
                Literature.CASWELL_2001));
    }
}
