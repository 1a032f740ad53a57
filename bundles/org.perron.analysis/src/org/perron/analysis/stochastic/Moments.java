package org.perron.analysis.stochastic;

import org.perron.analysis.Quantity;

/** A running mean and variance, by Welford's method. */
final class Moments {
    private long count;
    private double mean;
    private double squares;

    void add(double value) {
        double step = value - mean;
        mean += step / ++count;
        squares += step * (value - mean);
    }

    double mean() {
        return mean;
    }

    Quantity<Double> standardError() {
        return count < 2
                ? Quantity.undefined("a single short run gives no estimate of the error")
                : Quantity.ifFinite(Math.sqrt(squares / (count - 1) / count));
    }
}
