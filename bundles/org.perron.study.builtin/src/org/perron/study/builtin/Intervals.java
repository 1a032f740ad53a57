package org.perron.study.builtin;

import java.util.function.DoubleFunction;
import org.perron.analysis.Quantity;
import org.perron.analysis.stochastic.Interval;
import org.perron.report.summary.Fact;

/** An estimate with its limits, in words. */
public final class Intervals {
    private Intervals() {}

    public static Fact fact(String label, Quantity<Interval> interval, DoubleFunction<String> wording) {
        return Fact.of(
                label,
                interval.map(Interval::estimate),
                wording,
                interval.fold(
                        known -> "95% limits " + wording.apply(known.low()) + " to " + wording.apply(known.high()),
                        reason -> ""));
    }

    /** Such as "12% (95% limits 10% to 14%)". */
    public static String words(Interval interval, DoubleFunction<String> wording) {
        return wording.apply(interval.estimate()) + " (95% limits " + wording.apply(interval.low()) + " to "
                + wording.apply(interval.high()) + ")";
    }

    /** For limits that more runs would narrow. */
    public static String simulationError(Interval interval, DoubleFunction<String> wording) {
        return "95% limits of simulation error: " + range(interval, wording);
    }

    public static String range(Interval interval, DoubleFunction<String> wording) {
        return wording.apply(interval.low()) + " to " + wording.apply(interval.high());
    }
}
