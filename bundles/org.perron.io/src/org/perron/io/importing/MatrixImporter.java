package org.perron.io.importing;

import org.perron.io.ImportRequest;
import org.perron.io.table.FoundModels;
import org.perron.io.table.TableMatrices;
import org.perron.model.FileProblem;
import org.perron.model.lifecycle.LifeCycle;

/** A matrix as a table. It takes whatever no other importer has. */
public final class MatrixImporter implements MatrixReader {
    @Override
    public FoundModels matrices(ImportAttempt file) throws FileProblem {
        return MatrixAssembly.chosen(TableMatrices.read(file.text(), file.name(), file.notes()), file);
    }

    @Override
    public LifeCycle read(ImportRequest file) throws FileProblem {
        return MatrixAssembly.toModel(this, ImportAttempt.of(file));
    }
}
