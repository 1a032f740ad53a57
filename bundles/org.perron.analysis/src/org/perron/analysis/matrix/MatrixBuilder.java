package org.perron.analysis.matrix;

import java.util.List;
import org.perron.analysis.Quantity;

/** Gathers the entries of one matrix, in any order. Values at the same position are summed, in the order given. */
public final class MatrixBuilder {
    private final Triplets entries;

    public MatrixBuilder(int size) {
        entries = new Triplets(size);
    }

    /** Σ wᵢ Aᵢ, which must not overflow. */
    public static Matrix weightedSum(List<Matrix> matrices, double... weights) {
        MatrixBuilder sum = new MatrixBuilder(matrices.get(0).size());
        for (int i = 0; i < matrices.size(); i++) {
            sum.add(matrices.get(i), weights[i]);
        }
        return sum.build().orElseThrow();
    }

    public MatrixBuilder add(int row, int column, double value) {
        entries.add(row, column, value);
        return this;
    }

    public MatrixBuilder add(Matrix matrix, double factor) {
        matrix.addTo(entries, factor);
        return this;
    }

    /** Undefined if an entry is not finite. Nothing may be added afterwards. */
    public Quantity<Matrix> build() {
        return Matrix.of(entries);
    }
}
