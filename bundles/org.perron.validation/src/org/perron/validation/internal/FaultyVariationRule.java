package org.perron.validation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.perron.analysis.stochastic.NormalScores;
import org.perron.model.edit.ViabilityEdits;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.lifecycle.Catastrophe;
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
    private static final Fix NEAREST_CORRELATIONS = new Fix(
            "Use the nearest valid correlations",
            (model, elements) -> ViabilityEdits.setNearestCorrelations(model, Variations.correlations(model)));

    @Override
    public List<Remark> check(Subject subject) {
        LifeCycle model = subject.model();
        Evaluation evaluation = Inspection.of(subject).evaluation();
        List<Remark> remarks = new ArrayList<>();
        for (Parameter parameter : Variations.varied(model)) {
            Optional<YearlyDistribution> distribution =
                    evaluation.value(parameter).map(mean -> YearlyDistribution.of(parameter, mean));
            Variations.whyNoMean(parameter)
                    .or(() -> distribution.flatMap(known -> known.whyImpossible(parameter)))
                    .ifPresent(why -> remarks.add(remark(List.of(parameter), why)));
        }
        for (Catastrophe catastrophe : model.getCatastrophes()) {
            Catastrophes.onArcs(catastrophe, model.getArcs())
                    .whyUndefined()
                    .ifPresent(why -> remarks.add(remark(List.of(), why)));
        }
        Variations.scores(model).whyUndefined().ifPresent(why -> {
            Remark remark = remark(Variations.varied(model), why);
            remarks.add(why.equals(NormalScores.IMPOSSIBLE) ? remark.withFix(NEAREST_CORRELATIONS) : remark);
        });
        return remarks;
    }

    private static Remark remark(List<Parameter> parameters, String reason) {
        return Remark.about(parameters, Words.capitalised(reason) + ". Stochastic projections cannot be run.");
    }
}
