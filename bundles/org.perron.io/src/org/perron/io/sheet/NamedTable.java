package org.perron.io.sheet;

import java.util.ArrayList;
import java.util.List;
import org.perron.analysis.matrix.Matrix;
import org.perron.io.table.MatrixLabels;
import org.perron.model.text.Numbers;

/** The cells of one sheet. */
public record NamedTable(String name, List<TableCell> headings, List<List<TableCell>> rows) {
    /** A matrix with its stage names, at full precision. */
    public static NamedTable square(String name, List<String> stages, Matrix matrix) {
        List<TableCell> headings = new ArrayList<>(List.of(TableCell.words(MatrixLabels.CORNER)));
        stages.forEach(stage -> headings.add(TableCell.number(stage)));
        List<List<TableCell>> rows = new ArrayList<>();
        for (int row = 0; row < matrix.size(); row++) {
            List<TableCell> cells = new ArrayList<>(List.of(TableCell.words(stages.get(row))));
            for (double value : matrix.row(row)) {
                cells.add(TableCell.of(value, Numbers::exact));
            }
            rows.add(cells);
        }
        return new NamedTable(name, headings, rows);
    }
}
