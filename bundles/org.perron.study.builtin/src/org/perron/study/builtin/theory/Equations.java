package org.perron.study.builtin.theory;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.perron.analysis.eigen.CharacteristicPolynomial;
import org.perron.analysis.lifehistory.EulerLotka;
import org.perron.analysis.matrix.StageVector;
import org.perron.model.text.Numbers;

/** The polynomial equations that λ solves, as text. */
final class Equations {
    private static final String RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /** A longer sum shows its first terms and its last. */
    private static final int MAX_TERMS = 100;

    private static final int FIRST_TERMS = 8;

    private Equations() {}

    /** Such as "λ³ − 3λ − 2 = 0". */
    static String of(CharacteristicPolynomial polynomial) {
        List<Double> coefficients = polynomial.coefficients();
        int degree = coefficients.size() - 1;
        StringBuilder text = new StringBuilder(power(degree));
        for (int i = 1; i <= degree; i++) {
            String size = Numbers.readable(Math.abs(coefficients.get(i)));
            if (coefficients.get(i) != 0) {
                text.append(coefficients.get(i) < 0 ? " − " : " + ")
                        .append(size.equals("1") && i < degree ? "" : size)
                        .append(power(degree - i));
            }
        }
        return text + " = 0";
    }

    /** Such as "1 = 3/λ² + 2/λ³". */
    static String of(EulerLotka equation) {
        StageVector terms = equation.netMaternity();
        List<String> written = IntStream.rangeClosed(1, terms.size())
                .filter(age -> terms.get(age - 1) > 0)
                .mapToObj(age -> Numbers.readable(terms.get(age - 1)) + "/"
                        + (age == terms.size() && equation.openSurvival() > 0
                                ? "(" + power(age - 1) + "(λ − " + Numbers.readable(equation.openSurvival()) + "))"
                                : power(age)))
                .toList();
        return "1 = "
                + (written.size() > MAX_TERMS
                        ? String.join(" + ", written.subList(0, FIRST_TERMS)) + " + … + "
                                + written.get(written.size() - 1)
                        : String.join(" + ", written));
    }

    private static String power(int exponent) {
        if (exponent < 2) {
            return "λ".repeat(exponent);
        }
        return Integer.toString(exponent)
                .chars()
                .mapToObj(digit -> RAISED_DIGITS.substring(digit - '0', digit - '0' + 1))
                .collect(Collectors.joining("", "λ", ""));
    }
}
