package org.perron.study;

import java.util.function.DoubleFunction;
import org.perron.analysis.Quantity;

/**
 * Takes a table: first its columns, and then its cells row by row. Each row needs one cell for each column. Every method
 * returns this builder.
 *
 * @noimplement This interface is not intended to be implemented by clients.
 */
public interface TableBuilder {
    /** Adds columns whose headings and text are aligned to the left. */
    TableBuilder textColumns(String... headings);

    /** Adds columns whose headings and text are aligned to the right, as numbers are. */
    TableBuilder numberColumns(String... headings);

    /** Starts a row. */
    TableBuilder row();

    /** Adds a cell of words, which may be empty. */
    TableBuilder text(String text);

    /** Adds a cell that shows a number in this wording. CSV and workbooks have the number in full. */
    TableBuilder number(double value, DoubleFunction<String> wording);

    /** Adds a cell that shows a number, or the word "undefined". */
    TableBuilder number(Quantity<Double> value, DoubleFunction<String> wording);

    /** Adds a cell for each number. */
    TableBuilder numbers(DoubleFunction<String> wording, double... values);

    /** Shades the last cell, the more strongly the nearer this share is to 1. */
    TableBuilder shaded(double share);

    /**
     * Says that the row is about an entry of the matrix, so that selecting the row in the workbench selects its arcs. A row
     * may be about several entries.
     *
     * @param to the index of the entry's row, from 0
     * @param from the index of its column
     */
    TableBuilder entry(int to, int from);
}
