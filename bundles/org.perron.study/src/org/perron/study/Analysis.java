package org.perron.study;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import org.perron.analysis.Quantity;

/**
 * One analysis, for the extension point {@code org.perron.study.analyses}. Its command, flags and JSON, its page in the
 * workbench and its section of the report all follow from this. One instance serves all models, on any thread, so it
 * keeps no state. It is asked only about models without errors.
 *
 * @param <R> its result, which is kept and shared, and so must not change
 */
public interface Analysis<R> {
    /** What the user can choose: each is a flag and a field. In {@code perron report}, analyses share a flag by its key. */
    default List<Setting<?>> settings() {
        return List.of();
    }

    /** Whether a report should have it: the model has what it is about. It should answer at once. */
    default boolean appliesTo(Study study, Settings settings) {
        return true;
    }

    /**
     * The settings that can have no effect with this model and the other settings. The command line tells the user of any
     * that was given.
     *
     * @return for the key of each, a clause that reads well after "has no effect, because". The key {@code scenario} means
     *     that the analysis works on the model without the chosen scenario
     */
    default Map<String, String> unusedSettings(Study study, Settings settings) {
        return Map.of();
    }

    /**
     * Works the result out, or says why there is none. Long work should end with a {@link CancellationException} once its
     * thread is interrupted.
     *
     * @param settings in which each of {@link #settings} has a value that fits
     * @param progress hears the share that is done, from 0 to 1
     * @throws InvalidSettingException if settings do not fit each other, or the model
     */
    Quantity<R> compute(Study study, Settings settings, DoubleConsumer progress);

    /** Says what the result holds. It is called once for each {@link Medium}, and should compute nothing that takes long. */
    void present(R result, Presentation out);
}
