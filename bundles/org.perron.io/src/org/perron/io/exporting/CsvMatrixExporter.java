package org.perron.io.exporting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.perron.analysis.matrix.Matrix;
import org.perron.io.sheet.CsvCells;
import org.perron.io.table.MatrixLabels;

/** The matrix as a table that a spreadsheet opens, and that Perron reads back. */
public final class CsvMatrixExporter extends TextExporter {

    @Override
    String text(ExportedModel model) {
        Matrix matrix = model.projection();
        List<List<?>> rows = new ArrayList<>();
        rows.add(row(MatrixLabels.CORNER, model.stageNames().stream()));
        for (int i = 0; i < matrix.size(); i++) {
            rows.add(row(model.stageNames().get(i), Arrays.stream(matrix.row(i)).boxed()));
        }
        return CsvCells.file(rows.stream());
    }

    private static List<?> row(String name, Stream<?> cells) {
        return Stream.concat(Stream.of(name), cells).toList();
    }
}
