package org.perron.io.script.value;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.perron.io.script.syntax.Dialect;
import org.perron.model.text.Words;

/**
 * The places that one subscript picks, counting from 0.
 *
 * @param single whether it is one number, and so drops its dimension in Python
 */
public record Subscript(int[] places, boolean single) {
    public static Subscript all(int extent) {
        return new Subscript(IntStream.range(0, extent).toArray(), false);
    }

    /** @param names those along the dimension */
    public static Subscript of(Value value, int extent, List<String> names, Dialect dialect) {
        if (value instanceof Value.Strings wanted) {
            if (!names.containsAll(wanted.texts())) {
                throw new UnknownValueException("nothing is named "
                        + Words.list(wanted.texts().stream().map(Words::quoted).toList()));
            }
            return new Subscript(
                    wanted.texts().stream().mapToInt(names::indexOf).toArray(),
                    wanted.texts().size() == 1);
        }
        NumberArray array = NumberArray.from(value);
        if (array.has(NumberArray.Trait.LOGICAL)) {
            return mask(array, extent);
        }
        List<Integer> numbers = array.asIntegers();
        if (dialect == Dialect.R && !numbers.isEmpty() && Collections.max(numbers) < 0) {
            Set<Integer> leftOut = Set.copyOf(numbers);
            return where(extent, place -> !leftOut.contains(-place - 1));
        }
        int[] places = numbers.stream()
                .mapToInt(number -> dialect == Dialect.PYTHON ? number + (number < 0 ? extent : 0) : number - 1)
                .toArray();
        if (IntStream.of(places).anyMatch(place -> place < 0)) {
            throw outside();
        }
        return new Subscript(places, array.rank() == 0);
    }

    /** A Python slice, which excludes its end. */
    public static Subscript slice(List<Optional<Integer>> ends, int extent) {
        int step = ends.size() > 2 ? ends.get(2).orElse(1) : 1;
        if (step < 1) {
            throw new UnknownValueException("a slice runs backwards");
        }
        IntUnaryOperator place = end -> Math.max(0, Math.min(extent, end < 0 ? end + extent : end));
        int to = place.applyAsInt(ends.get(1).orElse(extent));
        return new Subscript(
                IntStream.iterate(place.applyAsInt(ends.get(0).orElse(0)), i -> i < to, i -> i + step)
                        .toArray(),
                false);
    }

    private static Subscript mask(NumberArray mask, int extent) {
        if (mask.size() != extent) {
            throw new UnknownValueException("a mask does not fit its array");
        }
        return where(extent, place -> NumberArray.number(mask.value(place)).isTrue());
    }

    private static Subscript where(int extent, IntPredicate chosen) {
        return new Subscript(IntStream.range(0, extent).filter(chosen).toArray(), false);
    }

    /** The smallest extent that contains every index. */
    int requiredExtent() {
        return IntStream.of(places).max().orElse(-1) + 1;
    }

    <T> List<T> from(List<T> all) {
        if (requiredExtent() > all.size()) {
            throw outside();
        }
        return IntStream.of(places).mapToObj(all::get).toList();
    }

    List<String> names(List<String> all) {
        return all.isEmpty() ? all : from(all);
    }

    static UnknownValueException outside() {
        return new UnknownValueException("a subscript is outside its array");
    }
}
