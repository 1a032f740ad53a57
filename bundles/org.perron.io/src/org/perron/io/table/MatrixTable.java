package org.perron.io.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.VitalRates;
import org.perron.io.input.Notes;
import org.perron.model.FileProblem;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/**
 * A projection matrix read from delimited text.
 *
 * @param entries the formula of each that is not plainly 0
 */
public record MatrixTable(List<String> stages, Map<Matrix.Place, String> entries) {

    /** A corner such as "from \ to" says that rows are the source stages. */
    private static final Pattern ROWS_ARE_SOURCES = Pattern.compile("(?is)\\W*from(?![a-z]).*");

    /** @param notes receives whatever had to be assumed */
    public static MatrixTable read(String text, String file, Notes notes) throws FileProblem {
        Delimited.Table table = Delimited.split(text, file);
        return of(Margins.without(TableParts.of(table.rows(), file), notes), table.separator(), file, notes);
    }

    static MatrixTable of(TableParts parts, char separator, String file, Notes notes) throws FileProblem {
        List<List<String>> rows = formulas(parts, separator, file, notes);
        int size = rows.size();
        if (rows.get(0).size() != size) {
            throw new FileProblem(file + " has " + Words.count(size, "row") + " and "
                    + Words.count(rows.get(0).size(), "column")
                    + " of numbers, but a projection matrix must be square.");
        }
        if (size > VitalRates.MAX_DENSE_STAGES) {
            throw new FileProblem(file + " has " + Numbers.whole(size) + " stages, but Perron can read at most "
                    + Numbers.whole(VitalRates.MAX_DENSE_STAGES) + " from a matrix.");
        }
        OtherTables.requireNoAges(parts, file, notes);
        OtherTables.requireNoVitalRates(parts, file, notes);
        StageNames names = StageNames.of(parts, file, notes);
        MatrixTable matrix =
                ofRows(names.names(), names.rowOf().stream().map(rows::get).toList());
        if (ROWS_ARE_SOURCES.matcher(parts.corner()).matches()) {
            notes.accept("The corner of the table says " + Words.quoted(parts.corner())
                    + ", so its rows were read as the source stages.");
            return matrix.transposed();
        }
        return matrix;
    }

    static List<List<String>> formulas(TableParts parts, char separator, String file, Notes notes) throws FileProblem {
        CellNumbers numbers = new CellNumbers(parts.cells(), separator, file, notes);
        List<List<String>> rows = new ArrayList<>();
        for (List<Cell> cells : parts.entries()) {
            List<String> row = new ArrayList<>();
            for (Cell cell : cells) {
                row.add(numbers.formula(cell));
            }
            rows.add(List.copyOf(row));
        }
        return rows;
    }

    public static MatrixTable ofRows(List<String> stages, List<List<String>> rows) {
        // In the order of the arcs of a model, which saves sorting them.
        Map<Matrix.Place, String> entries = new LinkedHashMap<>();
        for (int column = 0; column < rows.size(); column++) {
            for (int row = 0; row < rows.size(); row++) {
                if (!rows.get(row).get(column).equals("0")) {
                    entries.put(new Matrix.Place(row, column), rows.get(row).get(column));
                }
            }
        }
        return new MatrixTable(stages, entries);
    }

    public static MatrixTable of(List<String> stages, Matrix matrix) {
        Function<Matrix.Place, String> formula = place -> Numbers.exact(matrix.get(place.row(), place.column()));
        return new MatrixTable(stages, matrix.places().collect(Collectors.toMap(place -> place, formula)));
    }

    /** Row by row, with the zeros. */
    public List<List<String>> formulas() {
        return IntStream.range(0, stages.size())
                .mapToObj(row -> IntStream.range(0, stages.size())
                        .mapToObj(column -> entries.getOrDefault(new Matrix.Place(row, column), "0"))
                        .toList())
                .toList();
    }

    public MatrixTable transposed() {
        return moved(stages, place -> new Matrix.Place(place.column(), place.row()));
    }

    private MatrixTable moved(List<String> names, UnaryOperator<Matrix.Place> move) {
        return new MatrixTable(names, entries.keySet().stream().collect(Collectors.toMap(move, entries::get)));
    }

    public boolean isNamed() {
        return !stages.equals(MatrixLabels.numberedStages(stages.size()));
    }

    /** This table, with its stages reordered to match another part of the same model. */
    MatrixTable alignedWith(MatrixTable other, String file, Part part) throws FileProblem {
        if (stages.size() != other.stages.size()) {
            throw new FileProblem(file + ": " + part + " has " + Words.count(stages.size(), "stage")
                    + ", but another matrix has " + other.stages.size() + ".");
        }
        if (!isNamed() || !other.isNamed() || stages.equals(other.stages)) {
            return this;
        }
        List<String> keys =
                stages.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
        List<Integer> order = other.stages.stream()
                .map(name -> keys.indexOf(name.toLowerCase(Locale.ROOT)))
                .toList();
        if (order.contains(-1)) {
            throw new FileProblem(file + ": " + part + " has no stage "
                    + Words.quoted(other.stages.get(order.indexOf(-1))) + ", but another matrix does.");
        }
        int[] places = new int[order.size()];
        IntStream.range(0, places.length).forEach(i -> places[order.get(i)] = i);
        if (Set.copyOf(order).size() < order.size()) {
            throw new FileProblem(
                    file + ": the matrices list their stages in different orders, and some stages have the same name."
                            + " Give each stage a different name.");
        }
        return moved(other.stages, place -> new Matrix.Place(places[place.row()], places[place.column()]));
    }
}
