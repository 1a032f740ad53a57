package org.perron.io.importing;

import java.util.Set;
import org.perron.analysis.matrix.WorkLimitExceeded;
import org.perron.core.Contribution;
import org.perron.core.ContributionFault;
import org.perron.core.ExtensionPoint;
import org.perron.io.Importer;
import org.perron.model.FileProblem;
import org.perron.model.file.Integrity;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.text.Words;

/** The extension point {@code org.perron.io.importers}. */
final class ImporterPoint {
    static final ExtensionPoint<Importer> POINT =
            new ExtensionPoint<>("org.perron.io.importers", Importer.class, Set.of(WorkLimitExceeded.class));

    private ImporterPoint() {}

    /** Loads only the importers that claim the file's name, or any name. One that fails to answer is passed over. */
    static Contribution<Importer> choose(ImportAttempt file) throws FileProblem {
        for (Contribution<Importer> candidate : POINT.all()) {
            try {
                if ((candidate.isSet("anyName") || candidate.hasExtensionOf(file.name()))
                        && candidate.call(importer -> importer.recognizes(file))) {
                    return candidate;
                }
            } catch (ContributionFault fault) {
                file.noteFault(fault);
            }
        }
        throw new FileProblem(file.name() + " is not in a format that Perron can read.");
    }

    static LifeCycle read(ImportAttempt file) throws FileProblem {
        try {
            Contribution<Importer> chosen = choose(file);
            if (chosen.isBuiltIn()) {
                return chosen.call(importer -> importer.read(file));
            }
            file.requireOneModel();
            file.requireNoChoices("read as " + Words.quoted(chosen.title()));
            return chosen.call(importer -> Integrity.requireWhole(importer.read(file)));
        } catch (FileProblem problem) {
            // The importer that failed may have been the right one.
            throw file.faults().isEmpty()
                    ? problem
                    : new FileProblem(problem.getMessage() + " " + String.join(" ", file.faults()));
        }
    }

    /** The first of the readers of bare matrices that recognises the file. The last recognises any. */
    static MatrixReader matrixReader(ImportAttempt file) throws FileProblem {
        for (Contribution<Importer> candidate : POINT.all()) {
            if (candidate.isBuiltIn()
                    && candidate.call(importer -> importer) instanceof MatrixReader reader
                    && reader.recognizes(file)) {
                return reader;
            }
        }
        throw new IllegalStateException("No importer reads matrices");
    }
}
