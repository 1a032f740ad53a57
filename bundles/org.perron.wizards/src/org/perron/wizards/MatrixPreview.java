package org.perron.wizards;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.perron.diagram.Arcs;
import org.perron.diagram.paint.Ink;
import org.perron.io.table.MatrixLabels;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.ArcKind;
import org.perron.model.query.Elements;
import org.perron.model.text.Numbers;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;
import org.perron.ui.Theme;

/** The matrix that an import would give, with its fertilities marked. A click on an entry asks for its next kind. */
final class MatrixPreview {
    private static final int MAX_SHOWN = 80;
    private static final Map<ArcKind, String> MARKS =
            Map.of(ArcKind.TRANSITION, "", ArcKind.FERTILITY, " F", ArcKind.CLONAL_FERTILITY, " C");

    private final Table table;
    private List<Stage> stages = List.of();

    MatrixPreview(Composite parent, Consumer<Arc> clicked) {
        table = new Table(parent, SWT.BORDER | SWT.FULL_SELECTION | SWT.HIDE_SELECTION);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(table);
        table.addListener(SWT.Selection, event -> table.deselectAll());
        table.addListener(
                SWT.MouseDown,
                event -> Optional.ofNullable(table.getItem(new Point(event.x, event.y)))
                        .ifPresent(item -> IntStream.range(0, stages.size())
                                .filter(column -> item.getBounds(column + 1).contains(event.x, event.y))
                                .mapToObj(column ->
                                        Elements.arcsBetween(stages.get(column), stages.get(table.indexOf(item))))
                                .filter(arcs -> arcs.size() == 1)
                                .findFirst()
                                .ifPresent(arcs -> clicked.accept(arcs.get(0)))));
    }

    void show(List<Stage> all) {
        stages = all.stream().limit(MAX_SHOWN).toList();
        Set<Stage> shown = Set.copyOf(stages);
        Map<List<Stage>, List<Arc>> byEnds = stages.stream()
                .limit(1)
                .flatMap(first -> Elements.modelOf(first).getArcs().stream())
                .filter(arc -> shown.contains(arc.getSource()) && shown.contains(arc.getTarget()))
                .collect(Collectors.groupingBy(arc -> List.of(arc.getSource(), arc.getTarget())));
        table.setRedraw(false);
        table.removeAll();
        if (table.getColumnCount() != stages.size() + 2) {
            Stream.of(table.getColumns()).forEach(TableColumn::dispose);
            // GTK stretches the last column, so that one is left empty.
            IntStream.range(0, stages.size() + 2)
                    .forEach(column -> new TableColumn(table, column == 0 ? SWT.LEFT : SWT.RIGHT)
                            .setText(
                                    column > stages.size()
                                            ? ""
                                            : column == 0 ? MatrixLabels.CORNER : Integer.toString(column)));
        }
        for (int row = 0; row < stages.size(); row++) {
            TableItem item = new TableItem(table, SWT.NONE);
            item.setText(row + 1 + "  " + Words.name(stages.get(row)));
            for (int column = 0; column < stages.size(); column++) {
                List<Arc> arcs = byEnds.getOrDefault(List.of(stages.get(column), stages.get(row)), List.of());
                item.setText(
                        column + 1,
                        arcs.isEmpty()
                                ? "0"
                                : arcs.stream().map(MatrixPreview::text).collect(Collectors.joining(" + ")));
                item.setForeground(
                        column + 1,
                        Theme.colour(arcs.stream()
                                .map(ArcKind::of)
                                .max(Comparator.naturalOrder())
                                .map(Arcs::ink)
                                .orElse(Ink.MUTED)));
            }
        }
        Stream.of(table.getColumns()).forEach(TableColumn::pack);
        table.setRedraw(true);
    }

    private static String text(Arc arc) {
        return TypedInput.number(arc.getRate()).map(Numbers::readable).orElse(arc.getRate())
                + MARKS.get(ArcKind.of(arc));
    }
}
