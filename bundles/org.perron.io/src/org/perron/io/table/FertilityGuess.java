package org.perron.io.table;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.perron.analysis.matrix.Matrix;
import org.perron.model.edit.Entries;
import org.perron.model.rates.ArcKind;

/** Guesses which entries of a bare matrix are fertility. Results that depend on the guess are marked. */
final class FertilityGuess {
    private final Matrix matrix;
    private final boolean ageClassified;
    /** Semelparous stages: they have an entry above 1 outside the first row, and no stasis or growth. All their entries are fertility. */
    private final BitSet diesAfterBreeding = new BitSet();

    FertilityGuess(Matrix matrix) {
        this.matrix = matrix;
        matrix.places()
                .filter(place -> place.row() > 0 && matrix.get(place.row(), place.column()) > 1)
                .forEach(place -> diesAfterBreeding.set(place.column()));
        matrix.places()
                .filter(place -> place.row() >= place.column())
                .forEach(place -> diesAfterBreeding.clear(place.column()));
        ageClassified = matrix.size() > 1
                && matrix.places().allMatch(place -> place.row() == 0 || place.column() == place.row() - 1);
    }

    ArcKind kindOf(int row, int column) {
        return row == 0 && ageClassified || row < column && diesAfterBreeding.get(column)
                ? ArcKind.FERTILITY
                : Entries.likelyKind(row, column, matrix.get(row, column));
    }

    boolean looksTransposed() {
        return !hasUnevenClasses()
                && IntStream.range(1, matrix.size()).anyMatch(stage -> matrix.get(stage, 0) > 1)
                && IntStream.range(1, matrix.size()).noneMatch(stage -> matrix.get(0, stage) > 1);
    }

    /** Whether it has the pattern of a Leslie matrix, but a survival above 1. */
    boolean hasUnevenClasses() {
        return ageClassified
                && matrix.size() > 2
                && matrix.places().anyMatch(place -> place.row() > 0 && matrix.get(place.row(), place.column()) > 1);
    }

    boolean hasNoProbability() {
        return matrix.size() > 1
                && matrix.places().count() > matrix.size()
                && matrix.places().allMatch(place -> matrix.get(place.row(), place.column()) >= 1)
                && matrix.places().anyMatch(place -> place.row() > 0 && matrix.get(place.row(), place.column()) > 1);
    }
}
