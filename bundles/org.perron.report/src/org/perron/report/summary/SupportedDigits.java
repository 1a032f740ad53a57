package org.perron.report.summary;

import java.util.function.DoubleFunction;
import org.perron.analysis.stochastic.Interval;
import org.perron.model.text.Numbers;

/**
 * Writes an estimate and its limits to the decimal place of the first significant digit of their margin, which is half the
 * width of the interval. So 12.34% with the limits 10.9% and 13.8% becomes 12%, 11% and 14%.
 */
public final class SupportedDigits {
    private static final int FEWEST_RATE_DECIMALS = 2;
    private static final int MOST_DECIMALS = 4;
    private static final double SMALLEST_RATE = 0.01;
    private static final double LARGEST_RATE = 1000;

    private SupportedDigits() {}

    /** For a growth rate. It adds decimals where fewer would hide on which side of 1 a limit lies. */
    public static DoubleFunction<String> growthRate(Interval limits) {
        double fromOne = Math.min(Math.abs(limits.low() - 1), Math.abs(limits.high() - 1));
        int decimals = Math.max(FEWEST_RATE_DECIMALS, decimals(Math.min(margin(limits), 2 * fromOne)));
        if (decimals == MOST_DECIMALS || limits.high() >= LARGEST_RATE || limits.estimate() < SMALLEST_RATE) {
            return Numbers::growthRate;
        }
        return rate -> Numbers.decimals(rate, decimals);
    }

    /** For a probability, as a percentage. */
    public static DoubleFunction<String> percent(Interval limits) {
        DoubleFunction<String> points = points(limits);
        return share -> points.apply(share) + "%";
    }

    /** For a probability or a difference of two, in percentage points. Only 0 is written as 0, and only 1 as 100. */
    public static DoubleFunction<String> points(Interval limits) {
        int supported = margin(limits) == 0 ? 0 : decimals(100 * margin(limits));
        return share -> {
            double points = 100 * share;
            double fromEnd = Math.min(Math.abs(points), 100 - Math.abs(points));
            if (fromEnd <= 0) {
                return Numbers.decimals(points, 0);
            }
            return Numbers.decimals(points, Math.max(supported, decimals(fromEnd)));
        };
    }

    private static double margin(Interval limits) {
        return (limits.high() - limits.low()) / 2;
    }

    /** The decimal places that show the first significant digit of a size. */
    private static int decimals(double size) {
        double places = Math.ceil(-Math.log10(size) - 1e-9);
        return (int) Math.max(0, Math.min(MOST_DECIMALS, places));
    }
}
