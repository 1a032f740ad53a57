package org.perron.io.script.value;

/** Why an expression has no known value. It ends that expression, and not the reading of the script. */
public final class Unfollowable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;

    /** @param cause a clause about the expression at hand */
    public Unfollowable(String cause) {
        this(new Value.Unknown(0, cause));
    }

    /** For an expression that uses an unknown value. */
    public Unfollowable(Value.Unknown origin) {
        super(origin.cause(), null, false, false);
        line = origin.line();
    }

    public Value.Unknown at(int present) {
        return new Value.Unknown(line > 0 ? line : present, getMessage());
    }
}
