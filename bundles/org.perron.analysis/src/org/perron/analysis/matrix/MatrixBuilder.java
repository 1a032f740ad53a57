package org.perron.analysis.matrix;

import org.perron.analysis.Quantity;

/** Gathers the entries of one matrix, in any order. Values at the same position are summed, in the order given. */
public final class MatrixBuilder {
    private final Triplets entries;

    public MatrixBuilder(int size) {
        entries = new Triplets(size);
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
