package org.perron.study.builtin.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.perron.analysis.Quantity;
import org.perron.report.content.Literature;
import org.perron.report.summary.Summary;
import org.perron.study.Analysis;
import org.perron.study.Presentation;
import org.perron.study.Setting;
import org.perron.study.Settings;
import org.perron.study.Study;
import org.perron.study.engine.ModelStudy;
import org.perron.study.perturbation.ElasticityRanking;
import org.perron.study.perturbation.Perturbation;
import org.perron.study.perturbation.PerturbationTarget;
import org.perron.study.setting.TargetSetting;

/** Perturbation analysis: the derivatives of λ, w and v by a parameter, an arc or a set of rates. */
public final class DerivativesAnalysis implements Analysis<DerivativesResult> {
    private static final TargetSetting TARGETS = new TargetSetting(List.of("Sensitivity to"), true);

    @Override
    public List<Setting<?>> settings() {
        return List.of(TARGETS);
    }

    @Override
    public Quantity<DerivativesResult> compute(Study given, Settings settings, DoubleConsumer progress) {
        ModelStudy study = ModelStudy.of(given);
        Summary summary = Summary.of(study).orElseThrow();
        List<PerturbationTarget> targets = ElasticityRanking.orFirst(TARGETS.in(settings, study.model()), study);
        if (targets.isEmpty()) {
            return Quantity.undefined(
                    summary.analysis().eigen().elasticity().whyUndefined().orElse("the model has no rate to change"));
        }
        List<DerivativesResult.Entry> entries = new ArrayList<>();
        for (PerturbationTarget target : targets) {
            entries.add(new DerivativesResult.Entry(
                    target, Perturbation.of(study.evaluation(), summary.analysis(), target)));
        }
        return Quantity.of(
                new DerivativesResult(summary, entries, !TARGETS.in(settings).isEmpty()));
    }

    @Override
    public void present(DerivativesResult result, Presentation out) {
        result.present(out);
        out.method(
                "The derivatives of w and v are found by solving a bordered linear system. Second derivatives of λ are calculated from them (Caswell 2001, chapter 9).",
                Literature.CASWELL_2001);
    }
}
