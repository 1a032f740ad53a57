package org.perron.wizards;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.perron.io.importing.Selection;
import org.perron.ui.Controls;

/** Asks which matrix, cells and columns of a file to read, in rows of a form with three columns. */
final class SelectionFields {
    static final FieldNames NAMES = new FieldNames(Map.of("matrix", "Matrix", "range", "Cells", "columns", "Columns"));

    private final Map<Control, Label> labels = new HashMap<>();
    private final Combo matrix;
    private final Text cells;
    private final Text columns;

    /** @param isTable whether the file has cells and columns to choose */
    SelectionFields(Composite form, boolean isTable, Runnable changed) {
        matrix = row(form, "matrix", () -> new Combo(form, SWT.DROP_DOWN), changed);
        matrix.setToolTipText("Of a file that holds several. Leave it empty for Perron’s choice.");
        cells = row(form, "range", () -> new Text(form, SWT.BORDER), changed);
        cells.setMessage("found by Perron, or such as B2:D4");
        columns = row(form, "columns", () -> new Text(form, SWT.BORDER), changed);
        columns.setMessage("by their headings, or such as age=1, lx=2, mx=3");
        show(matrix, false);
        show(cells, isTable);
        show(columns, isTable);
    }

    Selection chosen() {
        return new Selection(matrix.getText(), cells.getText(), columns.getText());
    }

    /**
     * The list appears once there is a choice, or the file could not be read without one.
     *
     * @param names these are only added, since replacing them would clear what is typed
     */
    void offer(Optional<List<String>> names) {
        names.orElse(List.of()).stream()
                .filter(name -> matrix.indexOf(name) < 0)
                .forEach(matrix::add);
        if (names.isEmpty() || matrix.getItemCount() > 1) {
            show(matrix, true);
            matrix.requestLayout();
        }
    }

    private <C extends Control> C row(Composite form, String flag, Supplier<C> maker, Runnable changed) {
        Label label = new Label(form, SWT.NONE);
        label.setText(NAMES.labels().get(flag));
        GridDataFactory.swtDefaults().applyTo(label);
        C field = maker.get();
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(2, 1)
                .hint(100, SWT.DEFAULT)
                .applyTo(field);
        field.addListener(SWT.Modify, event -> changed.run());
        labels.put(field, label);
        return field;
    }

    private void show(Control field, boolean shown) {
        Controls.setShown(labels.get(field), shown);
        Controls.setShown(field, shown);
    }
}
