package org.perron.study.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ValueOverride;
import org.perron.model.query.Elements;
import org.perron.model.scenario.ScenarioModel;
import org.perron.model.scenario.ValueChanges;

/**
 * How the model of a study came from the one in its file.
 *
 * @param base the model without any scenario written into it
 * @param baseChanges the values that the user set for every year, which the base has too
 * @param scenario the one that was written into the study's model, as an element of that model
 * @param changes all that holds for every year of the study's model, in the order in which it was written
 */
public record Adjustments(
        LifeCycle base, List<ValueChanges> baseChanges, Optional<Scenario> scenario, List<ValueChanges> changes) {
    public static Adjustments none(LifeCycle model) {
        return new Adjustments(model, List.of(), Optional.empty(), List.of());
    }

    /** Writes a scenario into the copy of the base that it belongs to. */
    public Adjustments applying(Scenario ofCopy) {
        List<ValueChanges> all = new ArrayList<>(baseChanges);
        ScenarioModel.apply(ofCopy).ifPresent(all::add);
        return new Adjustments(base, baseChanges, Optional.of(ofCopy), List.copyOf(all));
    }

    /**
     * Writes values for every year into the base, and into the model if that is another.
     *
     * @param edit makes the changes for either
     */
    public Adjustments setting(LifeCycle model, Function<LifeCycle, List<ValueOverride>> edit) {
        ValueChanges ofBase = ValueChanges.write(base, edit.apply(base));
        ValueChanges ofModel = model == base ? ofBase : ValueChanges.write(model, edit.apply(model));
        return new Adjustments(base, with(baseChanges, ofBase), scenario, with(changes, ofModel));
    }

    /** These adjustments for a copy of the model, with a copy of the base. */
    Adjustments forCopy(LifeCycle copy) {
        Optional<Scenario> copied = scenario.flatMap(own -> Elements.find(own.getName(), copy.getScenarios()));
        return new Adjustments(scenario.isPresent() ? EcoreUtil.copy(base) : copy, baseChanges, copied, changes);
    }

    Adjustments withoutScenario() {
        return new Adjustments(base, baseChanges, Optional.empty(), baseChanges);
    }

    private static List<ValueChanges> with(List<ValueChanges> earlier, ValueChanges last) {
        return Stream.concat(earlier.stream(), Stream.of(last)).toList();
    }
}
