package org.perron.model.recipe;

import java.util.List;
import java.util.Map;
import org.perron.model.lifecycle.LifeCycle;

/** A way to build a model, or to reshape one. */
public interface Recipe {
    /** Its name on the command line. */
    String id();

    /** Its name in a menu. */
    String title();

    /** What it does, as sentences. */
    String summary();

    List<Question> questions();

    /**
     * Changes a model that has no errors; for a builder, an empty one. New stages are left for the caller to lay out.
     *
     * @return what the user should know of the result, as sentences
     * @throws Refusal if the answers do not fit, perhaps after changing the model
     */
    List<String> apply(LifeCycle model, Answers answers);

    /** What a dialog starts with, by the keys of questions, where a model has answers already. */
    default Map<String, String> answersIn(LifeCycle model) {
        return Map.of();
    }

    /** Whether the old positions of the stages still suit the result. */
    default boolean keepsLayout() {
        return false;
    }
}
