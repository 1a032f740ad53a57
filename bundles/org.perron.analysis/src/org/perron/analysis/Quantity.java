package org.perron.analysis;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** A result that either has a value or says why it has none. */
public sealed interface Quantity<T> {
    /** A quantity with a value. */
    record Defined<T>(T value) implements Quantity<T> {}

    /** A quantity without a value. The reason is a clause that reads well after "undefined because". */
    record Undefined<T>(String reason) implements Quantity<T> {}

    /** A quantity with this value, which must not be null. */
    static <T> Quantity<T> of(T value) {
        return new Defined<>(Objects.requireNonNull(value));
    }

    /**
     * A quantity without a value.
     *
     * @param reason a clause that reads well after "undefined because"
     */
    static <T> Quantity<T> undefined(String reason) {
        return new Undefined<>(reason);
    }

    /** All the values, or the first reason why one is missing. */
    static <T> Quantity<List<T>> all(List<Quantity<T>> each) {
        for (Quantity<T> one : each) {
            if (one instanceof Undefined<T> missing) {
                return undefined(missing.reason());
            }
        }
        return of(each.stream().map(Quantity::orElseThrow).toList());
    }

    /** For a result whose computation overflowed. */
    static <T> Quantity<T> outOfRange() {
        return undefined("it lies beyond the range of double-precision numbers");
    }

    /** The number, unless it is infinite or NaN. */
    static Quantity<Double> ifFinite(double value) {
        return Double.isFinite(value) ? of(value) : outOfRange();
    }

    /** Applies the first function to the value, or the second to the reason. */
    default <R> R fold(Function<? super T, ? extends R> ifDefined, Function<String, ? extends R> ifUndefined) {
        return this instanceof Defined<T> defined
                ? ifDefined.apply(defined.value())
                : ifUndefined.apply(((Undefined<T>) this).reason());
    }

    /** Computes another quantity from the value, or keeps the reason. */
    default <R> Quantity<R> flatMap(Function<? super T, Quantity<R>> next) {
        return fold(next, Quantity::undefined);
    }

    /** Converts the value, or keeps the reason. */
    default <R> Quantity<R> map(Function<? super T, R> next) {
        return flatMap(value -> of(next.apply(value)));
    }

    /** The value, if there is one. */
    default Optional<T> optional() {
        return fold(Optional::of, reason -> Optional.empty());
    }

    /** The reason, if there is no value. */
    default Optional<String> whyUndefined() {
        return fold(value -> Optional.empty(), Optional::of);
    }

    /**
     * The value.
     *
     * @throws NoSuchElementException with the reason, if there is none
     */
    default T orElseThrow() {
        return fold(value -> value, reason -> {
            throw new NoSuchElementException("Undefined because " + reason);
        });
    }
}
