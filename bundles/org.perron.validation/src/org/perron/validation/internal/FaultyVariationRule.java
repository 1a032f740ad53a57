package org.perron.validation.internal;

import java.util.ArrayList;
import java.util.List;
import org.perron.analysis.stochastic.NormalScores;
import org.perron.model.edit.ViabilityEdits;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.scenario.Catastrophes;
import org.perron.model.scenario.Variations;
import org.perron.model.scenario.YearlyDistribution;
import org.perron.model.text.Words;
import org.perron.validation.Fix;
import org.perron.validation.Remark;
import org.perron.validation.Rule;
import org.perron.validation.Subject;
import org.perron.validation.engine.Inspection;

/** Warns of yearly variation, correlations and catastrophes that cannot be simulated. */
public final class FaultyVariationRule implements Rule {
    private static final String EFFECT = ". Stochastic projections have no result.";

    @Override
    public List<Remark> check(Subject subject) {
        LifeCycle model = subject.model();
        Evaluation evaluation = Inspection.of(subject).evaluation();
        List<Remark> remarks = new ArrayList<>();
        for (Parameter parameter : Variations.varied(model)) {
            Variations.whyNoMean(parameter)
                    .or(() -> evaluation
                            .value(parameter)
                            .flatMap(mean ->
                                    YearlyDistribution.of(parameter, mean).whyImpossible(parameter)))
                    .ifPresent(why -> remarks.add(Remark.about(List.of(parameter), Words.capitalised(why) + EFFECT)));
        }
        model.getCatastrophes()
                .forEach(catastrophe -> Catastrophes.onArcs(catastrophe, model.getArcs())
                        .whyUndefined()
                        .ifPresent(why -> remarks.add(Remark.about(List.of(), Words.capitalised(why) + EFFECT))));
        Variations.scores(model).whyUndefined().ifPresent(why -> {
            Remark remark = Remark.about(Variations.varied(model), Words.capitalised(why) + EFFECT);
            remarks.add(
                    why.equals(NormalScores.IMPOSSIBLE)
                            ? remark.withFix(new Fix(
                                    "Use the nearest possible correlations",
                                    (edited, elements) -> ViabilityEdits.setNearestCorrelations(
                                            edited, Variations.correlations(edited))))
                            : remark);
        });
        return remarks;
    }
}
