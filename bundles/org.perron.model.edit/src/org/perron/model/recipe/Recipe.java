package org.perron.model.recipe;

import java.util.List;
import java.util.Map;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.lifecycle.LifeCycle;

/**
 * A way to build a model, or to reshape one. Its id, title and summary are declared in {@code plugin.xml}. One instance
 * serves all models, on any thread, so it keeps no state.
 */
public interface Recipe {
    /** Its inputs. Each is a flag of its command, and a field of its dialog. */
    List<Input<?>> inputs();

    /**
     * Changes a model that has no errors; for a builder, an empty one. New stages are left for the caller to lay out.
     *
     * @return what the user should know of the result, as sentences
     * @throws org.perron.model.input.InvalidInputException if the values do not fit, perhaps after changing the model
     */
    List<String> apply(LifeCycle model, InputValues values);

    /** What a dialog starts with, by the keys of the inputs, where a model has values already. */
    default Map<String, String> valuesIn(LifeCycle model) {
        return Map.of();
    }
}
