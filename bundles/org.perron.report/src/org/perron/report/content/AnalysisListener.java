package org.perron.report.content;

import java.util.List;
import org.perron.core.ContributionFault;
import org.perron.study.InvalidSettingException;
import org.perron.study.Setting;

/** Receives the progress and the failures of the analyses of a report or a page. */
public interface AnalysisListener {
    /** For a caller whose settings must fit. */
    AnalysisListener STRICT = new AnalysisListener() {};

    /** The share of the present analysis that is done. */
    default void progress(double share) {
        // Ignored by default.
    }

    /** A report has come to a section, with this share of its sections behind it. */
    default void section(String title, double share) {
        // Ignored by default.
    }

    /** An analysis has failed. Its message takes the place of its result. */
    default void failed(ContributionFault fault) {
        // The section says so.
    }

    /** Returns a sentence to take the place of the result, or ends the whole work. */
    default String refused(List<Setting<?>> settings, InvalidSettingException refusal) {
        throw refusal;
    }
}
