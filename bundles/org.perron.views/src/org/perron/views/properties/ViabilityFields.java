package org.perron.views.properties;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perron.analysis.stochastic.Interval;
import org.perron.model.edit.SampleEdits;
import org.perron.model.edit.ViabilityEdits;
import org.perron.model.input.InputValues;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.ActionKind;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.query.SampleSizes;
import org.perron.model.scenario.CatastropheText;
import org.perron.model.scenario.VariationText;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.ui.session.ModelSession;

/** The fields for samples, yearly variation, catastrophes and management. They take the same text as the flags. */
record ViabilityFields(Form form, ModelSession session) {
    private static final String VARIATION_PROMPT = "a standard deviation, such as 0.05";

    void model(LifeCycle model) {
        form.heading("Viability");
        form.text(
                "Carrying capacity",
                "none",
                model::getCeiling,
                store("Change Carrying Capacity", LifeCycle.class, model, ViabilityEdits::setCeiling));
        form.longText(
                "Catastrophes",
                () -> model.getCatastrophes().stream().map(CatastropheText::of).collect(Collectors.joining("\n")),
                store(
                        "Change Catastrophes",
                        LifeCycle.class,
                        model,
                        (edited, typed) -> ViabilityEdits.addCatastrophes(edited, lines(typed), true)));
        form.remark(() -> "One to a line, with its probability in a step and factors on rates or parameters, such as: "
                + CatastropheText.EXAMPLE.replace('×', '*'));
        form.longText(
                "Correlations",
                () -> String.join("\n", ViabilityEdits.correlations(model)),
                store(
                        "Change Correlations",
                        LifeCycle.class,
                        model,
                        (edited, typed) -> ViabilityEdits.correlate(edited, lines(typed), true)));
        form.remark(
                () ->
                        "Of parameters with yearly variation, such as: f, s = 0.7. One name alone is correlated from year to year.");
    }

    void stage(Stage stage) {
        form.text(
                "Sample size",
                "individuals followed, if known",
                () -> SampleSizes.of(stage, session.scenario())
                        .map(sample -> Numbers.exact(sample.getSize()))
                        .orElse(""),
                store(
                        "Change Sample Size",
                        Stage.class,
                        stage,
                        (edited, typed) -> SampleEdits.setSize(edited, scenarioOf(edited), SampleEdits.size(typed))));
        action("Remove", ActionKind.REMOVAL, stage, "such as 10, 5%, or 10 when N > 500");
        action("Release", ActionKind.RELEASE, stage, "such as 20 at 1-5");
        form.check(
                "Counts towards size and risk",
                stage::isCounted,
                counted -> session.history().change("Change What Counts", () -> stage.setCounted(counted)));
    }

    /** Such as "7 of 11; 95% limits 0.35 to 0.85". */
    void arc(Arc arc, Supplier<Optional<Double>> rate) {
        form.remark(() -> rate.get()
                .flatMap(value -> SampleSizes.of(arc.getSource(), session.scenario())
                        .map(sample -> {
                            Interval limits = SampleSizes.interval(arc, value, sample);
                            return SampleSizes.counts(arc, value, sample) + "; 95% limits "
                                    + Numbers.significant(limits.low(), 2) + " to "
                                    + Numbers.significant(limits.high(), 2) + ".";
                        }))
                .orElse(""));
        form.text(
                "Yearly variation",
                VARIATION_PROMPT,
                () -> ViabilityEdits.parameterOf(arc).map(VariationText::of).orElse(""),
                store(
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
                store("Change Yearly Variation", Parameter.class, parameter, ViabilityEdits::setVariation));
    }

    private void action(String title, ActionKind kind, Stage stage, String prompt) {
        form.text(
                title,
                prompt,
                () -> ViabilityEdits.actionText(kind, stage, session.scenario()),
                store(
                        "Change " + Words.capitalised(kind.getLiteral()),
                        Stage.class,
                        stage,
                        (edited, typed) -> ViabilityEdits.setAction(kind, edited, scenarioOf(edited), typed)));
    }

    /** The one on show, in the model or the copy that an element belongs to. */
    private Optional<Scenario> scenarioOf(EObject element) {
        return session.scenario()
                .map(shown -> Elements.modelOf(element)
                        .getScenarios()
                        .get(session.model().getScenarios().indexOf(shown)));
    }

    /** The edit is tried on a copy first, so that one which is refused leaves no step to undo. */
    private <E extends EObject> Form.Store store(String label, Class<E> type, E element, BiConsumer<E, String> edit) {
        return typed -> {
            EcoreUtil.Copier copier = new EcoreUtil.Copier();
            copier.copy(session.model());
            copier.copyReferences();
            try {
                edit.accept(type.cast(copier.get(element)), typed);
            } catch (InvalidInputException refusal) {
                return Optional.of(refusal.describe(InputValues.EMPTY_FORM));
            }
            session.history().change(label, () -> edit.accept(element, typed));
            return Optional.empty();
        };
    }

    private static List<String> lines(String text) {
        return text.lines().filter(line -> !line.isBlank()).toList();
    }
}
