package org.perron.io.importing;

import java.util.ArrayList;
import java.util.List;
import org.perron.io.flat.FlatFile;
import org.perron.io.flat.FlatRecord;
import org.perron.io.source.Source;
import org.perron.model.FileProblem;
import org.perron.model.lifecycle.LifeCycle;

/** Makes a model of any file that an importer reads. */
public final class Importers {
    private Importers() {}

    public static Imported read(Source source) throws FileProblem {
        return read(source, ImportOptions.DEFAULT);
    }

    public static Imported read(Source source, ImportOptions options) throws FileProblem {
        if (options.row().contains(",")) {
            return mergeRows(source, options);
        }
        if (options.sheet().equals(ImportOptions.EVERY_SHEET)) {
            return mergeSheets(source, options);
        }
        Reading file = new Reading(source, options);
        return finish(ImporterPoint.read(file), file);
    }

    /** One row of a database file that has been read already. */
    public static Imported read(FlatRecord record, Source source, ImportOptions options) throws FileProblem {
        Reading file = new Reading(source, options);
        return finish(DatabaseImporter.read(record, file), file);
    }

    /** Whether a plug-in reads the file, which then needs none of Perron's questions. */
    public static boolean isReadByPlugIn(Source source) throws FileProblem {
        return !ImporterPoint.choose(new Reading(source, ImportOptions.DEFAULT)).isBuiltIn();
    }

    /** Those that importers declare, for a file dialog. */
    public static List<String> extensions() {
        return ImporterPoint.POINT.all().stream()
                .flatMap(importer -> importer.extensions().stream())
                .distinct()
                .toList();
    }

    /** Each scenario is named after its row. */
    private static Imported mergeRows(Source source, ImportOptions options) throws FileProblem {
        List<FlatRecord> records = FlatFile.all(source.text(options.sheet(), note -> {}), source.name());
        List<FlatRecord> chosen = new ArrayList<>();
        List<Imported> matrices = new ArrayList<>();
        for (String name : options.row().split(",")) {
            FlatRecord record = FlatRecord.choose(records, name.strip(), source.name());
            Imported matrix = read(record, source, options);
            matrix.model().setName(name.strip());
            chosen.add(record);
            matrices.add(matrix);
        }
        return ScenarioMerger.merge(nonEmpty(matrices, source), ProposedRole.ofRows(chosen));
    }

    /** Each scenario is named after its sheet. */
    private static Imported mergeSheets(Source source, ImportOptions options) throws FileProblem {
        List<Imported> matrices = new ArrayList<>();
        for (String name : source.sheets().keySet()) {
            Imported matrix = read(source, options.withSheet(name));
            matrix.model().setName(name);
            matrices.add(matrix);
        }
        return ScenarioMerger.merge(nonEmpty(matrices, source));
    }

    private static List<Imported> nonEmpty(List<Imported> matrices, Source source) throws FileProblem {
        if (matrices.isEmpty()) {
            throw new FileProblem(source.name() + " has no sheets or rows to join.");
        }
        return matrices;
    }

    private static Imported finish(LifeCycle model, Reading file) throws FileProblem {
        boolean isNative = file.source().isModel();
        if (!isNative && model.getName().isEmpty()) {
            model.setName(file.source().stem());
        }
        ImportOptions options = file.options();
        if (!(options.fertility() + options.clonal()).isBlank()) {
            FertilityMarking.apply(model, options.fertility(), options.clonal(), file.name());
        }
        return new Imported(model, file.notes(), isNative, file.offered());
    }
}
