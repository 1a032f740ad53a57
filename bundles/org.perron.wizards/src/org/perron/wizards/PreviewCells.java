package org.perron.wizards;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.perron.diagram.content.Arcs;
import org.perron.diagram.paint.Ink;
import org.perron.io.table.MatrixLabels;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.lifecycle.Stage;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.Numbers;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;
import org.perron.views.grid.Cells;

/** The matrix that an import would give, with its fertilities marked. */
final class PreviewCells implements Cells {
    static final PreviewCells NONE = new PreviewCells(LifeCycleFactory.eINSTANCE.createLifeCycle());

    private static final Map<ArcKind, String> MARKS =
            Map.of(ArcKind.TRANSITION, "", ArcKind.FERTILITY, " F", ArcKind.CLONAL_FERTILITY, " C");

    private static final int NARROWEST_COLUMN = 5;
    private static final int WIDEST_COLUMN = 16;

    private final List<Stage> stages;
    private final Map<Stage, List<Arc>> leaving;
    private final int[] widths;

    PreviewCells(LifeCycle model) {
        stages = model.getStages();
        leaving = model.getArcs().stream().collect(Collectors.groupingBy(Arc::getSource));
        widths = stages.stream()
                .mapToInt(stage -> leaving.getOrDefault(stage, List.of()).stream()
                        .collect(Collectors.groupingBy(Arc::getTarget))
                        .values()
                        .stream()
                        .mapToInt(arcs -> text(arcs).length())
                        .reduce(NARROWEST_COLUMN, Math::max))
                .toArray();
    }

    List<Arc> arcs(int row, int column) {
        return leaving.getOrDefault(stages.get(column), List.of()).stream()
                .filter(arc -> arc.getTarget() == stages.get(row))
                .toList();
    }

    @Override
    public int rowCount() {
        return stages.size();
    }

    @Override
    public int columnCount() {
        return stages.size();
    }

    @Override
    public String corner() {
        return MatrixLabels.CORNER;
    }

    @Override
    public String rowName(int row) {
        return row + 1 + "  " + Words.name(stages.get(row));
    }

    @Override
    public String columnName(int column) {
        return Integer.toString(column + 1);
    }

    @Override
    public OptionalInt width(int column) {
        return OptionalInt.of(Math.min(WIDEST_COLUMN, widths[column]));
    }

    @Override
    public String text(int row, int column) {
        return text(arcs(row, column));
    }

    @Override
    public String describe(int row, int column) {
        return "From " + Words.name(stages.get(column)) + " to " + Words.name(stages.get(row)) + ": "
                + text(row, column);
    }

    @Override
    public Ink ink(int row, int column) {
        return arcs(row, column).stream()
                .map(ArcKind::of)
                .max(Comparator.naturalOrder())
                .map(Arcs::ink)
                .orElse(Ink.MUTED);
    }

    @Override
    public boolean isEditable() {
        return false;
    }

    private static String text(List<Arc> arcs) {
        return arcs.isEmpty()
                ? "0"
                : arcs.stream().map(PreviewCells::markedRate).collect(Collectors.joining(" + "));
    }

    private static String markedRate(Arc arc) {
        String rate = TypedInput.number(arc.getRate()).map(Numbers::readable).orElse(arc.getRate());
        return rate + MARKS.get(ArcKind.of(arc));
    }
}
