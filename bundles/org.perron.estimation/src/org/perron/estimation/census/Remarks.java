package org.perron.estimation.census;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.perron.model.text.Words;

/** Notes on the records, each with the first rows that it applies to. */
final class Remarks {
    private static final int ROWS_NAMED = 5;
    private final Map<String, List<Integer>> rows = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();

    /** @param what a clause */
    void add(String what, int row) {
        counts.merge(what, 1, Integer::sum);
        List<Integer> first = rows.computeIfAbsent(what, any -> new ArrayList<>());
        if (first.size() < ROWS_NAMED) {
            first.add(row);
        }
    }

    /** @param sentence about no row in particular */
    void say(String sentence) {
        rows.putIfAbsent(sentence, List.of());
    }

    List<String> sentences() {
        return rows.keySet().stream().map(this::withRows).toList();
    }

    private String withRows(String remark) {
        int count = counts.getOrDefault(remark, 0);
        if (count == 0) {
            return remark;
        }
        List<String> named = rows.get(remark).stream()
                .distinct()
                .sorted()
                .map(Object::toString)
                .toList();
        String total = count > ROWS_NAMED ? count + " records, among them " : "";
        return remark + " (" + total + (named.size() == 1 ? "row " : "rows ") + Words.list(named) + ").";
    }
}
