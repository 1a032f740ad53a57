package org.perron.views.analysis;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.perron.study.Setting;
import org.perron.study.Settings;
import org.perron.study.setting.SavedSetting;
import org.perron.ui.Controls;

/** A setting that is ticked. One that the model has on is shown so, and only the model can turn it off. */
final class OnOffField implements SettingField {
    private final FormContext form;
    private final Setting<?> setting;
    private final Button box;
    private boolean asked;

    OnOffField(FormContext form, Setting<?> setting, boolean initial) {
        this.form = form;
        this.setting = setting;
        asked = initial;
        box = FormContext.fill(new Button(form.parent(), SWT.CHECK), 4);
        box.setToolTipText(Controls.literal(setting.help()));
        box.addListener(SWT.Selection, event -> {
            asked = box.getSelection();
            form.changed().run();
        });
        modelChanged();
    }

    @Override
    public void modelChanged() {
        boolean saved = Boolean.parseBoolean(
                SavedSetting.defaultText(setting, form.session().model()));
        box.setText(Controls.literal(setting.label() + (saved ? ", as the model says" : "")));
        box.setSelection(saved || asked);
        box.setEnabled(!saved);
    }

    @Override
    public Settings addTo(Settings settings) {
        return settings.with(setting.key(), asked);
    }
}
