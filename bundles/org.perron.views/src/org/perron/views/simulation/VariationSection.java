package org.perron.views.simulation;

import java.util.List;
import org.perron.model.edit.ViabilityEdits;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.scenario.VariationText;
import org.perron.model.scenario.Variations;
import org.perron.model.text.Words;
import org.perron.views.form.Form;
import org.perron.views.form.TrialEdits;

/** The random variation of parameters from step to step, and its correlations. */
final class VariationSection implements Section {
    /** In a larger model, only the parameters that vary have fields. */
    private static final int MAX_PARAMETERS = 60;

    @Override
    public String id() {
        return "variation";
    }

    @Override
    public String title() {
        return "Yearly variation";
    }

    @Override
    public String summary(LifeCycle model) {
        int count = Variations.varied(model).size();
        return count == 0 ? "None" : "In " + Words.count(count, "parameter");
    }

    @Override
    public void fill(SimulationForm form) {
        Form fields = form.fields();
        LifeCycle model = form.model();

        fields.remark(
                "A parameter can be drawn anew each " + form.step()
                        + ", with its value as the mean. Type a standard deviation (0.05), or a distribution and its standard deviation (gamma 0.3). To vary a transition or fertility, select it and use the Properties view.");
        List<Parameter> listed = fields.watch(() -> model.getParameters().size() > MAX_PARAMETERS
                ? Variations.varied(model)
                : List.copyOf(model.getParameters()));
        fields.watch(() -> listed.stream().map(Parameter::getName).toList());
        if (!listed.isEmpty()) {
            fields.row(() -> listed.forEach(parameter -> variation(form, parameter)));
        }
        if (fields.watch(() -> !Variations.varied(model).isEmpty())) {
            correlations(form);
        }
        fields.separator();
        fields.remark(
                "If the model has three or more years and no yearly variation yet, Perron can estimate the variation from the rates of those years.");
        fields.button("Estimate Yearly Variation…", () -> form.openRecipe("yearly"));
    }

    private static void variation(SimulationForm form, Parameter parameter) {
        form.fields()
                .wideText(
                        Words.name(parameter),
                        "constant",
                        () -> VariationText.of(parameter),
                        TrialEdits.store(
                                form.session(),
                                "Change Yearly Variation",
                                Parameter.class,
                                parameter,
                                ViabilityEdits::setVariation));
    }

    private static void correlations(SimulationForm form) {
        LifeCycle model = form.model();
        form.fields().separator();
        form.fields()
                .longText(
                        "Correlations",
                        () -> String.join("\n", ViabilityEdits.correlations(model)),
                        TrialEdits.store(
                                form.session(),
                                "Change Correlations",
                                LifeCycle.class,
                                model,
                                (edited, typed) -> ViabilityEdits.correlate(edited, lines(typed), true)));
        form.fields()
                .remark(
                        "Write one on each line. “f, s = 0.7” correlates two parameters that vary. “f = 0.3” correlates a parameter with its value in the previous "
                                + form.step() + ".");
    }

    private static List<String> lines(String text) {
        return text.lines().filter(line -> !line.isBlank()).toList();
    }
}
