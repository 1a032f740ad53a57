package org.perron.study.builtin.scenarios;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.perron.analysis.Quantity;
import org.perron.analysis.periodic.PeriodicModel;
import org.perron.model.lifecycle.Cycle;
import org.perron.model.lifecycle.Environment;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.scenario.DrawnYears;
import org.perron.model.scenario.EnvironmentSchedule;
import org.perron.model.scenario.EnvironmentSequence;
import org.perron.report.content.Literature;
import org.perron.study.Analysis;
import org.perron.study.Presentation;
import org.perron.study.Setting;
import org.perron.study.Settings;
import org.perron.study.Study;
import org.perron.study.builtin.SharedSettings;
import org.perron.study.builtin.YearOptions;
import org.perron.study.engine.ModelStudy;
import org.perron.study.setting.RepeatedSetting;

/** A periodic matrix model: scenarios that repeat as seasons do. */
public final class PeriodicAnalysis implements Analysis<PeriodicResult> {

    private static final Setting<List<String>> SCENARIOS = new RepeatedSetting<>(
            "scenarios",
            "Scenarios",
            "The scenarios of the cycle in order, separated by commas. The name “base” means the model without a scenario.",
            RepeatedSetting.commas(name -> name));

    @Override
    public List<Setting<?>> settings() {
        return List.of(SCENARIOS, YearOptions.ENVIRONMENT);
    }

    @Override
    public Map<String, String> unusedSettings(Study given, Settings settings) {
        ModelStudy study = ModelStudy.of(given);
        Map<String, String> reasons = new HashMap<>(YearOptions.unused(study, settings));
        if (study.isUnder(ScenarioRole.YEAR)) {
            reasons.put(
                    SharedSettings.SCENARIO_FLAG, "it names a single year or season, but the cycle sets the sequence");
        }
        return reasons;
    }

    @Override
    public boolean appliesTo(Study study, Settings settings) {
        return ModelStudy.of(study).base().getEnvironments().stream().anyMatch(Cycle.class::isInstance);
    }

    @Override
    public Quantity<PeriodicResult> compute(Study given, Settings settings, DoubleConsumer progress) {
        ModelStudy chosen = ModelStudy.of(given);
        // A plan or a site holds in every season.
        ModelStudy study = chosen.isUnder(ScenarioRole.YEAR) ? chosen.withoutScenario() : chosen;
        return cycle(study.base(), settings)
                .flatMap(years -> EnvironmentSequence.of(
                        years.schedule(),
                        years.withChanges(study.model(), study.adjustments().changes()),
                        study.evaluation().time()))
                .flatMap(sequence ->
                        PeriodicModel.of(sequence.matrices()).map(found -> new PeriodicResult(sequence, found)));
    }

    @Override
    public void present(PeriodicResult result, Presentation out) {
        result.present(out);
        out.method(
                "Growth over a cycle is λ of the product of its matrices (Caswell 2001, chapter 13).",
                Literature.CASWELL_2001);
    }

    private static Quantity<DrawnYears> cycle(LifeCycle model, Settings settings) {
        if (!SCENARIOS.in(settings).isEmpty()) {
            return EnvironmentSchedule.cycle(model, SCENARIOS.in(settings))
                    .map(schedule -> new DrawnYears(schedule, List.of()));
        }
        Quantity<Environment> none = Quantity.undefined("the model has no repeating sequence of scenarios");
        Quantity<Environment> first = model.getEnvironments().stream()
                .filter(Cycle.class::isInstance)
                .findFirst()
                .map(Quantity::of)
                .orElse(none);
        return YearOptions.environment(model, settings)
                .orElse(first)
                .flatMap(found -> found instanceof Cycle ? Quantity.of(found) : none)
                .flatMap(DrawnYears::of);
    }
}
