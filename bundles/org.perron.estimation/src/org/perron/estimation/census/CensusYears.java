package org.perron.estimation.census;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.perron.model.text.TypedInput;

/** The censuses of a study in order, and which follows which. */
final class CensusYears {
    private final List<String> ordered;
    private final Map<String, Integer> places = new HashMap<>();
    private final Map<String, String> following = new HashMap<>();
    private final double step;

    /** Numbers are ordered by value, and other names, such as 2001-02, by their text. */
    CensusYears(Set<String> names) {
        boolean numbered =
                names.stream().allMatch(name -> TypedInput.number(name).isPresent());
        ToDoubleFunction<String> value =
                name -> numbered ? TypedInput.number(name).orElseThrow() : 0;
        ordered = names.stream()
                .sorted(Comparator.comparingDouble(value)
                        .thenComparing(name -> name.replaceAll("[0-9]", ""))
                        .thenComparing(String::length)
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
        double[] gaps = IntStream.range(1, ordered.size())
                .mapToDouble(i -> value.applyAsDouble(ordered.get(i)) - value.applyAsDouble(ordered.get(i - 1)))
                .toArray();
        double least = Arrays.stream(gaps).min().orElse(0);
        step = least > 0 ? least : 1;
        for (int i = 0; i < ordered.size(); i++) {
            places.put(ordered.get(i), i);
            if (i < gaps.length && gaps[i] < 1.01 * step) {
                following.put(ordered.get(i), ordered.get(i + 1));
            }
        }
    }

    List<String> ordered() {
        return ordered;
    }

    int placeOf(String year) {
        return places.get(year);
    }

    /** The census one step later; empty for the last, and where one was missed. */
    Optional<String> after(String year) {
        return Optional.ofNullable(following.get(year));
    }

    double step() {
        return step;
    }
}
