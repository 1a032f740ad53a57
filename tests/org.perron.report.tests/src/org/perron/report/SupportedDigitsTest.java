package org.perron.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perron.analysis.stochastic.Interval;
import org.perron.report.summary.SupportedDigits;

class SupportedDigitsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.109   | 0.1234 | 0.138   | 11% 12% 14%
            0.1189  | 0.1234 | 0.1279  | 11.9% 12.3% 12.8%
            0       | 0      | 0.0019  | 0% 0% 0.19%
            0       | 0.003  | 0.4     | 0% 0.3% 40%
            0.9     | 0.9996 | 1       | 90% 99.96% 100%
            1       | 1      | 1       | 100% 100% 100%
            """)
    void aProbabilityIsRoundedToItsMarginButNeverToCertainty(
            double low, double estimate, double high, String expected) {
        assertEquals(expected, written(low, estimate, high, SupportedDigits::percent));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.7312  | 0.7891  | 0.8466  | 0.73 0.79 0.85
            0.9617  | 0.9662  | 0.9707  | 0.962 0.966 0.971
            0.96551 | 0.96622 | 0.96689 | 0.9655 0.9662 0.9669
            0.933   | 1.002   | 1.068   | 0.93 1.00 1.07
            0.9     | 0.95    | 0.9982  | 0.900 0.950 0.998
            1.25    | 1.25    | 1.25    | 1.2500 1.2500 1.2500
            """)
    void aGrowthRateIsRoundedToItsMarginButNeverOntoOne(double low, double estimate, double high, String expected) {
        assertEquals(expected, written(low, estimate, high, SupportedDigits::growthRate));
    }

    private static String written(
            double low, double estimate, double high, Function<Interval, DoubleFunction<String>> digits) {
        DoubleFunction<String> wording = digits.apply(new Interval(low, estimate, high));
        return DoubleStream.of(low, estimate, high).mapToObj(wording).collect(Collectors.joining(" "));
    }
}
