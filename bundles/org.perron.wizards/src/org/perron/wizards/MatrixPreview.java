package org.perron.wizards;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.perron.model.lifecycle.Arc;
import org.perron.views.grid.CellGrid;

/** A grid in which a click on an entry, or the space bar, asks for its next kind. */
final class MatrixPreview implements CellGrid.Actions {
    private final CellGrid grid;
    private final Consumer<Arc> chosen;
    private PreviewCells cells = PreviewCells.NONE;

    MatrixPreview(Composite parent, Consumer<Arc> chosen) {
        this.chosen = chosen;
        grid = new CellGrid(parent, cells, this);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(grid);
    }

    void show(PreviewCells next) {
        cells = next;
        grid.show(next);
    }

    @Override
    public void cellClicked() {
        if (cells.rowCount() > 0) {
            List<Arc> arcs = cells.arcs(grid.selection().row(), grid.selection().column());
            if (arcs.size() == 1) {
                chosen.accept(arcs.get(0));
            }
        }
    }

    @Override
    public void edit(Optional<String> firstKey) {
        firstKey.filter(String::isBlank).ifPresent(space -> cellClicked());
    }
}
