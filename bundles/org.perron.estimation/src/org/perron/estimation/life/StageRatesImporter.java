package org.perron.estimation.life;

import java.util.LinkedHashMap;
import java.util.Map;
import org.perron.io.ImportRequest;
import org.perron.io.Importer;
import org.perron.io.importing.ImportAttempt;
import org.perron.io.importing.ScenarioMerger;
import org.perron.model.FileProblem;
import org.perron.model.input.InputValues;
import org.perron.model.lifecycle.LifeCycle;

/** A table of vital rates by stage, through the builders. */
public final class StageRatesImporter implements Importer {
    @Override
    public boolean recognizes(ImportRequest file) throws FileProblem {
        return ImportAttempt.of(file).top().possibleHeadings().stream().anyMatch(StageRates::isHeader);
    }

    @Override
    public LifeCycle read(ImportRequest request) throws FileProblem {
        ImportAttempt file = ImportAttempt.of(request);
        file.requireOneModel();
        Map<String, StageRates> tables = StageRates.in(file.text(), file.name(), file.notes());
        Map<String, LifeCycle> models = new LinkedHashMap<>();
        for (String name : TableBuilding.chosen(tables.keySet(), file)) {
            InputValues values = InputValues.NONE;
            for (Map.Entry<String, String> value : tables.get(name).values().entrySet()) {
                values = values.with(value.getKey(), value.getValue());
            }
            LifeCycle model = TableBuilding.build(tables.get(name).builder(), values, file);
            model.setSource("");
            models.put(name, model);
        }
        return ScenarioMerger.merge(models, file.notes());
    }
}
