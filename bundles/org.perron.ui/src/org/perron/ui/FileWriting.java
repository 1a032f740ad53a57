package org.perron.ui;

import java.nio.file.Path;
import java.util.function.ObjDoubleConsumer;
import org.perron.model.FileProblem;

/** Writes one file, on a thread that may be interrupted. */
@FunctionalInterface
public interface FileWriting {
    /** @param progress hears what is being done, and the share of the whole that is behind */
    void to(Path file, ObjDoubleConsumer<String> progress) throws FileProblem;
}
