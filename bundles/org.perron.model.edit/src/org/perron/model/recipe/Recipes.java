package org.perron.model.recipe;

import java.util.List;
import org.perron.model.build.ContinuousBuilder;
import org.perron.model.build.DurationBuilder;
import org.perron.model.build.InsectBuilder;
import org.perron.model.build.LeslieBuilder;
import org.perron.model.build.PerennialBuilder;
import org.perron.model.build.SizeBuilder;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.reshape.AddMales;
import org.perron.model.reshape.DropPostReproductive;
import org.perron.model.reshape.ExtractVitalRates;
import org.perron.model.reshape.LumpOldest;
import org.perron.model.reshape.MergeStages;
import org.perron.model.reshape.RemoveInstantStage;
import org.perron.model.reshape.Reshaping;
import org.perron.model.reshape.ScaleRates;
import org.perron.model.reshape.SetEnvironment;
import org.perron.model.reshape.SetSimulation;
import org.perron.model.reshape.SpreadOverRegions;
import org.perron.model.reshape.UnrollStage;
import org.perron.model.reshape.VaryByYear;

/** Every recipe, in the order of the menus. */
public final class Recipes {
    public static final List<Recipe> BUILDERS = List.of(
            new LeslieBuilder(),
            new SizeBuilder(),
            new DurationBuilder(),
            new InsectBuilder(),
            new PerennialBuilder(false),
            new PerennialBuilder(true),
            new ContinuousBuilder());

    public static final List<Recipe> RESHAPES = List.of(
            new AddMales(),
            new SpreadOverRegions(),
            new LumpOldest(),
            new MergeStages(),
            new DropPostReproductive(),
            new RemoveInstantStage(),
            new UnrollStage(),
            new ExtractVitalRates(),
            new ScaleRates(),
            new SetEnvironment(),
            new VaryByYear(),
            new SetSimulation());

    private Recipes() {}

    /** Follows a recipe, and checks that the result is a model without errors. */
    public static List<String> follow(Recipe recipe, LifeCycle model, Answers answers) {
        boolean reshapes = RESHAPES.contains(recipe);
        if (reshapes) {
            StageLimit.requireRoomFor(model.getStages().size());
            requireSound(model, "fix the model’s errors first: ");
        }
        List<String> notes = reshapes ? Reshaping.apply(recipe, model, answers) : recipe.apply(model, answers);
        StageLimit.requireRoomFor(model.getStages().size());
        requireSound(model, "the result would have an error: ");
        return notes;
    }

    private static void requireSound(LifeCycle model, String lead) {
        Evaluation.of(model).problems().stream().findFirst().ifPresent(problem -> {
            throw new Refusal(lead + problem.asClause());
        });
    }
}
