package org.perron.io.importing;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.perron.io.input.ImportInputs;
import org.perron.io.source.Source;
import org.perron.io.table.FoundModels;
import org.perron.io.table.Matrices;
import org.perron.io.table.MatrixTable;
import org.perron.io.table.Part;
import org.perron.model.FileProblem;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.rates.ArcKind;

/** Makes a model of the matrices of a file, with any that other files add. */
public final class MatrixAssembly {
    private MatrixAssembly() {}

    public static LifeCycle toModel(MatrixReader reader, ImportAttempt file) throws FileProblem {
        file.requireOneModel();
        return toModel(reader.matrices(file), file);
    }

    public static FoundModels chosen(FoundModels all, ImportAttempt file) throws FileProblem {
        file.offer(all.byName().keySet());
        return all.choose(file.valueOf(ImportInputs.MATRIX), file.name());
    }

    /** Several become scenarios. */
    public static LifeCycle toModel(FoundModels found, ImportAttempt file) throws FileProblem {
        Map<String, LifeCycle> models = new LinkedHashMap<>();
        for (Map.Entry<String, Matrices> one : found.byName().entrySet()) {
            models.put(one.getKey(), toModel(one.getValue(), file));
        }
        return ScenarioMerger.merge(models, file.notes());
    }

    static LifeCycle toModel(Matrices main, ImportAttempt file) throws FileProblem {
        Map<Part, MatrixTable> more = new EnumMap<>(Part.class);
        for (Map.Entry<ArcKind, Source> part : file.parts().entrySet()) {
            ImportAttempt other =
                    new ImportAttempt(part.getValue(), file.values().cleared(), Map.of());
            FoundModels found = ImporterPoint.matrixReader(other).matrices(other);
            more.put(Part.of(part.getKey()), found.only(other.name()).only(other.name()));
            other.sentences().forEach(file::note);
        }
        Matrices all =
                more.isEmpty() ? main : main.with(more, file.valueOf(ImportInputs.IS_WHOLE), file.name(), file.notes());
        Matrices byColumns = file.valueOf(ImportInputs.TRANSPOSE) ? all.transposed() : all;
        return byColumns.toModel(file.name(), file.notes());
    }
}
