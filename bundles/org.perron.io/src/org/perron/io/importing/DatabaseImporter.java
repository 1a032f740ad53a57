package org.perron.io.importing;

import java.util.List;
import org.perron.io.ImportRequest;
import org.perron.io.Importer;
import org.perron.io.flat.FlatFile;
import org.perron.io.flat.FlatRecord;
import org.perron.io.input.ImportInputs;
import org.perron.model.FileProblem;
import org.perron.model.lifecycle.LifeCycle;

/** One row of a flat COMPADRE or COMADRE file. */
public final class DatabaseImporter implements Importer {
    @Override
    public boolean recognizes(ImportRequest file) throws FileProblem {
        List<String> top = ImportAttempt.of(file).top().lines();
        return top.stream().anyMatch(FlatFile::isHeader) && top.stream().anyMatch(line -> line.contains("["));
    }

    @Override
    public LifeCycle read(ImportRequest request) throws FileProblem {
        ImportAttempt file = ImportAttempt.of(request);
        List<FlatRecord> records = FlatFile.all(file.text(), file.name());
        return read(FlatRecord.choose(records, file.valueOf(ImportInputs.ROW), file.name()), file);
    }

    static LifeCycle read(FlatRecord record, ImportAttempt file) throws FileProblem {
        LifeCycle model = MatrixAssembly.toModel(record.matrices(file::note), file);
        record.describe(model, file::note);
        return model;
    }
}
