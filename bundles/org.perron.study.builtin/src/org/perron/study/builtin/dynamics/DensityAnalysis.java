package org.perron.study.builtin.dynamics;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.perron.analysis.Quantity;
import org.perron.analysis.density.DensityDependence;
import org.perron.analysis.matrix.VitalRates;
import org.perron.model.evaluation.Evaluation;
import org.perron.report.content.Block;
import org.perron.report.content.Literature;
import org.perron.study.Settings;
import org.perron.study.builtin.BuiltInAnalysis;
import org.perron.study.builtin.BuiltInResult;
import org.perron.study.engine.ModelStudy;

/** Density dependence: the equilibrium and its stability, or the cycle. */
public final class DensityAnalysis extends BuiltInAnalysis {

    @Override
    protected boolean appliesTo(ModelStudy study, Settings settings) {
        return study.evaluation().dependsOnDensity();
    }

    @Override
    protected Quantity<BuiltInResult> compute(ModelStudy study, Settings settings, DoubleConsumer progress) {
        Evaluation evaluation = study.evaluation();
        if (!evaluation.dependsOnDensity()) {
            return Quantity.undefined("no rate depends on N or n(stage)");
        }
        return DensityDependence.of(
                        population -> evaluation.vitalRatesAt(population).map(VitalRates::projection),
                        evaluation::jacobianAt,
                        evaluation.startingPopulation())
                .map(found -> new DensityResult(study, found));
    }

    @Override
    protected List<Block.Method> methods() {
        return List.of(new Block.Method(
                "An equilibrium is stable if every eigenvalue of the Jacobian there has a modulus below 1 (Caswell 2001, chapter 16).",
                Literature.CASWELL_2001));
    }
}
