package org.perron.model.build;

import java.util.List;
import java.util.stream.IntStream;
import org.perron.model.edit.Edits;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Stage;
import org.perron.model.rates.ArcKind;
import org.perron.model.recipe.Recipe;
import org.perron.model.recipe.internal.Limit;
import org.perron.model.recipe.internal.RecipeInputs;

/** An age-classified model. */
public final class LeslieBuilder implements Recipe {
    private static final Input<List<Double>> FECUNDITY = RecipeInputs.numbers(
            "fecundity", "Fecundity", "Female offspring per female, for each age class.", "0 1.5 2", Limit.RATE);
    private static final Input<List<Double>> SURVIVAL = RecipeInputs.numbers(
            "survival",
            "Survival",
            "The probability of surviving from each age class to the next. If you add a number for the last class, its survivors stay in that class.",
            "0.5 0.4",
            Limit.PROBABILITY);

    @Override
    public List<Input<?>> inputs() {
        return List.of(
                BuilderDraft.NAME, FECUNDITY, SURVIVAL, BuilderDraft.RECRUITMENT, BuilderDraft.STEP, BuilderDraft.UNIT);
    }

    @Override
    public List<String> apply(LifeCycle model, InputValues values) {
        List<Double> fecundity = FECUNDITY.in(values);
        int classes = fecundity.size();
        if (classes == 0) {
            throw FECUNDITY.invalid("give one number for each age class");
        }
        List<Double> survival = RecipeInputs.counted(SURVIVAL, values, classes - 1, classes);
        BuilderDraft draft = new BuilderDraft(model, values, "Leslie model");
        model.setDescription("Age classes that are each one time step wide.");
        draft.markIfDefault(FECUNDITY, SURVIVAL);
        List<Stage> ages = draft.stages(IntStream.rangeClosed(1, classes)
                .mapToObj(age -> "class " + age + (age == classes && survival.size() == classes ? "+" : ""))
                .toList());
        for (int i = 0; i < survival.size(); i++) {
            String rate = draft.survivalParameter(i + 1, ages.get(i), survival.get(i));
            Edits.addArc(ArcKind.TRANSITION, ages.get(i), ages.get(Math.min(i + 1, classes - 1)), rate);
        }
        draft.addFertilities(ages, fecundity);
        return List.of();
    }
}
