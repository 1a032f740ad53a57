package org.perron.io.importing;

import org.perron.io.input.ImportInputs;
import org.perron.io.table.Grid;
import org.perron.model.FileProblem;
import org.perron.model.input.InputValues;

/** The part of a table that the user has chosen. */
public final class CellSelection {
    private CellSelection() {}

    /** The text, cut to the chosen cells and with the chosen headings. */
    public static String apply(String text, InputValues values, String file) throws FileProblem {
        String cells = ImportInputs.CELLS.in(values);
        String columns = ImportInputs.COLUMNS.in(values);
        String cut = cells.isEmpty() ? text : Grid.of(text, file).only(cells, file);
        return columns.isEmpty() ? cut : ColumnNaming.apply(cut, columns, file);
    }
}
