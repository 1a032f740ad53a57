package org.perron.estimation.life;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.perron.io.ImportRequest;
import org.perron.io.Importer;
import org.perron.io.importing.ImportAttempt;
import org.perron.io.importing.ScenarioMerger;
import org.perron.io.input.ImportInputs;
import org.perron.io.input.Notes;
import org.perron.io.table.LifeHeadings;
import org.perron.io.table.TopRows;
import org.perron.model.FileProblem;
import org.perron.model.edit.Edits;
import org.perron.model.input.InputValues;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Stage;
import org.perron.model.text.Words;

/** A life table, as a Leslie model. */
public final class LifeTableImporter implements Importer {
    @Override
    public boolean recognizes(ImportRequest file) throws FileProblem {
        TopRows top = ImportAttempt.of(file).top();
        return top.possibleHeadings().stream().anyMatch(LifeHeadings::isHeader)
                || top.cells().stream().anyMatch(LifeTables::isSuffixedHeader);
    }

    @Override
    public LifeCycle read(ImportRequest request) throws FileProblem {
        ImportAttempt file = ImportAttempt.of(request);
        file.requireOneModel();
        InputValues values = file.values()
                .cleared()
                .with(LifeTableRecipe.TABLE.key(), file.text())
                .with(LifeTableRecipe.TABLE_NAME.key(), file.name());
        String census = file.valueOf(ImportInputs.CENSUS);
        if (census.isEmpty()) {
            file.note("This file was read as a life table, with a pre-breeding census and ages in years.");
        } else {
            values = LifeTableRecipe.withCensusSpeltOut(values.with(LifeTableRecipe.CENSUS.key(), census));
        }
        Set<String> names =
                LifeTables.in(file.text(), file.name(), Notes.IGNORED).keySet();
        Map<String, LifeCycle> models = new LinkedHashMap<>();
        for (String name : TableBuilding.chosen(names.isEmpty() ? Set.of("") : names, file)) {
            InputValues ofTable = values.with(LifeTableRecipe.YEAR.key(), name);
            models.put(name, TableBuilding.build(LifeTableRecipe.ID, ofTable, file));
        }
        extendToOldest(models.values());
        return ScenarioMerger.merge(models, file.notes());
    }

    /** Scenarios share their stages, so a shorter table gets the older classes too, without arcs. */
    private static void extendToOldest(Collection<LifeCycle> models) {
        List<Stage> longest = Collections.max(
                        models,
                        Comparator.comparingInt(model -> model.getStages().size()))
                .getStages();
        List<String> oldest = longest.stream().map(Words::name).toList();
        models.forEach(model ->
                oldest.subList(model.getStages().size(), oldest.size()).forEach(name -> Edits.addStage(model, name)));
    }
}
