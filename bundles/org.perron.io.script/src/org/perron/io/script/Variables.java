package org.perron.io.script;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.perron.io.script.value.Value;

/** The global variables of a script, and the local ones of each call in progress. */
final class Variables {
    private final Deque<Map<String, Value>> scopes = new ArrayDeque<>(List.of(new LinkedHashMap<>()));

    /** In NumPy a part of an array shares its entries, so changing the part changes the whole. */
    private final Map<Value, Value> wholes = new IdentityHashMap<>();

    /** Searches the scopes from the innermost outwards. */
    Optional<Value> get(String name) {
        return scopes.stream()
                .map(scope -> scope.get(name))
                .filter(Objects::nonNull)
                .findFirst();
    }

    void set(String name, Value value) {
        scopes.getFirst().put(name, value);
    }

    /** R's <<-, which goes to an enclosing variable. */
    void setOuter(String name, Value value) {
        scopes.stream()
                .skip(1)
                .filter(scope -> scope.containsKey(name))
                .findFirst()
                .orElse(scopes.getLast())
                .put(name, value);
    }

    Map<String, Value> innermost() {
        return new LinkedHashMap<>(scopes.getFirst());
    }

    int depth() {
        return scopes.size();
    }

    <T> T within(Map<String, Value> own, Supplier<T> work) {
        scopes.push(new LinkedHashMap<>(own));
        try {
            return work.get();
        } finally {
            scopes.pop();
        }
    }

    void share(Value part, Value whole) {
        wholes.put(part, wholes.getOrDefault(whole, whole));
    }

    /** Python changes an object in place, under every name that it has. What shares its entries becomes unknown. */
    void replaceEverywhere(Value old, Value changed, int line) {
        Value whole = wholes.getOrDefault(old, old);
        scopes.forEach(scope -> scope.replaceAll((name, value) -> {
            if (value == old) {
                return changed;
            }
            boolean shares = wholes.getOrDefault(value, value) == whole
                    || value instanceof Value.Items items
                            && items.values().stream().anyMatch(item -> item == old);
            return shares ? new Value.Unknown(line, "it is changed through another name") : value;
        }));
    }
}
