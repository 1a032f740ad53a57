package org.perron.model.text;

import java.util.Optional;
import org.perron.analysis.matrix.VitalRates;

/** A range of values. */
public record Span(double from, double to) {
    /** From text such as "0:1" or "0 to 1". */
    public static Optional<Span> parse(String text) {
        String[] ends = text.split(":| to |–");
        if (ends.length != 2) {
            return Optional.empty();
        }
        double from = TypedInput.number(ends[0]).orElse(Double.NaN);
        double to = TypedInput.number(ends[1]).orElse(Double.NaN);
        return to > from && VitalRates.isRate(to - from) ? Optional.of(new Span(from, to)) : Optional.empty();
    }
}
