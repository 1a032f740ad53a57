package org.perron.study;

/** Where a result is shown. A later Perron may add more. */
public enum Medium {
    /** The text of a command, which leaves charts out. */
    TERMINAL,
    /** A page of the workbench, or the chart that a command saves. */
    PAGE,
    /** A section of the full report. */
    REPORT,
    /** A section of the brief report, or the top of the Results view. Present little beyond the conclusions. */
    BRIEF,
    /** The first table alone, with every digit of its numbers. */
    CSV,
    /** The JSON of a command and of a {@link Result}. It has what has a key, and the notes and warnings. */
    JSON
}
