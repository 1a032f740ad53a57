package org.perron.model.recipe.internal;

import org.perron.analysis.matrix.VitalRates;
import org.perron.model.input.InvalidInputException;

/** The largest model that a recipe makes or takes. */
public final class StageLimit {
    private StageLimit() {}

    public static void requireRoomFor(long stages) {
        if (stages > VitalRates.MAX_DENSE_STAGES) {
            throw new InvalidInputException("that would make " + stages
                    + " stages, and builders and reshapes take at most " + VitalRates.MAX_DENSE_STAGES);
        }
    }
}
