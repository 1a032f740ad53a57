package org.perron.estimation.census;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.perron.estimation.Classification;
import org.perron.estimation.RecipePreview;
import org.perron.estimation.table.Column;
import org.perron.estimation.table.ColumnMapper;
import org.perron.estimation.table.ColumnMapping;
import org.perron.model.FileProblem;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.text.Numbers;
import org.perron.report.content.Block;
import org.perron.report.content.SampleTables;
import org.perron.report.content.TableContent;
import org.perron.study.engine.ModelStudy;

/** What the census wizard and command show besides the model: the columns, the stages, and the counts behind each rate. */
public final class CensusPreview implements RecipePreview, Classification {
    private final CensusColumns columns = new CensusColumns();

    @Override
    public List<Block> details(ModelStudy estimated, InputValues values) {
        return SampleTables.of(estimated);
    }

    @Override
    public Optional<ColumnMapper> columns() {
        return Optional.of(columns);
    }

    @Override
    public Optional<Classification> classification() {
        return Optional.of(this);
    }

    @Override
    public List<Input<?>> inputs() {
        return CensusInputs.CLASSIFYING;
    }

    @Override
    public Input<String> limits() {
        return CensusInputs.CLASSES;
    }

    @Override
    public double[] sizes(InputValues values) throws FileProblem {
        ColumnMapping mapping = columns.map(values);
        if (mapping.columns(CensusRoles.STAGE).stream().noneMatch(Column::isNumeric)
                || CensusHeadings.STAGE
                        .matcher(mapping.column(CensusRoles.STAGE).orElseThrow().key())
                        .matches()) {
            return new double[0];
        }
        Map<String, Optional<Double>> read = new HashMap<>();
        return RecordReader.read(mapping, new Remarks()).observations().stream()
                .flatMap(seen -> read.computeIfAbsent(seen.stage(), StageClasses::sizeOf).stream())
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    @Override
    public List<Block> stages(InputValues values) throws FileProblem {
        CensusReading reading = CensusReading.of(columns.map(values), new Remarks());
        StageClasses classes = reading.classes();
        Tally pooled = reading.estimate().pooled();
        int count = classes.names().size();
        TableContent table = new TableContent()
                .textColumns("Stage")
                .numberColumns("Followed", "Died", "Offspring", "Recruits entering");
        for (int stage = 0; stage < count; stage++) {
            int entered = stage;
            double entering = IntStream.range(0, count)
                    .mapToDouble(from -> pooled.offspring(from, entered))
                    .sum();
            table.row().text(classes.names().get(stage));
            table.numbers(
                    number -> Numbers.whole(Math.round(number)),
                    pooled.size(stage),
                    pooled.deaths(stage),
                    pooled.offspring(stage),
                    entering);
        }
        Block stages = table.toBlock("Stages", "Number of individuals in each stage, summed over all censuses");
        boolean reproduces = IntStream.range(0, count).anyMatch(stage -> pooled.offspring(stage) > 0);
        return reproduces
                ? List.of(stages)
                : List.of(new Block.Warning(reading.parentage().whyNone()), stages);
    }
}
