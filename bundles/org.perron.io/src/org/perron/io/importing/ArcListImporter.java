package org.perron.io.importing;

import org.perron.io.ImportRequest;
import org.perron.io.table.ArcHeadings;
import org.perron.io.table.ArcList;
import org.perron.io.table.FoundModels;
import org.perron.model.FileProblem;
import org.perron.model.lifecycle.LifeCycle;

/** A table with one arc in each row. */
public final class ArcListImporter implements MatrixReader {
    @Override
    public boolean recognizes(ImportRequest file) throws FileProblem {
        return ImportAttempt.of(file).top().keys().stream().anyMatch(ArcHeadings::isHeader);
    }

    @Override
    public FoundModels matrices(ImportAttempt file) throws FileProblem {
        return MatrixAssembly.chosen(ArcList.read(file.text(), file.name(), file.notes()), file);
    }

    @Override
    public LifeCycle read(ImportRequest file) throws FileProblem {
        return MatrixAssembly.toModel(this, ImportAttempt.of(file));
    }
}
