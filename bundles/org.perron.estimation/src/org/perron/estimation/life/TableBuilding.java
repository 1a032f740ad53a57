package org.perron.estimation.life;

import java.util.Collection;
import java.util.List;
import org.perron.io.importing.ImportAttempt;
import org.perron.io.input.ImportInputs;
import org.perron.model.FileProblem;
import org.perron.model.input.InputValues;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.recipe.internal.RegisteredRecipe;
import org.perron.model.text.Words;

/** Makes a model of the tables of a file, each of which holds the inputs of a recipe. */
final class TableBuilding {
    private TableBuilding() {}

    /** The names of the tables to build: the chosen one, or all. */
    static List<String> chosen(Collection<String> names, ImportAttempt file) throws FileProblem {
        file.offer(names);
        String wanted = file.valueOf(ImportInputs.MATRIX);
        List<String> chosen = names.stream()
                .filter(name -> wanted.isEmpty() || name.equalsIgnoreCase(wanted))
                .toList();
        if (chosen.isEmpty()) {
            String present = names.size() == 1
                    ? "only one"
                    : Words.list(names.stream().map(Words::quoted).toList());
            throw new FileProblem(file.name() + " has no table " + Words.quoted(wanted) + ". It has " + present + ".");
        }
        return chosen;
    }

    static LifeCycle build(String recipe, InputValues values, ImportAttempt file) throws FileProblem {
        LifeCycle model = LifeCycleFactory.eINSTANCE.createLifeCycle();
        try {
            RegisteredRecipe.withId(recipe).follow(model, values).forEach(file::note);
        } catch (InvalidInputException invalid) {
            // The user gave no flags, so the message names the recipe's inputs by their labels.
            String cause = invalid.describe(InputValues.EMPTY_FORM);
            throw new FileProblem(cause.startsWith(file.name()) ? cause : file.name() + ": " + cause);
        }
        model.setName("");
        return model;
    }
}
