package org.perron.analysis.matrix;

import java.util.concurrent.CancellationException;

/** Stops a computation whose thread has been interrupted. */
public final class Cancellation {
    private Cancellation() {}

    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
