package org.perron.analysis.matrix;

import java.util.function.Supplier;
import org.perron.analysis.Quantity;

/** Whether to compute results that need dense matrices, such as all eigenvalues and all sensitivities. */
public enum Detail {
    /** Never. */
    SPARSE,
    /** Up to {@value #LARGE} stages. */
    DEFAULT,
    /** Up to {@value VitalRates#MAX_DENSE_STAGES} stages, which takes minutes. */
    FULL;

    public static final int LARGE = 500;

    /** The result, or why it is skipped for so many stages. */
    public <T> Quantity<T> ifWanted(int stages, Supplier<Quantity<T>> dense) {
        if (stages > VitalRates.MAX_DENSE_STAGES) {
            return Quantity.undefined("the model has more than " + VitalRates.MAX_DENSE_STAGES + " stages");
        }
        if (this == DEFAULT && stages > LARGE) {
            return Quantity.undefined(
                    "the model has more than " + LARGE + " stages, and full results were not requested");
        }
        return this == SPARSE ? Quantity.undefined("it was not requested") : dense.get();
    }
}
