package org.perron.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.perron.io.source.Source;
import org.perron.model.FileProblem;
import org.perron.model.file.AtomicFiles;
import org.perron.model.text.Words;

/**
 * The standard streams of one run.
 *
 * @param isTerminal whether someone is watching its errors, and so may be shown progress
 */
record Console(InputStream in, PrintWriter out, PrintWriter err, boolean isTerminal) {
    static final String STANDARD_INPUT = "standard input";

    static boolean isStandardInput(Path file) {
        return file.toString().equals("-");
    }

    static String nameOf(Path file) {
        return isStandardInput(file) ? STANDARD_INPUT : file.toString();
    }

    Source read(Path file) throws FileProblem {
        return isStandardInput(file)
                ? new Source(STANDARD_INPUT, AtomicFiles.read(in, STANDARD_INPUT))
                : Source.of(file);
    }

    void complain(String message) {
        out.flush();
        err.println("perron: " + Words.printable(message));
        err.flush();
    }
}
