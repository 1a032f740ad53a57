package org.perron.views.analysis;

import org.perron.model.text.TypedInput;
import org.perron.study.Settings;
import org.perron.study.setting.SavedSetting;
import org.perron.ui.Controls;
import org.perron.ui.InputField;

/** A simulation setting. It shows the model's value and changes it there, so every page and report has the same. */
final class SavedField implements SettingField {
    private final FormContext form;
    private final SavedSetting<?> setting;
    private final InputField field;
    private String shown;

    SavedField(FormContext form, SavedSetting<?> setting) {
        this.form = form;
        this.setting = setting;
        String prompt = TypedInput.number(setting.whenUnset()).isPresent() ? setting.whenUnset() : "not set";
        field = form.field(setting).withPrompt(prompt).onCommit(this::save).onEscape(this::showSaved);
        field.control().setToolTipText(Controls.literal(setting.meaning() + " It is saved with the model."));
        showSaved();
    }

    /** Text that is being typed is left alone, unless the model's value has changed. */
    @Override
    public void modelChanged() {
        if (!setting.savedText(form.session().model()).equals(shown)) {
            showSaved();
        }
    }

    @Override
    public Settings addTo(Settings settings) {
        return settings;
    }

    private void showSaved() {
        shown = setting.savedText(form.session().model());
        field.setText(shown);
        form.complain().accept(setting, "");
    }

    private void save() {
        String typed = field.text().strip();
        if (form.accepts(setting, typed) && !typed.equals(shown)) {
            form.session()
                    .history()
                    .change(
                            "Change Simulation Setting",
                            () -> setting.save(form.session().model(), typed));
            showSaved();
        }
    }
}
