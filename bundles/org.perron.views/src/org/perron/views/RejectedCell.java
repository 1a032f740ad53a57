package org.perron.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.TableColumn;
import org.perron.ui.InlineText;

/** Keeps rejected text over its cell, because JFace closes a cell editor whether or not the value was taken. */
final class RejectedCell {
    private final TableViewer table;
    private Optional<InlineText> field = Optional.empty();
    private Object row;

    private RejectedCell(TableViewer table) {
        this.table = table;
        table.getTable().addListener(SWT.MouseUp, event -> field.ifPresent(InlineText::setFocus));
    }

    /** A table has at most one. */
    static RejectedCell of(TableViewer table) {
        String key = RejectedCell.class.getName();
        if (table.getData(key) == null) {
            table.setData(key, new RejectedCell(table));
        }
        return (RejectedCell) table.getData(key);
    }

    boolean isOpen() {
        return field.isPresent();
    }

    void open(
            Object edited,
            TableColumn column,
            String typed,
            Function<String, Optional<String>> whyNot,
            Consumer<String> store) {
        int index = table.getTable().isDisposed() ? -1 : ((List<?>) table.getInput()).indexOf(edited);
        if (index < 0 || isOpen()) {
            return;
        }
        table.cancelEditing();
        row = edited;
        Rectangle cell =
                table.getTable().getItem(index).getBounds(table.getTable().indexOf(column));
        InlineText text = new InlineText(table.getTable(), cell, typed, "", corrected -> {
            field = Optional.empty();
            corrected.ifPresent(store);
        });
        field = Optional.of(text);
        text.checkWith(whyNot);
        text.accept();
    }

    void accept() {
        field.ifPresent(InlineText::accept);
    }

    /** The text goes when its row does. */
    void keepWithin(List<?> rows) {
        if (!rows.contains(row)) {
            field.ifPresent(InlineText::abandon);
        }
    }
}
