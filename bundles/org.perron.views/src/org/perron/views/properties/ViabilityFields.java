package org.perron.views.properties;

import java.util.Optional;
import java.util.function.Supplier;
import org.perron.analysis.stochastic.Interval;
import org.perron.model.edit.SampleEdits;
import org.perron.model.edit.ViabilityEdits;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.SampleSizes;
import org.perron.model.scenario.VariationText;
import org.perron.model.text.Numbers;
import org.perron.ui.session.ModelSession;
import org.perron.ui.session.SharedEdits;
import org.perron.views.Views;
import org.perron.views.form.Form;
import org.perron.views.form.TrialEdits;

/** The fields of one element that simulations use: its sample size, its yearly variation, and whether it is counted. */
record ViabilityFields(Form form, ModelSession session) {
    private static final String VARIATION_PROMPT = "a standard deviation, such as 0.05";

    void stage(Stage stage) {
        form.text(
                "Sample size",
                "individuals followed, if known",
                () -> SampleSizes.of(stage, session.scenario())
                        .map(sample -> Numbers.exact(sample.getSize()))
                        .orElse(""),
                typed -> TrialEdits.change(
                        session,
                        "Change Sample Size",
                        target -> SampleEdits.setSize(
                                target.of(Stage.class, stage),
                                target.of(session.scenario()),
                                SampleEdits.size(typed))));

        form.check(
                "Count in the population size",
                stage::isCounted,
                counted -> SharedEdits.setCounted(session, stage, counted));
        form.link("Removals and releases", () -> Views.show(Views.SIMULATION, "plans"));
    }

    /** Such as "7 of 11; 95% confidence limits 0.35 to 0.85". */
    void arc(Arc arc, Supplier<Optional<Double>> rate) {
        form.remark(() -> rate.get()
                .flatMap(value -> SampleSizes.of(arc.getSource(), session.scenario())
                        .map(sample -> {
                            Interval limits = SampleSizes.interval(arc, value, sample);
                            return SampleSizes.counts(arc, value, sample) + "; 95% confidence limits "
                                    + Numbers.rounded(limits.low(), 2) + " to "
                                    + Numbers.rounded(limits.high(), 2) + ".";
                        }))
                .orElse(""));
        form.text(
                "Yearly variation",
                VARIATION_PROMPT,
                () -> ViabilityEdits.parameterOf(arc).map(VariationText::of).orElse(""),
                TrialEdits.store(
                        session,
                        "Change Yearly Variation",
                        Arc.class,
                        arc,
                        (edited, typed) -> ViabilityEdits.setVariation(ViabilityEdits.ensureParameter(edited), typed)));
    }

    void parameter(Parameter parameter) {
        form.text(
                "Yearly variation",
                VARIATION_PROMPT,
                () -> VariationText.of(parameter),
                TrialEdits.store(
                        session, "Change Yearly Variation", Parameter.class, parameter, ViabilityEdits::setVariation));
    }
}
