package org.perron.wizards;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.perron.io.input.ImportInputs;
import org.perron.ui.InputField;

/** Asks which matrix of a file to read. It is hidden until there is a choice, or the file cannot be read without one. */
final class MatrixChoice {
    private final Combo list;
    private final InputField field;

    MatrixChoice(Composite grid, int columns) {
        Control label = InputField.label(grid, ImportInputs.MATRIX);
        list = new Combo(grid, SWT.DROP_DOWN);
        list.setToolTipText("The matrix to read, if the file has several. Leave it empty to let Perron choose.");
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(columns - 1, 1)
                .hint(100, SWT.DEFAULT)
                .applyTo(list);
        field = new InputField(Optional.of(label), list, list::getText, list::setText);
        field.setShown(false);
    }

    InputField field() {
        return field;
    }

    /** @param names empty if the file could not be read. They are only added, since replacing them would clear what is typed */
    void offer(Optional<List<String>> names) {
        for (String name : names.orElse(List.of())) {
            if (list.indexOf(name) < 0) {
                list.add(name);
            }
        }
        if (names.isEmpty() || list.getItemCount() > 1) {
            field.setShown(true);
            list.requestLayout();
        }
    }
}
