package org.perron.views.analysis;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.perron.model.text.TypedInput;
import org.perron.study.InvalidSettingException;
import org.perron.study.Settings;
import org.perron.study.setting.SavedSetting;
import org.perron.study.setting.SettingKinds;
import org.perron.ui.Controls;

/** A simulation setting. It shows the model's value and changes it there, so every page and report has the same. */
final class SavedField implements SettingField {
    private final FormContext form;
    private final SavedSetting<?> setting;
    private final Consumer<String> show;
    private Optional<String> shown = Optional.empty();

    SavedField(FormContext form, SavedSetting<?> setting) {
        this.form = form;
        this.setting = setting;
        if (SettingKinds.isOnOff(setting)) {
            show = checkBox();
        } else {
            form.label(setting.label());
            show = setting.choices().isEmpty() ? textField() : list();
        }
        modelChanged();
    }

    /** Text that is being typed is left alone, unless the model's value has changed. */
    @Override
    public void modelChanged() {
        Optional<String> saved = Optional.of(setting.savedText(form.session().model()));
        if (!saved.equals(shown)) {
            shown = saved;
            show.accept(saved.get());
        }
    }

    @Override
    public Settings addTo(Settings settings) {
        return settings;
    }

    private Consumer<String> checkBox() {
        Button box = explained(FormContext.fill(new Button(form.parent(), SWT.CHECK), 4));
        box.setText(Controls.literal(setting.label()));
        box.addListener(SWT.Selection, event -> save(Boolean.toString(box.getSelection())));
        return saved -> box.setSelection(Boolean.parseBoolean(saved));
    }

    private Consumer<String> list() {
        Combo combo = explained(FormContext.fill(new Combo(form.parent(), SWT.READ_ONLY), 1));
        combo.setItems(setting.choices().toArray(String[]::new));
        // Scrolling the page past a list must not change the model.
        combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        combo.addListener(SWT.Selection, event -> save(combo.getText()));
        return saved -> combo.select(setting.choices().indexOf(saved));
    }

    private Consumer<String> textField() {
        Text text = explained(FormContext.fill(new Text(form.parent(), SWT.BORDER), 1));
        text.setMessage(TypedInput.number(setting.whenUnset()).isPresent() ? setting.whenUnset() : "not set");
        Listener commit = event -> {
            if (save(text.getText().strip())) {
                text.setText(setting.savedText(form.session().model()));
            }
        };
        text.addListener(SWT.DefaultSelection, commit);
        text.addListener(SWT.FocusOut, commit);
        return text::setText;
    }

    private <C extends Control> C explained(C control) {
        control.setToolTipText(Controls.literal(setting.meaning() + " It is saved with the model."));
        return control;
    }

    /** Whether the text fitted, and was another than the model's. */
    private boolean save(String typed) {
        try {
            setting.in(Settings.DEFAULTS.with(setting.key(), typed));
        } catch (InvalidSettingException unfit) {
            form.complain().accept(setting.label() + ": " + unfit.reason() + ".");
            return false;
        }
        form.complain().accept("");
        if (shown.equals(Optional.of(typed))) {
            return false;
        }
        form.session()
                .history()
                .change(
                        "Change Simulation Setting",
                        () -> setting.save(form.session().model(), typed));
        modelChanged();
        return true;
    }
}
