package org.perron.views.simulation;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Rates;
import org.perron.model.lifecycle.ActionOverride;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ValueOverride;
import org.perron.model.query.Overrides;
import org.perron.model.text.Words;
import org.perron.study.perturbation.PerturbationTarget;
import org.perron.ui.session.FormulaEntry;
import org.perron.views.form.Form;

/** The fields for the rates and parameters that a scenario changes. */
record RateChangeFields(SimulationForm form, Scenario scenario) {
    /** A scenario that was imported as a matrix changes every rate, and is easier to read as a table. */
    private static final int MAX_CHANGES = 20;

    void fill() {
        Form fields = form.fields();
        List<ValueOverride> changes = fields.watch(() -> scenario.getOverrides().stream()
                .filter(change -> !(change instanceof ActionOverride))
                .toList());
        if (changes.size() > MAX_CHANGES) {
            fields.remark(Words.quoted(scenario) + " changes " + Words.count(changes.size(), "rate") + ".");
            form.scenariosButton("Edit Rates in Scenarios");
            return;
        }
        changes.forEach(this::change);
    }

    void addButton() {
        if (form.fields().watch(() -> firstUnchanged().isPresent())) {
            form.editButton(
                    "Add Rate Change",
                    () -> Rates.setOverride(
                            scenario, Overrides.create(firstUnchanged().orElseThrow(), "1", true)));
        }
    }

    private void change(ValueOverride change) {
        Form fields = form.fields();
        fields.row(() -> {
            fields.choice(
                    "Rate or parameter",
                    () -> choicesFor(change),
                    RateChangeFields::name,
                    () -> Overrides.ownerOf(change),
                    owner -> setOwner(change, owner));
            fields.choice(
                    "Change",
                    () -> List.of(true, false),
                    relative -> relative ? "Multiply by" : "Set to",
                    change::isRelative,
                    relative -> setRelative(change, relative));
            fields.formula("Value", "", form.model(), change::getValue, typed -> setValue(change, typed));
            form.deleteButton("Delete Rate Change", () -> Edits.delete(List.of(change)));
        });
        fields.remark(() -> "Under current management: " + Overrides.ownFormula(Overrides.ownerOf(change)));
        fields.separator();
    }

    private Optional<String> setValue(ValueOverride change, String typed) {
        Optional<String> refusal = FormulaChecks.whyNotFormula(typed);
        if (refusal.isEmpty()) {
            FormulaEntry.commit(form.site().getShell(), form.session(), "Change Value", typed, change::setValue);
        }
        return refusal;
    }

    /** A factor makes no sense as a value, nor a value as a factor, so the change starts again from having no effect. */
    private void setRelative(ValueOverride change, boolean relative) {
        if (relative != change.isRelative()) {
            form.change("Change Value", () -> {
                change.setRelative(relative);
                change.setValue(relative ? "1" : Overrides.ownFormula(Overrides.ownerOf(change)));
            });
        }
    }

    private void setOwner(ValueOverride change, EObject owner) {
        if (owner != Overrides.ownerOf(change)) {
            String value = change.isRelative() ? change.getValue() : Overrides.ownFormula(owner);
            form.change(
                    "Change Value",
                    () -> EcoreUtil.replace(change, Overrides.create(owner, value, change.isRelative())));
        }
    }

    private Optional<EObject> firstUnchanged() {
        Set<EObject> changed = changedOwners();
        return owners().filter(owner -> !changed.contains(owner)).findFirst();
    }

    private List<EObject> choicesFor(ValueOverride change) {
        Set<EObject> others = changedOwners();
        others.remove(Overrides.ownerOf(change));
        return owners().filter(owner -> !others.contains(owner)).toList();
    }

    private Set<EObject> changedOwners() {
        return scenario.getOverrides().stream().map(Overrides::ownerOf).collect(Collectors.toCollection(HashSet::new));
    }

    private Stream<EObject> owners() {
        return Stream.concat(form.model().getParameters().stream(), form.model().getArcs().stream());
    }

    private static String name(EObject owner) {
        return owner instanceof Arc arc ? PerturbationTarget.OfArc.of(arc).label() : Words.name((Parameter) owner);
    }
}
