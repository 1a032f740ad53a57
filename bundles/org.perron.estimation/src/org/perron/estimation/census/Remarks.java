package org.perron.estimation.census;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.perron.model.text.Words;

/** What the checks have found, each with its first rows. */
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
        return rows.entrySet().stream()
                .map(remark -> {
                    int count = counts.getOrDefault(remark.getKey(), 0);
                    List<String> named = remark.getValue().stream()
                            .distinct()
                            .sorted()
                            .map(Object::toString)
                            .toList();
                    return count == 0
                            ? remark.getKey()
                            : remark.getKey() + " (" + (count > ROWS_NAMED ? count + " records, among them " : "")
                                    + (named.size() == 1 ? "row " : "rows ") + Words.list(named) + ").";
                })
                .toList();
    }
}
