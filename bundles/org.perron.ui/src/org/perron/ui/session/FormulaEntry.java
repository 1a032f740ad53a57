package org.perron.ui.session;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.perron.model.edit.Edits;
import org.perron.model.formula.Formula;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.query.Elements;
import org.perron.model.text.TypedInput;
import org.perron.ui.Controls;

/** Takes a typed formula into the model, wherever it was typed, and offers to make its unknown names parameters. */
public final class FormulaEntry extends Dialog {
    private final Map<String, String> values = new LinkedHashMap<>();

    private final List<Text> fields = new ArrayList<>();

    private FormulaEntry(Shell parent, List<String> names) {
        super(parent);
        names.forEach(name -> values.put(name, ""));
    }

    /** The formula and any new parameters are one undo step. */
    public static void commit(Shell shell, ModelSession session, String label, String typed, Consumer<String> store) {
        String formula = TypedInput.formulaIfUnambiguous(typed);
        LifeCycle model = session.model();
        List<String> unknown = Formula.parametersIn(formula).stream()
                .filter(name -> Elements.find(name, model.getParameters()).isEmpty())
                .toList();
        FormulaEntry offer = new FormulaEntry(shell, unknown);
        Map<String, String> wanted = !unknown.isEmpty() && offer.open() == OK ? offer.values : Map.of();
        session.history().change(label, () -> {
            wanted.forEach((name, value) -> Edits.addParameter(model, name, TypedInput.formulaIfUnambiguous(value)));
            store.accept(formula);
        });
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(values.size() == 1 ? "New Parameter" : "New Parameters");
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        Label question = new Label(area, SWT.WRAP);
        question.setText(
                values.size() == 1
                        ? "The model has no parameter with this name. Type a value to add it."
                        : "The model has no parameters with these names. Type their values to add them.");
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(convertWidthInCharsToPixels(48), SWT.DEFAULT)
                .applyTo(question);
        for (String name : values.keySet()) {
            new Label(area, SWT.NONE).setText(Controls.literal(name) + " =");
            Text value = new Text(area, SWT.BORDER);
            value.setMessage("a number or a formula");
            value.addListener(SWT.Modify, event -> {
                values.put(name, value.getText());
                getButton(IDialogConstants.OK_ID).setEnabled(firstUnanswered().isEmpty());
            });
            value.addTraverseListener(event -> {
                if (event.detail == SWT.TRAVERSE_RETURN) {
                    firstUnanswered().ifPresent(next -> {
                        event.doit = false;
                        next.setFocus();
                    });
                }
            });
            GridDataFactory.fillDefaults().grab(true, false).applyTo(value);
            fields.add(value);
        }
        return area;
    }

    private Optional<Text> firstUnanswered() {
        return fields.stream()
                .filter(field -> Formula.tryParse(TypedInput.formulaIfUnambiguous(field.getText()))
                        .isEmpty())
                .findFirst();
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "Add", true).setEnabled(false);
        createButton(parent, IDialogConstants.CANCEL_ID, "Not Now", false);
    }
}
