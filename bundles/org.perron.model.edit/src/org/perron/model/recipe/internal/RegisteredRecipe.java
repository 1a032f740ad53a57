package org.perron.model.recipe.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.perron.analysis.matrix.WorkLimitExceeded;
import org.perron.core.Contribution;
import org.perron.core.ExtensionPoint;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.evaluation.Problem;
import org.perron.model.file.Integrity;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.recipe.Recipe;

/** A contribution to {@code org.perron.model.edit.recipes}. Its class is loaded when it is first asked for its inputs. */
public record RegisteredRecipe(Contribution<Recipe> declaration) {
    private static final ExtensionPoint<Recipe> POINT = new ExtensionPoint<>(
            "org.perron.model.edit.recipes",
            Recipe.class,
            Set.of(InvalidInputException.class, WorkLimitExceeded.class));

    /** The recipes that make a new model, in the order of the menus. */
    public static List<RegisteredRecipe> builders() {
        return all().filter(recipe -> !recipe.isReshape()).toList();
    }

    /** The recipes that change a model, in the same order. */
    public static List<RegisteredRecipe> reshapes() {
        return all().filter(RegisteredRecipe::isReshape).toList();
    }

    public static RegisteredRecipe withId(String id) {
        return new RegisteredRecipe(POINT.find(id).orElseThrow());
    }

    private static Stream<RegisteredRecipe> all() {
        return POINT.all().stream().map(RegisteredRecipe::new);
    }

    /** Its name on the command line. */
    public String id() {
        return declaration.id();
    }

    /** Its name in a menu. */
    public String title() {
        return declaration.title();
    }

    /** What it does, as sentences. */
    public String summary() {
        return declaration.text();
    }

    /** Whether the old positions of the stages still suit the result. */
    public boolean keepsLayout() {
        return declaration.isSet("keepsLayout");
    }

    /** Whether it needs data, and so has a command that reads them, in place of one under {@code perron new}. */
    public boolean hasOwnCommand() {
        return declaration.isSet("ownCommand");
    }

    /** Whether the Simulation view offers it, and so the Reshape menu does not. */
    public boolean isInSimulationView() {
        return declaration.isSet("inSimulationView");
    }

    public List<Input<?>> inputs() {
        return declaration.call(Recipe::inputs);
    }

    public Map<String, String> valuesIn(LifeCycle model) {
        return declaration.call(recipe -> recipe.valuesIn(model));
    }

    /**
     * Applies the recipe, and checks that the result is a model without errors.
     *
     * @return notes for the user
     */
    public List<String> follow(LifeCycle model, InputValues values) {
        Supplier<List<String>> apply = () -> declaration.call(recipe -> recipe.apply(model, values));
        List<String> notes;
        if (isReshape()) {
            if (!declaration.isSet("fillsRates")) {
                requireNoErrors(model, "fix the model’s errors first: ");
            }
            // A reshape that keeps the layout also keeps the arcs.
            notes = Reshaping.around(apply, model, keepsLayout());
        } else {
            notes = apply.get();
        }
        if (!declaration.isBuiltIn()) {
            declaration.call(recipe -> Integrity.requireWhole(model));
        }
        requireNoErrors(model, "the result would have an error: ");
        return notes;
    }

    private boolean isReshape() {
        return declaration.attribute("kind", "").equals("reshape");
    }

    private static void requireNoErrors(LifeCycle model, String lead) {
        StageLimit.requireRoomFor(model.getStages().size());
        List<Problem> problems = Evaluation.of(model).problems();
        if (!problems.isEmpty()) {
            throw new InvalidInputException(lead + problems.get(0).asClause());
        }
    }
}
