package org.perron.views.grid;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Where the columns of a grid begin and end, in pixels from the start of the first. */
final class ColumnEdges {
    private final int[] edges;

    ColumnEdges(int count, IntUnaryOperator width) {
        edges = new int[count + 1];
        for (int column = 0; column < count; column++) {
            edges[column + 1] = edges[column] + width.applyAsInt(column);
        }
    }

    /** For an index past the last column, the end of the last column. */
    int start(int column) {
        return edges[Math.min(column, edges.length - 1)];
    }

    /** -1 before the first column, and the number of columns after the last. */
    int columnAt(int x) {
        int found = Arrays.binarySearch(edges, x);
        return found >= 0 ? found : -found - 2;
    }

    /** The first column to show so that this one ends within so many pixels, or else itself. */
    int firstShowing(int column, int room) {
        return Math.min(column, columnAt(start(column + 1) - room - 1) + 1);
    }
}
