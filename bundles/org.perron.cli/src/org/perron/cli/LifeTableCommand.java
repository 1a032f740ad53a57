package org.perron.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.perron.io.life.Censuses;
import org.perron.io.life.LifeTableRecipe;
import org.perron.model.FileProblem;
import org.perron.model.build.BuilderDraft;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.recipe.Answers;
import org.perron.model.recipe.Recipes;
import org.perron.report.content.CensusTables;
import org.perron.study.engine.Origin;

final class LifeTableCommand extends RecipeCommand {
    private final Supplier<Path> file =
            flags().file("FILE", "A table with columns for age; lx, survivors, px or qx; and mx. - is standard input.");

    private final Supplier<Optional<Path>> fertility = flags().optional(
                    "--fertility",
                    "FILE",
                    Path.class,
                    "A table of age and mx or ASFR, if the life table has no births.");

    private final Supplier<String> sheet =
            flags().text("--sheet", "NAME", "The sheet of a workbook, by name or number.");

    private final TableOptions table = new TableOptions(flags());

    LifeTableCommand(Console console) {
        super(
                console,
                new LifeTableRecipe("", ""),
                question -> question != LifeTableRecipe.TABLE && question != LifeTableRecipe.FERTILITY);
    }

    @Override
    Made make(Map<String, String> typed) throws FileProblem {
        List<String> notes = new ArrayList<>();
        typed.put(
                LifeTableRecipe.TABLE.key(),
                table.selection("")
                        .applyTo(console().read(file.get()).text(sheet.get(), notes::add), Console.nameOf(file.get())));
        if (fertility.get().isPresent()) {
            typed.put(
                    LifeTableRecipe.FERTILITY.key(),
                    console().read(fertility.get().get()).text("", notes::add));
        }
        if (!Console.isStandardInput(file.get())) {
            typed.putIfAbsent(
                    BuilderDraft.NAME.key(), new Origin(file.get().getFileName().toString(), List.of()).stemOr(""));
        }
        Answers answers = LifeTableRecipe.loosely(typed);
        LifeTableRecipe recipe = new LifeTableRecipe(
                Console.nameOf(file.get()), fertility.get().map(Console::nameOf).orElse(""));
        LifeCycle model = LifeCycleFactory.eINSTANCE.createLifeCycle();
        notes.addAll(Recipes.follow(recipe, model, answers));

        return new Made(model, notes, CensusTables.of(Censuses.of(recipe, answers)));
    }
}
