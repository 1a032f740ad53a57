package org.perron.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.perron.model.input.Input;

/** The control that asks for one input, with its label. Every form makes its fields with this. */
public final class InputField {
    private final List<Control> row;
    private final Control control;
    private final Supplier<String> reader;
    private final Consumer<String> writer;

    /**
     * For a control that is made elsewhere.
     *
     * @param label what stands beside it, if anything does
     */
    public InputField(Optional<Control> label, Control control, Supplier<String> reader, Consumer<String> writer) {
        this.control = control;
        this.reader = reader;
        this.writer = writer;
        row = label.isPresent() ? List.of(label.get(), control) : List.of(control);
    }

    /** @param columns how many columns of the grid the label and the control take together; 1 leaves the label out */
    public static InputField of(Composite parent, Input<?> input, int columns) {
        return of(parent, input, columns, input.choices());
    }

    /** @param choices in place of the input's own; none for a line of text */
    public static InputField of(Composite parent, Input<?> input, int columns, List<String> choices) {
        boolean onOff = input.style() == Input.Style.ON_OFF;
        Optional<Control> label = onOff || columns == 1 ? Optional.empty() : Optional.of(label(parent, input));
        InputField field;
        if (onOff) {
            field = checkBox(parent, input);
        } else if (choices.isEmpty()) {
            Text text = new Text(parent, SWT.BORDER);
            field = new InputField(label, text, text::getText, text::setText);
        } else {
            field = list(parent, label, choices);
        }
        field.control.setToolTipText(Controls.literal(input.help()));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(label.isPresent() ? columns - 1 : columns, 1)
                .hint(70, SWT.DEFAULT)
                .applyTo(field.control);
        return field;
    }

    public static Label label(Composite parent, Input<?> input) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(Controls.literal(input.label()));
        GridDataFactory.swtDefaults().applyTo(label);
        return label;
    }

    public Control control() {
        return control;
    }

    /** As a flag would give it. */
    public String text() {
        return reader.get();
    }

    public void setText(String text) {
        writer.accept(text);
    }

    /** What a line of text shows while it is empty. */
    public InputField withPrompt(String prompt) {
        if (control instanceof Text text) {
            text.setMessage(prompt);
        }
        return this;
    }

    /** Hears of each key that is typed, and of each choice. */
    public InputField onChange(Runnable listener) {
        control.addListener(isTyped() ? SWT.Modify : SWT.Selection, event -> listener.run());
        return this;
    }

    /** Hears of each choice, but of typing only on Enter or on leaving the field. */
    public InputField onCommit(Runnable listener) {
        for (int type : isTyped() ? List.of(SWT.DefaultSelection, SWT.FocusOut) : List.of(SWT.Selection)) {
            control.addListener(type, event -> listener.run());
        }
        return this;
    }

    public InputField onEscape(Runnable listener) {
        control.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                listener.run();
            }
        });
        return this;
    }

    /** The caller lays the parent out. */
    public void setShown(boolean shown) {
        row.forEach(part -> Controls.setShown(part, shown));
    }

    private boolean isTyped() {
        return control instanceof Text || control instanceof Combo && (control.getStyle() & SWT.READ_ONLY) == 0;
    }

    private static InputField checkBox(Composite parent, Input<?> input) {
        Button box = new Button(parent, SWT.CHECK);
        box.setText(Controls.literal(input.label()));
        return new InputField(
                Optional.empty(),
                box,
                () -> Boolean.toString(box.getSelection()),
                text -> box.setSelection(Boolean.parseBoolean(text)));
    }

    private static InputField list(Composite parent, Optional<Control> label, List<String> choices) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        combo.setItems(choices.toArray(String[]::new));
        // Scrolling a page past a list must not change its value.
        combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        return new InputField(label, combo, combo::getText, text -> combo.select(Math.max(0, choices.indexOf(text))));
    }
}
