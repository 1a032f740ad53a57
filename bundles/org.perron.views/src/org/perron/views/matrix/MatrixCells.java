package org.perron.views.matrix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.perron.analysis.matrix.Matrix;
import org.perron.diagram.paint.Ink;
import org.perron.io.sheet.CsvCells;
import org.perron.io.table.MatrixLabels;
import org.perron.model.edit.Rates;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Fertility;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.Stage;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.Numbers;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;
import org.perron.report.summary.MatrixPart;
import org.perron.ui.session.Snapshot;
import org.perron.views.grid.CellRange;
import org.perron.views.grid.Cells;

/** What the grid shows of one part of the matrix, at one moment. Rates come from the model, and results from a snapshot. */
final class MatrixCells implements Cells {
    private final Optional<Scenario> scenario;
    private final MatrixPart part;
    private final List<Stage> stages;
    private final List<Arc> arcs;

    /** Filled for each column when it is first shown, since most columns of a large model never are. */
    private final Map<Stage, List<Arc>> arcsBySource = new HashMap<>();

    private final Optional<Snapshot> results;
    private final Optional<Matrix> heatMap;
    private final double largest;

    MatrixCells(LifeCycle model, Optional<Scenario> scenario, MatrixPart part, Optional<Snapshot> results) {
        this.scenario = scenario;
        this.part = part;
        this.results = results;
        stages = List.copyOf(model.getStages());
        arcs = model.getArcs();
        heatMap = isEditable()
                ? Optional.empty()
                : results.flatMap(snapshot -> part.of(snapshot.study()).optional())
                        .filter(matrix -> matrix.size() == stages.size());
        largest = heatMap.map(matrix -> matrix.largest()).orElse(0.0);
    }

    @Override
    public boolean isEditable() {
        return !part.kinds().isEmpty();
    }

    int size() {
        return stages.size();
    }

    @Override
    public int rowCount() {
        return size();
    }

    @Override
    public int columnCount() {
        return size();
    }

    @Override
    public String corner() {
        return MatrixLabels.CORNER;
    }

    @Override
    public String rowName(int row) {
        return row + 1 + "  " + columnName(row);
    }

    @Override
    public String columnName(int column) {
        return Words.name(stage(column));
    }

    @Override
    public String shortColumnName(int column) {
        return Integer.toString(column + 1);
    }

    @Override
    public String describe(int row, int column) {
        return part.title() + ", from " + columnName(column) + " to " + columnName(row) + ": " + text(row, column);
    }

    Stage stage(int number) {
        return stages.get(number);
    }

    List<Arc> arcsAt(int row, int column) {
        return arcsBySource.computeIfAbsent(stage(column), this::arcsFrom).stream()
                .filter(arc -> arc.getTarget() == stage(row))
                .toList();
    }

    private List<Arc> arcsFrom(Stage source) {
        return arcs.stream()
                .filter(arc -> arc.getSource() == source
                        && (!isEditable() || part.kinds().contains(ArcKind.of(arc))))
                .toList();
    }

    /** Empty while it is not known. */
    Optional<Double> value(int row, int column) {
        if (!isEditable()) {
            return heatMap.map(matrix -> matrix.get(row, column));
        }
        Optional<Double> sum = Optional.of(0.0);
        for (Arc arc : arcsAt(row, column)) {
            Optional<Double> rate = TypedInput.number(Rates.formula(scenario, arc))
                    .or(() -> results.flatMap(snapshot -> snapshot.rate(arc)));
            sum = sum.flatMap(total -> rate.map(more -> total + more).filter(Double::isFinite));
        }
        return sum;
    }

    @Override
    public String text(int row, int column) {
        return value(row, column)
                .map(value -> isEditable() ? Numbers.readable(value) : Numbers.rough(value))
                .orElse(isEditable() ? "?" : "");
    }

    /** What is typed over when the cell is edited. */
    String formula(int row, int column) {
        return arcsAt(row, column).stream()
                .map(arc -> Rates.formula(scenario, arc))
                .collect(Collectors.joining(" + "));
    }

    @Override
    public Ink ink(int row, int column) {
        List<Arc> here = arcsAt(row, column);
        if (here.isEmpty()) {
            return Ink.MUTED;
        }
        return isEditable() && here.stream().anyMatch(Fertility.class::isInstance) ? Ink.FERTILITY : Ink.TEXT;
    }

    @Override
    public double heat(int row, int column) {
        return heatMap.map(matrix -> MatrixPart.heat(matrix.get(row, column), largest))
                .orElse(0.0);
    }

    /** For a spreadsheet, at full precision. A copy of the whole matrix includes the stage names. */
    String copy(CellRange range) {
        boolean whole = range.contains(0, 0) && range.contains(size() - 1, size() - 1) && size() > 1;
        StringBuilder text = new StringBuilder();
        if (whole) {
            text.append(CsvCells.tabbed(Stream.concat(
                            Stream.of(MatrixLabels.CORNER), stages.stream().map(Words::name))))
                    .append('\n');
        }
        for (int row = range.top(); row <= range.bottom(); row++) {
            List<Object> line = new ArrayList<>(whole ? List.of(Words.name(stage(row))) : List.of());
            for (int column = range.left(); column <= range.right(); column++) {
                line.add(value(row, column).map(Object.class::cast).orElse("NA"));
            }
            text.append(CsvCells.tabbed(line.stream())).append('\n');
        }
        return text.toString();
    }
}
