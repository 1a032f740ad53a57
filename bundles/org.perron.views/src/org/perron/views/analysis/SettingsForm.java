package org.perron.views.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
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
import org.perron.ui.session.ModelSession;
import org.perron.views.Views;

/**
 * The settings of one page as labelled controls. So that the answer is in view, they start behind a link, unless they
 * choose what the page is about or fill only one row. Those that are saved with the model are in the Simulation view.
 */
final class SettingsForm {
    private static final int SHOWN_AT_FIRST = 5;
    private static final int PER_ROW = 2;

    /** It changes no result, so the window always uses every processor. */
    private static final String THREADS = "threads";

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
        Composite links = Controls.grid(area, layout -> layout.numColumns(2).spacing(16, 0));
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
        boolean inView = settings.size() <= PER_ROW || settings.stream().anyMatch(SettingsForm::choosesSubject);
        int room = inView ? SHOWN_AT_FIRST : 0;
        for (Setting<?> setting :
                settings.stream().filter(SettingsForm::hasOwnField).toList()) {
            FormContext form = new FormContext(room > 0 ? first : rest, session, initial, changed, complain);
            fields.add(field(form, setting, range));
            room -= roomFor(setting);
        }
        Controls.setShown(first, first.getChildren().length > 0);
        if (rest.getChildren().length > 0) {
            addLinkTo(rest, links, first.getVisible() ? "More settings" : "Settings");
        }
        if (settings.stream().anyMatch(SavedSetting.class::isInstance)) {
            Controls.link(links, "Simulation settings", () -> Views.show(Views.SIMULATION, "settings"));
        }
        Controls.setShown(links, links.getChildren().length > 0);
    }

    private static boolean choosesSubject(Setting<?> setting) {
        return setting instanceof TargetSetting || setting instanceof ComparedScenarios;
    }

    private static boolean hasOwnField(Setting<?> setting) {
        boolean elsewhere = setting instanceof RangeSetting || setting instanceof SavedSetting;
        return !elsewhere
                && !(setting instanceof FlagOnlySetting)
                && !setting.key().equals(THREADS);
    }

    /** The scenarios of a comparison leave no room, because its other settings are seldom needed. */
    private static int roomFor(Setting<?> setting) {
        if (setting instanceof ComparedScenarios) {
            return SHOWN_AT_FIRST;
        }
        return setting instanceof TargetSetting targets ? targets.labels().size() + 1 : 1;
    }

    private void addLinkTo(Composite hidden, Composite links, String text) {
        Link link = Controls.link(links, text, () -> show(hidden, !hidden.getVisible()));
        link.addListener(SWT.Selection, event -> {
            Controls.setLinkText(link, hidden.getVisible() ? "Hide " + text.toLowerCase(Locale.ROOT) : text);
            resized.run();
        });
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

        String initial = form.given(setting.key()).stream().findFirst().orElse(setting.defaultText());
        String prompt = setting.defaultText().isEmpty() ? "optional" : setting.defaultText();
        return new PageField(form, setting, form.field(setting).withPrompt(prompt), initial);
    }
}
