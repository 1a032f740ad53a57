package org.perron.io.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.model.FileProblem;
import org.perron.model.text.Words;

/**
 * A table without its titles, footnotes and empty margins, divided into headings and entries.
 *
 * @param corner the text above the row names
 * @param columnNames empty if the table has none; likewise {@code rowNames}
 */
record TableParts(String corner, List<Cell> columnNames, List<Cell> rowNames, List<List<Cell>> entries) {
    static TableParts of(List<List<Cell>> all, String file) throws FileProblem {
        List<List<Cell>> rows =
                all.stream().filter(row -> !written(row).isEmpty()).toList();
        if (rows.stream().flatMap(List::stream).allMatch(cell -> cell.isWords() || cell.isEmpty())) {
            throw new FileProblem(file + (rows.isEmpty() ? " is empty." : " contains no matrix: it has no numbers."));
        }
        if (rows.get(0).get(0).text().equals(MatrixLabels.CORNER)
                && rows.stream().allMatch(row -> written(row).size() == rows.size() && row.size() == rows.size())) {
            // As Perron writes it, so that names such as NA or 0.5 need no guessing.
            List<List<Cell>> named = rows.subList(1, rows.size());
            return new TableParts(
                    MatrixLabels.CORNER,
                    rows.get(0).subList(1, rows.size()),
                    named.stream().map(row -> row.get(0)).toList(),
                    named.stream().map(row -> row.subList(1, row.size())).toList());
        }
        int start = firstBodyRow(rows);
        List<Cell> above = start == 0 ? List.of() : rows.get(start - 1);
        List<List<Cell>> body = withoutFootnotes(rows.subList(start, rows.size()), above);
        int width = body.stream().mapToInt(List::size).max().orElse(0);
        List<Cell> header = header(above, body, width);
        if (header.isEmpty()) {
            header = headerBelow(rows.subList(start + body.size(), rows.size()), body, width);
        }
        return of(all, header, body, file);
    }

    /** Headings under the table are no footnote, if they repeat the names of its rows. */
    private static List<Cell> headerBelow(List<List<Cell>> footnotes, List<List<Cell>> body, int width) {
        Set<String> rowNames = keys(body.stream().map(row -> written(row).get(0)));
        boolean repeated =
                !footnotes.isEmpty() && keys(footnotes.get(0).stream()).containsAll(rowNames);
        return repeated ? header(footnotes.get(0), body, width) : List.of();
    }

    private static TableParts of(List<List<Cell>> all, List<Cell> header, List<List<Cell>> body, String file)
            throws FileProblem {
        int width = body.stream().mapToInt(List::size).max().orElse(0);
        List<Integer> columns = IntStream.range(0, Math.max(width, header.size()))
                .filter(column -> has(header, column) || body.stream().anyMatch(row -> has(row, column)))
                .boxed()
                .toList();
        TableParts parts = divide(header, body, columns, file);
        boolean marginsDropped = all.stream().anyMatch(row -> written(row).isEmpty()) && columns.size() < width;
        if (marginsDropped
                && header.isEmpty()
                && parts.rowNames().isEmpty()
                && parts.cells().anyMatch(Cell::isEmpty)) {
            throw new FileProblem(file + " has empty rows and columns, which could be either blank space or stages."
                    + " Write the zeros, or name the stages.");
        }
        return parts;
    }

    Stream<Cell> cells() {
        return entries.stream().flatMap(List::stream);
    }

    /** The row above the body, each heading over its column; empty if that row is only a title. */
    private static List<Cell> header(List<Cell> above, List<List<Cell>> body, int width) {
        // R's write.table leaves the corner out, so its headings sit one column to the left.
        boolean shifted = above.size() < width
                && written(above).size() == body.size()
                && !above.get(0).isEmpty();
        List<Cell> header = shifted
                ? Stream.concat(Stream.of(Cell.of("", 0, 0)), above.stream()).toList()
                : above;
        return written(header).size() >= Math.min(body.size(), 2) && header.size() >= usedWidth(body)
                ? header
                : List.of();
    }

    private static TableParts divide(List<Cell> header, List<List<Cell>> body, List<Integer> columns, String file)
            throws FileProblem {
        int first = columns.get(0);
        long rowsWithNames = body.stream()
                .filter(row -> has(row, first) && row.get(first).isWords())
                .count();
        boolean blankOrExtraCorner = !header.isEmpty()
                && (!has(header, first) || columns.size() == body.size() + 1 && looksLikeIndex(body, first));
        boolean named = columns.size() > 1 && (2 * rowsWithNames > body.size() || blankOrExtraCorner);
        List<Integer> numeric = columns.subList(named ? 1 : 0, columns.size());
        List<List<Cell>> entries = new ArrayList<>();
        for (List<Cell> row : body) {
            if (row.size() <= columns.get(columns.size() - 1)) {
                throw new FileProblem(file + ", row " + row.get(0).row() + ": it has " + Words.count(row.size(), "cell")
                        + ", but other rows have " + (columns.get(columns.size() - 1) + 1) + ".");
            }
            entries.add(numeric.stream().map(row::get).toList());
        }
        return new TableParts(
                named && !header.isEmpty() ? header.get(first).text() : "",
                header.isEmpty() ? List.of() : numeric.stream().map(header::get).toList(),
                named ? body.stream().map(row -> row.get(first)).toList() : List.of(),
                entries);
    }

    private static int firstBodyRow(List<List<Cell>> rows) {
        int start = 0;
        while (start < rows.size() - 1 && !namesTheRowsBelow(rows, start) && isText(rows.get(start))) {
            start++;
        }
        return namesTheRowsBelow(rows, start) ? start + 1 : start;
    }

    /** Numeric headings, such as ages, are recognised because the first column repeats them. */
    private static boolean namesTheRowsBelow(List<List<Cell>> rows, int index) {
        List<Cell> row = rows.get(index);
        List<List<Cell>> below = rows.subList(index + 1, rows.size());
        List<Cell> headings = written(row);
        if (below.size() < 2 || headings.size() < below.size() || headings.size() > below.size() + 1) {
            return false;
        }
        boolean cornerIsAnEntry =
                headings.size() > below.size() && !headings.get(0).isWords();
        List<Cell> names = headings.subList(headings.size() - below.size(), headings.size());
        boolean repeated = keys(names.stream())
                        .equals(keys(below.stream().map(other -> written(other).get(0))))
                && keys(names.stream()).size() == below.size()
                && below.stream().allMatch(other -> other.size() > below.size());
        boolean countsTheColumns =
                headings.size() == below.size() && usedWidth(below) == below.size() && countsUp(headings);
        return repeated && !cornerIsAnEntry || countsTheColumns;
    }

    private static boolean looksLikeIndex(List<List<Cell>> body, int column) {
        return body.stream().allMatch(row -> has(row, column))
                && countsUp(body.stream().map(row -> row.get(column)).toList());
    }

    private static boolean countsUp(List<Cell> cells) {
        return IntStream.of(0, 1)
                .anyMatch(from -> IntStream.range(0, cells.size())
                        .allMatch(i -> cells.get(i).text().equals(String.valueOf(from + i))));
    }

    private static boolean isText(List<Cell> row) {
        long words = row.stream().filter(Cell::isWords).count();
        return words > written(row).size() - words;
    }

    private static List<List<Cell>> withoutFootnotes(List<List<Cell>> body, List<Cell> above) {
        Set<String> names = keys(above.stream());
        int end = body.size();
        // A stage whose rates are all blank also has only its name, and is not a footnote.
        Predicate<List<Cell>> isFootnote = row -> isText(row)
                && !names.contains(key(written(row).get(0)))
                && !(row.size() == body.get(0).size() && row.stream().anyMatch(Cell::isNumber));
        while (end > 1 && isFootnote.test(body.get(end - 1))) {
            end--;
        }
        return body.subList(0, end);
    }

    static String key(Cell name) {
        return Normalizer.normalize(name.text(), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\s+", " ");
    }

    private static Set<String> keys(Stream<Cell> names) {
        return names.map(TableParts::key).collect(Collectors.toSet());
    }

    private static int usedWidth(List<List<Cell>> rows) {
        return rows.stream()
                .flatMap(row -> written(row).stream())
                .mapToInt(Cell::column)
                .max()
                .orElse(0);
    }

    private static List<Cell> written(List<Cell> row) {
        return row.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    private static boolean has(List<Cell> row, int column) {
        return column < row.size() && !row.get(column).isEmpty();
    }
}
