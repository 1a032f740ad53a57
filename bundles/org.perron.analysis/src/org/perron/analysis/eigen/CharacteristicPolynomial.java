package org.perron.analysis.eigen;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Cancellation;
import org.perron.analysis.matrix.Matrix;

/**
 * det(λI − A), by the Faddeev–LeVerrier recurrence. That is unstable in floating point, so it runs on exact decimals, and
 * a coefficient that is 0 comes out as 0.
 *
 * @param coefficients from that of λⁿ, which is 1, down to the constant
 */
public record CharacteristicPolynomial(List<Double> coefficients) {
    /** The limit on multiplications: enough for 100 age classes, or a dense matrix of 37 stages. */
    private static final long MAX_OPERATIONS = 2_000_000;

    public static Quantity<CharacteristicPolynomial> of(Matrix matrix) {
        int size = matrix.size();
        if ((long) Math.max(size, matrix.slotCount()) * size * size > MAX_OPERATIONS) {
            return Quantity.undefined("the model is too large");
        }
        List<Double> coefficients = new ArrayList<>(List.of(1.0));
        BigDecimal[][] product = zeros(size);
        BigDecimal coefficient = BigDecimal.ONE;
        for (int step = 1; step <= size; step++) {
            Cancellation.check();
            for (int i = 0; i < size; i++) {
                product[i][i] = product[i][i].add(coefficient);
            }
            product = times(matrix, product);
            coefficient = trace(product).divide(BigDecimal.valueOf(-step));
            double rounded = coefficient.doubleValue();
            if (Double.isInfinite(rounded) || rounded == 0 && coefficient.signum() != 0) {
                return Quantity.outOfRange();
            }
            coefficients.add(rounded);
        }
        return Quantity.of(new CharacteristicPolynomial(List.copyOf(coefficients)));
    }

    private static BigDecimal[][] times(Matrix left, BigDecimal[][] right) {
        BigDecimal[][] product = zeros(right.length);
        for (int row = 0; row < right.length; row++) {
            for (int via = 0; via < right.length; via++) {
                if (left.get(row, via) != 0) {
                    BigDecimal factor = BigDecimal.valueOf(left.get(row, via));
                    BigDecimal[] source = right[via];
                    BigDecimal[] target = product[row];
                    Arrays.setAll(
                            target,
                            i -> source[i].signum() == 0 ? target[i] : target[i].add(factor.multiply(source[i])));
                }
            }
        }
        return product;
    }

    private static BigDecimal trace(BigDecimal[][] matrix) {
        return IntStream.range(0, matrix.length).mapToObj(i -> matrix[i][i]).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static BigDecimal[][] zeros(int size) {
        BigDecimal[][] zeros = new BigDecimal[size][size];
        Arrays.stream(zeros).forEach(row -> Arrays.fill(row, BigDecimal.ZERO));
        return zeros;
    }
}
