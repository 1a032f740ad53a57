package org.perron.views.grid;

import java.util.Optional;
import java.util.OptionalInt;
import org.perron.diagram.paint.Ink;

/** What a grid shows, at one moment. */
public interface Cells {
    int rowCount();

    int columnCount();

    String corner();

    String rowName(int row);

    String columnName(int column);

    /** A title above the name, which neighbouring columns share. Either all columns have one, or none. */
    default Optional<String> columnGroup(int column) {
        return Optional.empty();
    }

    /** What heads a column that is too narrow for its name. */
    default String shortColumnName(int column) {
        return columnName(column);
    }

    /** In digits. Without one, a column takes an equal share of the grid. */
    default OptionalInt width(int column) {
        return OptionalInt.empty();
    }

    String text(int row, int column);

    /** A cell in words, for a screen reader. */
    String describe(int row, int column);

    Ink ink(int row, int column);

    /** How strongly a cell is shaded, from 0 to 1. */
    default double heat(int row, int column) {
        return 0;
    }

    boolean isEditable();
}
