package org.perron.io.table;

import java.util.List;
import java.util.stream.IntStream;

/** The labels of a matrix that Perron writes, or that has no stage names. */
public final class MatrixLabels {
    /** What Perron writes above the row names. */
    public static final String CORNER = "to \\ from";

    private MatrixLabels() {}

    public static List<String> numberedStages(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> "stage " + number)
                .toList();
    }
}
