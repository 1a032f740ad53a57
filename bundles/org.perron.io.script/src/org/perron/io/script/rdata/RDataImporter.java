package org.perron.io.script.rdata;

import java.util.List;
import org.perron.io.ImportRequest;
import org.perron.io.Importer;
import org.perron.io.importing.ImportAttempt;
import org.perron.io.importing.MatrixAssembly;
import org.perron.io.importing.WorkbookImporter;
import org.perron.io.input.ImportInputs;
import org.perron.model.FileProblem;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.text.Words;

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
            RMatrices matrices = new RMatrices(workspace, file.name(), file.notes());
            if (matrices.mayHoldModel()) {
                return readMatrices(matrices, file);
            }
            if (file.source().sheets().isEmpty()) {
                String nothing =
                        " is R data, but contains no square matrix and no data frame. In R, save the matrix with saveRDS.";
                throw matrices.fault().orElse(new FileProblem(file.name() + nothing));
            }
            matrices.fault().ifPresent(fault -> file.note("Skipped: " + fault.getMessage()));
        }
        if (file.source().sheets().size() == 1 && !workspace.nameOf(0).isEmpty()) {
            file.note("The R object " + file.source().sheetNamed("") + " was read.");
        }
        return new WorkbookImporter().read(file);
    }

    private static LifeCycle readMatrices(RMatrices matrices, ImportAttempt file) throws FileProblem {
        file.requireOneModel();
        file.offer(matrices.names());
        try {
            return MatrixAssembly.toModel(matrices.read(file.valueOf(ImportInputs.MATRIX)), file);
        } catch (FileProblem problem) {
            List<String> frames = List.copyOf(file.source().sheets().keySet());
            if (frames.isEmpty()) {
                throw problem;
            }
            throw new FileProblem(problem.getMessage() + " To read a data frame, choose " + Words.list(frames)
                    + " with " + file.notes().nameOf(ImportInputs.SHEET) + ".");
        }
    }
}
