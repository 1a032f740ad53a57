package org.perron.io.script.rdata;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.VitalRates;
import org.perron.io.input.Notes;
import org.perron.io.table.MatrixLabels;
import org.perron.io.table.StageNames;
import org.perron.model.FileProblem;
import org.perron.model.text.Numbers;

/** Reads the squares of R objects: matrices, layers of arrays, and matrices of the Matrix package. */
final class RSquareReader {
    private static final int MAX_ENTRIES = 5_000_000;

    private final String file;
    private long entries;

    /** Why a square cannot be used. */
    static final class UnusableException extends Exception {
        private static final long serialVersionUID = 1L;
        private final boolean mayBeModel;

        UnusableException(String message, boolean mayBeModel) {
            super(message);
            this.mayBeModel = mayBeModel;
        }

        /** False if its numbers show that it is something else, such as correlations. */
        boolean mayBeModel() {
            return mayBeModel;
        }
    }

    RSquareReader(String file) {
        this.file = file;
    }

    /** Rows, columns and perhaps layers; none unless the object is square. */
    static int[] extents(RObject object) {
        int[] extents = object.dimensions();
        // The packages Matrix, spam and SparseM keep the extents in a slot.
        for (String slot : List.of("Dim", "dimension")) {
            if (object.attribute(slot).numbers().length == 2) {
                extents = Arrays.stream(object.attribute(slot).numbers())
                        .mapToInt(extent -> (int) extent)
                        .toArray();
            }
        }
        boolean square = extents.length > 1 && extents.length < 4 && extents[0] == extents[1] && extents[0] > 1;
        return square ? extents : new int[0];
    }

    RSquare read(String path, RObject object, int layer, Notes notes) throws UnusableException {
        int size = extents(object)[0];
        entries += (long) size * size;
        if (size > VitalRates.MAX_DENSE_STAGES || entries > MAX_ENTRIES) {
            throw new UnusableException(
                    file + ": " + path + " is too large. Perron reads at most "
                            + Numbers.whole(VitalRates.MAX_DENSE_STAGES) + " stages and " + Numbers.whole(MAX_ENTRIES)
                            + " entries.",
                    true);
        }
        boolean plain =
                object.dimensions().length > 1 && object.dimensions()[0] == size && object.dimensions()[1] == size;
        double[][] rows = plain ? layer(object.numbers(), size, layer) : fromSlots(path, object, size);
        requireRates(path, rows);
        return named(path, rows, object.attribute(plain ? "dimnames" : "Dimnames"), notes);
    }

    private static double[][] layer(double[] byColumns, int size, int layer) {
        double[][] rows = new double[size][size];
        for (int i = 0; i < size * size; i++) {
            rows[i % size][i / size] = byColumns[layer * size * size + i];
        }
        return rows;
    }

    private double[][] fromSlots(String path, RObject object, int size) throws UnusableException {
        String message = file + ": " + path + " is a matrix of the class "
                + object.attribute("class").text(0)
                + ", which Perron cannot read. In R, save it with saveRDS(as.matrix(" + path + "), \"A.rds\").";
        return MatrixPackage.rows(object, size).orElseThrow(() -> new UnusableException(message, true));
    }

    private void requireRates(String path, double[][] rows) throws UnusableException {
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < rows.length; column++) {
                if (!VitalRates.isRate(rows[row][column])) {
                    double[] known = Arrays.stream(rows)
                            .flatMapToDouble(Arrays::stream)
                            .filter(value -> !Double.isNaN(value))
                            .toArray();
                    boolean mayBeModel =
                            known.length > 0 && Arrays.stream(known).allMatch(value -> value >= 0);
                    throw new UnusableException(
                            file + ": in " + path + ", row " + (row + 1) + ", column " + (column + 1) + ", "
                                    + RObject.of(rows[row][column]).text(0) + " is not a rate.",
                            mayBeModel);
                }
            }
        }
    }

    /** As in a table, rows are matched to columns by name, and rows that are labelled “from” are the source stages. */
    private RSquare named(String path, double[][] rows, RObject dimnames, Notes notes) throws UnusableException {
        List<String> rowNames = usable(dimnames.item(0).strings(), rows.length);
        List<String> columnNames = usable(dimnames.item(1).strings(), rows.length);
        List<String> stages = Stream.of(rowNames, columnNames)
                .filter(names -> !names.isEmpty())
                .findFirst()
                .orElse(MatrixLabels.numberedStages(rows.length));
        Matrix values = Matrix.of(rows);
        if (!rowNames.isEmpty() && !columnNames.isEmpty() && !rowNames.equals(columnNames)) {
            try {
                StageNames matched = StageNames.of(rowNames, columnNames, file + ", " + path, notes);
                stages = matched.names();
                values =
                        Matrix.of(matched.rowOf().stream().map(row -> rows[row]).toArray(double[][]::new));
            } catch (FileProblem unmatched) {
                throw new UnusableException(unmatched.getMessage(), true);
            }
        }
        if (dimnames.nameOf(0).equalsIgnoreCase("from")) {
            notes.accept("The rows of " + path + " are labelled “from”, so they were read as the source stages.");
            values = values.transpose();
        }
        return new RSquare(stages, values);
    }

    private static List<String> usable(List<String> names, int size) {
        return names.size() == size && Set.copyOf(names).size() == size && !names.contains("") ? names : List.of();
    }
}
