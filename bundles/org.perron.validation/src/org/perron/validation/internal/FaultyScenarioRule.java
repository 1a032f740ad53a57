package org.perron.validation.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.perron.model.lifecycle.Environment;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.scenario.DrawnYears;
import org.perron.model.scenario.ScenarioModel;
import org.perron.model.text.Words;
import org.perron.validation.Remark;
import org.perron.validation.Rule;
import org.perron.validation.Subject;
import org.perron.validation.engine.Inspection;

/** Warns of a scenario or environment that cannot be used, although the model itself can. */
public final class FaultyScenarioRule implements Rule {
    @Override
    public List<Remark> check(Subject subject) {
        LifeCycle model = subject.model();
        int time = Inspection.of(subject).evaluation().time();
        List<String> names =
                model.getScenarios().stream().map(Scenario::getName).toList();
        Optional<String> tooMany = ScenarioModel.whyTooMany(model, names);
        if (tooMany.isPresent()) {
            return List.of(Remark.about(
                    List.of(),
                    "The scenarios were not checked, because " + tooMany.get()
                            + ". You can still compare fewer scenarios."));
        }
        Set<String> reasons = new LinkedHashSet<>();
        names.forEach(name -> ScenarioModel.of(model, name, time).whyUndefined().ifPresent(reasons::add));
        for (Environment environment : model.getEnvironments()) {
            DrawnYears.of(environment).whyUndefined().ifPresent(reasons::add);
        }
        return reasons.stream()
                .map(reason -> Remark.about(
                        List.of(),
                        Words.capitalised(reason) + ". Comparisons and simulations that use it cannot be run."))
                .toList();
    }
}
