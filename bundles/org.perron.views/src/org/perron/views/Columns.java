package org.perron.views;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationEvent;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.ComboBoxCellEditor;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.perron.diagram.paint.Ink;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.ui.FormulaCompletion;
import org.perron.ui.Theme;

/** Typed columns for JFace tables, whose own API deals in plain objects. */
public final class Columns {
    private Columns() {}

    /** A table in a composite of its own, which shares the width out among the columns. */
    public static TableViewer table(Composite parent) {
        Composite holder = new Composite(parent, SWT.NONE);
        holder.setLayout(new TableColumnLayout());
        TableViewer table = new TableViewer(holder, SWT.SINGLE | SWT.FULL_SELECTION | SWT.VIRTUAL);
        table.setUseHashlookup(true);
        table.getTable().setHeaderVisible(true);
        table.getTable().setBackground(Theme.colour(Ink.PAPER));
        table.setContentProvider(ArrayContentProvider.getInstance());
        TableViewerEditor.create(
                table,
                new ColumnViewerEditorActivationStrategy(table) {
                    @Override
                    protected boolean isEditorActivationEvent(ColumnViewerEditorActivationEvent event) {
                        boolean doubleClick =
                                event.eventType == ColumnViewerEditorActivationEvent.MOUSE_DOUBLE_CLICK_SELECTION;
                        return !RejectedCell.of(table).isOpen()
                                && (doubleClick || super.isEditorActivationEvent(event));
                    }
                },
                ColumnViewerEditor.KEEP_EDITOR_ON_DOUBLE_CLICK
                        | ColumnViewerEditor.TABBING_HORIZONTAL
                        | ColumnViewerEditor.TABBING_MOVE_TO_ROW_NEIGHBOR);
        table.getTable().addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.F2 && !table.getSelection().isEmpty()) {
                table.editElement(table.getStructuredSelection().getFirstElement(), 1);
            }
        });
        return table;
    }

    /** Shows these rows, without disturbing a cell that is being edited if they are the same as before. */
    public static void setRows(TableViewer table, List<?> rows) {
        if (rows.equals(table.getInput())) {
            table.update(rows.toArray(), null);
        } else {
            RejectedCell.of(table).keepWithin(rows);
            table.setInput(List.copyOf(rows));
        }
    }

    /** Stores what is being typed into a cell, unless it is rejected. */
    public static void finishTyping(TableViewer table) {
        table.applyEditorValue();
        RejectedCell.of(table).accept();
    }

    public static <R> TableViewerColumn add(
            TableViewer table, String title, int weight, Class<R> type, Function<R, String> text) {
        TableViewerColumn column = new TableViewerColumn(table, SWT.LEFT);
        column.getColumn().setText(title);
        column.setLabelProvider(ColumnLabelProvider.createTextProvider(row -> text.apply(type.cast(row))));
        ((TableColumnLayout) table.getTable().getParent().getLayout())
                .setColumnData(column.getColumn(), new ColumnWeightData(weight, 60));
        return column;
    }

    public static <R> void editable(
            TableViewerColumn column, Class<R> type, Function<R, String> text, BiConsumer<R, String> store) {
        editable(column, type, text, (row, typed) -> Optional.empty(), store);
    }

    /** @param whyNot gives the reason for which a text cannot be stored, if there is one */
    public static <R> void editable(
            TableViewerColumn column,
            Class<R> type,
            Function<R, String> text,
            BiFunction<R, String, Optional<String>> whyNot,
            BiConsumer<R, String> store) {
        TableViewer table = (TableViewer) column.getViewer();
        editWith(column, new TextEditor(table.getTable()), type, text::apply, (row, value) -> {
            String typed = (String) value;
            if (whyNot.apply(row, typed.strip()).isEmpty()) {
                store.accept(row, typed);
                return;
            }
            Runnable keep = () -> RejectedCell.of(table)
                    .open(
                            row,
                            column.getColumn(),
                            typed,
                            other -> whyNot.apply(row, other),
                            other -> store.accept(row, other));
            // Once the cell editor has closed.
            table.getTable().getDisplay().asyncExec(keep);
        });
    }

    /** Likewise, with the names of a model on offer. */
    public static <R> void formulas(
            TableViewerColumn column,
            Class<R> type,
            Supplier<LifeCycle> model,
            Function<R, String> text,
            BiConsumer<R, String> store) {
        TextCellEditor editor = new TextEditor((Composite) column.getViewer().getControl());
        FormulaCompletion.install((Text) editor.getControl(), model);
        editWith(column, editor, type, text::apply, (row, value) -> store.accept(row, (String) value));
    }

    public static <R, V> void choosable(
            TableViewerColumn column, Class<R> type, List<V> values, Function<R, V> current, BiConsumer<R, V> store) {
        ComboBoxCellEditor editor = new ComboBoxCellEditor(
                (Composite) column.getViewer().getControl(),
                values.stream().map(String::valueOf).toArray(String[]::new),
                SWT.READ_ONLY);
        editor.setActivationStyle(ComboBoxCellEditor.DROP_DOWN_ON_MOUSE_ACTIVATION);
        editor.getControl()
                .addListener(SWT.Selection, event -> column.getViewer().applyEditorValue());
        editWith(
                column,
                editor,
                type,
                row -> values.indexOf(current.apply(row)),
                (row, index) -> store.accept(row, values.get((Integer) index)));
    }

    private static <R> void editWith(
            TableViewerColumn column,
            CellEditor editor,
            Class<R> type,
            Function<R, Object> value,
            BiConsumer<R, Object> store) {
        column.setEditingSupport(new EditingSupport(column.getViewer()) {
            @Override
            protected CellEditor getCellEditor(Object row) {
                return editor;
            }

            @Override
            protected boolean canEdit(Object row) {
                return true;
            }

            @Override
            protected Object getValue(Object row) {
                return value.apply(type.cast(row));
            }

            @Override
            protected void setValue(Object row, Object typed) {
                if (!typed.equals(getValue(row))) {
                    store.accept(type.cast(row), typed);
                }
            }
        });
    }

    /** A cell editor that a click or a double-click opens with all its text selected. */
    private static final class TextEditor extends TextCellEditor {
        private long openedAt;

        TextEditor(Composite table) {
            super(table);
            // The first click of a double-click opens the editor, and the second would place the caret in it.
            text.addListener(SWT.MouseUp, event -> {
                if (System.currentTimeMillis() - openedAt < text.getDisplay().getDoubleClickTime()) {
                    text.getDisplay().asyncExec(this::selectAllIfOpen);
                }
            });
        }

        @Override
        public void activate() {
            openedAt = System.currentTimeMillis();
        }

        @Override
        protected void focusLost() {
            if (!FormulaCompletion.isOffering(text)) {
                super.focusLost();
            }
        }

        @Override
        protected boolean dependsOnExternalFocusListener() {
            return false;
        }

        private void selectAllIfOpen() {
            if (!text.isDisposed()) {
                text.selectAll();
            }
        }
    }
}
