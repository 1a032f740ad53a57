package org.perron.cli;

import java.util.function.Supplier;
import org.perron.io.importing.Selection;
import org.perron.io.table.CellRange;

/** Which cells of a table to read, and which column is which. */
final class TableOptions {
    private static final String CELLS = "--cells";

    private final Supplier<String> cells;
    private final Supplier<String> columns;

    TableOptions(Flags flags) {
        cells = flags.text(CELLS, "RANGE", "The cells to read, such as B2:D4. --range B2:D4 says the same.");
        columns = flags.text(
                "--columns", "LIST", "Which column is which, by heading or number, such as age=Jahr,lx=2,mx=3.");
    }

    Selection selection(String matrix) {
        return new Selection(matrix, cells.get(), columns.get());
    }

    /** Analyses have a --range of numbers too, so a range of cells is told from it by its letters. */
    static String[] withRangesAsCells(String... arguments) {
        String[] read = arguments.clone();
        for (int i = 0; i < read.length; i++) {
            String value = read[i].equals("--range") && i + 1 < read.length
                    ? read[i + 1]
                    : read[i].replaceFirst("^--range=", "");
            if (read[i].startsWith("--range") && CellRange.parse(value).isPresent()) {
                read[i] = read[i].replace("--range", CELLS);
            }
        }
        return read;
    }
}
