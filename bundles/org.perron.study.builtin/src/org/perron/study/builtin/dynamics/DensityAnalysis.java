package org.perron.study.builtin.dynamics;

import java.util.function.DoubleConsumer;
import org.perron.analysis.Quantity;
import org.perron.analysis.density.DensityDependence;
import org.perron.analysis.matrix.VitalRates;
import org.perron.model.evaluation.Evaluation;
import org.perron.report.content.Literature;
import org.perron.study.Analysis;
import org.perron.study.Presentation;
import org.perron.study.Settings;
import org.perron.study.Study;
import org.perron.study.engine.ModelStudy;

/** Density dependence: the equilibrium and its stability, or the cycle. */
public final class DensityAnalysis implements Analysis<DensityResult> {

    @Override
    public boolean appliesTo(Study study, Settings settings) {
        return ModelStudy.of(study).evaluation().dependsOnDensity();
    }

    @Override
    public Quantity<DensityResult> compute(Study given, Settings settings, DoubleConsumer progress) {
        ModelStudy study = ModelStudy.of(given);
        Evaluation evaluation = study.evaluation();
        if (!evaluation.dependsOnDensity()) {
            return Quantity.undefined("no rate depends on the population size N or on the number in a stage");
        }
        return DensityDependence.of(
                        population -> evaluation.vitalRatesAt(population).map(VitalRates::projection),
                        evaluation::jacobianAt,
                        evaluation.startingPopulation())
                .map(found -> new DensityResult(study, found));
    }

    @Override
    public void present(DensityResult result, Presentation out) {
        result.present(out);
        out.method(
                "An equilibrium is stable if every eigenvalue of its Jacobian matrix has a modulus below 1 (Caswell 2001, chapter 16).",
                Literature.CASWELL_2001);
    }
}
