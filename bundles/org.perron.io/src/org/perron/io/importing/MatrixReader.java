package org.perron.io.importing;

import org.perron.io.Importer;
import org.perron.io.table.FoundModels;
import org.perron.model.FileProblem;

/** An importer of bare matrices. Its files can also be the F or C of another. */
public interface MatrixReader extends Importer {
    /** Those that the user has chosen, or else all that belong together. */
    FoundModels matrices(ImportAttempt file) throws FileProblem;

    /** Whether its matrices are worked out by a program, and do not stand in cells. */
    default boolean readsPrograms() {
        return false;
    }
}
