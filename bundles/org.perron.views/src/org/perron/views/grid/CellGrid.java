package org.perron.views.grid;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.perron.diagram.paint.Ink;
import org.perron.diagram.paint.TextMetrics;
import org.perron.ui.Controls;
import org.perron.ui.Theme;

/** Paints cells and keeps a cursor in it. Only visible cells are painted; a native table is slow at 200 columns. */
public final class CellGrid extends Canvas {
    private static final int PADDING = 6;
    private static final int NARROWEST_COLUMN = 9;
    private static final int WIDEST_COLUMN = 16;
    private static final int WIDEST_NAME = 36;

    /** Only the first names determine the widths, since measuring thousands would block the UI thread. */
    private static final int MEASURED_NAMES = 200;

    private static final int LEAVING_KEYS =
            SWT.TRAVERSE_TAB_NEXT | SWT.TRAVERSE_TAB_PREVIOUS | SWT.TRAVERSE_ESCAPE | SWT.TRAVERSE_MNEMONIC;

    private final Actions actions;
    private Cells cells;
    private CellRange selection = CellRange.at(0, 0);
    private int rowHeight = 1;
    private int headingRows = 1;
    private ColumnEdges columns = new ColumnEdges(0, column -> 0);
    private int namesWidth;

    /** What the user asks of a grid. */
    public interface Actions {
        default void cursorMoved() {}

        /** @param firstKey what was typed to start it */
        void edit(Optional<String> firstKey);

        default void clear() {}

        default void headingClicked(int column) {}

        /** The cursor is on that cell by now. */
        default void cellClicked() {}
    }

    public CellGrid(Composite parent, Cells first, Actions actions) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.H_SCROLL | SWT.V_SCROLL);
        this.actions = actions;
        cells = first;
        Controls.setAccessibleName(this, this::describeCursor);
        setBackground(Theme.colour(Ink.PAPER));
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.Resize, event -> measure());
        Stream.of(getHorizontalBar(), getVerticalBar())
                .forEach(bar -> bar.addListener(SWT.Selection, event -> redraw()));
        addListener(SWT.MouseDown, event -> {
            forceFocus();
            if (event.button == 1
                    && event.y < headingRows * rowHeight
                    && event.x >= namesWidth
                    && columnAt(event.x) < cells.columnCount()) {
                actions.headingClicked(columnAt(event.x));
            } else if (event.button == 1) {
                selectAtPointer(event, (event.stateMask & SWT.SHIFT) != 0);
                if (event.x >= namesWidth
                        && cell(selection.row(), selection.column()).contains(event.x, event.y)
                        && event.y >= headingRows * rowHeight) {
                    actions.cellClicked();
                }
            }
        });
        addListener(SWT.MouseMove, event -> {
            if ((event.stateMask & SWT.BUTTON1) != 0 && event.y >= headingRows * rowHeight) {
                selectAtPointer(event, true);
            }
        });
        addListener(SWT.MouseDoubleClick, event -> {
            if (event.y >= headingRows * rowHeight) {
                getDisplay().asyncExec(() -> actions.edit(Optional.empty()));
            }
        });
        addListener(SWT.KeyDown, this::key);
        addTraverseListener(event -> event.doit = (event.detail & LEAVING_KEYS) != 0);
    }

    public void show(Cells next) {
        cells = next;
        selection = selection.within(cells.rowCount(), cells.columnCount());
        measure();
    }

    public CellRange selection() {
        return selection;
    }

    public void select(CellRange range) {
        selection = range.within(cells.rowCount(), cells.columnCount());
        reveal(getVerticalBar(), selection.row());
        int firstShowing = columns.firstShowing(selection.column(), getClientArea().width - namesWidth);
        getHorizontalBar()
                .setSelection(Math.max(firstShowing, Math.min(getHorizontalBar().getSelection(), selection.column())));
        redraw();
        getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
    }

    public Rectangle cell(int row, int column) {
        return new Rectangle(
                namesWidth
                        + columns.start(column)
                        - columns.start(getHorizontalBar().getSelection()),
                (row + headingRows - getVerticalBar().getSelection()) * rowHeight,
                columns.start(column + 1) - columns.start(column),
                rowHeight);
    }

    private void selectAtPointer(Event event, boolean extend) {
        choose(selection.movedTo(
                getVerticalBar().getSelection() + Math.floorDiv(event.y, rowHeight) - headingRows,
                columnAt(event.x),
                extend));
    }

    private int columnAt(int x) {
        return columns.columnAt(columns.start(getHorizontalBar().getSelection()) + x - namesWidth);
    }

    /** What a screen reader says. */
    public String describeCursor() {
        return cells.rowCount() == 0
                ? "An empty table"
                : cells.describe(selection.row(), selection.column()) + ". Row " + (selection.row() + 1) + " of "
                        + cells.rowCount() + ", column " + (selection.column() + 1) + " of " + cells.columnCount();
    }

    private void key(Event event) {
        boolean printable = !Character.isISOControl(event.character) && (event.stateMask & SWT.MOD1) == 0;
        Optional<Point> target = destination(event.keyCode, (event.stateMask & SWT.MOD1) != 0);
        if (target.isPresent()) {
            choose(selection.movedTo(target.get().y, target.get().x, (event.stateMask & SWT.SHIFT) != 0));
        } else if (Controls.isDeleteKey(event)) {
            actions.clear();
        } else if (printable || event.keyCode == SWT.F2 || event.character == SWT.CR) {
            event.doit = false;
            actions.edit(printable ? Optional.of(String.valueOf(event.character)) : Optional.empty());
        }
    }

    /** Where a key takes the cursor, as in a spreadsheet. With Ctrl it goes all the way. */
    private Optional<Point> destination(int key, boolean far) {
        int row = selection.row();
        int column = selection.column();
        int down = far ? cells.rowCount() : 1;
        int across = far ? cells.columnCount() : 1;
        int page = getVerticalBar().getThumb();
        return Optional.ofNullable(
                switch (key) {
                    case SWT.ARROW_UP -> new Point(column, row - down);
                    case SWT.ARROW_DOWN -> new Point(column, row + down);
                    case SWT.ARROW_LEFT -> new Point(column - across, row);
                    case SWT.ARROW_RIGHT -> new Point(column + across, row);
                    case SWT.PAGE_UP -> new Point(column, row - page);
                    case SWT.PAGE_DOWN -> new Point(column, row + page);
                    case SWT.HOME -> new Point(0, far ? 0 : row);
                    case SWT.END -> new Point(cells.columnCount(), far ? cells.rowCount() : row);
                    default -> null;
                });
    }

    private void choose(CellRange range) {
        if (cells.rowCount() > 0) {
            select(range);
            actions.cursorMoved();
        }
    }

    private void measure() {
        GC gc = new GC(this);
        int digit = gc.stringExtent("0").x;
        namesWidth = Math.min(
                WIDEST_NAME * digit,
                Math.max(
                        gc.stringExtent(cells.corner()).x + 2 * PADDING, widest(gc, cells.rowCount(), cells::rowName)));
        int widestHeading = widest(gc, cells.columnCount(), cells::columnName);
        rowHeight = gc.getFontMetrics().getHeight() + PADDING;
        headingRows = cells.columnCount() > 0 && cells.columnGroup(0).isPresent() ? 2 : 1;
        gc.dispose();
        Rectangle area = getClientArea();
        int fitting = (area.width - namesWidth) / Math.max(1, cells.columnCount());
        int share =
                Math.max(NARROWEST_COLUMN * digit, Math.min(fitting, Math.max(WIDEST_COLUMN * digit, widestHeading)));
        int count = cells.columnCount();
        columns = new ColumnEdges(
                count,
                column ->
                        cells.width(column).isPresent() ? cells.width(column).getAsInt() * digit + 2 * PADDING : share);
        setScrollRange(getHorizontalBar(), count, count - columns.firstShowing(count - 1, area.width - namesWidth));
        setScrollRange(getVerticalBar(), cells.rowCount(), area.height / rowHeight - headingRows);
        redraw();
    }

    private static int widest(GC gc, int count, IntFunction<String> name) {
        return IntStream.range(0, Math.min(count, MEASURED_NAMES))
                        .map(i -> gc.stringExtent(name.apply(i)).x)
                        .max()
                        .orElse(0)
                + 2 * PADDING;
    }

    private static void setScrollRange(ScrollBar bar, int count, int visible) {
        int size = Math.max(1, count);
        int thumb = Math.max(1, Math.min(visible, size));
        bar.setValues(Math.min(bar.getSelection(), size - thumb), 0, size, thumb, 1, thumb);
    }

    private static void reveal(ScrollBar bar, int index) {
        bar.setSelection(Math.max(index - bar.getThumb() + 1, Math.min(bar.getSelection(), index)));
    }

    private void paint(GC gc) {
        int firstRow = getVerticalBar().getSelection();
        int firstColumn = getHorizontalBar().getSelection();
        int endRow = Math.min(cells.rowCount(), firstRow + getVerticalBar().getThumb() + 1);
        int endColumn = Math.min(cells.columnCount(), columnAt(getClientArea().width) + 1);
        if (cells.rowCount() == 0) {
            return;
        }
        Color headingFill = Theme.colour(Ink.STAGE);
        Rectangle corner = new Rectangle(0, 0, namesWidth, headingRows * rowHeight);
        paintCell(gc, corner, cells.corner(), Ink.MUTED, headingFill, false);
        for (int column = firstColumn; column < endColumn; column++) {
            String name = cells.columnName(column);
            Rectangle top = cell(firstRow - 1, column);
            String heading = gc.stringExtent(name).x > top.width - 2 * PADDING ? cells.shortColumnName(column) : name;
            paintCell(gc, top, heading, Ink.TEXT, headingFill, true);
        }
        if (headingRows > 1) {
            paintGroups(gc, firstRow, firstColumn, endColumn);
        }
        for (int row = firstRow; row < endRow; row++) {
            Rectangle left = new Rectangle(0, cell(row, 0).y, namesWidth, rowHeight);
            paintCell(gc, left, cells.rowName(row), Ink.TEXT, headingFill, false);
            for (int column = firstColumn; column < endColumn; column++) {
                double shade =
                        cells.heat(row, column) + (cells.isEditable() && selection.contains(row, column) ? 0.12 : 0);
                Ink ink = shade > 0.2 ? Ink.TEXT : cells.ink(row, column);
                paintCell(gc, cell(row, column), cells.text(row, column), ink, Theme.diluted(Ink.ACCENT, shade), true);
            }
        }
        Rectangle outline = cell(selection.top(), selection.left()).union(cell(selection.bottom(), selection.right()));
        gc.setClipping(namesWidth - 1, headingRows * rowHeight - 1, getClientArea().width, getClientArea().height);
        gc.setForeground(Theme.colour(Ink.ACCENT));
        gc.setLineWidth(2);
        gc.drawRectangle(outline);
    }

    private void paintGroups(GC gc, int firstRow, int firstColumn, int endColumn) {
        int first = firstColumn;
        for (int column = firstColumn + 1; column <= endColumn; column++) {
            if (column == endColumn || !cells.columnGroup(column).equals(cells.columnGroup(first))) {
                Rectangle span = cell(firstRow - 2, first).union(cell(firstRow - 2, column - 1));
                paintCell(gc, span, cells.columnGroup(first).orElseThrow(), Ink.ACCENT, Theme.colour(Ink.STAGE), false);
                first = column;
            }
        }
    }

    private static void paintCell(GC gc, Rectangle cell, String text, Ink ink, Color fill, boolean alignRight) {
        gc.setBackground(fill);
        gc.fillRectangle(cell);
        gc.setForeground(Theme.colour(Ink.FAINT));
        gc.drawRectangle(cell);
        String shown = text;
        for (int length = Math.min(text.length(), 2 * WIDEST_NAME);
                length > 1 && gc.stringExtent(shown).x > cell.width - PADDING;
                length--) {
            shown = TextMetrics.shortened(text, length);
        }
        gc.setForeground(Theme.colour(ink));
        gc.drawString(
                shown,
                alignRight ? cell.x + cell.width - PADDING - gc.stringExtent(shown).x : cell.x + PADDING,
                cell.y + PADDING / 2,
                true);
    }
}
