package org.perron.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.perron.io.census.CensusQuestions;
import org.perron.io.census.CensusRecipe;
import org.perron.io.source.Source;
import org.perron.model.FileProblem;
import org.perron.model.build.BuilderDraft;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.recipe.Answers;
import org.perron.model.recipe.Recipes;
import org.perron.report.content.SampleTables;
import org.perron.study.engine.JsonRecord;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.Origin;

final class EstimateCommand extends RecipeCommand {
    private final Supplier<Path> file =
            flags().file("FILE", "Census records, as text or a workbook; - is standard input.");

    private final Supplier<String> sheet =
            flags().text("--sheet", "NAME", "The sheet of a workbook, by name or number.");

    EstimateCommand(Console console) {
        super(console, new CensusRecipe(""), question -> question != CensusQuestions.RECORDS);
    }

    @Override
    Made make(Map<String, String> typed) throws FileProblem {
        List<String> notes = new ArrayList<>();
        Source source = console().read(file.get());
        typed.put(CensusQuestions.RECORDS.key(), source.longText(sheet.get(), notes::add));
        if (!Console.isStandardInput(file.get())) {
            typed.putIfAbsent(BuilderDraft.NAME.key(), source.stem());
        }
        LifeCycle model = LifeCycleFactory.eINSTANCE.createLifeCycle();
        notes.addAll(Recipes.follow(new CensusRecipe(source.name()), model, new Answers(typed)));
        return new Made(model, notes, SampleTables.of(ModelStudy.of(model, new Origin("", notes))));
    }

    @Override
    JsonRecord json(ModelStudy study) {
        return super.json(study).put("years", SampleTables.years(study));
    }
}
