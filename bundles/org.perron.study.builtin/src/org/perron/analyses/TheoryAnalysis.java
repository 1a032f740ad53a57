package org.perron.analyses;

import java.util.function.DoubleConsumer;
import org.perron.analysis.Quantity;
import org.perron.report.summary.Summary;
import org.perron.study.Settings;
import org.perron.study.engine.ModelStudy;

/** The Perron–Frobenius case, the characteristic equation, the modes and the ergodic limit. */
public final class TheoryAnalysis extends BuiltInAnalysis {

    @Override
    boolean appliesTo(ModelStudy study, Settings settings) {
        return study.whyNotDense().isEmpty();
    }

    @Override
    Quantity<BuiltInResult> compute(ModelStudy study, Settings settings, DoubleConsumer progress) {
        return Summary.of(study).map(summary -> new TheoryResult(Theory.of(summary)));
    }
}
