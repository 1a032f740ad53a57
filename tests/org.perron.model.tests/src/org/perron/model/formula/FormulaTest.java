package org.perron.model.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.perron.testing.Checks.assertContains;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perron.testing.Samples;

class FormulaTest {
    /** x is the variable; every other symbol is 10. */
    private static Dual at(double x, String text) throws FormulaException {
        return Formula.parse(text)
                .evaluate(
                        symbol -> symbol.equals(new Symbol.ParameterValue("x")) ? Dual.variable(x) : Dual.constant(10));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 2 * 3            | 7
            (1 + 2) * 3          | 9
            8 / 4 / 2            | 1
            8 - 4 - 2            | 2
            2 ^ 3 ^ 2            | 512
            -2 ^ 2               | -4
            2 ^ -1               | 0.5
            .5e1 + 1.            | 6
            2 × x − 1            | 5
            min(x, 7, 2)         | 2
            MAX(x; 7)            | 7
            sqrt(x * 12)         | 6
            log(exp(0))          | 0
            N + t + n(big adult) | 30
            σ_1.a * "two words"  | 100
            """)
    void evaluates(String text, double expected) throws FormulaException {
        assertEquals(expected, at(3, text).value());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "s * (1 - x)",
                "x ^ 3 / (1 + x)",
                "2 ^ x * x ^ x",
                "exp(-x / N) * log(x)",
                "sqrt(x) - min(x, 9) * max(-x, -9)",
                "(-x) ^ 2",
                "x + sqrt(0)"
            })
    void derivativesMatchCentralDifferences(String text) throws FormulaException {
        for (double x : new Random(1).doubles(20, 0.2, 3).toArray()) {
            double difference = (at(x + 1e-6, text).value() - at(x - 1e-6, text).value()) / 2e-6;
            assertEquals(difference, at(x, text).slope(), 1e-7 * (1 + Math.abs(difference)));
        }
    }

    @Test
    void aKinkHasNoDerivative() throws FormulaException {
        assertFalse(Double.isFinite(at(1, "min(x, 1)").slope()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 * (1 - x    | 10 | a closing bracket is missing
            2 * * 3       | 4  | a number or a name is missing before *
            1 +           | 3  | a number or a name is missing
            2 x           | 2  | an operator such as * is missing
            0,5           | 1  | write decimals with a point
            1)            | 1  | has no opening bracket
            2 $ 3         | 2  | $ is not an operator
            1 + foo(2)    | 4  | foo is not a function
            min(1)        | 5  | two or more values
            n()           | 2  | the name of a stage is missing
            1 + "open     | 4  | never closed
            1e999         | 0  | too large
            1 + 1 / (x-3) | 6  | divides by zero
            2 * log(3-x)  | 4  | logarithm of zero
            sqrt(-x)      | 0  | square root of a negative
            (-x) ^ 0.5    | 5  | fractional power
            exp(1000)     | 0  | too large
            """)
    void anErrorPointsAtItsPlace(String text, int offset, String cause) {
        FormulaException error = assertThrows(FormulaException.class, () -> at(3, text));
        assertContains(error.getMessage(), cause);
        assertEquals(offset, error.offset());
    }

    @Test
    void sizeIsLimitedBeforeTheStackIs() {
        assertContains(
                assertThrows(FormulaException.class, () -> Formula.parse("(".repeat(50_000)))
                        .getMessage(),
                "nested");
        assertContains(
                assertThrows(FormulaException.class, () -> Formula.parse("1+".repeat(50_000) + "1"))
                        .getMessage(),
                "operations");
    }

    @Test
    void anyNameCanBeWrittenInAFormula() throws FormulaException {
        for (String name : Stream.concat(Samples.HOSTILE_NAMES.stream(), Stream.of("t", "n", "exp", "a (b)", " x "))
                .toList()) {
            for (Symbol symbol : List.of(new Symbol.ParameterValue(name), new Symbol.Abundance(name))) {
                assertEquals(
                        symbol,
                        Formula.parse("2 * " + symbol.text())
                                .references()
                                .get(0)
                                .symbol());
            }
        }
    }
}
