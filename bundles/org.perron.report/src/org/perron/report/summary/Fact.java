package org.perron.report.summary;

import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.perron.analysis.Quantity;
import org.perron.model.text.Numbers;
import org.perron.model.text.Timescale;
import org.perron.model.text.Words;

/**
 * One result in words.
 *
 * @param value the figure, or "undefined"
 * @param meaning what the figure means, or why there is none
 * @param number the figure in full, if it is one
 */
public record Fact(String label, String value, String meaning, OptionalDouble number) {
    public Fact(String label, String value, String meaning) {
        this(label, value, meaning, OptionalDouble.empty());
    }

    public static Fact of(String label, Quantity<Double> number, DoubleFunction<String> wording, String meaning) {
        return number.fold(
                value -> new Fact(label, wording.apply(value), meaning, OptionalDouble.of(value)),
                reason -> new Fact(label, "undefined", "because " + reason));
    }

    public static Fact of(String label, Quantity<Double> number, String meaning) {
        return of(label, number, Numbers::brief, meaning);
    }

    /** In the model's unit of time. */
    public static Fact ofTime(String label, Quantity<Double> steps, Timescale time, String meaning) {
        return of(
                label, steps.flatMap(time::inUnits), units -> Words.amount(Numbers.brief(units), time.noun()), meaning);
    }
}
