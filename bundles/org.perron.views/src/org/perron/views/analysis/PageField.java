package org.perron.views.analysis;

import org.perron.study.Setting;
import org.perron.study.Settings;
import org.perron.ui.InputField;

/** A setting of one page only. What is typed takes effect on Enter or on leaving the field, if it fits. */
final class PageField implements SettingField {
    private final FormContext form;
    private final Setting<?> setting;
    private final InputField field;
    private String accepted;

    PageField(FormContext form, Setting<?> setting, InputField field, String initial) {
        this.form = form;
        this.setting = setting;
        this.field = field;
        accepted = initial;
        field.setText(initial);
        field.onCommit(this::commit).onEscape(this::showAccepted);
    }

    String accepted() {
        return accepted;
    }

    /** A field that does not apply forgets its text. */
    void setEnabled(boolean enabled) {
        field.control().setEnabled(enabled);
        if (!enabled) {
            clear();
        }
    }

    void clear() {
        accepted = "";
        showAccepted();
    }

    @Override
    public Settings addTo(Settings settings) {
        return accepted.isEmpty() ? settings : settings.with(setting.key(), accepted);
    }

    private void showAccepted() {
        field.setText(accepted);
        form.complain().accept(setting, "");
    }

    private void commit() {
        String typed = field.text().strip();
        if (typed.isEmpty()) {
            form.complain().accept(setting, "");
        } else if (!form.accepts(setting, typed)) {
            return;
        }
        if (!typed.equals(accepted)) {
            accepted = typed;
            form.changed().run();
        }
    }
}
