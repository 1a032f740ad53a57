package org.perron.io.table;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The first lines of a text, which are enough to tell what kind of table it is. */
public final class TopRows {
    private static final int LINES = 20;
    private static final int MAX_HEADER_LENGTH = 4000;
    private static final String SEPARATOR = "[,;\\t|]";

    private final List<String> lines;

    public TopRows(String text) {
        lines = text.lines().limit(LINES).toList();
    }

    public List<String> lines() {
        return lines;
    }

    /** The cells of each line, as they are written. */
    public List<List<String>> cells() {
        return shortLines().map(line -> List.of(line.split(SEPARATOR))).toList();
    }

    /** Each line as the keys of headings, once split at separators and once at spaces. */
    public List<List<String>> keys() {
        return shortLines()
                .flatMap(line -> Stream.of(keys(line, SEPARATOR), keys(line, "\\s+")))
                .toList();
    }

    /** Like {@link #keys}, but without rows whose keys are repeated as row names, as the stages of a matrix are. */
    public List<List<String>> possibleHeadings() {
        List<List<String>> rows = keys();
        Set<String> rowNames = rows.stream()
                .filter(row -> !row.isEmpty())
                .map(row -> row.get(0))
                .collect(Collectors.toSet());
        return rows.stream()
                .filter(row -> row.size() < 3 || !rowNames.containsAll(row.subList(1, row.size())))
                .toList();
    }

    private Stream<String> shortLines() {
        return lines.stream().filter(line -> line.length() < MAX_HEADER_LENGTH);
    }

    private static List<String> keys(String line, String gap) {
        return Stream.of(line.split(gap)).map(NamedColumns::key).toList();
    }
}
