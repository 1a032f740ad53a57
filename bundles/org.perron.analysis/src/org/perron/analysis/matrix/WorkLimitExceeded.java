package org.perron.analysis.matrix;

/** Thrown if computing λ would take too much time or memory. The message is a clause. */
public final class WorkLimitExceeded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public WorkLimitExceeded(int stages) {
        super(
                "a group of " + stages
                        + " stages is joined in too many ways for λ to be worked out: it is beyond the work of 1000 stages that are all joined");
    }
}
