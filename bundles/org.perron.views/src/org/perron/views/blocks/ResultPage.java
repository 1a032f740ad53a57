package org.perron.views.blocks;

import org.perron.report.summary.Summary;

/** One page of the Results view. Only the one in front is kept up to date. */
public interface ResultPage {
    void show(Summary summary);

    default void selectionChanged() {}

    default void finishTyping() {}
}
