package org.perron.io.script.rdata;

import org.perron.io.ImportRequest;
import org.perron.io.Importer;
import org.perron.io.importing.ImportAttempt;
import org.perron.io.importing.MatrixAssembly;
import org.perron.io.importing.WorkbookImporter;
import org.perron.io.input.ImportInputs;
import org.perron.model.FileProblem;
import org.perron.model.lifecycle.LifeCycle;

/** The matrices of R data. Its data frames and databases are read as the sheets of a workbook are. */
public final class RDataImporter implements Importer {
    @Override
    public boolean recognizes(ImportRequest file) throws FileProblem {
        return ImportAttempt.of(file).source().unpacked().orElse(null) instanceof RDataFormat.Workspace;
    }

    @Override
    public LifeCycle read(ImportRequest request) throws FileProblem {
        ImportAttempt file = ImportAttempt.of(request);
        RObject workspace = ((RDataFormat.Workspace) file.source().unpacked().orElseThrow()).objects();
        if (file.valueOf(ImportInputs.SHEET).isEmpty() && !RTables.holdsDatabase(workspace)) {
            RMatrices matrices = new RMatrices(workspace, file.name());
            if (!matrices.names().isEmpty()) {
                file.requireOneModel();
                file.offer(matrices.names());
                return MatrixAssembly.toModel(matrices.read(file.valueOf(ImportInputs.MATRIX), file.notes()), file);
            }
            if (file.source().sheets().isEmpty()) {
                String nothing =
                        " is R data, but holds no square matrix and no data frame. In R, save the matrix with saveRDS.";
                throw matrices.fault().orElse(new FileProblem(file.name() + nothing));
            }
        }
        return new WorkbookImporter().read(file);
    }
}
