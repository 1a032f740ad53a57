package org.perron.report.content;

/** Where a result is shown. */
public enum Medium {
    /** It has no pictures. */
    TERMINAL,
    /** A page of the workbench. */
    PAGE,
    /** A section among the others. */
    REPORT,
    /** A section of a brief report. */
    BRIEF,
    /** The top of the Results view, which has only the conclusions. */
    HEADLINE,
    /** The first table alone, in full, for other programs. */
    CSV
}
