package org.perron.study.builtin.uncertainty;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.model.lifecycle.Transition;
import org.perron.model.query.SampleSizes;
import org.perron.model.text.Words;
import org.perron.report.content.Block;
import org.perron.report.content.Medium;
import org.perron.report.content.SampleTables;
import org.perron.study.Settings;
import org.perron.study.builtin.BuiltInAnalysis;
import org.perron.study.builtin.BuiltInResult;
import org.perron.study.engine.JsonRecord;
import org.perron.study.engine.ModelStudy;

/** The counts that a model's rates rest on. */
public final class SamplesAnalysis extends BuiltInAnalysis {
    @Override
    protected boolean appliesTo(ModelStudy study, Settings settings) {
        return !SampleSizes.of(study.model()).isEmpty();
    }

    @Override
    protected Quantity<BuiltInResult> compute(ModelStudy study, Settings settings, DoubleConsumer progress) {
        return appliesTo(study, settings)
                ? Quantity.of(new Counts(study))
                : Quantity.undefined("no stage has a sample size");
    }

    private record Counts(ModelStudy study) implements BuiltInResult {
        @Override
        public List<Block> blocks(Medium medium) {
            return Stream.concat(
                            Stream.of(new Block.Paragraph(SampleTables.ASSUMPTION)), SampleTables.of(study).stream())
                    .toList();
        }

        @Override
        public JsonRecord json() {
            return new JsonRecord()
                    .put(
                            "arcs",
                            study.model().getArcs().stream()
                                    .flatMap(arc -> SampleSizes.of(arc.getSource()).stream()
                                            .map(sample -> JsonRecord.of(SampleSizes.interval(
                                                            arc,
                                                            study.evaluation()
                                                                    .rate(arc)
                                                                    .orElseThrow(),
                                                            sample))
                                                    .put("from", Words.name(arc.getSource()))
                                                    .put("to", Words.name(arc.getTarget()))
                                                    .put("kind", arc instanceof Transition ? "transition" : "fertility")
                                                    .put("size", sample.getSize())))
                                    .toList())
                    .put("years", SampleTables.years(study))
                    .quantity("lambdaInterval", study.lambdaInterval().map(JsonRecord::of));
        }
    }
}
