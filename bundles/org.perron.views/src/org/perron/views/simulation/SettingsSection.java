package org.perron.views.simulation;

import java.util.List;
import java.util.Optional;
import org.perron.diagram.paint.Ink;
import org.perron.model.input.InputValues;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.SimulationSettings;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.text.Numbers;
import org.perron.model.text.Timescale;
import org.perron.model.text.Words;
import org.perron.study.Setting;
import org.perron.study.engine.RegisteredAnalysis;
import org.perron.study.setting.SavedSetting;
import org.perron.ui.Controls;
import org.perron.ui.session.SharedEdits;
import org.perron.views.form.Form;

/** The settings of a simulation that are saved in the model. Their checks and help come from the analysis. */
final class SettingsSection implements Section {
    private static final String ANALYSIS = "simulate";
    private static final int MAX_STAGE_BOXES = 60;
    private static final int DIGITS = 4;

    @Override
    public String id() {
        return "settings";
    }

    @Override
    public String title() {
        return "Settings";
    }

    @Override
    public String summary(LifeCycle model) {
        SimulationSettings settings = Elements.simulationOf(model);
        String horizon = Timescale.of(model)
                .duration(settings.getSteps(), DIGITS)
                .optional()
                .orElse(Words.count(settings.getSteps(), "step"));
        return Words.count(settings.getRuns(), "run") + " of " + horizon;
    }

    @Override
    public void fill(SimulationForm form) {
        Form fields = form.fields();
        LifeCycle model = form.model();
        boolean demographic = fields.watch(() -> Elements.simulationOf(model).isDemographic());
        String usualThreshold = fields.watch(() -> Numbers.readable(Elements.defaultThreshold(model, demographic)));
        fields.row(() -> {
            text(form, "steps", "Time horizon (" + form.step() + "s)", "");
            text(form, "threshold", "Quasi-extinction threshold", usualThreshold);
            text(form, "runs", "Runs", "");
            text(form, "seed", "Seed", "");
            text(
                    form,
                    "uncertainty",
                    "Uncertainty draws",
                    setting("uncertainty").whenUnset());
        });
        fields.remark(
                "The risk is the proportion of runs that fall below the threshold within the time horizon. If the threshold is empty, it is "
                        + setting("threshold").whenUnset()
                        + ". Uncertainty draws are used only if rates have an uncertainty or a sample size.");
        fields.separator();
        SavedSetting<?> stochasticity = setting("demographic");
        fields.check(
                stochasticity.label(),
                () -> Elements.simulationOf(model).isDemographic(),
                on -> save(form, stochasticity, on.toString()));
        fields.remark(stochasticity.meaning());
        if (demographic) {
            SavedSetting<?> births = setting("births");
            fields.row(() -> fields.choice(
                    births.label(),
                    births::choices,
                    Words::capitalised,
                    () -> births.savedText(model),
                    chosen -> save(form, births, chosen)));
            fields.remark(births.meaning());
        }
        fields.separator();
        countedStages(form);
    }

    private static void countedStages(SimulationForm form) {
        Form fields = form.fields();
        List<Stage> stages = fields.watch(() -> List.copyOf(form.model().getStages()));
        fields.watch(() -> stages.stream().map(Stage::getName).toList());
        fields.line(() -> "Stages that count towards the threshold and the carrying capacity", Ink.TEXT);
        if (stages.size() > MAX_STAGE_BOXES) {
            fields.remark("To leave a stage out, select it and use the Properties view.");
            return;
        }
        fields.row(() -> {
            for (Stage stage : stages) {
                fields.check(
                        Words.name(stage),
                        stage::isCounted,
                        counted -> SharedEdits.setCounted(form.session(), stage, counted));
            }
        });
    }

    private static void text(SimulationForm form, String key, String label, String prompt) {
        SavedSetting<?> setting = setting(key);
        form.fields()
                .text(label, prompt, () -> setting.savedText(form.model()), typed -> {
                    try {
                        setting.in(InputValues.EMPTY_FORM.with(key, typed.strip()));
                    } catch (InvalidInputException unfit) {
                        return Optional.of(label + ": " + unfit.reason() + ".");
                    }
                    save(form, setting, typed.strip());
                    return Optional.empty();
                })
                .setToolTipText(Controls.literal(setting.meaning()));
    }

    private static void save(SimulationForm form, SavedSetting<?> setting, String text) {
        form.change("Change Simulation Setting", () -> setting.save(form.model(), text));
    }

    private static SavedSetting<?> setting(String key) {
        for (Setting<?> setting :
                RegisteredAnalysis.find(ANALYSIS).orElseThrow().settings()) {
            if (setting instanceof SavedSetting<?> saved && saved.key().equals(key)) {
                return saved;
            }
        }
        throw new IllegalStateException("The simulation has no saved setting " + key);
    }
}
