package org.perron.ui.session;

/** Receives the events of a session on the UI thread. */
public interface SessionListener {
    default void modelChanged() {}

    /** Results have arrived, or those that are shown are out of date. */
    default void resultsChanged() {}

    default void selectionChanged() {}

    /** The model is about to be saved or exported, so text that is being typed should be committed. */
    default void finishTyping() {}
}
