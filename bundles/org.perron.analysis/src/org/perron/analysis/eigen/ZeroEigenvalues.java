package org.perron.analysis.eigen;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perron.analysis.matrix.Cancellation;
import org.perron.analysis.matrix.Matrix;

/**
 * Counts the eigenvalues that are exactly zero when the entries are read as the decimals that were typed.
 *
 * <p>Floating-point arithmetic turns a zero of multiplicity m into m values of about ε^(1/m), which gives a spurious
 * damping ratio. The count is n minus the rank of a high power of the matrix, and ranks are exact in arithmetic modulo
 * a prime, except with a probability of the order of n in 2³¹.
 */
final class ZeroEigenvalues {
    private static final int PRIME_BITS = 31;
    private static final long PRIME = (1L << PRIME_BITS) - 1;
    private static final BigInteger MODULUS = BigInteger.valueOf(PRIME);
    private static final MathContext TYPED_DIGITS = new MathContext(15);

    private static final double MAX_TYPED = 1e15;

    /** The powers of ten that a double holds exactly, and the residues of their inverses. */
    private static final double[] TENS =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

    private static final long[] TENTHS = IntStream.range(0, TENS.length)
            .mapToLong(places ->
                    BigInteger.TEN.modPow(BigInteger.valueOf(-places), MODULUS).longValue())
            .toArray();

    private ZeroEigenvalues() {}

    static int count(Matrix matrix) {
        long[][] power = new long[matrix.size()][matrix.size()];
        for (int row = 0; row < power.length; row++) {
            for (int slot = matrix.firstSlot(row); slot < matrix.firstSlot(row + 1); slot++) {
                power[row][matrix.columnAt(slot)] = residue(matrix.valueAt(slot));
            }
        }
        int previous = matrix.size();
        int rank = rank(power);
        while (rank < previous) {
            Cancellation.check();
            power = square(power);
            previous = rank;
            rank = rank(power);
        }
        return matrix.size() - rank;
    }

    private static long residue(double entry) {
        for (int places = 0; places < TENS.length && entry * TENS[places] < MAX_TYPED; places++) {
            double whole = Math.rint(entry * TENS[places]);
            if (whole / TENS[places] == entry) {
                return (long) whole % PRIME * TENTHS[places] % PRIME;
            }
        }
        BigDecimal printed = BigDecimal.valueOf(entry);
        // Java 17 sometimes prints more digits than a double needs.
        BigDecimal shorter = printed.round(TYPED_DIGITS);
        BigDecimal decimal = shorter.doubleValue() == entry ? shorter : printed;
        BigInteger powerOfTen = BigInteger.TEN.modPow(BigInteger.valueOf(-decimal.scale()), MODULUS);
        return decimal.unscaledValue().multiply(powerOfTen).mod(MODULUS).longValue();
    }

    private static long[][] square(long[][] matrix) {
        long[][] square = new long[matrix.length][matrix.length];
        for (int row = 0; row < matrix.length; row++) {
            for (int via = 0; via < matrix.length; via++) {
                addMultiple(square[row], matrix[row][via], matrix[via]);
            }
        }
        return square;
    }

    /** Rows are multiplied by the pivot, which keeps the rank and needs no inverse. */
    private static int rank(long[][] matrix) {
        long[][] rows = new long[matrix.length][];
        Arrays.setAll(rows, row -> matrix[row].clone());
        int rank = 0;
        for (int column = 0; column < rows.length; column++) {
            Cancellation.check();
            int before = rank;
            for (int row = before; row < rows.length; row++) {
                long[] target = rows[row];
                target[column] %= PRIME;
                if (target[column] != 0 && rank == before) {
                    rows[row] = rows[rank];
                    rows[rank++] = target;
                } else if (target[column] != 0) {
                    eliminate(target, rows[before], column);
                }
            }
        }
        return rank;
    }

    private static void eliminate(long[] target, long[] pivot, int column) {
        long scale = pivot[column];
        long factor = PRIME - target[column];
        for (int i = column; i < target.length; i++) {
            target[i] = folded(folded(target[i] * scale + factor * pivot[i]));
        }
    }

    /** Since the prime is 2³¹ − 1, this keeps the residue without a division. Done twice, it leaves at most 2³¹ + 3. */
    private static long folded(long unsigned) {
        return (unsigned & PRIME) + (unsigned >>> PRIME_BITS);
    }

    private static void addMultiple(long[] target, long factor, long[] source) {
        for (int i = 0; i < target.length && factor != 0; i++) {
            target[i] = (target[i] + factor * source[i]) % PRIME;
        }
    }
}
