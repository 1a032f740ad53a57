package org.perron.views.analysis;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.input.InvalidInputException;
import org.perron.study.Setting;
import org.perron.study.Settings;
import org.perron.ui.Controls;
import org.perron.ui.InlineText;
import org.perron.ui.InputField;
import org.perron.ui.session.ModelSession;

/**
 * What the fields of one form share.
 *
 * @param initial the settings that the page had when it was last shown
 * @param changed runs when a field has a new value
 * @param complain shows a sentence about a setting's rejected text; an empty one takes it down
 */
record FormContext(
        Composite parent,
        ModelSession session,
        Settings initial,
        Runnable changed,
        BiConsumer<Setting<?>, String> complain) {
    Label label(String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(Controls.literal(text));
        return label;
    }

    /** The texts that were given for a key. */
    List<String> given(String key) {
        return initial.entries().stream()
                .filter(entry -> entry.getKey().equals(key))
                .map(Map.Entry::getValue)
                .toList();
    }

    Combo list(String label, int columns) {
        label(label);
        Combo combo = fill(new Combo(parent, SWT.READ_ONLY), columns);
        combo.addListener(SWT.Selection, event -> changed.run());
        return combo;
    }

    static <C extends Control> C fill(C control, int columns) {
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(columns, 1)
                .hint(70, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    /** A check box takes a whole row, and any other field half of one. */
    InputField field(Setting<?> setting) {
        return InputField.of(parent, setting, setting.style() == Input.Style.ON_OFF ? 4 : 2);
    }

    /** Whether a setting takes a text. If not, the form says why. */
    boolean accepts(Setting<?> setting, String typed) {
        InputValues values = InputValues.EMPTY_FORM.with(setting.key(), typed);
        try {
            setting.in(values);
            complain.accept(setting, "");
            return true;
        } catch (InvalidInputException unfit) {
            complain.accept(setting, setting.label() + ": " + unfit.reason() + ". " + InlineText.CORRECT_OR_CANCEL);
            return false;
        }
    }
}
