package org.perron.model.build;

import java.util.List;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Stage;
import org.perron.model.recipe.Recipe;
import org.perron.model.recipe.internal.Limit;
import org.perron.model.recipe.internal.RecipeInputs;

/** The standard size-classified model. */
public final class SizeBuilder implements Recipe {
    private static final Input<List<String>> STAGES = RecipeInputs.names(
            "stages", "Stages", "The names of the stages in order, separated by commas.", "small, medium, large");
    private static final Input<List<Double>> SURVIVAL = RecipeInputs.numbers(
            "survival",
            "Survival σ",
            "The probability of surviving one time step, for each stage.",
            "0.5 0.7 0.9",
            Limit.PROBABILITY);
    private static final Input<List<Double>> GROWTH = RecipeInputs.numbers(
            "growth",
            "Growth γ",
            "The proportion of survivors that grow into the next stage, for each stage except the last.",
            "0.3 0.2",
            Limit.PROBABILITY);
    private static final Input<List<Double>> FECUNDITY = RecipeInputs.numbers(
            "fecundity", "Fecundity", "Female offspring per female, for each stage.", "0 0.25 1.5", Limit.RATE);

    @Override
    public List<Input<?>> inputs() {
        return List.of(
                BuilderDraft.NAME,
                STAGES,
                SURVIVAL,
                GROWTH,
                FECUNDITY,
                BuilderDraft.RECRUITMENT,
                BuilderDraft.STEP,
                BuilderDraft.UNIT);
    }

    @Override
    public List<String> apply(LifeCycle model, InputValues values) {
        BuilderDraft draft = new BuilderDraft(model, values, "Size-classified model");
        model.setDescription("Size classes. Survivors either stay in their class or grow into the next.");
        draft.markIfDefault(SURVIVAL, GROWTH, FECUNDITY);
        List<Stage> stages = draft.stages(STAGES);
        draft.addStasisAndGrowth(
                stages,
                RecipeInputs.counted(SURVIVAL, values, stages.size()),
                RecipeInputs.counted(GROWTH, values, stages.size() - 1));
        draft.addFertilities(stages, RecipeInputs.counted(FECUNDITY, values, stages.size()));
        return List.of();
    }
}
