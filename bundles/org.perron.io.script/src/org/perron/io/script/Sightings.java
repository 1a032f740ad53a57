package org.perron.io.script;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.io.script.value.Arguments;
import org.perron.io.script.value.NumberArray;
import org.perron.io.script.value.Value;

/** The values that might be the model, in the order in which the script has them, with what it does to each. */
final class Sightings {
    private static final int MAX_KEPT = 2000;

    /** What a script does with a matrix, the most telling last. */
    enum Use {
        NONE,
        PROJECTED,
        ANALYSED
    }

    /** @param name of its variable; empty if it has none */
    record Sighting(String name, int line, Value value, Use use) {}

    private final List<Sighting> all = new ArrayList<>();
    private final Map<Value, Sighting> origins = new IdentityHashMap<>();
    private final Map<Value, List<Value>> summands = new IdentityHashMap<>();
    private final Set<Value> unknownMatrices = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<List<String>> stageNames = new ArrayList<>();

    /** A value is known by the first variable that holds it. */
    void assigned(String name, int line, Value value) {
        if (mayBeModel(value) || value instanceof Value.Unknown) {
            origins.putIfAbsent(value, new Sighting(name, line, value, Use.NONE));
        }
        boolean strings = value instanceof Value.Strings
                || value instanceof Value.Items items
                        && items.values().stream().allMatch(Value.Strings.class::isInstance);
        if (strings && stageNames.size() < MAX_KEPT) {
            stageNames.add(name.matches("(?i).*(stage|class).*") ? 0 : stageNames.size(), Arguments.texts(value));
        }
    }

    void summed(Value sum, Value left, Value right) {
        if (sum instanceof NumberArray array && array.isSquare()) {
            summands.put(
                    sum,
                    Stream.of(left, right)
                            .flatMap(part -> summands.getOrDefault(part, List.of(part)).stream())
                            .limit(4)
                            .toList());
        }
    }

    /** What was a matrix, or was meant to be one, but could not be followed. */
    void lost(Value unknown) {
        unknownMatrices.add(unknown);
    }

    boolean isMatrix(Value value) {
        return value instanceof NumberArray array && array.isSquare() && array.rows() > 1
                || unknownMatrices.contains(value);
    }

    void saw(Value value, int line, Use use) {
        if (all.size() < MAX_KEPT
                && (mayBeModel(value) || value instanceof Value.Unknown && (use == Use.ANALYSED || isMatrix(value)))) {
            Sighting origin = origins.getOrDefault(value, new Sighting("", line, value, use));
            int known = IntStream.range(0, all.size())
                    .filter(i -> all.get(i).value() == value)
                    .findFirst()
                    .orElse(-1);
            if (known < 0) {
                all.add(new Sighting(origin.name(), origin.line(), value, use));
            } else if (use.compareTo(all.get(known).use()) > 0) {
                all.set(known, new Sighting(origin.name(), origin.line(), value, use));
            }
        }
    }

    List<Sighting> all() {
        return all.stream().sorted(Comparator.comparingInt(Sighting::line)).toList();
    }

    String nameOf(Value value) {
        return origins.containsKey(value) ? origins.get(value).name() : "";
    }

    List<Value> summandsOf(Value value) {
        return summands.getOrDefault(value, List.of());
    }

    /** A list of strings that is so long, without repeats: one named for stages, or else the first. */
    List<String> namesFor(int size) {
        return stageNames.stream()
                .filter(names -> names.size() == size && Set.copyOf(names).size() == size)
                .findFirst()
                .orElse(List.of());
    }

    private static boolean mayBeModel(Value value) {
        return value instanceof NumberArray array && array.rank() == 2 && array.size() > 0
                || value instanceof Value.Items items
                        && !items.values().isEmpty()
                        && items.values().stream()
                                .anyMatch(item -> item instanceof Value.Items
                                        || item instanceof NumberArray array && array.rank() == 2);
    }
}
