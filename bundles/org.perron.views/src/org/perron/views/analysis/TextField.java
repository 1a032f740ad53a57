package org.perron.views.analysis;

import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.perron.study.InvalidSettingException;
import org.perron.study.Setting;
import org.perron.study.Settings;
import org.perron.ui.Controls;

/** A setting that is typed. It takes effect on Enter or on leaving the field, if it fits. */
final class TextField implements SettingField {
    private final FormContext form;
    private final Setting<?> setting;

    private final Text text;
    private String accepted;

    /** @param prompt what an empty field shows if the setting has no default */
    TextField(FormContext form, Setting<?> setting, String initial, String prompt) {
        this.form = form;
        this.setting = setting;

        accepted = initial;
        text = FormContext.fill(new Text(form.parent(), SWT.BORDER), 1);
        text.setText(initial);
        text.setMessage(setting.defaultText().isEmpty() ? prompt : setting.defaultText());
        text.setToolTipText(Controls.literal(setting.help()));
        IntStream.of(SWT.DefaultSelection, SWT.FocusOut).forEach(type -> text.addListener(type, event -> commit()));
    }

    String accepted() {
        return accepted;
    }

    /** A field that does not apply forgets its text. */
    void setEnabled(boolean enabled) {
        text.setEnabled(enabled);
        if (!enabled) {
            clear();
        }
    }

    void clear() {
        accepted = "";
        text.setText("");
    }

    @Override
    public Settings addTo(Settings settings) {
        return accepted.isEmpty() ? settings : settings.with(setting.key(), accepted);
    }

    private void commit() {
        String typed = text.getText().strip();
        try {
            if (!typed.isEmpty()) {
                setting.in(Settings.DEFAULTS.with(setting.key(), typed));
            }
        } catch (InvalidSettingException unfit) {
            form.complain().accept(setting.label() + ": " + unfit.reason() + ".");
            return;
        }
        form.complain().accept("");
        if (!typed.equals(accepted)) {
            accepted = typed;
            form.changed().run();
        }
    }
}
