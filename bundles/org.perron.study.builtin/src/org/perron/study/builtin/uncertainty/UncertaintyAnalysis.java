package org.perron.study.builtin.uncertainty;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.perron.analysis.Quantity;
import org.perron.analysis.eigen.Eigenanalysis;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.stochastic.MonteCarlo;
import org.perron.analysis.stochastic.ParameterUncertainty;
import org.perron.analysis.stochastic.SamplingError;
import org.perron.model.scenario.Distributions;
import org.perron.model.scenario.RateDraws;
import org.perron.report.content.Literature;
import org.perron.study.Analysis;
import org.perron.study.Presentation;
import org.perron.study.Setting;
import org.perron.study.Settings;
import org.perron.study.Study;
import org.perron.study.builtin.SharedSettings;
import org.perron.study.engine.ModelStudy;

/** Parameter uncertainty, propagated to the results by Monte Carlo. */
public final class UncertaintyAnalysis implements Analysis<UncertaintyResult> {
    private static final Setting<String> RESAMPLE = Setting.choice(
            "resample",
            "Resample",
            "The resampling method. Auto draws from the posterior if the model has priors, and otherwise resamples within stages.",
            List.of("auto", "within-stages", "overall", "posterior"));

    @Override
    public List<Setting<?>> settings() {
        return List.of(SharedSettings.RUNS, SharedSettings.SEED, RESAMPLE, SharedSettings.THREADS);
    }

    @Override
    public boolean appliesTo(Study study, Settings settings) {
        return !RateDraws.of(ModelStudy.of(study).evaluation()).isCertain();
    }

    @Override
    public Map<String, String> unusedSettings(Study study, Settings settings) {
        return RateDraws.of(ModelStudy.of(study).evaluation()).samples().isEmpty()
                ? Map.of(RESAMPLE.key(), "no stage has a sample size")
                : Map.of();
    }

    @Override
    public Quantity<UncertaintyResult> compute(Study given, Settings settings, DoubleConsumer progress) {
        ModelStudy study = ModelStudy.of(given);
        MonteCarlo monteCarlo = SharedSettings.monteCarlo(settings, progress);
        String method = RESAMPLE.in(settings).toUpperCase(Locale.ROOT).replace('-', '_');
        RateDraws uncertain = method.equals("AUTO")
                ? RateDraws.of(study.evaluation())
                : new RateDraws(study.evaluation(), SamplingError.Method.valueOf(method));
        Matrix sensitivity = Matrix.zero(study.stageNames().size());
        if (!uncertain.samples().isEmpty()) {
            Eigenanalysis eigen = study.matrixAnalysis().orElseThrow().eigen();
            sensitivity = eigen.sensitivity().optional().orElse(sensitivity);
        }
        return uncertain
                .draws(sensitivity)
                .flatMap(draws -> ParameterUncertainty.of(draws, Distributions.entries(study.evaluation()), monteCarlo))
                .map(found -> new UncertaintyResult(study, uncertain, monteCarlo.runs(), monteCarlo.seed(), found));
    }

    @Override
    public void present(UncertaintyResult result, Presentation out) {
        result.present(out);
        out.method(
                "Uncertain parameters are drawn independently, except that the estimates of one fit are drawn together, with their covariance on the logit scale. Field samples are resampled by the bootstrap (Caswell 2001, chapter 12). If the model has priors, rates are drawn from their posterior distributions instead (Tremblay et al. 2021). The importance of an input is its first-order share of the variance of λ.",
                Literature.CASWELL_2001,
                Literature.TREMBLAY_2021);
    }
}
