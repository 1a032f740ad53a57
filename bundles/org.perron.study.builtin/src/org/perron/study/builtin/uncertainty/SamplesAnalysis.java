package org.perron.study.builtin.uncertainty;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.perron.analysis.Quantity;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Sample;
import org.perron.model.lifecycle.Transition;
import org.perron.model.query.SampleSizes;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.report.content.EstimationTables;
import org.perron.report.content.SampleTables;
import org.perron.study.Analysis;
import org.perron.study.JsonBuilder;
import org.perron.study.Medium;
import org.perron.study.Presentation;
import org.perron.study.Settings;
import org.perron.study.Study;
import org.perron.study.engine.JsonRecord;
import org.perron.study.engine.ModelStudy;

/** The counts that a model's rates rest on. The study itself holds them, so it is the result. */
public final class SamplesAnalysis implements Analysis<ModelStudy> {
    @Override
    public boolean appliesTo(Study study, Settings settings) {
        return !SampleSizes.of(study.model()).isEmpty();
    }

    @Override
    public Quantity<ModelStudy> compute(Study study, Settings settings, DoubleConsumer progress) {
        return appliesTo(study, settings)
                ? Quantity.of(ModelStudy.of(study))
                : Quantity.undefined("no stage has a sample size");
    }

    @Override
    public void present(ModelStudy study, Presentation out) {
        out.paragraph(answer(SampleSizes.of(study.model())));
        if (out.medium() == Medium.PAGE) {
            SampleTables.presentChart(study, out);
        }
        out.paragraph(SampleTables.ASSUMPTION);
        SampleTables.present(study, out);
        EstimationTables.present(study.model(), out);
        out.json(json -> {
            List<Arc> sampled = study.model().getArcs().stream()
                    .filter(arc -> SampleSizes.of(arc.getSource()).isPresent())
                    .toList();
            json.list("arcs", sampled, (arc, item) -> addArc(arc, study.evaluation(), item));
            EstimationTables.addTo(json, study.model());
            SampleTables.withYears(json, study)
                    .object("lambdaInterval", study.lambdaInterval(), JsonRecord::addInterval);
        });
    }

    private static String answer(List<Sample> samples) {
        double total = samples.stream().mapToDouble(Sample::getSize).sum();
        Sample smallest = Collections.min(samples, Comparator.comparingDouble(Sample::getSize));
        String basis =
                "The rates are based on " + Words.amount(Numbers.readable(total), "observation") + " of individuals.";
        if (samples.size() == 1) {
            return basis;
        }
        return basis + " The smallest sample is that of " + Words.quoted(smallest.getStage()) + ", with "
                + Numbers.readable(smallest.getSize()) + ".";
    }

    private static void addArc(Arc arc, Evaluation evaluation, JsonBuilder json) {
        Sample sample = SampleSizes.of(arc.getSource()).orElseThrow();
        JsonRecord.addInterval(SampleSizes.interval(arc, evaluation.rate(arc).orElseThrow(), sample), json);
        json.text("from", Words.name(arc.getSource())).text("to", Words.name(arc.getTarget()));
        json.text("kind", arc instanceof Transition ? "transition" : "fertility")
                .number("size", sample.getSize());
    }
}
