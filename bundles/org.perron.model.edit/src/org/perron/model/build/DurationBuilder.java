package org.perron.model.build;

import java.util.List;
import java.util.stream.IntStream;
import org.perron.model.edit.Durations;
import org.perron.model.edit.Edits;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Role;
import org.perron.model.lifecycle.Stage;
import org.perron.model.recipe.Recipe;
import org.perron.model.recipe.internal.Limit;
import org.perron.model.recipe.internal.RecipeInputs;
import org.perron.model.reshape.UnrollStage;
import org.perron.model.text.Numbers;

/** Stages that each last a fixed time. */
public final class DurationBuilder implements Recipe {
    private static final Input<List<String>> STAGES = RecipeInputs.names(
            "stages", "Stages", "The names of the stages in order, separated by commas.", "juvenile, subadult, adult");
    private static final Input<List<Double>> DURATIONS = RecipeInputs.numbers(
            "durations",
            "Durations",
            "The duration of each stage in time steps. Omit the last stage, which lasts for life.",
            "3 4",
            Limit.STEPS);
    private static final Input<List<Double>> SURVIVAL = RecipeInputs.numbers(
            "survival",
            "Survival σ",
            "The probability of surviving one time step, for each stage.",
            "0.7 0.8 0.9",
            Limit.PROBABILITY);
    private static final Input<List<Double>> FECUNDITY = RecipeInputs.numbers(
            "fecundity", "Fecundity", "Female offspring per female, for each stage.", "0 0 1", Limit.RATE);
    private static final Input<Boolean> UNROLLED = Input.onOff(
            "unrolled",
            "Divide into age classes",
            "Divides each stage into age classes one time step wide,"
                    + " instead of using a probability of moving to the next stage. λ is the same.");

    @Override
    public List<Input<?>> inputs() {
        return List.of(
                BuilderDraft.NAME,
                STAGES,
                DURATIONS,
                SURVIVAL,
                FECUNDITY,
                BuilderDraft.RECRUITMENT,
                UNROLLED,
                BuilderDraft.STEP,
                BuilderDraft.UNIT);
    }

    @Override
    public List<String> apply(LifeCycle model, InputValues values) {
        BuilderDraft draft = new BuilderDraft(model, values, "Stages of fixed duration");
        model.setDescription("Stages with known durations. The probability of moving to the next stage is calculated"
                + " from the duration, survival and λ.");
        draft.markIfDefault(DURATIONS, SURVIVAL, FECUNDITY);
        List<Stage> stages = draft.stages(STAGES);
        List<Double> durations = RecipeInputs.counted(DURATIONS, values, stages.size() - 1);
        draft.addStasisAndGrowth(
                stages,
                RecipeInputs.counted(SURVIVAL, values, stages.size()),
                durations.stream().map(steps -> 1 / steps).toList());
        draft.addFertilities(stages, RecipeInputs.counted(FECUNDITY, values, stages.size()));
        IntStream.range(0, durations.size()).forEach(i -> stages.get(i).setDuration(durations.get(i)));
        if (UNROLLED.in(values)) {
            stages.stream()
                    .filter(stage -> stage.getDuration() > 1)
                    .forEach(stage -> UnrollStage.unroll(
                            stage, (int) Limit.COUNT.read(Numbers.exact(stage.getDuration()), DURATIONS)));
            Edits.delete(model.getParameters().stream()
                    .filter(parameter -> parameter.getRole() == Role.GROWTH)
                    .toList());
        } else {
            Durations.correctRates(Evaluation.of(model));
        }
        return List.of();
    }
}
