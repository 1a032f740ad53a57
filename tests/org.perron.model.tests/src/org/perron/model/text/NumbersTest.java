package org.perron.model.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0           | 0
            0.59712     | 0.5971
            999.96      | 1,000
            123456.7    | 123,457
            -1234567    | −1,234,567
            1e-7        | 1e−7
            -0.00012345 | −0.0001235
            9.99996     | 10
            1.23456e12  | 1.235e12
            """)
    void briefNumbersKeepFourDigits(double value, String expected) {
        assertEquals(expected, Numbers.brief(value));
    }

    @ParameterizedTest
    @CsvSource({"1.4749446724, 1.4749", "1, 1.0000", "1.00002, 1.000020", "0.9999997, 0.99999970", "0.000012, 1.2e−5"})
    void aGrowthRateNeverHidesWhichSideOfOneItIs(double value, String expected) {
        assertEquals(expected, Numbers.growthRate(value));
    }

    @Test
    void exactNumbersReadBack() {
        new Random(3)
                .longs(2000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(value -> assertEquals(value, Double.parseDouble(Numbers.exact(value))));
    }

    @ParameterizedTest
    @CsvSource({
        "0.477275, 0.477",
        "1.221, 1.221",
        "0.036425, 0.0364",
        "322.388, 322",
        "0.99996, 0.99996",
        "1, 1",
        "0, 0"
    })
    void aLabelIsRoundedUnlessItIsShortOrWouldReadAsOne(double value, String label) {
        assertEquals(label, Numbers.label(value));
    }
}
