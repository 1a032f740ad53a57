package org.perron.model.reshape;

import java.util.List;
import java.util.stream.Collectors;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Stage;
import org.perron.model.recipe.Recipe;
import org.perron.model.recipe.internal.RecipeInputs;
import org.perron.model.text.Words;

/** Merges any stages into one, weighted by their stable shares, which keeps λ (Salguero-Gómez and Plotkin 2010). */
public final class MergeStages implements Recipe {
    private static final Input<List<String>> STAGES = RecipeInputs.names(
            "stages", "Stages", "Two or more stages to merge, by name or number, separated by commas.", "");
    private static final Input<String> NAME =
            Input.text("name", "New name", "The name of the merged stage. By default, the old names are joined.", "");

    @Override
    public List<Input<?>> inputs() {
        return List.of(STAGES, NAME);
    }

    @Override
    public List<String> apply(LifeCycle model, InputValues values) {
        List<Stage> chosen = STAGES.in(values).stream()
                .map(name -> RecipeInputs.stage(name, STAGES, model))
                .toList();
        List<Stage> old = model.getStages().stream().filter(chosen::contains).toList();
        if (old.size() < 2) {
            throw STAGES.invalid("give two or more stages, separated by commas");
        }
        String joined = old.stream().map(Words::name).collect(Collectors.joining(" + "));
        return LumpOldest.merge(model, old, NAME.isDefaultIn(values) ? joined : NAME.in(values));
    }
}
