package org.perron.analyses;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.perron.analysis.Quantity;
import org.perron.analysis.transients.TransientIndices;
import org.perron.report.content.Block;
import org.perron.report.content.Literature;
import org.perron.report.summary.Summary;
import org.perron.study.Settings;
import org.perron.study.engine.ModelStudy;

/** Transient dynamics: how far a population can run above or below its stable growth. */
public final class TransientsAnalysis extends BuiltInAnalysis {
    private static final int MAX_STAGES_BY_DEFAULT = 200;

    @Override
    boolean appliesTo(ModelStudy study, Settings settings) {
        return study.model().getStages().size() > 1 && study.model().getStages().size() <= MAX_STAGES_BY_DEFAULT;
    }

    @Override
    Quantity<BuiltInResult> compute(ModelStudy study, Settings settings, DoubleConsumer progress) {
        Summary summary = Summary.of(study).orElseThrow();
        return TransientIndices.of(summary.analysis(), study.evaluation().startingPopulation())
                .map(found -> new TransientsResult(summary, found));
    }

    @Override
    List<Block.Method> methods() {
        return List.of(new Block.Method(
                "Transient indices are for A/λ and a start that sums to 1 (Stott et al. 2011).",
                Literature.STOTT_2011));
    }
}
