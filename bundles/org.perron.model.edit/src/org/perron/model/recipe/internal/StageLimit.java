package org.perron.model.recipe.internal;

import org.perron.analysis.matrix.VitalRates;
import org.perron.model.input.InvalidInputException;
import org.perron.model.text.Numbers;

/** The largest model that a recipe makes or takes. */
public final class StageLimit {
    private StageLimit() {}

    public static void requireRoomFor(long stages) {
        if (stages > VitalRates.MAX_DENSE_STAGES) {
            throw new InvalidInputException("the result would have " + Numbers.whole(stages)
                    + " stages, but Perron can build or reshape at most " + Numbers.whole(VitalRates.MAX_DENSE_STAGES));
        }
    }
}
