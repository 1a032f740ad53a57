package org.perron.model.scenario;

import java.util.List;
import org.perron.analysis.Matrix;
import org.perron.analysis.Quantity;
import org.perron.analysis.change.Futures;
import org.perron.analysis.change.Weather;
import org.perron.model.edit.Edits;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.lifecycle.Environment;
import org.perron.model.lifecycle.LifeCycle;

/**
 * An environment in numbers.
 *
 * @param states the variant for each state of the weather
 * @param description as in its {@link Schedule}
 */
public record Sequence(List<Variant> states, Weather weather, String description) {
    public static Sequence constant(Evaluation evaluation) {
        return new Sequence(
                List.of(new Variant(Variant.BASE, evaluation)), Weather.independent(1), "one unchanging environment");
    }

    public static Quantity<Sequence> of(Quantity<Schedule> schedule, LifeCycle model, int time) {
        return schedule.flatMap(known -> Variant.of(model, known.names(), time)
                .map(states -> new Sequence(states, known.weather(), known.description())));
    }

    public static Quantity<Sequence> of(Environment environment, int time) {
        return of(Schedule.of(environment), Edits.modelOf(environment), time);
    }

    public List<Matrix> matrices() {
        return states.stream().map(state -> state.rates().projection()).toList();
    }

    public Futures.Process process(boolean demographic) {
        boolean varying = states.stream()
                .map(Variant::evaluation)
                .anyMatch(evaluation -> evaluation.dependsOnTime() || evaluation.dependsOnDensity());
        return new Futures.Process(
                states.stream()
                        .<Futures.Rates>map(state -> state.evaluation()::vitalRatesAt)
                        .toList(),
                weather,
                varying,
                demographic);
    }
}
