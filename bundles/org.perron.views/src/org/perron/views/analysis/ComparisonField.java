package org.perron.views.analysis;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.perron.model.scenario.ScenarioModel;
import org.perron.study.Settings;
import org.perron.study.setting.ComparedScenarios;
import org.perron.ui.Controls;

/** The reference of a comparison, and the scenario to set against it, or all others. */
final class ComparisonField implements SettingField {
    private final FormContext form;
    private final String key;
    private final Combo reference;
    private final Combo treatment;
    private List<String> scenarios = List.of();

    ComparisonField(FormContext form, ComparedScenarios setting) {
        this.form = form;
        key = setting.key();
        reference = form.list("From", 1);
        treatment = form.list("To", 1);
        modelChanged();
        List<String> given = setting.in(form.initial());
        if (!given.isEmpty() && scenarios.containsAll(given)) {
            reference.select(scenarios.indexOf(given.get(0)));
            treatment.select(given.size() == 2 ? scenarios.indexOf(given.get(1)) + 1 : 0);
        }
    }

    @Override
    public void modelChanged() {
        List<String> names = ScenarioModel.namesIn(form.session().model());
        if (!names.equals(scenarios)) {
            scenarios = names;
            List<String> listed =
                    names.stream().limit(Controls.MAX_LIST_LENGTH + 1).toList();
            reference.setItems(listed.toArray(String[]::new));
            treatment.setItems(
                    Stream.concat(Stream.of("all others"), listed.stream()).toArray(String[]::new));
            reference.select(0);
            treatment.select(0);
        }
    }

    @Override
    public Settings addTo(Settings settings) {
        String first = reference.getText();
        if (reference.getSelectionIndex() == 0 && treatment.getSelectionIndex() == 0) {
            return settings;
        }
        Stream<String> others = treatment.getSelectionIndex() > 0
                ? Stream.of(treatment.getText())
                : scenarios.stream().filter(name -> !name.equals(first));
        return settings.with(key, Stream.concat(Stream.of(first), others).collect(Collectors.joining(",")));
    }
}
