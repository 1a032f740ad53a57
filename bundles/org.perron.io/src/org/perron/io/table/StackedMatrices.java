package org.perron.io.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.perron.io.input.Notes;
import org.perron.model.FileProblem;

/** A text that is one matrix, or U, F and C one under another, each below a line with its name. */
final class StackedMatrices {
    private static final int MAX_LABEL_LENGTH = 4000;

    private StackedMatrices() {}

    static Matrices read(String text, String file, Notes notes) throws FileProblem {
        List<String> lines = text.lines().toList();
        NavigableMap<Integer, Part> labels = new TreeMap<>();
        IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).length() < MAX_LABEL_LENGTH)
                .forEach(i -> Part.named(lines.get(i)).ifPresent(part -> labels.put(i, part)));
        // A stage called F whose rates are all blank is no label: it has no table below it.
        boolean stacked = labels.size() > 1
                && Set.copyOf(labels.values()).size() == labels.size()
                && labels.keySet().stream()
                        .allMatch(start -> block(lines, labels, start).matches("(?s).*[0-9].*"))
                && lines.stream()
                        .limit(labels.firstKey())
                        .noneMatch(line -> line.matches("[^\\p{L}0-9]*+[0-9][^\\p{L}]*+"));
        if (!stacked) {
            return Matrices.of(MatrixTable.read(text, file, notes));
        }
        Map<Part, MatrixTable> parts = new EnumMap<>(Part.class);
        for (Map.Entry<Integer, Part> label : labels.entrySet()) {
            // Blank lines replace those above, so that messages give the right row numbers.
            String table = "\n".repeat(label.getKey() + 1) + block(lines, labels, label.getKey());
            parts.put(label.getValue(), MatrixTable.read(table, file, notes));
        }
        return new Matrices(parts, Map.of());
    }

    private static String block(List<String> lines, NavigableMap<Integer, Part> labels, int label) {
        return String.join(
                "\n", lines.subList(label + 1, Objects.requireNonNullElse(labels.higherKey(label), lines.size())));
    }
}
