package org.perron.model.reshape;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.perron.model.edit.Rates;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Role;
import org.perron.model.rates.RateSet;
import org.perron.model.recipe.Answers;
import org.perron.model.recipe.Question;
import org.perron.model.recipe.Recipe;
import org.perron.model.recipe.Refusal;
import org.perron.model.text.Numbers;

/** Multiplies a set of rates by a new parameter, which can then be slid or solved for. */
public final class ScaleRates implements Recipe {
    private static final Question RATES = Question.choice(
            "rates",
            "Rates",
            Stream.of(RateSet.values()).map(RateSet::key).toList(),
            "Survival is every transition, and fertility both sexual and clonal.");
    private static final Question FACTOR = Question.line("factor", "Factor", "0.5", "0.5 halves them.");

    @Override
    public String id() {
        return "scale";
    }

    @Override
    public String title() {
        return "Scale Rates";
    }

    @Override
    public String summary() {
        return "Multiplies a whole set of rates by one new parameter.";
    }

    @Override
    public List<Question> questions() {
        return List.of(RATES, FACTOR);
    }

    @Override
    public boolean keepsLayout() {
        return true;
    }

    @Override
    public List<String> apply(LifeCycle model, Answers answers) {
        RateSet set = RateSet.valueOf(answers.choice(RATES).toUpperCase(Locale.ROOT));
        if (set.arcs(model).isEmpty()) {
            throw new Refusal(RATES, "the model has no such arc");
        }
        Rates.scale(
                set,
                model,
                Rates.newParameter(
                                model,
                                "k_" + set.key(),
                                Numbers.exact(answers.number(FACTOR, Answers.Limit.RATE)),
                                Role.OTHER,
                                "A factor on " + set.noun())
                        .getName());
        return List.of();
    }
}
