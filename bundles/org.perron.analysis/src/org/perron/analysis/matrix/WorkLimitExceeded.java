package org.perron.analysis.matrix;

/** Thrown if computing λ would take too much time or memory. The message is a clause. */
public final class WorkLimitExceeded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public WorkLimitExceeded(int stages) {
        super(
                "a group of " + stages
                        + " stages has too many connections for λ to be calculated. The limit is the work needed for 1,000 fully connected stages");
    }
}
