package org.perron.views.matrix;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.eclipse.swt.widgets.Shell;
import org.perron.analysis.matrix.VitalRates;
import org.perron.io.table.PastedCells;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Entries;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.query.Elements;
import org.perron.model.text.Numbers;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;
import org.perron.report.summary.MatrixPart;
import org.perron.ui.session.FormulaEntry;
import org.perron.ui.session.ModelSession;
import org.perron.views.grid.CellRange;

/** Writes a block of cells into the model, as one undo step. */
record MatrixEdits(ModelSession session, MatrixCells cells, MatrixPart part) {
    /** Each entry searches the arcs, so more would block the UI thread. */
    private static final int MAX_PASTED = 10_000;

    void type(Shell shell, int row, int column, String typed) {
        if (!typed.equals(cells.formula(row, column))) {
            FormulaEntry.commit(
                    shell,
                    session,
                    "Change Entry",
                    typed,
                    formula -> Entries.set(session.model(), session.scenario(), row, column, part.kinds(), formula));
        }
    }

    void clear(CellRange range) {
        List<Arc> deleted = new ArrayList<>();
        for (int row = range.top(); row <= range.bottom(); row++) {
            for (int column = range.left(); column <= range.right(); column++) {
                deleted.addAll(cells.arcsAt(row, column));
            }
        }
        session.history().change("Clear Entries", () -> Entries.clear(deleted, session.scenario()));
    }

    /** Adds stages if the block needs them. A cell whose value stays the same keeps its formula. */
    Optional<String> paste(PastedCells block, int top, int left) {
        List<List<String>> rows = block.formulas();
        int size = Math.max(
                top + rows.size(),
                left + rows.stream().mapToInt(List::size).max().orElse(0));
        if (size > VitalRates.MAX_DENSE_STAGES) {
            return Optional.of("Nothing was pasted, because the model would have more than "
                    + Words.count(VitalRates.MAX_DENSE_STAGES, "stage") + ".");
        }
        Map<CellRange, String> changes = new LinkedHashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            for (int j = 0; j < rows.get(i).size(); j++) {
                if (differs(top + i, left + j, rows.get(i).get(j))) {
                    changes.put(CellRange.at(top + i, left + j), rows.get(i).get(j));
                }
            }
        }
        if (changes.size() > MAX_PASTED) {
            return Optional.of("Nothing was pasted, because more than " + Numbers.whole(MAX_PASTED)
                    + " entries would change. Use File > Import from Clipboard instead.");
        }
        Optional<String> refusal = changes.keySet().stream()
                .flatMap(cell -> refusal(cell.row(), cell.column()).stream())
                .findFirst();
        if (refusal.isEmpty()) {
            session.history().change("Paste", () -> write(changes, size, number -> block.nameOfRow(number - top)));
        }
        return refusal;
    }

    private void write(Map<CellRange, String> changes, int size, IntFunction<Optional<String>> names) {
        LifeCycle model = session.model();
        while (model.getStages().size() < size) {
            Edits.addStage(
                    model,
                    names.apply(model.getStages().size())
                            .filter(name ->
                                    Elements.find(name, model.getStages()).isEmpty())
                            .orElse(Edits.nextStageName(model)));
        }
        changes.forEach((cell, formula) -> {
            if (Entries.set(model, session.scenario(), cell.row(), cell.column(), part.kinds(), formula)) {
                model.setFertilityGuessed(true);
            }
        });
    }

    /** Why an entry cannot be changed, if it cannot. */
    Optional<String> refusal(int row, int column) {
        return isInside(row, column) && cells.arcsAt(row, column).size() > 1
                ? Optional.of(
                        "The entry from " + Words.quoted(cells.stage(column)) + " to " + Words.quoted(cells.stage(row))
                                + " is the sum of several rates. To change one, choose its matrix (U, F or C) in the list above.")
                : Optional.empty();
    }

    private boolean differs(int row, int column, String formula) {
        return !TypedInput.number(formula).equals(isInside(row, column) ? cells.value(row, column) : Optional.of(0.0));
    }

    private boolean isInside(int row, int column) {
        return row < cells.size() && column < cells.size();
    }
}
