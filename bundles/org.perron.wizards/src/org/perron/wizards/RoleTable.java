package org.perron.wizards;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.perron.diagram.paint.Ink;
import org.perron.estimation.table.Column;
import org.perron.estimation.table.ColumnMapping;
import org.perron.estimation.table.ColumnRole;
import org.perron.estimation.table.TableInputs;
import org.perron.model.text.Words;
import org.perron.ui.Controls;
import org.perron.ui.Theme;

/** The first rows of a table, with a list above each column from which the user chooses its role. */
final class RoleTable {
    private static final int ROWS_SHOWN = 6;
    private static final int COLUMN_WIDTH = 170;
    private static final int CHARACTERS_SHOWN = 20;
    private static final String UNDECIDED = "Choose…";

    private final ScrolledComposite scroller;
    private final Composite grid;
    private final List<ColumnRole> roles;
    private final BiConsumer<Integer, Optional<ColumnRole>> chosen;
    private final List<Combo> lists = new ArrayList<>();
    private final List<Label> headings = new ArrayList<>();
    private final List<Label> cells = new ArrayList<>();

    /** @param chosen hears the index of a column with its new role, which is empty for none */
    RoleTable(Composite parent, List<ColumnRole> roles, BiConsumer<Integer, Optional<ColumnRole>> chosen) {
        this.roles = roles;
        this.chosen = chosen;
        scroller = Theme.paper(new ScrolledComposite(parent, SWT.H_SCROLL | SWT.BORDER));
        grid = Theme.paper(new Composite(scroller, SWT.NONE));
        GridLayoutFactory.fillDefaults().margins(6, 6).spacing(4, 0).applyTo(grid);
        scroller.setContent(grid);
        // A scroll bar that shows only under the pointer would hide that there are more columns.
        scroller.setScrollbarsMode(SWT.NONE);
        scroller.setShowFocusedControl(true);
        scroller.getHorizontalBar().setIncrement(COLUMN_WIDTH / 2);
        scroller.getHorizontalBar().setPageIncrement(4 * COLUMN_WIDTH);
        addColumn();
        cells.get(0).setText("\n".repeat(ROWS_SHOWN - 1) + " ");
        int height = grid.computeSize(SWT.DEFAULT, SWT.DEFAULT).y
                + scroller.getHorizontalBar().getSize().y;
        GridDataFactory.fillDefaults().grab(true, false).hint(100, height).applyTo(scroller);
    }

    void show(ColumnMapping mapping) {
        List<Column> columns = mapping.table().columns();
        while (lists.size() < columns.size()) {
            addColumn();
        }
        for (int index = 0; index < lists.size(); index++) {
            Controls.setShown(lists.get(index).getParent(), index < columns.size());
        }
        columns.forEach(column -> showColumn(column, mapping));
        ((GridLayout) grid.getLayout()).numColumns = Math.max(1, columns.size());
        grid.pack();
        grid.layout(true, true);
        mapping.undecided().stream().findFirst().ifPresent(column -> scroller.showControl(lists.get(column.index())));
    }

    private void addColumn() {
        int index = lists.size();
        Composite column = Controls.grid(grid, layout -> layout.spacing(0, 2));
        GridDataFactory.fillDefaults().hint(COLUMN_WIDTH, SWT.DEFAULT).applyTo(column);
        Combo list = new Combo(column, SWT.READ_ONLY);
        list.add(TableInputs.IGNORE.label());
        roles.forEach(role -> list.add(role.label()));
        list.setVisibleItemCount(roles.size() + 2);
        // Scrolling past a list must not change its value.
        list.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        list.addListener(SWT.Selection, event -> {
            int place = list.getSelectionIndex();
            if (place <= roles.size()) {
                chosen.accept(index, place == 0 ? Optional.empty() : Optional.of(roles.get(place - 1)));
            }
        });
        Label heading = new Label(column, SWT.NONE);
        Theme.embolden(heading, 0);
        Label values = new Label(column, SWT.NONE);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(COLUMN_WIDTH, SWT.DEFAULT)
                .applyTo(list);
        Stream.of(heading, values)
                .forEach(GridDataFactory.fillDefaults().grab(true, false).indent(8, 0)::applyTo);
        Controls.setAccessibleName(list, () -> "Role of " + heading.getText());
        lists.add(list);
        headings.add(heading);
        cells.add(values);
    }

    private void showColumn(Column column, ColumnMapping mapping) {
        Optional<ColumnRole> role = mapping.roleOf(column);
        boolean undecided = mapping.undecided().contains(column);
        Combo list = lists.get(column.index());
        if (list.getItemCount() > roles.size() + 1) {
            list.remove(roles.size() + 1);
        }
        if (undecided) {
            list.add(UNDECIDED);
        }
        list.select(undecided ? roles.size() + 1 : role.map(roles::indexOf).orElse(-1) + 1);
        list.setToolTipText(
                Controls.literal(role.map(known -> known.input().help()).orElse("Choose what this column is.")));
        Ink ink = role.isPresent() ? Ink.TEXT : Ink.MUTED;
        Label heading = headings.get(column.index());
        heading.setText(Controls.literal(shortened(column.title())));
        heading.setToolTipText(Controls.literal(column.title()));
        heading.setForeground(Theme.colour(undecided ? Ink.WARNING : ink));
        String first = IntStream.range(0, Math.min(ROWS_SHOWN, mapping.table().rowCount()))
                .mapToObj(row -> shortened(column.at(row)))
                .collect(Collectors.joining("\n"));
        Label values = cells.get(column.index());
        values.setText(Controls.literal(first));
        values.setForeground(Theme.colour(ink));
        values.setToolTipText(Controls.literal(summary(column)));
    }

    /** The first rows may not show the rare codes of a column. */
    private static String summary(Column column) {
        List<String> distinct = column.values();
        String some = distinct.stream().limit(15).map(RoleTable::shortened).collect(Collectors.joining(", "));
        return Words.count(distinct.size(), "distinct value")
                + (distinct.isEmpty() ? "" : ": " + some)
                + (distinct.size() > 15 ? ", …" : "");
    }

    private static String shortened(String text) {
        String line = text.replaceAll("\\s+", " ");
        return line.length() > CHARACTERS_SHOWN ? line.substring(0, CHARACTERS_SHOWN - 1) + "…" : line;
    }
}
