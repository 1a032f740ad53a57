package org.perron.views.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.perron.diagram.paint.Ink;
import org.perron.study.Setting;
import org.perron.study.Settings;
import org.perron.study.setting.ComparedScenarios;
import org.perron.study.setting.FlagOnlySetting;
import org.perron.study.setting.RangeSetting;
import org.perron.study.setting.SavedSetting;
import org.perron.study.setting.TargetSetting;
import org.perron.ui.Controls;
import org.perron.ui.Theme;
import org.perron.ui.session.ModelSession;

/** The settings of one page as labelled controls. Those beyond the first few are behind a link. */
final class SettingsForm {
    private static final int SHOWN_AT_FIRST = 5;

    private final Composite area;
    private final Runnable resized;
    private final List<SettingField> fields = new ArrayList<>();

    /** @param resized runs when the form needs another height */
    SettingsForm(
            Composite parent,
            ModelSession session,
            List<Setting<?>> settings,
            Settings initial,
            Runnable changed,
            Runnable resized) {
        this.resized = resized;
        area = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(area);
        GridLayoutFactory.fillDefaults().applyTo(area);
        Composite first = grid();
        Composite rest = grid();
        Label complaint = Controls.paragraph(area, "", Ink.ERROR);
        Stream.of(rest, complaint).forEach(part -> Controls.setShown(part, false));
        // Each field has its own message, so that accepting one field does not hide what is wrong with another.
        Map<Setting<?>, String> complaints = new LinkedHashMap<>();
        BiConsumer<Setting<?>, String> complain = (setting, text) -> {
            if (text.equals(complaints.getOrDefault(setting, ""))) {
                return;
            }
            complaints.put(setting, text);
            complaints.values().removeIf(String::isEmpty);
            complaint.setText(Controls.literal(String.join("\n", complaints.values())));
            show(complaint, !complaints.isEmpty());
        };
        Optional<Setting<?>> range =
                settings.stream().filter(RangeSetting.class::isInstance).findFirst();
        int room = SHOWN_AT_FIRST;
        for (Setting<?> setting : settings) {
            if (setting instanceof RangeSetting || setting instanceof FlagOnlySetting) {
                continue;
            }
            FormContext form = new FormContext(room > 0 ? first : rest, session, initial, changed, complain);
            fields.add(field(form, setting, range));
            room -= setting instanceof TargetSetting targets ? targets.labels().size() + 1 : 1;
        }
        if (rest.getChildren().length > 0) {
            Link more = new Link(area, SWT.NONE);
            more.setText("<a>More settings</a>");
            more.setLinkForeground(Theme.colour(Ink.ACCENT));
            GridDataFactory.swtDefaults().applyTo(more);
            more.addListener(SWT.Selection, event -> {
                more.setText(rest.getVisible() ? "<a>More settings</a>" : "<a>Fewer settings</a>");
                show(rest, !rest.getVisible());
            });
        }
        Controls.setShown(area, !fields.isEmpty());
    }

    /** What the controls ask for, in the model as it is now. */
    Settings read() {
        Settings settings = Settings.DEFAULTS;
        for (SettingField field : fields) {
            field.modelChanged();
            settings = field.addTo(settings);
        }
        return settings;
    }

    void selectionChanged() {
        fields.forEach(SettingField::selectionChanged);
    }

    void dispose() {
        area.dispose();
    }

    private Composite grid() {
        Composite grid = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
        GridLayoutFactory.fillDefaults().numColumns(4).applyTo(grid);
        return grid;
    }

    private void show(Control control, boolean shown) {
        Controls.setShown(control, shown);
        resized.run();
    }

    private static SettingField field(FormContext form, Setting<?> setting, Optional<Setting<?>> range) {
        if (setting instanceof TargetSetting targets) {
            return new TargetField(form, targets, range);
        }
        if (setting instanceof ComparedScenarios scenarios) {
            return new ComparisonField(form, scenarios);
        }
        if (setting instanceof SavedSetting<?> saved) {
            return new SavedField(form, saved);
        }
        String initial = form.given(setting.key()).stream().findFirst().orElse(setting.defaultText());
        String prompt = setting.defaultText().isEmpty() ? "default" : setting.defaultText();
        return new PageField(form, setting, form.field(setting).withPrompt(prompt), initial);
    }
}
