package org.perron.estimation.census;

import org.perron.io.ImportRequest;
import org.perron.io.Importer;
import org.perron.io.importing.ImportAttempt;
import org.perron.io.table.OtherTables;
import org.perron.model.FileProblem;
import org.perron.model.lifecycle.LifeCycle;

/** Recognises census records, so that they are not misread as a matrix. It cannot read them: that needs the inputs of {@link CensusRecipe}. */
public final class CensusImporter implements Importer {
    @Override
    public boolean recognizes(ImportRequest file) throws FileProblem {
        return ImportAttempt.of(file).top().possibleHeadings().stream().anyMatch(CensusHeadings::isHeader);
    }

    @Override
    public LifeCycle read(ImportRequest file) throws FileProblem {
        throw OtherTables.censusRecords(file.name());
    }
}
