package org.perron.cli;

import java.util.List;
import java.util.Map;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.recipe.Answers;
import org.perron.model.recipe.Recipe;
import org.perron.model.recipe.Recipes;
import org.perron.report.content.Block;
import picocli.CommandLine.Model.CommandSpec;

/** One kind of model, under {@code perron new}. */
final class BuildCommand extends RecipeCommand {
    private final Recipe recipe;

    private BuildCommand(Console console, Recipe recipe) {
        super(console, recipe, question -> true);
        this.recipe = recipe;
    }

    static CommandSpec all(Console console) {
        CommandSpec group = heading("Builds a model of a standard kind.");
        Recipes.BUILDERS.forEach(recipe -> group.addSubcommand(recipe.id(), new BuildCommand(console, recipe).spec()));
        return group;
    }

    @Override
    Made make(Map<String, String> typed) {
        LifeCycle model = LifeCycleFactory.eINSTANCE.createLifeCycle();
        List<String> notes = Recipes.follow(recipe, model, new Answers(typed));
        return new Made(
                model, notes, model.getSource().isEmpty() ? List.of() : List.of(new Block.Note(model.getSource())));
    }
}
