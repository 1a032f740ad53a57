package org.perron.model.reshape;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.perron.model.edit.Rates;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Role;
import org.perron.model.rates.RateSet;
import org.perron.model.recipe.Recipe;
import org.perron.model.recipe.internal.Limit;
import org.perron.model.recipe.internal.RecipeInputs;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** Multiplies a set of rates by a new parameter, which the user can then vary or solve for. */
public final class ScaleRates implements Recipe {
    private static final Input<String> RATES = Input.choice(
            "rates",
            "Rates",
            "The set of rates to multiply. Survival includes all transitions. Fertility includes sexual and clonal reproduction.",
            Stream.of(RateSet.values()).map(RateSet::key).toList());
    private static final Input<Double> FACTOR =
            RecipeInputs.number("factor", "Factor", "The factor by which the rates are multiplied.", "0.5", Limit.RATE);

    @Override
    public List<Input<?>> inputs() {
        return List.of(RATES, FACTOR);
    }

    @Override
    public List<String> apply(LifeCycle model, InputValues values) {
        RateSet set = RateSet.valueOf(RATES.in(values).toUpperCase(Locale.ROOT));
        if (set.arcs(model).isEmpty()) {
            throw RATES.invalid("the model has no rates in the set " + Words.quoted(set.key()));
        }
        String value = Numbers.exact(FACTOR.in(values));
        Rates.scale(
                set,
                model,
                Rates.define(model, "k_" + set.key(), value, Role.OTHER, "Factor that multiplies " + set.noun()));
        return List.of();
    }
}
