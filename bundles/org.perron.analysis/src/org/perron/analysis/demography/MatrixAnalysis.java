package org.perron.analysis.demography;

import java.util.function.Supplier;
import org.perron.analysis.Quantity;
import org.perron.analysis.eigen.Eigenanalysis;
import org.perron.analysis.lifehistory.LifeHistory;
import org.perron.analysis.matrix.Detail;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.VitalRates;
import org.perron.analysis.matrix.WorkLimitExceeded;
import org.perron.analysis.structure.Structure;

/** Everything that follows from one set of rates. */
public record MatrixAnalysis(
        VitalRates rates, Structure structure, Eigenanalysis eigen, LifeHistory lifeHistory, Detail detail) {
    public static MatrixAnalysis of(VitalRates rates) {
        return of(rates, Detail.DEFAULT);
    }

    /** @throws WorkLimitExceeded beyond the limits of time and memory */
    public static MatrixAnalysis of(VitalRates rates, Detail detail) {
        Structure structure = Structure.of(rates.projection());
        Eigenanalysis eigen = Eigenanalysis.of(rates.projection(), structure, detail);
        return new MatrixAnalysis(rates, structure, eigen, LifeHistory.of(rates, eigen), detail);
    }

    /** Analyses a matrix whose parts U and F are not known. */
    public static MatrixAnalysis of(Matrix projection) {
        Quantity<Matrix> unknown = Quantity.undefined("A is not split into survival and fertility");
        return of(new VitalRates(projection, unknown, unknown));
    }

    public int stageCount() {
        return rates.projection().size();
    }

    /** A result that needs dense matrices, or the reason why it is skipped. */
    public <T> Quantity<T> ifDense(Supplier<Quantity<T>> result) {
        return detail.ifWanted(stageCount(), result);
    }
}
