package org.perron.io.flat;

import java.util.OptionalInt;
import org.perron.analysis.matrix.VitalRates;

/** One row of a flat COMPADRE or COMADRE file. */
public sealed interface FlatRow {
    /** From the MatrixID column, or else the number of the row. */
    String id();

    /** A row whose matrix A can be analysed. */
    record Usable(String id, VitalRates rates) implements FlatRow {}

    /**
     * A row whose matrix A cannot be analysed.
     *
     * @param reason {@code NA}, {@code negative} or {@code malformed}
     * @param message the place and the cause
     */
    record Unusable(String id, OptionalInt size, String reason, String message) implements FlatRow {}
}
