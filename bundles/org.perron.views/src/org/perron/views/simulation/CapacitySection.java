package org.perron.views.simulation;

import java.util.List;
import org.perron.model.edit.ViabilityEdits;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.text.Numbers;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;
import org.perron.views.form.Form;
import org.perron.views.form.TrialEdits;

/** The carrying capacity. */
final class CapacitySection implements Section {

    @Override
    public String id() {
        return "capacity";
    }

    @Override
    public String title() {
        return "Carrying capacity";
    }

    @Override
    public String summary(LifeCycle model) {
        if (!Elements.hasCeiling(model)) {
            return "None";
        }
        return TypedInput.number(model.getCeiling())
                .map(number -> Words.amount(Numbers.readable(number), "individual"))
                .orElse("Set by a formula");
    }

    @Override
    public void fill(SimulationForm form) {
        Form fields = form.fields();
        LifeCycle model = form.model();

        fields.remark(
                "If the population exceeds the carrying capacity at the end of any " + form.step()
                        + ", all stages are reduced in proportion. Type a number of individuals or a formula, or leave the field empty for no limit.");
        fields.formula(
                "Carrying capacity",
                "none",
                model,
                model::getCeiling,
                TrialEdits.store(
                        form.session(),
                        "Change Carrying Capacity",
                        LifeCycle.class,
                        model,
                        ViabilityEdits::setCeiling));
        fields.remark(() -> countedStages(model));
        fields.remark(
                "To let a plan or a catastrophe change the capacity, use a parameter here, and change that parameter.");
    }

    private static String countedStages(LifeCycle model) {
        List<Stage> leftOut =
                model.getStages().stream().filter(stage -> !stage.isCounted()).toList();
        String start = "The population starts with "
                + Words.amount(Numbers.readable(Elements.countedStart(model)), "individual");
        return start + (leftOut.isEmpty() ? "." : ", not counting " + Words.names(leftOut) + " (see Settings).");
    }
}
