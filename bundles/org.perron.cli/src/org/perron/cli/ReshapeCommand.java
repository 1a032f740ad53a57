package org.perron.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.perron.diagram.Layout;
import org.perron.model.FileProblem;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.recipe.Answers;
import org.perron.model.recipe.Recipe;
import org.perron.model.recipe.Recipes;
import org.perron.report.content.Block;
import org.perron.report.summary.Summary;
import org.perron.study.engine.ModelStudy;
import picocli.CommandLine.Model.CommandSpec;

/** One change of shape, under {@code perron reshape}. */
final class ReshapeCommand extends RecipeCommand {
    private final Recipe recipe;

    private final ModelOptions input = new ModelOptions(flags());

    private ReshapeCommand(Console console, Recipe recipe) {
        super(console, recipe, question -> true);
        this.recipe = recipe;
    }

    static CommandSpec all(Console console) {
        CommandSpec group = heading(
                "Adds males or regions to a model, sets its environment, or lumps, drops, removes, unrolls or scales a part of it.");
        Recipes.RESHAPES.forEach(
                recipe -> group.addSubcommand(recipe.id(), new ReshapeCommand(console, recipe).spec()));
        return group;
    }

    @Override
    Made make(Map<String, String> typed) throws FileProblem {
        ModelStudy before = input.study(console());
        LifeCycle model = before.model();
        if (ExitCode.of(before) != ExitCode.DONE) {
            return new Made(model, before.origin().notes(), List.of());
        }
        String was = "Before the change, " + Summary.of(before).orElseThrow().lambda() + ".";
        List<String> notes = new ArrayList<>(before.origin().notes());
        notes.addAll(Recipes.follow(recipe, model, new Answers(typed)));
        if (!recipe.keepsLayout()) {
            Layout.arrange(model);
        }
        return new Made(model, notes, List.of(new Block.Paragraph(was)));
    }
}
