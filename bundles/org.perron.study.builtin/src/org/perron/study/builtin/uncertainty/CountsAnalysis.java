package org.perron.study.builtin.uncertainty;

import java.util.function.DoubleConsumer;
import org.perron.analysis.Quantity;
import org.perron.model.scenario.CountedGrowth;
import org.perron.report.content.CountTables;
import org.perron.report.content.EstimationTables;
import org.perron.report.content.Literature;
import org.perron.report.summary.CountSummary;
import org.perron.study.Analysis;
import org.perron.study.Medium;
import org.perron.study.Presentation;
import org.perron.study.Settings;
import org.perron.study.Study;
import org.perron.study.engine.ModelStudy;

/** The series of total counts that a model was estimated from: its estimates, and the checks of their assumptions. */
public final class CountsAnalysis implements Analysis<ModelStudy> {
    @Override
    public boolean appliesTo(Study study, Settings settings) {
        return CountedGrowth.in(study.model()).optional().isPresent();
    }

    @Override
    public Quantity<ModelStudy> compute(Study study, Settings settings, DoubleConsumer progress) {
        return CountedGrowth.in(study.model()).map(growth -> ModelStudy.of(study));
    }

    @Override
    public void present(ModelStudy study, Presentation out) {
        CountSummary counts = CountSummary.of(study).orElseThrow();

        if (out.medium() == Medium.PAGE) {
            study.warnings().forEach(out::warning);
        }
        CountTables.present(counts, out);
        if (out.medium() != Medium.BRIEF) {
            EstimationTables.present(study.model(), out);
        }
        out.method(
                "μ and σ² come from the regression of log(N′ / N) / √τ on √τ through the origin, where τ is the time between counts. Their intervals are based on the t and χ² distributions (Dennis et al. 1991; Morris and Doak 2002, chapter 3). λ is exp(μ). For the risk, μ and σ² are drawn together from their posterior distribution under the prior 1 / σ², which gives the same intervals. The checks compare the counts with series that are simulated from the fitted model.",
                Literature.DENNIS_1991,
                Literature.MORRIS_DOAK_2002);
    }
}
