package org.perron.io.script;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.perron.io.script.value.Arguments;
import org.perron.io.script.value.NumberArray;
import org.perron.io.script.value.Value;

/** The values of a script that may be its projection matrix, and how the script uses each. */
final class MatrixCandidates {
    private static final int MAX_KEPT = 2000;

    /** How a script uses a matrix, in increasing order of evidence that it is the model. */
    enum Use {
        NONE,
        PROJECTED,
        ANALYSED
    }

    /** @param name of its variable; empty if it has none */
    record Candidate(String name, int line, Value value, Use use) {}

    private final List<Candidate> all = new ArrayList<>();
    private final Map<Value, Candidate> origins = new IdentityHashMap<>();
    private final Map<Value, List<Value>> summands = new IdentityHashMap<>();
    private final Set<Value> unknownMatrices = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<List<String>> stageNames = new ArrayList<>();

    /** A value takes the name of the first variable that holds it. Lists of strings are kept as possible stage names. */
    void recordAssignment(String name, int line, Value value) {
        if (mayBeModel(value) || value instanceof Value.Unknown) {
            origins.putIfAbsent(value, new Candidate(name, line, value, Use.NONE));
        }
        boolean strings = value instanceof Value.Strings
                || value instanceof Value.Items items
                        && items.values().stream().allMatch(Value.Strings.class::isInstance);
        if (strings && stageNames.size() < MAX_KEPT) {
            stageNames.add(name.matches("(?i).*(stage|class).*") ? 0 : stageNames.size(), Arguments.texts(value));
        }
    }

    void recordSum(Value sum, Value left, Value right) {
        if (sum instanceof NumberArray array && array.isSquare()) {
            Stream<Value> parts =
                    Stream.of(left, right).flatMap(part -> summands.getOrDefault(part, List.of(part)).stream());
            summands.put(sum, parts.limit(4).toList());
        }
    }

    /** Records that an unknown value replaces a matrix, or was meant to be one. */
    void markAsMatrix(Value unknown) {
        unknownMatrices.add(unknown);
    }

    boolean isMatrix(Value value) {
        return value instanceof NumberArray array && array.isSquare() && array.rows() > 1
                || unknownMatrices.contains(value);
    }

    /** Adds a value that may be the model. One that is already a candidate keeps its most significant use. */
    void add(Value value, int line, Use use) {
        boolean unknownMatrix = value instanceof Value.Unknown && (use == Use.ANALYSED || isMatrix(value));
        if (all.size() >= MAX_KEPT || !mayBeModel(value) && !unknownMatrix) {
            return;
        }
        Candidate origin = origins.getOrDefault(value, new Candidate("", line, value, use));
        Candidate candidate = new Candidate(origin.name(), origin.line(), value, use);
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).value() == value) {
                if (use.compareTo(all.get(i).use()) > 0) {
                    all.set(i, candidate);
                }
                return;
            }
        }
        all.add(candidate);
    }

    List<Candidate> all() {
        return all.stream().sorted(Comparator.comparingInt(Candidate::line)).toList();
    }

    String nameOf(Value value) {
        return origins.containsKey(value) ? origins.get(value).name() : "";
    }

    List<Value> summandsOf(Value value) {
        return summands.getOrDefault(value, List.of());
    }

    /** A list of this many distinct strings, preferring variables named like "stage" or "class"; empty if there is none. */
    List<String> namesFor(int size) {
        return stageNames.stream()
                .filter(names -> names.size() == size && Set.copyOf(names).size() == size)
                .findFirst()
                .orElse(List.of());
    }

    private static boolean mayBeModel(Value value) {
        if (value instanceof Value.Items list) {
            return list.values().stream()
                    .anyMatch(item ->
                            item instanceof Value.Items || item instanceof NumberArray array && array.rank() == 2);
        }
        return value instanceof NumberArray array && array.rank() == 2 && array.size() > 0;
    }
}
