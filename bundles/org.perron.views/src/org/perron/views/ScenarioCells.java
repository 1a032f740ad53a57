package org.perron.views;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.perron.diagram.paint.Ink;
import org.perron.model.edit.Rates;
import org.perron.model.formula.Formula;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.ManagementAction;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.query.ScenarioRoles;
import org.perron.model.text.Numbers;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;
import org.perron.study.perturbation.PerturbationTarget;
import org.perron.ui.session.ScenarioNames;
import org.perron.views.grid.Cells;

/** What each scenario puts in place of the model's own values, which are the first column. The columns are grouped by role. */
final class ScenarioCells implements Cells {
    private final List<EObject> owners = new ArrayList<>();
    private final List<Scenario> scenarios;
    private final Map<Scenario, ScenarioRole> roles = new HashMap<>();
    private final Optional<Scenario> shown;
    private final String baseName;

    /** Filled for each column when it is first shown. */
    private final Map<Scenario, Map<EObject, String>> overrides = new HashMap<>();

    ScenarioCells(LifeCycle model, Optional<Scenario> shown) {
        this.shown = shown;
        baseName = ScenarioNames.base(model);
        scenarios = ScenarioRoles.grouped(model);
        for (ScenarioRole role : ScenarioRole.VALUES) {
            ScenarioRoles.with(role, model).forEach(scenario -> roles.put(scenario, role));
        }
        owners.addAll(model.getActions());
        owners.addAll(model.getParameters());
        owners.addAll(model.getArcs());
    }

    /** An action, a parameter or an arc. */
    EObject owner(int row) {
        return owners.get(row);
    }

    /** Empty for the model itself. */
    Optional<Scenario> scenario(int column) {
        return column == 0 ? Optional.empty() : Optional.of(scenarios.get(column - 1));
    }

    @Override
    public int rowCount() {
        return owners.size();
    }

    @Override
    public int columnCount() {
        return scenarios.size() + 1;
    }

    @Override
    public String corner() {
        return "Parameter or rate";
    }

    @Override
    public String rowName(int row) {
        if (owner(row) instanceof Arc arc) {
            return PerturbationTarget.OfArc.of(arc).label();
        }
        return owner(row) instanceof ManagementAction action
                ? Words.capitalised(Words.describe(action))
                : Words.name((Parameter) owner(row));
    }

    @Override
    public String columnName(int column) {
        return (scenario(column).equals(shown) ? "● " : "") + name(column);
    }

    @Override
    public Optional<String> columnGroup(int column) {
        return Optional.of(scenario(column).map(this::group).orElse("Model"));
    }

    private String group(Scenario scenario) {
        ScenarioRole role = roles.get(scenario);
        String title = role == ScenarioRole.UNSPECIFIED ? "No role" : Words.capitalised(role.getLiteral()) + "s";
        return title + (scenario.isRoleGuessed() ? " (guessed)" : "");
    }

    @Override
    public String text(int row, int column) {
        String formula = formula(row, column);
        return Formula.isNumber(formula)
                ? TypedInput.number(formula).map(Numbers::readable).orElse(formula)
                : formula;
    }

    /** In full, as it is edited. */
    String formula(int row, int column) {
        return scenario(column)
                .map(scenario ->
                        overrides.computeIfAbsent(scenario, Rates::overrides).getOrDefault(owner(row), ""))
                .orElseGet(() -> Rates.formula(Optional.empty(), owner(row)));
    }

    @Override
    public String describe(int row, int column) {
        String role = scenario(column)
                .map(scenario -> " (" + ScenarioRoles.noun(roles.get(scenario)) + ")")
                .orElse("");
        return rowName(row) + " in " + name(column) + role + ": "
                + (formula(row, column).isEmpty() ? "unchanged" : formula(row, column));
    }

    @Override
    public Ink ink(int row, int column) {
        return Ink.TEXT;
    }

    @Override
    public boolean isEditable() {
        return true;
    }

    private String name(int column) {
        return scenario(column).map(Words::name).orElse(baseName);
    }
}
