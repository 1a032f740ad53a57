package org.perron.study.builtin.risk;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.model.lifecycle.ActionOverride;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.query.Elements;
import org.perron.model.query.ScenarioRoles;
import org.perron.model.scenario.DrawnYears;
import org.perron.model.scenario.ScenarioModel;
import org.perron.model.text.Words;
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

/** The risk under each management plan, on common random numbers. */
public final class PlansAnalysis implements Analysis<PlansResult> {
    private static final int MAX_PLANS = 12;
    private static final Setting<List<String>> PLANS = new RepeatedSetting<>(
            "plans",
            "Plans",
            "The plans to compare, separated by commas. Each is compared with the first. By default, every plan is compared with current management, which is named “base”.",
            RepeatedSetting.commas(name -> name));

    @Override
    public List<Setting<?>> settings() {
        List<Setting<?>> settings = new ArrayList<>(SimulationOptions.SETTINGS);
        settings.add(settings.size() - 1, PLANS);
        return settings;
    }

    @Override
    public boolean appliesTo(Study study, Settings settings) {
        LifeCycle model = ModelStudy.of(study).base();
        List<Scenario> plans = usualPlans(model);
        boolean manages =
                plans.stream().flatMap(plan -> plan.getOverrides().stream()).anyMatch(ActionOverride.class::isInstance);
        boolean random = Simulation.hasStochasticParts(model) || SimulationOptions.isDemographic(model, settings);
        return !PLANS.in(settings).isEmpty() || !plans.isEmpty() && (random || manages);
    }

    @Override
    public Map<String, String> unusedSettings(Study given, Settings settings) {
        ModelStudy study = ModelStudy.of(given);
        Map<String, String> reasons = SimulationOptions.unused(study, settings);
        if (!study.isUnder(ScenarioRole.SITE)) {
            reasons.put(
                    SharedSettings.SCENARIO_FLAG,
                    "each plan is applied to the model itself. Name the plans to compare with --plans");
        }
        return reasons;
    }

    @Override
    public Quantity<PlansResult> compute(Study given, Settings settings, DoubleConsumer progress) {
        ModelStudy study = ModelStudy.of(given);
        ModelStudy current = study.isUnder(ScenarioRole.SITE) ? study.siteAsBase() : study.withoutScenario();
        List<String> names = names(current.model(), settings);
        if (names.size() < 2 && PLANS.in(settings).isEmpty()) {
            return Quantity.undefined("the model has no management plan");
        }
        if (names.size() < 2 || names.size() > MAX_PLANS) {
            return Quantity.undefined(
                    "a comparison takes from 2 to " + MAX_PLANS + " plans, counting current management");
        }
        Quantity<DrawnYears> years =
                YearOptions.given(current.model(), settings).orElseGet(() -> DrawnYears.of(current.model()));
        List<PlansResult.Plan> plans = new ArrayList<>();
        for (String name : names) {
            double done = plans.size();
            DoubleConsumer share = part -> progress.accept((done + part) / names.size());
            Quantity<PlansResult.Plan> plan = under(name, current)
                    .flatMap(planned -> simulation(planned, settings, years))
                    .flatMap(simulation -> run(name, simulation, share));
            if (plan.whyUndefined().isPresent()) {
                return Quantity.undefined((plans.isEmpty() ? "" : "under " + Words.quoted(name) + ", ")
                        + plan.whyUndefined().get());
            }
            plans.add(plan.orElseThrow());
        }
        return Quantity.of(PlansResult.of(plans));
    }

    @Override
    public void present(PlansResult result, Presentation out) {
        result.present(out);
        Simulation.presentRiskMethod(out);
        out.method(
                "All plans are simulated with the same random sequences of years and the same parameter draws. The simulation error of a difference in risk is given as the interval of Bonett and Price (2012) for paired proportions.",
                Literature.BONETT_PRICE_2012);
    }

    private static List<String> names(LifeCycle model, Settings settings) {
        Stream<String> usual = Stream.concat(
                Stream.of(ScenarioModel.BASE), usualPlans(model).stream().map(Scenario::getName));
        return (PLANS.in(settings).isEmpty() ? usual : PLANS.in(settings).stream())
                .distinct()
                .toList();
    }

    /** A scenario without a role may be a plan, unless it was estimated from samples. */
    private static List<Scenario> usualPlans(LifeCycle model) {
        Set<Scenario> plans = new HashSet<>(ScenarioRoles.with(ScenarioRole.PLAN, model));
        ScenarioRoles.with(ScenarioRole.UNSPECIFIED, model).stream()
                .filter(scenario -> scenario.getSamples().isEmpty())
                .forEach(plans::add);
        return model.getScenarios().stream().filter(plans::contains).toList();
    }

    private static Quantity<ModelStudy> under(String plan, ModelStudy current) {
        boolean isScenario = Elements.find(plan, current.model().getScenarios()).isPresent();
        return ScenarioModel.of(current.model(), plan, current.evaluation().time())
                .map(possible -> isScenario ? current.withScenario(plan) : current);
    }

    /** A year that is named as a plan holds in every step. */
    private static Quantity<Simulation> simulation(ModelStudy planned, Settings settings, Quantity<DrawnYears> years) {
        return Simulation.of(
                planned, settings, planned.isUnder(ScenarioRole.YEAR) ? Quantity.of(DrawnYears.none()) : years);
    }

    private static Quantity<PlansResult.Plan> run(String name, Simulation simulation, DoubleConsumer progress) {
        return simulation
                .estimate(simulation.options().monteCarlo(progress))
                .map(estimate -> new PlansResult.Plan(name, simulation, estimate));
    }
}
