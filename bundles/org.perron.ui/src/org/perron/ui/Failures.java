package org.perron.ui;

import org.eclipse.core.runtime.ILog;
import org.perron.core.ContributionFault;
import org.perron.core.Faults;

/** Describes unexpected failures for the user. */
public final class Failures {
    private Failures() {}

    /** A fault of Perron's own also goes to the log of the platform. */
    public static String describe(Throwable failure) {
        if (failure instanceof ContributionFault) {
            return failure.getMessage();
        }
        ILog.get().error("A fault in Perron", failure);
        return failure instanceof OutOfMemoryError ? "Perron ran out of memory." : Faults.report(failure);
    }
}
