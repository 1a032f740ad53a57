package org.perron.views.grid;

/** A block of cells: from where its selection began to the cell that the cursor is in. */
public record CellRange(int anchorRow, int anchorColumn, int row, int column) {
    public static CellRange at(int row, int column) {
        return new CellRange(row, column, row, column);
    }

    public int top() {
        return Math.min(anchorRow, row);
    }

    public int left() {
        return Math.min(anchorColumn, column);
    }

    public int bottom() {
        return Math.max(anchorRow, row);
    }

    public int right() {
        return Math.max(anchorColumn, column);
    }

    public boolean contains(int otherRow, int otherColumn) {
        return otherRow >= top() && otherRow <= bottom() && otherColumn >= left() && otherColumn <= right();
    }

    public CellRange movedTo(int newRow, int newColumn, boolean extend) {
        return extend ? new CellRange(anchorRow, anchorColumn, newRow, newColumn) : at(newRow, newColumn);
    }

    /** Cut down to so many rows and columns. */
    CellRange within(int rows, int columns) {
        return new CellRange(
                clamp(anchorRow, rows), clamp(anchorColumn, columns), clamp(row, rows), clamp(column, columns));
    }

    private static int clamp(int index, int count) {
        return Math.max(0, Math.min(count - 1, index));
    }
}
