package org.perron.estimation.census;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.perron.estimation.RecipePreview;
import org.perron.model.FileProblem;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.input.InvalidInputException;
import org.perron.model.text.TypedInput;
import org.perron.report.content.Block;
import org.perron.report.content.SampleTables;
import org.perron.study.engine.ModelStudy;

/** Shows the counts behind an estimate, and the measured sizes for choosing class limits. */
public final class CensusPreview implements RecipePreview {
    @Override
    public List<Block> details(ModelStudy estimated, InputValues values) {
        return SampleTables.of(estimated);
    }

    @Override
    public Optional<Input<String>> classLimits() {
        return Optional.of(CensusInputs.CLASSES);
    }

    @Override
    public double[] sizes(InputValues values) {
        try {
            CensusRecords records = new RecordReader(new RecordTable(values), values, new Remarks()).read();
            Map<String, Optional<Double>> read = new HashMap<>();
            List<Optional<Double>> sizes = records.observations().stream()
                    .map(seen -> read.computeIfAbsent(seen.stage(), TypedInput::number))
                    .toList();
            if (sizes.contains(Optional.empty()) || read.size() < 2) {
                return new double[0];
            }
            return sizes.stream().mapToDouble(Optional::orElseThrow).toArray();
        } catch (FileProblem | InvalidInputException unreadable) {
            return new double[0];
        }
    }
}
