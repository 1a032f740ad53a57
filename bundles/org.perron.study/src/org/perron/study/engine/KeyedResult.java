package org.perron.study.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.perron.analysis.Quantity;
import org.perron.model.text.Words;
import org.perron.study.Result;

/** A result, read through its JSON. */
record KeyedResult(Object computed, JsonRecord record) implements Result {
    @Override
    public Quantity<Double> number(String key) {
        return at(key).flatMap(value -> numberOf(value, key));
    }

    @Override
    public Quantity<double[]> numbers(String key) {
        return at(key).flatMap(value -> numbersOf(value, key));
    }

    @Override
    public Quantity<double[][]> matrix(String key) {
        return at(key).flatMap(value -> each(value, key, row -> numbersOf(row, key)))
                .map(rows -> rows.toArray(double[][]::new));
    }

    @Override
    public <T> T value(Class<T> type) {
        return type.cast(computed);
    }

    @Override
    public String json() {
        return record.toString();
    }

    private Quantity<Object> at(String path) {
        Quantity<Object> found = Quantity.of(record);
        for (String step : path.split("\\.")) {
            found = found.flatMap(parent -> child(parent, step, path));
        }
        return found;
    }

    private static Quantity<Object> child(Object parent, String step, String path) {
        if (parent instanceof JsonRecord object && object.has(step)) {
            return object.get(step);
        }
        List<?> items = itemsOf(parent).orElse(List.of());
        if (step.matches("[0-9]{1,9}") && Integer.parseInt(step) < items.size()) {
            return unlessNull(items.get(Integer.parseInt(step)));
        }
        throw new IllegalArgumentException("The result has no " + Words.quoted(path));
    }

    private static Quantity<Object> unlessNull(Object item) {
        return item == null ? Quantity.undefined("it has no value") : Quantity.of(item);
    }

    private static Quantity<Double> numberOf(Object value, String key) {
        if (value instanceof Number number) {
            return Quantity.of(number.doubleValue());
        }
        throw new IllegalArgumentException(Words.quoted(key) + " does not hold numbers in that shape");
    }

    private static Quantity<double[]> numbersOf(Object value, String key) {
        return each(value, key, item -> numberOf(item, key))
                .map(all -> all.stream().mapToDouble(Double::doubleValue).toArray());
    }

    private static <T> Quantity<List<T>> each(Object list, String key, Function<Object, Quantity<T>> reader) {
        List<?> items =
                itemsOf(list).orElseThrow(() -> new IllegalArgumentException(Words.quoted(key) + " is not a list"));
        return Quantity.all(
                items.stream().map(item -> unlessNull(item).flatMap(reader)).toList());
    }

    /** As in the JSON, a number that is not finite is null. */
    private static Optional<List<?>> itemsOf(Object value) {
        if (value instanceof double[] numbers) {
            return Optional.of(DoubleStream.of(numbers)
                    .mapToObj(number -> Double.isFinite(number) ? number : null)
                    .toList());
        }
        return value instanceof List<?> list ? Optional.of(list) : Optional.empty();
    }
}
