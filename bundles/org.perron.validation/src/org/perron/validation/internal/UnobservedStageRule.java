package org.perron.validation.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.perron.model.lifecycle.ArcOverride;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.ScenarioRoles;
import org.perron.model.scenario.UnobservedStages;
import org.perron.validation.Fix;
import org.perron.validation.Remark;
import org.perron.validation.Rule;
import org.perron.validation.Subject;

/** Points out the years and sites in which a stage was not observed. */
public final class UnobservedStageRule implements Rule {
    @Override
    public List<Remark> check(Subject subject) {
        List<Remark> remarks = new ArrayList<>();
        UnobservedStages.pooledIn(subject.model().getScenarios())
                .forEach((stage, scenarios) ->
                        remarks.add(Remark.about(List.of(stage), UnobservedStages.describePooled(stage, scenarios))));
        Fix fix = new Fix("Use the model’s own rates in those years", UnobservedStageRule::usePooledRates);
        UnobservedStages.emptyIn(ScenarioRoles.with(ScenarioRole.YEAR, subject.model()))
                .forEach((stage, years) -> {
                    String message = UnobservedStages.describeEmpty(stage, years);
                    remarks.add(Remark.about(List.of(stage), message).withFix(fix));
                });
        return remarks;
    }

    private static void usePooledRates(LifeCycle model, List<EObject> elements) {
        Stage stage = (Stage) elements.get(0);
        List<Scenario> years = UnobservedStages.emptyIn(ScenarioRoles.with(ScenarioRole.YEAR, model))
                .getOrDefault(stage, List.of());
        for (Scenario year : years) {
            year.getOverrides()
                    .removeIf(override -> override instanceof ArcOverride ofArc
                            && ofArc.getArc().getSource() == stage);
        }
    }
}
