package org.perron.validation.internal;

import java.util.List;
import org.perron.model.edit.Durations;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.text.Numbers;
import org.perron.model.text.Timescale;
import org.perron.model.text.Words;
import org.perron.validation.Fix;
import org.perron.validation.Remark;
import org.perron.validation.Rule;
import org.perron.validation.Subject;
import org.perron.validation.engine.Inspection;

/** Advises when the rate of leaving a stage does not fit its declared duration (Kendall et al. 2019). */
public final class StageDurationRule implements Rule {
    /** Wide enough for rates that were printed with three digits. */
    private static final double TOLERANCE = 0.01;

    @Override
    public List<Remark> check(Subject subject) {
        int time = Inspection.of(subject).evaluation().time();
        Fix fix = new Fix(
                "Adjust the rates to match the durations",
                (model, elements) -> Durations.correctRates(Evaluation.at(model, time)));
        return Durations.of(Inspection.of(subject).evaluation()).stream()
                .filter(timing -> Math.abs(timing.actual() - timing.implied()) > TOLERANCE * timing.implied())
                .map(timing -> remark(timing).withFix(fix))
                .toList();
    }

    private static Remark remark(Durations.Timing timing) {
        Stage stage = timing.fates().stage();
        String stepNoun = Timescale.of(Elements.modelOf(stage)).stepNoun();
        String message = Words.quoted(stage) + " lasts " + Words.amount(Numbers.readable(stage.getDuration()), stepNoun)
                + ", so " + Numbers.percent(timing.implied(), 3) + " of its survivors should leave it each " + stepNoun
                + ", but " + Numbers.percent(timing.actual(), 3) + " do. Individuals leave the stage too "
                + (timing.actual() > timing.implied() ? "soon" : "late") + ", which biases λ.";
        return Remark.about(List.of(stage), message);
    }
}
