package org.perron.model.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The quick conversions against Java's own. */
class PlainNumberTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "", ".5", "5.", "1.2.3", "-1", "+1", " 1", "1 ", "1e", "1e+", "1e400", "1e5x", "1,5", "5%", "1/2", "e5",
                "١"
            })
    void otherTextIsLeftToTheGeneralReaders(String text) {
        assertFalse(PlainNumber.matches(text));
    }

    @Test
    void valuesAreThoseThatJavaReads() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 50_000; trial++) {
            String text = digits(random, 6)
                    + (random.nextBoolean() ? "." + digits(random, 18) : "")
                    + (random.nextBoolean() ? "e" + random.nextInt(-40, 40) : "");
            assertTrue(PlainNumber.matches(text), text);
            assertEquals(Double.parseDouble(text), PlainNumber.value(text), text);
        }
    }

    @Test
    void aNumberOfUpToFifteenDigitsIsWrittenAsItWasTyped() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 50_000; trial++) {
            BigDecimal typed = new BigDecimal("-1." + digits(random, 14) + "e" + random.nextInt(-7, 14));
            assertEquals(0, typed.compareTo(PlainNumber.decimal(typed.doubleValue())), typed.toString());
        }
    }

    @Test
    void anyNumberReadsBack() {
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < 50_000; trial++) {
            double value = Math.scalb(random.nextDouble(), random.nextInt(-90, 90));
            assertEquals(value, Double.parseDouble(PlainNumber.decimal(value).toString()));
        }
    }

    private static String digits(SplittableRandom random, int most) {
        return random.ints(random.nextInt(1, most + 1), 0, 10)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining());
    }
}
