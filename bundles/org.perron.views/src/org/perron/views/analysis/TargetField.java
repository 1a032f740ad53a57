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

/** A list for each thing to change, with its range beside it if the page has ranges. A lone list follows the selection. */
final class TargetField implements SettingField {
    private final FormContext form;
    private final List<TargetChooser> choosers = new ArrayList<>();
    private final List<TextField> ranges = new ArrayList<>();

    TargetField(FormContext form, TargetSetting setting, Optional<Setting<?>> range) {
        this.form = form;
        List<Map.Entry<String, String>> given = setting.in(form.initial());

        for (String label : setting.labels()) {
            int row = choosers.size();
            form.label(label);
            TargetChooser chooser = new TargetChooser(
                    FormContext.fill(new Combo(form.parent(), SWT.READ_ONLY), range.isPresent() ? 2 : 3),
                    row == 0 ? "largest elasticity" : "nothing else",
                    () -> {
                        ranges.stream().skip(row).findFirst().ifPresent(TextField::clear);
                        form.changed().run();
                    });
            chooser.show(form.session(), given.stream().skip(row).findFirst().flatMap(entry -> named(entry, setting)));
            choosers.add(chooser);
            range.ifPresent(known -> ranges.add(new TextField(
                    form,
                    known,
                    form.given(known.key()).stream().skip(row).findFirst().orElse(""),
                    "from : to")));
        }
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
        TargetChooser.selectedIn(form.session())
                .filter(any -> choosers.size() == 1)
                .ifPresent(selected -> choosers.get(0).show(form.session(), Optional.of(selected)));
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
            return setting
                    .in(
                            Settings.DEFAULTS.with(entry.getKey(), entry.getValue()),
                            form.session().model())
                    .stream()
                    .findFirst();
        } catch (InvalidSettingException gone) {
            return Optional.empty();
        }
    }
}
