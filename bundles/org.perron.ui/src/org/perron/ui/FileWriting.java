package org.perron.ui;

import java.nio.file.Path;
import java.util.function.ObjDoubleConsumer;
import org.perron.model.FileProblem;

/** Writes one file, on a thread that may be interrupted. */
@FunctionalInterface
public interface FileWriting {
    /** @param progress receives the current step, and the fraction that is complete */
    void to(Path file, ObjDoubleConsumer<String> progress) throws FileProblem;
}
