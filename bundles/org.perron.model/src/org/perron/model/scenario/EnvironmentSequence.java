package org.perron.model.scenario;

import java.util.List;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.stochastic.MarkovEnvironment;
import org.perron.model.lifecycle.Environment;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.query.Elements;

/**
 * An environment with the rates of each state evaluated.
 *
 * @param states the variant for each state of the environment
 * @param description as in its {@link EnvironmentSchedule}
 */
public record EnvironmentSequence(List<ScenarioModel> states, MarkovEnvironment chain, String description) {
    public static Quantity<EnvironmentSequence> of(EnvironmentSchedule schedule, LifeCycle model, int time) {
        Quantity<List<ScenarioModel>> states = schedule.isConstant()
                ? ScenarioModel.ofModelItself(model, time).map(List::of)
                : ScenarioModel.of(model, schedule.names(), time);
        return states.map(variants -> new EnvironmentSequence(variants, schedule.chain(), schedule.description()));
    }

    public static Quantity<EnvironmentSequence> of(Environment environment, int time) {
        return EnvironmentSchedule.of(environment)
                .flatMap(schedule -> of(schedule, Elements.modelOf(environment), time));
    }

    public List<Matrix> matrices() {
        return states.stream().map(state -> state.rates().projection()).toList();
    }
}
