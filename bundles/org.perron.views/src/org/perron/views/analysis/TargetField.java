package org.perron.views.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.perron.study.InvalidSettingException;
import org.perron.study.Setting;
import org.perron.study.Settings;
import org.perron.study.perturbation.PerturbationTarget;
import org.perron.study.setting.RangeSetting;
import org.perron.study.setting.TargetSetting;
import org.perron.ui.InputField;

/** A list for each thing to change, with its range beside it if the page has ranges. A lone list follows the selection. */
final class TargetField implements SettingField {
    private final FormContext form;
    private final List<TargetChooser> choosers = new ArrayList<>();
    private final List<PageField> ranges = new ArrayList<>();

    TargetField(FormContext form, TargetSetting setting, Optional<Setting<?>> range) {
        this.form = form;
        List<Map.Entry<String, String>> given = setting.in(form.initial());

        for (int row = 0; row < setting.labels().size(); row++) {
            form.label(setting.labels().get(row));
            TargetChooser chooser = addChooser(row, range.isPresent() ? 2 : 3);
            chooser.show(form.session(), row < given.size() ? named(given.get(row), setting) : Optional.empty());
            if (range.isPresent()) {
                addRange(row, range.get());
            }
        }
    }

    private TargetChooser addChooser(int row, int columns) {
        Combo list = FormContext.fill(new Combo(form.parent(), SWT.READ_ONLY), columns);
        TargetChooser chooser = new TargetChooser(list, row == 0 ? "most influential rate" : "nothing else", () -> {
            if (row < ranges.size()) {
                ranges.get(row).clear();
            }
            form.changed().run();
        });
        choosers.add(chooser);
        return chooser;
    }

    private void addRange(int row, Setting<?> range) {
        List<String> given = form.given(range.key());
        InputField field = InputField.of(form.parent(), range, 1).withPrompt("from : to");
        ranges.add(new PageField(form, range, field, row < given.size() ? given.get(row) : ""));
    }

    @Override
    public void modelChanged() {
        choosers.forEach(chooser -> chooser.show(form.session(), chooser.chosen()));
        IntStream.range(0, ranges.size())
                .forEach(row ->
                        ranges.get(row).setEnabled(choosers.get(row).chosen().isPresent()));
    }

    @Override
    public void selectionChanged() {
        Optional<PerturbationTarget> selected = TargetChooser.selectedIn(form.session());
        if (selected.isPresent() && choosers.size() == 1) {
            choosers.get(0).show(form.session(), selected);
        }
    }

    @Override
    public Settings addTo(Settings settings) {
        Settings all = settings;
        Set<PerturbationTarget> seen = new HashSet<>();
        for (int row = 0; row < choosers.size(); row++) {
            Optional<Map.Entry<String, String>> entry =
                    choosers.get(row).chosen().filter(seen::add).map(TargetSetting::entryOf);
            if (entry.isPresent()) {
                all = all.with(entry.get().getKey(), entry.get().getValue());
                all = ranges.isEmpty()
                        ? all
                        : all.with(RangeSetting.KEY, ranges.get(row).accepted());
            }
        }
        return all;
    }

    /** Empty if it has left the model since it was chosen. */
    private Optional<PerturbationTarget> named(Map.Entry<String, String> entry, TargetSetting setting) {
        try {
            Settings one = Settings.DEFAULTS.with(entry.getKey(), entry.getValue());
            return setting.in(one, form.session().model()).stream().findFirst();
        } catch (InvalidSettingException gone) {
            return Optional.empty();
        }
    }
}
