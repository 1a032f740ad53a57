package org.perron.study;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.perron.analysis.Quantity;

/**
 * Takes the members of a JSON object. Each key may be used once, and every method returns this builder. A number that is
 * infinite or NaN is written as null. Arrays and lists are not copied, so they must not change afterwards.
 *
 * <p>An object that is given any {@link Quantity} also has the member {@code undefined}. An undefined quantity is null, and
 * its reason stands there under the same key.
 *
 * @noimplement This interface is not intended to be implemented by clients.
 */
public interface JsonBuilder {
    /** A number. An {@code int} or {@code long} is written without a decimal point. */
    JsonBuilder number(String key, Number value);

    /** A number that may be undefined. */
    JsonBuilder number(String key, Quantity<? extends Number> value);

    /** A list of numbers. */
    JsonBuilder numbers(String key, double... values);

    /** A list of numbers that may be undefined. */
    JsonBuilder numbers(String key, Quantity<double[]> values);

    /** A list of rows of numbers. They are read one at a time, so the list can make each when it is asked for. */
    JsonBuilder matrix(String key, Quantity<List<double[]>> rows);

    /** A string. */
    JsonBuilder text(String key, String value);

    /** A string that may be undefined. */
    JsonBuilder text(String key, Quantity<String> value);

    /** A list of strings. */
    JsonBuilder texts(String key, List<String> values);

    /** True or false. */
    JsonBuilder bool(String key, boolean value);

    /** True or false, or undefined. */
    JsonBuilder bool(String key, Quantity<Boolean> value);

    /** A null that needs no reason. */
    JsonBuilder none(String key);

    /** An object. */
    JsonBuilder object(String key, Consumer<JsonBuilder> members);

    /** An object whose members come from a value that may be undefined. */
    <T> JsonBuilder object(String key, Quantity<T> value, BiConsumer<T, JsonBuilder> members);

    /** A list with one object for each item. */
    <T> JsonBuilder list(String key, List<T> items, BiConsumer<T, JsonBuilder> members);

    /** A list of objects that may be undefined. */
    <T> JsonBuilder list(String key, Quantity<List<T>> items, BiConsumer<T, JsonBuilder> members);
}
