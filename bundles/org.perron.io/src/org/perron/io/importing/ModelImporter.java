package org.perron.io.importing;

import org.perron.io.ImportRequest;
import org.perron.io.Importer;
import org.perron.model.FileProblem;
import org.perron.model.lifecycle.LifeCycle;

/** Perron's own files. */
public final class ModelImporter implements Importer {
    @Override
    public boolean recognizes(ImportRequest file) {
        return ImportAttempt.of(file).source().isModel();
    }

    @Override
    public LifeCycle read(ImportRequest request) throws FileProblem {
        ImportAttempt file = ImportAttempt.of(request);
        LifeCycle model = file.source().model();
        file.requireNoChoices("already a model");
        return model;
    }
}
