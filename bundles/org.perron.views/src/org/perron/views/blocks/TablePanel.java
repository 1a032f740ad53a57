package org.perron.views.blocks;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.perron.diagram.paint.Ink;
import org.perron.io.sheet.CsvCells;
import org.perron.io.sheet.TableCell;
import org.perron.report.content.Block;
import org.perron.ui.Clipboards;
import org.perron.ui.Controls;
import org.perron.ui.ScrolledPage;
import org.perron.ui.Theme;

/** A table of results under its caption. */
final class TablePanel {
    private static final int VISIBLE_ROWS = 12;
    private static final int PADDING = 18;
    private static final int MEASURED_ROWS = 200;

    private final Label caption;
    private final Table table;
    private final Label overflow;
    private List<List<TableCell>> shown = List.of();

    private List<List<Integer>> arcs = List.of();

    /** @param select receives the numbers of the arcs of a row that is chosen */
    TablePanel(Composite parent, Consumer<List<Integer>> select) {
        caption = Controls.paragraph(parent, "", Ink.MUTED);
        ((GridData) caption.getLayoutData()).verticalIndent = 6;
        table = new Table(parent, SWT.FULL_SELECTION | SWT.VIRTUAL);
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item, shown.get(event.index + 1)));
        table.setHeaderVisible(true);
        table.addListener(SWT.Selection, event -> {
            int row = table.getSelectionIndex();
            if (row >= 0 && row < arcs.size()) {
                select.accept(arcs.get(row));
            }
        });
        new TableColumn(table, SWT.NONE).setWidth(PADDING);
        // Some systems show no scroll bar until it is used, so a column could go unnoticed.
        overflow = Controls.paragraph(
                parent, "The table goes on to the right. Scroll it, or enlarge the view.", Ink.MUTED);
        Controls.setShown(overflow, false);
        table.addListener(SWT.Resize, event -> table.getDisplay().asyncExec(this::updateOverflowNote));
        table.setBackground(Theme.colour(Ink.PAPER));
        Controls.contextMenu(table, menu -> menu.add(Controls.action("&Copy Table", this::copy)));
    }

    void show(Block.Table block) {
        shown = Stream.concat(Stream.of(block.headings()), block.rows().stream())
                .toList();
        arcs = block.arcs();
        table.setItemCount(0);
        caption.setText(Controls.literal(block.caption()));
        Controls.setShown(caption, !block.caption().isEmpty());
        // GTK stretches the last column, so that one is left empty.
        while (table.getColumnCount() > block.headings().size() + 1) {
            table.getColumn(0).dispose();
        }
        GC measure = new GC(table);
        for (int i = 0; i < block.headings().size(); i++) {

            TableColumn column =
                    i < table.getColumnCount() - 1 ? table.getColumn(i) : new TableColumn(table, SWT.NONE, i);
            column.setText(Controls.literal(block.headings().get(i).text()));
            column.setAlignment(block.headings().get(i).numeric() ? SWT.RIGHT : SWT.LEFT);
            int width = measure.stringExtent(column.getText()).x * 6 / 5;
            for (List<TableCell> row :
                    block.rows().subList(0, Math.min(MEASURED_ROWS, block.rows().size()))) {
                width = Math.max(width, measure.stringExtent(row.get(i).text()).x);
            }
            column.setWidth(PADDING + width);
        }
        measure.dispose();
        table.setItemCount(block.rows().size());

        // GTK's rows are a little taller than it says, and the last must not need scrolling.
        int height = table.getHeaderHeight()
                + (table.getItemHeight() + 1)
                        * Math.min(VISIBLE_ROWS, block.rows().size())
                + 4;
        GridDataFactory.fillDefaults().grab(true, false).hint(100, height).applyTo(table);
        table.getDisplay().asyncExec(this::updateOverflowNote);
    }

    private void copy() {
        Clipboards.put(shown.stream()
                .map(row -> CsvCells.tabbed(row.stream().map(TableCell::content)) + "\n")
                .collect(Collectors.joining()));
    }

    private static void fill(TableItem item, List<TableCell> cells) {
        item.setText(cells.stream().map(TableCell::text).toArray(String[]::new));
        for (int i = 0; i < cells.size(); i++) {
            item.setBackground(i, Theme.diluted(Ink.ACCENT, cells.get(i).heat()));
        }
    }

    private void updateOverflowNote() {
        if (!table.isDisposed()) {
            boolean cut = Stream.of(table.getColumns())
                            .limit(table.getColumnCount() - 1)
                            .mapToInt(TableColumn::getWidth)
                            .sum()
                    > table.getSize().x + PADDING / 2;
            if (cut != overflow.getVisible()) {
                Controls.setShown(overflow, cut);
                ScrolledPage.reflowAround(table);
            }
        }
    }
}
