package org.perron.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.perron.analysis.matrix.Matrix;
import org.perron.io.input.Notes;
import org.perron.model.FileProblem;

/** Tables of many matrices in rows: one to a row, under a11, a12 and so on, or several rows to each value of a first column. */
final class MatrixRows {
    private static final Pattern ENTRY =
            Pattern.compile("(?i)([a-z]{1,4})[._\\[(]?(?:([1-9])([1-9])|([0-9]{1,3})[._,]\\h?([0-9]{1,3}))[\\])]?");

    private static final Pattern ENTRY_21 = Pattern.compile("(?i)[a-z][._\\[(]?2[._,]?\\h?1\\b");

    private MatrixRows() {}

    static Optional<FoundModels> oneToARow(String text, String file, Notes notes) throws FileProblem {
        if (text.lines()
                .limit(20)
                .noneMatch(line ->
                        line.length() < 100_000 && ENTRY_21.matcher(line).find())) {
            return Optional.empty();
        }
        Optional<NamedColumns> read = NamedColumns.read(text, file, key -> key.matches("[a-z]{1,4}[0-9]{2,6}"), notes);
        Map<Matrix.Place, Cell> places = new HashMap<>();
        Set<String> letters = new HashSet<>();
        for (Cell heading : read.map(NamedColumns::headings).orElse(List.of())) {
            Matcher entry = ENTRY.matcher(heading.text());
            if (entry.matches()) {
                int first = entry.group(2) == null ? 4 : 2;
                letters.add(entry.group(1).toLowerCase(Locale.ROOT));
                int row = Integer.parseInt(entry.group(first)) - 1;
                int column = Integer.parseInt(entry.group(first + 1)) - 1;
                places.putIfAbsent(new Matrix.Place(row, column), heading);
            }
        }
        int size = places.keySet().stream()
                .mapToInt(place -> Math.max(place.row(), place.column()) + 1)
                .max()
                .orElse(0);
        boolean entries = letters.size() == 1
                && places.size() > 2
                && places.containsKey(new Matrix.Place(1, 0))
                && places.keySet().stream().anyMatch(place -> place.row() < place.column())
                && places.keySet().stream().allMatch(place -> Math.min(place.row(), place.column()) >= 0);
        return entries && read.orElseThrow().rowCount() > 0
                ? Optional.of(read(read.get(), places, size, notes))
                : Optional.empty();
    }

    private static FoundModels read(NamedColumns table, Map<Matrix.Place, Cell> places, int size, Notes notes)
            throws FileProblem {
        List<Map<Matrix.Place, String>> entries = Stream.<Map<Matrix.Place, String>>generate(HashMap::new)
                .limit(table.rowCount())
                .toList();
        for (Map.Entry<Matrix.Place, Cell> place : places.entrySet()) {
            List<Cell> cells = table.column(place.getValue());
            for (int row = 0; row < cells.size(); row++) {
                entries.get(row).put(place.getKey(), table.formula(cells.get(row)));
            }
        }
        notes.accept("Each row was read as a matrix, in which "
                + places.get(new Matrix.Place(1, 0)).text() + " is the rate from stage 1 to stage 2."
                + (places.size() < size * size ? " Entries without a column are 0." : ""));
        List<Cell> labelHeadings = table.headings().stream()
                .filter(heading ->
                        !places.containsValue(heading) && !UnusedColumns.isSetAside(heading) && isLabel(table, heading))
                .limit(3)
                .toList();
        List<List<Cell>> labels = labelHeadings.stream().map(table::column).toList();
        UnusedColumns unused = new UnusedColumns(
                table,
                Stream.concat(places.values().stream(), labelHeadings.stream()).toList());
        // Where entries have no column, any other column of numbers may be one of them.
        boolean complete = places.size() == size * size;
        List<Cell> groups = table.headings(ArcHeadings.GROUP);
        unused.requireNone(
                heading -> !groups.contains(heading) && (!complete || isEntryOrRate(heading)), List.of(), notes);
        unused.note(notes);
        List<String> names = new ArrayList<>();
        List<Matrices> models = new ArrayList<>();
        for (Map<Matrix.Place, String> rates : entries) {
            names.add(NamedColumns.label(labels, models.size()));
            models.add(Matrices.of(new MatrixTable(MatrixLabels.numberedStages(size), rates)));
        }
        return FoundModels.of(names, models);
    }

    private static boolean isLabel(NamedColumns table, Cell heading) {
        List<Cell> cells = table.column(heading);
        boolean wordsOrWholeNumbers =
                cells.stream().allMatch(cell -> cell.isWords() || cell.text().matches("[0-9]+"));
        return cells.stream().allMatch(Cell::isWords) || wordsOrWholeNumbers && !isEntryOrRate(heading);
    }

    private static boolean isEntryOrRate(Cell heading) {
        return ENTRY.matcher(heading.text()).matches()
                || heading.text().matches("(?i)[fgmps][._]?[0-9]*")
                || RateHeadings.isRate(heading);
    }

    /** Finds matrices that are labelled by up to three leading columns, such as site and year. */
    static List<MatrixBlock> byFirstColumns(Grid grid) {
        List<List<Cell>> rows = grid.rows();
        int width = rows.isEmpty() ? 0 : rows.get(0).size();
        if (rows.stream().anyMatch(row -> row.size() != width)) {
            return List.of();
        }
        for (int leading = 1; leading <= Math.min(3, width - 2); leading++) {
            List<MatrixBlock> blocks = squareGroups(rows, leading, width - leading);
            if (blocks.size() > 1) {
                return blocks.stream().anyMatch(MatrixBlock::isPlausible) ? blocks : List.of();
            }
        }
        return List.of();
    }

    /** Groups the rows under the headings by their leading cells. Empty unless every group is a square of this size. */
    private static List<MatrixBlock> squareGroups(List<List<Cell>> rows, int leading, int size) {
        Map<String, List<List<Cell>>> groups = new LinkedHashMap<>();
        for (List<Cell> row : rows.subList(1, rows.size())) {
            String label = row.stream().limit(leading).map(Cell::asName).collect(Collectors.joining(" "));
            groups.computeIfAbsent(label, key -> new ArrayList<>()).add(row.subList(leading, leading + size));
        }
        if (groups.values().stream().anyMatch(group -> group.size() != size)) {
            return List.of();
        }
        List<Cell> headings = rows.get(0).subList(leading, leading + size);
        List<MatrixBlock> blocks = new ArrayList<>();
        groups.forEach((label, entries) -> {
            CellRange range = CellRange.square(entries.get(0).get(0).row(), leading + 1, size);
            blocks.add(new MatrixBlock(range, label, new TableParts("", headings, List.of(), entries)));
        });
        return blocks;
    }
}
