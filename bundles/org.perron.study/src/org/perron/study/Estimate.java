package org.perron.study;

/**
 * A value with the limits of its interval.
 *
 * @param low the lower limit
 * @param value the estimate itself
 * @param high the upper limit
 */
public record Estimate(double low, double value, double high) {}
