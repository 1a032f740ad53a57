package org.perron.io.script.value;

/** Thrown when the value of an expression cannot be worked out. The rest of the script is still read. */
public final class UnknownValueException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;

    /** @param cause a clause about the expression at hand */
    public UnknownValueException(String cause) {
        this(new Value.Unknown(0, cause));
    }

    /** For an expression that uses an unknown value. */
    public UnknownValueException(Value.Unknown origin) {
        super(origin.cause(), null, false, false);
        line = origin.line();
    }

    public Value.Unknown at(int present) {
        return new Value.Unknown(line > 0 ? line : present, getMessage());
    }
}
