package org.perron.io.table;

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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.analysis.matrix.Matrix;
import org.perron.io.input.Notes;
import org.perron.model.FileProblem;

/** Tables of many matrices in rows: one to a row, under a11, a12 and so on, or several rows to each value of a first column. */
final class MatrixRows {
    private static final Pattern ENTRY =
            Pattern.compile("(?i)([a-z]{1,4})[._\\[(]?(?:([1-9])([1-9])|([0-9]{1,3})[._,]\\h?([0-9]{1,3}))[\\])]?");

    private MatrixRows() {}

    static Optional<FoundModels> oneToARow(String text, String file, Notes notes) throws FileProblem {
        if (text.lines()
                .limit(20)
                .noneMatch(line -> line.length() < 100_000
                        && Pattern.compile("(?i)[a-z][._\\[(]?2[._,]?\\h?1\\b")
                                .matcher(line)
                                .find())) {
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
                places.put(
                        new Matrix.Place(
                                Integer.parseInt(entry.group(first)) - 1, Integer.parseInt(entry.group(first + 1)) - 1),
                        heading);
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
        notes.accept("Each row is a matrix, in which "
                + places.get(new Matrix.Place(1, 0)).text() + " leads from stage 1 to stage 2."
                + (places.size() < size * size ? " Entries without a column are 0." : ""));
        List<List<Cell>> labels = table.headings().stream()
                .filter(heading -> !places.containsValue(heading))
                .map(table::column)
                .filter(column -> column.stream()
                        .allMatch(cell -> cell.isWords() || cell.text().matches("[0-9]+")))
                .limit(3)
                .toList();
        return FoundModels.of(
                IntStream.range(0, entries.size())
                        .mapToObj(row -> labels.stream()
                                .map(column -> column.get(row).asName())
                                .collect(Collectors.joining(" ")))
                        .toList(),
                entries.stream()
                        .map(rates -> Matrices.of(new MatrixTable(MatrixLabels.numberedStages(size), rates)))
                        .toList());
    }

    /** Each run of rows that agree in the leading columns is as long as the rest is wide. */
    static List<MatrixBlock> byFirstColumns(Grid grid) {
        List<List<Cell>> rows = grid.rows();
        int width = rows.isEmpty() ? 0 : rows.get(0).size();
        for (int leading = 1; leading <= Math.min(3, width - 2); leading++) {
            int size = width - leading;
            int count = leading;
            Map<String, List<List<Cell>>> runs = rows.stream()
                    .skip(1)
                    .collect(Collectors.groupingBy(
                            row -> row.stream().limit(count).map(Cell::asName).collect(Collectors.joining(" ")),
                            LinkedHashMap::new,
                            Collectors.toList()));
            if (runs.size() > 1
                    && rows.stream().allMatch(row -> row.size() == width)
                    && runs.values().stream().allMatch(run -> run.size() == size)) {
                List<MatrixBlock> blocks = runs.entrySet().stream()
                        .map(run -> new MatrixBlock(
                                CellRange.square(run.getValue().get(0).get(0).row(), count + 1, size),
                                run.getKey(),
                                new TableParts(
                                        "",
                                        rows.get(0).subList(count, width),
                                        List.of(),
                                        run.getValue().stream()
                                                .map(row -> row.subList(count, width))
                                                .toList())))
                        .toList();
                return blocks.stream().anyMatch(MatrixBlock::isPlausible) ? blocks : List.of();
            }
        }
        return List.of();
    }
}
