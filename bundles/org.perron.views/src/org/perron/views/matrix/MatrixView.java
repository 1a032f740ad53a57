package org.perron.views.matrix;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.perron.diagram.paint.Ink;
import org.perron.io.importing.Importers;
import org.perron.io.table.PastedCells;
import org.perron.model.FileProblem;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.lifecycle.Stage;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.Words;
import org.perron.report.summary.MatrixPart;
import org.perron.ui.Banner;
import org.perron.ui.Clipboards;
import org.perron.ui.Controls;
import org.perron.ui.InlineText;
import org.perron.ui.session.ModelSession;
import org.perron.views.SessionView;
import org.perron.views.grid.CellGrid;
import org.perron.views.grid.CellRange;

/** The matrix or one of its parts, to edit; or its sensitivities and elasticities, as heat maps. */
public final class MatrixView extends SessionView implements CellGrid.Actions {

    private final Map<ActionFactory, Action> editActions = new LinkedHashMap<>();
    private MatrixPart part = MatrixPart.PROJECTION;
    private Label caption;
    private Banner banner;
    private ModelSession shown;
    private CellGrid grid;
    private MatrixCells cells =
            new MatrixCells(LifeCycleFactory.eINSTANCE.createLifeCycle(), Optional.empty(), part, Optional.empty());
    private Optional<InlineText> field = Optional.empty();
    private List<EObject> followed = List.of();

    @Override
    protected void createContent(Composite parent) {
        Composite head = Controls.grid(
                parent, layout -> layout.numColumns(2).margins(6, 4).spacing(10, 0));
        Controls.choice(head, List.of(MatrixPart.values()), MatrixPart::title, chosen -> {
            finishTyping();
            part = chosen;
            update();
        });
        caption = Controls.paragraph(head, "", Ink.MUTED);
        ((GridData) caption.getLayoutData()).verticalAlignment = SWT.CENTER;
        banner = new Banner(parent);
        grid = new CellGrid(parent, cells, this);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);

        editActions.put(
                ActionFactory.COPY, Controls.action("&Copy", () -> Clipboards.put(cells.copy(grid.selection()))));
        editActions.put(ActionFactory.PASTE, Controls.action("&Paste", this::paste));
        editActions.put(ActionFactory.DELETE, Controls.action("C&lear", this::clear));
        editActions.put(
                ActionFactory.SELECT_ALL,
                Controls.action("Select &All", () -> grid.select(new CellRange(cells.size(), cells.size(), 0, 0))));
        editActions.forEach((global, action) -> action.setActionDefinitionId(global.getCommandId()));
        Controls.contextMenu(grid, menu -> editActions.values().forEach(menu::add));
        updateEditMenu();
    }

    @Override
    public void modelChanged() {
        field.ifPresent(InlineText::abandon);
        update();
    }

    @Override
    public void selectionChanged() {
        update();
    }

    @Override
    public void finishTyping() {
        field.ifPresent(InlineText::accept);
    }

    @Override
    public void setFocus() {
        grid.setFocus();
    }

    @Override
    protected String manualLink() {
        return "guides/workbench.md#matrix";
    }

    @Override
    protected void show() {
        if (shown != session()) {
            // The message and the cursor were those of another model.
            banner.hide();
            grid.select(CellRange.at(0, 0));
            shown = session();
        }
        cells = new MatrixCells(session().model(), session().scenario(), part, results());
        grid.show(cells);
        followSelection();
        editActions.get(ActionFactory.COPY).setEnabled(cells.size() > 0);
        editActions.get(ActionFactory.PASTE).setEnabled(cells.isEditable());
        editActions.get(ActionFactory.DELETE).setEnabled(cells.isEditable() && cells.size() > 0);
        describe();
    }

    private void describe() {
        CellRange cursor = grid.selection();
        String text;
        if (cells.size() == 0) {
            text = "The model has no stages yet. You can paste a matrix here from a spreadsheet.";
        } else if (cells.isEditable()) {
            String arcs = cells.arcsAt(cursor.row(), cursor.column()).stream()
                    .map(arc -> ArcKind.of(arc).noun() + " " + session().formula(arc))
                    .collect(Collectors.joining(" + "));
            text = Words.name(cells.stage(cursor.column())) + " → " + Words.name(cells.stage(cursor.row())) + ": "
                    + (arcs.isEmpty() ? "no transition or fertility" : arcs);
        } else {
            text = results()
                    .map(snapshot -> part.of(snapshot.study())
                            .fold(matrix -> part.meaning(), reason -> "Undefined, because " + reason + "."))
                    .orElseGet(this::whyNoResults);
        }
        caption.setText(Controls.literal(text));
        caption.requestLayout();
    }

    private void followSelection() {
        List<Stage> stages = session().model().getStages();
        List<EObject> selection = session().selection();
        if (selection.size() == 1 && !selection.equals(followed)) {
            if (selection.get(0) instanceof Arc arc) {
                grid.select(CellRange.at(stages.indexOf(arc.getTarget()), stages.indexOf(arc.getSource())));
            } else if (selection.get(0) instanceof Stage stage) {
                grid.select(new CellRange(stages.size(), stages.indexOf(stage), 0, stages.indexOf(stage)));
            }
        }
        followed = selection;
    }

    @Override
    public void clear() {
        if (cells.isEditable() && cells.size() > 0) {
            edits().clear(grid.selection());
        }
    }

    @Override
    public void cursorMoved() {
        followed = List.copyOf(
                cells.arcsAt(grid.selection().row(), grid.selection().column()));
        session().select(followed);
        describe();
    }

    @Override
    public void edit(Optional<String> firstKey) {
        if (cells.isEditable() && cells.size() > 0) {
            int row = grid.selection().row();
            int column = grid.selection().column();
            grid.select(CellRange.at(row, column));
            // Before the field opens, so that nothing is typed in vain.
            Optional<String> refusal = edits().refusal(row, column);
            report(refusal);
            if (refusal.isPresent()) {
                return;
            }
            field = Optional.of(new InlineText(
                    grid, grid.cell(row, column), firstKey.orElse(cells.formula(row, column)), "0", typed -> {
                        field = Optional.empty();
                        updateEditMenu();
                        typed.ifPresent(text -> edits().type(getSite().getShell(), row, column, text));
                    }));
            field.orElseThrow().completeFrom(session().model());
            if (firstKey.isPresent()) {
                field.orElseThrow().caretToEnd();
            }
            updateEditMenu();
        }
    }

    private void paste() {
        try {
            PastedCells block = Importers.pasted(Clipboards.text().orElse(""), "The clipboard");
            report(edits().paste(block, grid.selection().top(), grid.selection().left()));
        } catch (FileProblem problem) {
            report(Optional.of(problem.getMessage()));
        }
    }

    private void report(Optional<String> refusal) {
        refusal.ifPresentOrElse(banner::tell, banner::hide);
    }

    /** While a cell is typed in, the Edit menu is left to the text field. */
    private void updateEditMenu() {
        IActionBars bars = getViewSite().getActionBars();
        editActions.forEach(
                (global, action) -> bars.setGlobalActionHandler(global.getId(), field.isPresent() ? null : action));
        bars.updateActionBars();
    }

    private MatrixEdits edits() {
        return new MatrixEdits(session(), cells, part);
    }
}
