package org.perron.io.importing;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.perron.io.script.Script;
import org.perron.io.source.Source;
import org.perron.io.table.ArcList;
import org.perron.io.table.FoundModels;
import org.perron.io.table.Matrices;
import org.perron.io.table.MatrixTable;
import org.perron.io.table.OtherTables;
import org.perron.io.table.Part;
import org.perron.io.table.TableMatrices;
import org.perron.model.FileProblem;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.rates.ArcKind;

/** Makes a model of the matrices of a file, with any that other files add. */
final class MatrixAssembly {
    private MatrixAssembly() {}

    static FoundModels matricesOf(Reading file) throws FileProblem {
        if (file.kind() == TextKind.CENSUS) {
            throw OtherTables.censusRecords(file.name());
        }
        if (file.kind() == TextKind.SCRIPT) {
            Script script = Script.of(file.text(), file.name());
            file.offer(script.names());
            return script.read(file.wantedMatrix(), file::note);
        }
        return chosen(
                file.kind() == TextKind.ARC_LIST
                        ? ArcList.read(file.text(), file.name(), file::note)
                        : TableMatrices.read(file.text(), file.name(), file::note),
                file);
    }

    static FoundModels chosen(FoundModels all, Reading file) throws FileProblem {
        file.offer(all.byName().keySet());
        return all.choose(file.wantedMatrix(), file.name());
    }

    /** Several become scenarios. */
    static LifeCycle toModel(FoundModels found, Reading file) throws FileProblem {
        Map<String, LifeCycle> models = new LinkedHashMap<>();
        for (Map.Entry<String, Matrices> one : found.byName().entrySet()) {
            models.put(one.getKey(), toModel(one.getValue(), file));
        }
        return ScenarioMerger.merge(models, file::note);
    }

    static LifeCycle toModel(Matrices main, Reading file) throws FileProblem {
        ImportOptions options = file.options();
        Map<Part, MatrixTable> more = new EnumMap<>(Part.class);
        for (Map.Entry<ArcKind, Source> part : options.parts().entrySet()) {
            Reading other = new Reading(part.getValue(), ImportOptions.DEFAULT);
            more.put(
                    Part.of(part.getKey()), matricesOf(other).only(other.name()).only(other.name()));
            other.notes().forEach(file::note);
        }
        Matrices all = more.isEmpty() ? main : main.with(more, options.whole(), file.name(), file::note);
        return (options.transposed() ? all.transposed() : all).toModel(file.name(), file::note);
    }
}
