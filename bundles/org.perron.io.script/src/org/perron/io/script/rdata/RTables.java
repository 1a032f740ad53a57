package org.perron.io.script.rdata;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.io.table.Delimited;

/** The data frames of R data as tab-separated text, and a COMPADRE or COMADRE database as a flat file. */
final class RTables {
    private static final List<String> PARTS = List.of("matA", "matU", "matF", "matC");
    private static final int MAX_CELLS = 4_000_000;

    private RTables() {}

    /** By name. If the workspace holds a database, only that is returned. */
    static Map<String, String> of(RObject workspace) {
        Map<String, String> tables = new LinkedHashMap<>();
        for (int i = 0; i < workspace.items().size(); i++) {
            String name = workspace.nameOf(i).isEmpty() ? "data" : workspace.nameOf(i);
            RObject object = workspace.item(i);
            if (isDatabase(object)) {
                return Map.of(name, flatten(object));
            }
            if (object.isFrame() && (long) object.item(0).length() * object.length() <= MAX_CELLS) {
                tables.put(name, Delimited.join(rows(object), '\t'));
            }
        }
        return tables;
    }

    static boolean holdsDatabase(RObject workspace) {
        return workspace.items().stream().anyMatch(RTables::isDatabase);
    }

    private static boolean isDatabase(RObject object) {
        return metadata(object).isFrame()
                && matrices(object).item(0).member("matA").length() > 0;
    }

    /** A downloaded database is a list of metadata, mat and matrixClass. Rcompadre has one frame with a column of matrices. */
    private static RObject metadata(RObject database) {
        return Stream.of(database.member("metadata"), database.member("data"), database)
                .filter(RObject::isFrame)
                .findFirst()
                .orElse(RObject.NULL);
    }

    private static RObject matrices(RObject database) {
        return database.member("mat").length() > 0
                ? database.member("mat")
                : metadata(database).member("mat");
    }

    private static String flatten(RObject database) {
        RObject frame = metadata(database);
        int[] columns = IntStream.range(0, frame.items().size())
                .filter(column -> frame.item(column).items().isEmpty())
                .limit(200)
                .toArray();
        List<String> headings =
                new ArrayList<>(IntStream.of(columns).mapToObj(frame::nameOf).toList());
        headings.add("MatrixClassAuthor");
        headings.addAll(PARTS);
        StringBuilder text = new StringBuilder(Delimited.join(List.of(headings), '\t'));
        RObject matrices = matrices(database);
        for (int row = 0; row < matrices.items().size(); row++) {
            List<String> cells = new ArrayList<>();
            for (int column : columns) {
                cells.add(frame.item(column).text(row));
            }
            RObject model = matrices.item(row);
            RObject classes = model.member("matrixClass").isFrame()
                    ? model.member("matrixClass")
                    : database.member("matrixClass").item(row);
            RObject stages = classes.member("MatrixClassAuthor");
            cells.add(IntStream.range(0, stages.length()).mapToObj(stages::text).collect(Collectors.joining("||")));
            PARTS.forEach(part -> cells.add(byRows(model.member(part))));
            text.append(Delimited.join(List.of(cells), '\t'));
        }
        return text.toString();
    }

    private static String byRows(RObject matrix) {
        int[] extents = matrix.dimensions();
        return extents.length != 2
                ? RObject.UNKNOWN
                : IntStream.range(0, matrix.length())
                        .mapToObj(i -> matrix.text(i % extents[1] * extents[0] + i / extents[1]))
                        .collect(Collectors.joining(" ", "[", "]"));
    }

    private static List<List<String>> rows(RObject frame) {
        List<String> rowNames = frame.attribute("row.names").strings();
        List<List<String>> rows = new ArrayList<>();
        for (int row = -1; row < frame.item(0).length(); row++) {
            List<String> cells = new ArrayList<>();
            if (!rowNames.isEmpty()) {
                cells.add(row < 0 || row >= rowNames.size() ? "" : rowNames.get(row));
            }
            for (int column = 0; column < frame.items().size(); column++) {
                cells.add(row < 0 ? frame.nameOf(column) : frame.item(column).text(row));
            }
            rows.add(cells);
        }
        return rows;
    }
}
