package org.perron.io.script.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.perron.analysis.matrix.VitalRates;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** The arguments of a call, each with its name or an empty one. */
public record Arguments(List<Value> values, List<String> names) {
    /** Names each argument after its parameter, as R does: by exact name, then by unique prefix, then by position. An argument that matches nothing is refused, since it might change the result. */
    public Arguments matching(String... parameters) {
        List<String> free = new ArrayList<>(List.of(parameters));
        free.removeAll(names);
        List<String> matched = new ArrayList<>(names);
        for (boolean byPosition : List.of(false, true)) {
            for (int i = 0; i < names.size(); i++) {
                String name = names.get(i);
                if (name.isEmpty() == byPosition && !List.of(parameters).contains(name)) {
                    List<String> fitting = free.stream()
                            .filter(parameter -> parameter.startsWith(name))
                            .toList();
                    if (fitting.isEmpty() || !byPosition && fitting.size() > 1) {
                        throw new UnknownValueException("Perron does not support "
                                + (byPosition ? "so many arguments" : "the argument " + Words.quoted(name)));
                    }
                    matched.set(i, fitting.get(0));
                    free.remove(fitting.get(0));
                }
            }
        }
        return new Arguments(values, matched);
    }

    public static Arguments of(Value... values) {
        return new Arguments(List.of(values), Collections.nCopies(values.length, ""));
    }

    public Optional<Value> get(String name) {
        int index = names.indexOf(name);
        return index < 0 ? Optional.empty() : Optional.of(values.get(index));
    }

    /** With an unnamed argument before the others. */
    public Arguments withFirst(Value first) {
        return new Arguments(
                Stream.concat(Stream.of(first), values.stream()).toList(),
                Stream.concat(Stream.of(""), names.stream()).toList());
    }

    public Optional<NumberArray> array(String name) {
        return get(name).map(NumberArray::from);
    }

    public Optional<Integer> integer(String name) {
        return array(name).map(NumberArray::asInteger);
    }

    public Value value(String name) {
        return get(name).orElseThrow(() -> new UnknownValueException("an argument is missing"));
    }

    public NumberArray required(String name) {
        return NumberArray.from(value(name));
    }

    /** For a function of one argument. */
    public Value onlyValue() {
        return matching("x").value("x");
    }

    public NumberArray only() {
        return NumberArray.from(onlyValue());
    }

    /** For a function whose arguments are all alike. */
    public List<NumberArray> arrays() {
        return values.stream().map(NumberArray::from).toList();
    }

    /** Strings, numbers or a list of either, as names. Anything else gives no names and no error, since names affect no result. */
    public static List<String> texts(Value value) {
        if (value instanceof Value.Items items) {
            List<String> all = items.values().stream()
                    .flatMap(item -> texts(item).stream())
                    .toList();
            return all.size() == items.values().size() ? all : List.of();
        }
        if (value instanceof NumberArray array && array.size() <= VitalRates.MAX_DENSE_STAGES) {
            return array.terms().stream()
                    .map(term -> Numbers.formula(term.value()))
                    .toList();
        }
        return value instanceof Value.Strings strings ? strings.texts() : List.of();
    }
}
