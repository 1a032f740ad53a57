package org.perron.wizards;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.ui.Clipboards;
import org.perron.ui.Controls;
import org.perron.ui.InputField;
import org.perron.ui.ScrolledPage;

/** The inputs of a recipe or an import, as the rows of a grid. */
final class InputForm {
    private static final int COMMAND_LINES = 5;

    private final Map<Input<?>, InputField> fields = new LinkedHashMap<>();
    private final Composite parent;
    private final Consumer<String> explain;

    /** @param explain shows the help of the input that has the focus */
    InputForm(Composite parent, Consumer<String> explain) {
        this.parent = parent;
        this.explain = explain;
    }

    /** An input that does not apply keeps what was typed, but gives its default. */
    InputValues values() {
        return valuesAfter(InputValues.EMPTY_FORM);
    }

    /** Likewise, added to those of earlier pages. */
    InputValues valuesAfter(InputValues earlier) {
        InputValues typed = valuesOf(earlier, input -> true);
        return valuesOf(earlier, input -> input.whyUnused(typed).isEmpty());
    }

    /** As if it were typed. */
    void set(Input<?> input, String text) {
        fields.get(input).setText(text);
    }

    /**
     * Adds a row of two columns.
     *
     * @param stages the choices for an input that asks for one
     */
    InputField add(Input<?> input, String initial, List<String> stages) {
        InputField field = switch (input.style()) {
            case TABLE -> new TableField(parent, input, initial.contains("\n"), explain).field();
            case STAGE ->
                InputField.of(parent, input, 2, stages.size() > Controls.MAX_LIST_LENGTH ? List.of() : stages);
            case LINE, CHOICE, ON_OFF -> InputField.of(parent, input, 2);
        };
        field.setText(initial);
        return add(input, field);
    }

    InputField add(Input<?> input, InputField field) {
        fields.put(input, field);
        field.control().addListener(SWT.FocusIn, event -> explain.accept(input.help()));
        return field;
    }

    /** Adds a box for the equivalent command, with a button that copies it. */
    Text addCommand() {
        Label label = new Label(parent, SWT.NONE);
        label.setText("Equivalent command");
        GridDataFactory.swtDefaults().span(2, 1).indent(0, 12).applyTo(label);
        Text command = new Text(parent, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        command.setFont(JFaceResources.getTextFont());
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(100, COMMAND_LINES * command.getLineHeight())
                .applyTo(command);
        GridDataFactory.swtDefaults()
                .span(2, 1)
                .applyTo(Controls.button(parent, "Copy Command", () -> Clipboards.put(command.getText())));
        return command;
    }

    /** Hides the inputs that have no effect beside the others. */
    void showWhatApplies() {
        InputValues typed = valuesOf(InputValues.EMPTY_FORM, input -> true);
        fields.forEach((input, field) -> field.setShown(input.whyUnused(typed).isEmpty()));
        ScrolledPage.reflowAround(parent);
    }

    private InputValues valuesOf(InputValues earlier, Predicate<Input<?>> wanted) {
        InputValues values = earlier;
        for (Map.Entry<Input<?>, InputField> field : fields.entrySet()) {
            if (wanted.test(field.getKey())) {
                values = values.with(field.getKey().key(), field.getValue().text());
            }
        }
        return values;
    }
}
