package org.perron.study.builtin;

import java.util.function.DoubleFunction;
import org.perron.analysis.stochastic.Interval;
import org.perron.study.Estimate;

/** An estimate with its limits, in words. */
public final class Intervals {
    /** Introduces limits that more runs would narrow. */
    public static final String SIMULATION_ERROR = "95% limits of simulation error:";

    private Intervals() {}

    public static Estimate estimate(Interval interval) {
        return new Estimate(interval.low(), interval.estimate(), interval.high());
    }

    /** Such as "12% (95% limits 10% to 14%)". */
    public static String words(Interval interval, DoubleFunction<String> wording) {
        return wording.apply(interval.estimate()) + " (95% limits " + range(interval, wording) + ")";
    }

    public static String simulationError(Interval interval, DoubleFunction<String> wording) {
        return SIMULATION_ERROR + " " + range(interval, wording);
    }

    public static String range(Interval interval, DoubleFunction<String> wording) {
        return wording.apply(interval.low()) + " to " + wording.apply(interval.high());
    }
}
