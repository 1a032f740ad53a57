package org.perron.model.file;

import java.util.List;
import java.util.Set;
import org.perron.model.lifecycle.ActionOverride;
import org.perron.model.lifecycle.ArcOverride;
import org.perron.model.lifecycle.Environment;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.lifecycle.Sample;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.lifecycle.ValueOverride;
import org.perron.model.query.ScenarioRoles;

/** Brings a model of format 1 or 2 up to date. All other new features have defaults that keep the earlier meaning. */
final class Migration {
    private Migration() {}

    static void toFormat3(LifeCycle model) {
        Set<Scenario> inEnvironments = Set.copyOf(ScenarioRoles.with(ScenarioRole.YEAR, model));
        for (Scenario scenario : model.getScenarios()) {
            scenario.setRole(inEnvironments.contains(scenario) ? ScenarioRole.YEAR : evidentRole(scenario, model));
            usePooledRatesForUnobservedStages(scenario);
        }
        keepYearsOutOfYearlyVariation(model);
    }

    /** For a scenario that no environment uses. */
    private static ScenarioRole evidentRole(Scenario scenario, LifeCycle model) {
        if (scenario.getOverrides().stream().anyMatch(ActionOverride.class::isInstance)) {
            return ScenarioRole.PLAN;
        }
        if (ScenarioRoles.isCalendarYear(scenario.getName())) {
            return ScenarioRole.YEAR;
        }
        // The environment lists the years, and a scenario with samples of its own was observed and not planned.
        boolean outsideTheYears =
                !model.getEnvironments().isEmpty() && scenario.getSamples().isEmpty();
        return outsideTheYears ? ScenarioRole.PLAN : ScenarioRole.UNSPECIFIED;
    }

    /** In these formats, estimation wrote rates of 0 for a stage of which no individual was followed. */
    private static void usePooledRatesForUnobservedStages(Scenario scenario) {
        for (Sample sample : scenario.getSamples()) {
            if (sample.getSize() + sample.getPriorWeight() == 0) {
                List<ValueOverride> ofStage = scenario.getOverrides().stream()
                        .filter(override -> override instanceof ArcOverride ofArc
                                && ofArc.getArc().getSource() == sample.getStage())
                        .toList();
                if (ofStage.stream().allMatch(override -> override.getValue().equals("0"))) {
                    scenario.getOverrides().removeAll(ofStage);
                }
            }
        }
    }

    /** In these formats, yearly variation replaces the years, unless there was an environment. */
    private static void keepYearsOutOfYearlyVariation(LifeCycle model) {
        boolean varies = model.getParameters().stream().anyMatch(parameter -> parameter.getVariation() != null);
        if (varies
                && model.getEnvironments().isEmpty()
                && ScenarioRoles.with(ScenarioRole.YEAR, model).size() > 1) {
            Environment constant = LifeCycleFactory.eINSTANCE.createConstantEnvironment();
            constant.setName("constant");
            model.getEnvironments().add(constant);
        }
    }
}
