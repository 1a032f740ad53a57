package org.perron.study.builtin.theory;

import java.util.function.DoubleConsumer;
import org.perron.analysis.Quantity;
import org.perron.report.summary.Summary;
import org.perron.study.Analysis;
import org.perron.study.Presentation;
import org.perron.study.Settings;
import org.perron.study.Study;
import org.perron.study.engine.ModelStudy;

/** The Perron–Frobenius case, the characteristic equation, the modes and the ergodic limit. */
public final class TheoryAnalysis implements Analysis<Theory> {

    @Override
    public boolean appliesTo(Study study, Settings settings) {
        return ModelStudy.of(study).whyNotDense().isEmpty();
    }

    @Override
    public Quantity<Theory> compute(Study study, Settings settings, DoubleConsumer progress) {
        return Summary.of(ModelStudy.of(study)).map(Theory::of);
    }

    @Override
    public void present(Theory result, Presentation out) {
        new TheorySection(result, out).present();
    }
}
