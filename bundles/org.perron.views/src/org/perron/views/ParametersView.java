package org.perron.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.perron.model.edit.Edits;
import org.perron.model.formula.Formula;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Role;
import org.perron.model.text.Numbers;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;
import org.perron.study.engine.ParameterResult;
import org.perron.ui.Controls;
import org.perron.ui.Icon;
import org.perron.ui.session.SharedEdits;

/** The parameters in a table, with a slider for the one that is selected. */
public final class ParametersView extends SessionView {

    private TableViewer table;
    private ParameterSlider slider;
    private Action delete;

    @Override
    protected void createContent(Composite parent) {
        table = Columns.table(parent);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(table.getTable().getParent());
        Columns.editable(
                column("Name", 3, Words::name),
                Parameter.class,
                Parameter::getName,
                ParametersView::whyNotRename,
                (parameter, typed) -> SharedEdits.rename(session(), parameter, typed));
        Columns.formulas(
                column("Value", 3, this::value),
                Parameter.class,
                () -> session().model(),
                parameter -> session().formula(parameter),
                (parameter, typed) -> SharedEdits.setValue(getSite().getShell(), session(), parameter, typed));
        Columns.choosable(
                column("Role", 2, parameter -> parameter.getRole().getLiteral()),
                Parameter.class,
                Role.VALUES,
                Parameter::getRole,
                (parameter, role) -> session().history().change("Change Role", () -> parameter.setRole(role)));
        column(
                "Elasticity",
                2,
                parameter -> result(parameter)
                        .map(result -> result.elasticity().fold(Numbers::brief, reason -> "undefined"))
                        .orElse(""));
        Columns.editable(
                column("Description", 5, Parameter::getDescription),
                Parameter.class,
                Parameter::getDescription,
                (parameter, typed) ->
                        session().history().change("Change Description", () -> parameter.setDescription(typed)));
        table.getTable()
                .addListener(
                        SWT.Selection,
                        event -> chosen().ifPresent(parameter -> session().select(List.of(parameter))));
        Composite foot = Controls.grid(parent, layout -> layout.numColumns(2).margins(6, 2));
        Action add = Controls.action("Add Parameter", Icon.ADD, this::add);
        delete = Controls.action(
                "Delete Parameter",
                Icon.DELETE,
                () -> chosen().ifPresent(parameter ->
                        session().history().change("Delete Parameter", () -> Edits.delete(List.of(parameter)))));
        ToolBarManager buttons = new ToolBarManager(SWT.FLAT);
        Stream.of(add, delete).forEach(buttons::add);
        buttons.createControl(foot).addDisposeListener(event -> buttons.removeAll());
        slider = new ParameterSlider(foot, this::session);
        Controls.contextMenu(table.getTable(), menu -> Stream.of(add, delete).forEach(menu::add));
        table.getTable().addListener(SWT.KeyDown, event -> {
            if (Controls.isDeleteKey(event)) {
                delete.run();
            } else if (event.keyCode == SWT.INSERT) {
                add.run();
            }
        });
    }

    @Override
    public void selectionChanged() {
        update();
    }

    @Override
    public void finishTyping() {
        Columns.finishTyping(table);
    }

    @Override
    protected String manualLink() {
        return "guides/workbench.md#parameters";
    }

    @Override
    protected void show() {
        List<Parameter> parameters = session().model().getParameters();
        Columns.setRows(table, parameters);
        parameters.stream()
                .filter(session().selection()::contains)
                .findFirst()
                .or(this::chosen)
                .or(() -> parameters.stream().findFirst())
                .filter(wanted -> !chosen().equals(Optional.of(wanted)))
                .ifPresent(wanted -> table.setSelection(new StructuredSelection(wanted), true));
        delete.setEnabled(chosen().isPresent());
        slider.show(chosen());
    }

    private TableViewerColumn column(String title, int weight, Function<Parameter, String> text) {
        return Columns.add(table, title, weight, Parameter.class, text);
    }

    private void add() {
        LifeCycle model = session().model();
        session().history().change("Add Parameter", () -> Edits.addParameter(model));
        Parameter added = model.getParameters().get(model.getParameters().size() - 1);
        session().select(List.of(added));
        table.editElement(added, 0);
    }

    /** While the view is hidden, a rejected name can outlast its parameter. */
    private static Optional<String> whyNotRename(Parameter parameter, String name) {
        return parameter.eContainer() == null
                ? Optional.of("The parameter has been deleted.")
                : Edits.whyNotRename(parameter, name);
    }

    private String value(Parameter parameter) {
        String formula = session().formula(parameter);
        Optional<Double> value =
                result(parameter).flatMap(result -> result.value().optional());
        if (Formula.isNumber(formula)) {
            return TypedInput.number(formula).map(Numbers::readable).orElse(formula);
        }
        return formula + value.map(number -> " = " + Numbers.readable(number)).orElse("");
    }

    private Optional<ParameterResult> result(Parameter parameter) {
        return results().flatMap(snapshot -> snapshot.resultFor(parameter));
    }

    private Optional<Parameter> chosen() {
        return Optional.ofNullable((Parameter) table.getStructuredSelection().getFirstElement());
    }
}
