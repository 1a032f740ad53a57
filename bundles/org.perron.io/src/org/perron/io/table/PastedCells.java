package org.perron.io.table;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.perron.io.input.Notes;
import org.perron.model.FileProblem;
import org.perron.model.text.Numbers;

/**
 * A rectangle of numbers as a spreadsheet copies it.
 *
 * @param rowNames empty unless headings came along
 */
public record PastedCells(List<String> rowNames, List<List<String>> formulas) {
    public Optional<String> nameOfRow(int row) {
        return row >= 0 && row < rowNames.size()
                ? Optional.of(rowNames.get(row)).filter(name -> !name.isEmpty())
                : Optional.empty();
    }

    /** The values of a matrix that a script writes. */
    public static PastedCells of(Matrices written, String source) throws FileProblem {
        MatrixTable whole =
                written.parts().containsKey(Part.A) ? written.parts().get(Part.A) : written.only(source);
        UnaryOperator<String> value = entry ->
                Numbers.exact(Matrices.valueOf(entry, written.parameters()).orElseThrow());
        List<List<String>> values = whole.formulas().stream()
                .map(row -> row.stream().map(value).toList())
                .toList();
        return new PastedCells(whole.isNamed() ? whole.stages() : List.of(), values);
    }

    public static PastedCells read(String text, String source) throws FileProblem {
        Delimited.Table table = Delimited.splitCopied(text, source);
        boolean headed = table.rows().stream().flatMap(List::stream).anyMatch(Cell::isWords);
        TableParts parts =
                headed ? TableParts.of(table.rows(), source) : new TableParts("", List.of(), List.of(), table.rows());
        if (parts.entries().isEmpty()) {
            throw new FileProblem(source + " contains no numbers.");
        }
        if (!parts.columnNames().isEmpty()
                && parts.columnNames().size() == parts.rowNames().size()) {
            // A whole named matrix may have its rows in another order, or be marked as transposed.
            MatrixTable whole = MatrixTable.read(text, source, Notes.IGNORED);
            return new PastedCells(whole.stages(), whole.formulas());
        }
        return new PastedCells(
                parts.rowNames().stream().map(Cell::text).toList(),
                MatrixTable.formulas(parts, table.separator(), source, Notes.IGNORED));
    }
}
