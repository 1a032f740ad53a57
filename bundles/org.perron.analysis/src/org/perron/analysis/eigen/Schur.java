package org.perron.analysis.eigen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Cancellation;
import org.perron.analysis.matrix.Matrix;

/**
 * The real Schur form, by Francis's double-shift QR method (Golub and Van Loan, <i>Matrix Computations</i>, 7.5).
 *
 * <p>Jama's implementation cannot be cancelled, and never ends on some life cycles, such as patches of biennials that
 * exchange a few seeds. This one limits the number of steps. If both shifts are real, it uses the one nearer the last
 * diagonal entry for both, which converges on those life cycles.
 */
public final class Schur {
    private static final double EPSILON = Math.ulp(1.0);

    /** Smaller entries count as 0, once the matrix is scaled so that its largest entry is near 1. */
    private static final double NEGLIGIBLE = 1e-140;

    private static final int EXCEPTIONAL_SHIFT_INTERVAL = 10;
    private static final int STRICT_DEFLATION_STEPS = 40;
    private static final int MAX_STEPS = 1000;

    private final double[][] form;

    /** Empty if only the eigenvalues are wanted. Only the diagonal blocks of the form are then valid. */
    private final double[][] basis;

    private final int scale;
    private final double[] householder;
    private final double[] sums;

    private Schur(Matrix matrix, boolean withBasis) {
        int size = matrix.size();
        form = new double[size][size];
        basis = new double[withBasis ? size : 0][size];
        householder = new double[Math.max(3, size)];
        sums = new double[size];
        double largest = Double.MIN_NORMAL;
        for (int slot = 0; slot < matrix.slotCount(); slot++) {
            largest = Math.max(largest, Math.abs(matrix.valueAt(slot)));
        }
        scale = Math.getExponent(largest);
        double unit = Math.scalb(1.0, -scale);
        for (int row = 0; row < size; row++) {
            for (int slot = matrix.firstSlot(row); slot < matrix.firstSlot(row + 1); slot++) {
                form[row][matrix.columnAt(slot)] = matrix.valueAt(slot) * unit;
            }
        }
        for (int row = 0; row < basis.length; row++) {
            basis[row][row] = 1;
        }
    }

    /** The eigenvalues, in no particular order. */
    public static Quantity<List<Eigenvalue>> eigenvalues(Matrix matrix) {
        return new Schur(matrix, false).reduced().map(Schur::eigenvalues);
    }

    static Quantity<Schur> of(Matrix matrix) {
        return new Schur(matrix, true).reduced();
    }

    /** Quasi-triangular, in units of 2^{@link #scale}. Jama finds its eigenvectors without iterating. */
    Jama.Matrix form() {
        for (double[] row : form) {
            Arrays.setAll(row, column -> Math.abs(row[column]) < NEGLIGIBLE ? 0 : row[column]);
        }
        return new Jama.Matrix(form);
    }

    /** Orthogonal; it maps the eigenvectors of the form to those of the matrix. */
    Jama.Matrix basis() {
        return new Jama.Matrix(basis);
    }

    int scale() {
        return scale;
    }

    private Quantity<Schur> reduced() {
        int last = form.length - 1;
        for (int column = 0; column + 2 <= last; column++) {
            Cancellation.check();
            clearBelow(column, last - column, 0, last, last);
        }
        int steps = 0;
        while (last > 1) {
            int first = deflate(last, steps);
            if (first >= last - 1) {
                last = first - 1;
                steps = 0;
            } else if (++steps > MAX_STEPS) {
                return Quantity.undefined("the QR method did not converge for the smaller eigenvalues");
            } else {
                Cancellation.check();
                francisStep(first, last, steps);
            }
        }
        return Quantity.of(this);
    }

    /** Zeroes the last negligible subdiagonal entry, and returns its row. The test is looser after many steps. */
    private int deflate(int last, int steps) {
        for (int row = last; row > 0; row--) {
            double diagonal = Math.abs(form[row - 1][row - 1]) + Math.abs(form[row][row]);
            double reference = diagonal == 0 || steps > STRICT_DEFLATION_STEPS ? 1 + diagonal : diagonal;
            if (Math.abs(form[row][row - 1]) <= NEGLIGIBLE + EPSILON * reference) {
                form[row][row - 1] = 0;
                return row;
            }
        }
        return 0;
    }

    private void francisStep(int first, int last, int steps) {
        Eigenvalue shift = blockEigenvalues(last - 1).get(0);
        double subdiagonal = Math.abs(form[last][last - 1]) + Math.abs(form[last - 1][last - 2]);
        double real = shift.real() + (steps % EXCEPTIONAL_SHIFT_INTERVAL == 0 ? Math.sin(steps) * subdiagonal : 0);
        double top = form[first][first] - real;
        double below = form[first + 1][first];
        householder[0] = top * top + shift.imaginary() * shift.imaginary() + form[first][first + 1] * below;
        householder[1] = below * (top + (form[first + 1][first + 1] - real));
        householder[2] = below * form[first + 2][first + 1];
        int highest = basis.length > 0 ? 0 : first;
        int rightmost = basis.length > 0 ? form.length - 1 : last;
        reflect(first, 3, first, rightmost, highest, Math.min(first + 3, last));
        for (int column = first; column + 2 <= last; column++) {
            clearBelow(column, Math.min(3, last - column), highest, Math.min(column + 4, last), rightmost);
        }
    }

    /** Annihilates all but the first of {@code length} entries below the diagonal of a column. */
    private void clearBelow(int column, int length, int highest, int lowest, int rightmost) {
        for (int i = 0; i < length; i++) {
            householder[i] = form[column + 1 + i][column];
        }
        reflect(column + 1, length, column, rightmost, highest, lowest);
        for (int i = 1; i < length; i++) {
            form[column + 1 + i][column] = 0;
        }
    }

    /** Applies the reflection that maps {@link #householder} to the first axis, from both sides, within the bounds. */
    private void reflect(int at, int length, int leftmost, int rightmost, int highest, int lowest) {
        double tail = 0;
        for (int i = 1; i < length; i++) {
            tail += Math.abs(householder[i]);
        }
        if (tail == 0) {
            return;
        }
        double size = tail + Math.abs(householder[0]);
        double squares = 0;
        for (int i = 0; i < length; i++) {
            householder[i] /= size;
            squares += householder[i] * householder[i];
        }
        double norm = Math.copySign(Math.sqrt(squares), householder[0]);
        householder[0] += norm;
        double weight = 1 / (norm * householder[0]);
        reflectColumns(at, length, weight, leftmost, rightmost);
        reflectRows(form, highest, lowest, at, length, weight);
        reflectRows(basis, 0, basis.length - 1, at, length, weight);
    }

    private void reflectColumns(int at, int length, double weight, int leftmost, int rightmost) {
        Arrays.fill(sums, leftmost, rightmost + 1, 0);
        for (int i = 0; i < length; i++) {
            addMultiple(sums, householder[i], form[at + i], leftmost, rightmost);
        }
        for (int i = 0; i < length; i++) {
            addMultiple(form[at + i], -weight * householder[i], sums, leftmost, rightmost);
        }
    }

    /** The QR steps reflect three entries at a time, for which a loop would cost more than the arithmetic. */
    private void reflectRows(double[][] rows, int first, int last, int at, int length, double weight) {
        if (length != 3) {
            for (int row = first; row <= last; row++) {
                reflectRow(rows[row], at, length, weight);
            }
            return;
        }
        double x = householder[0];
        double y = householder[1];
        double z = householder[2];
        for (int row = first; row <= last; row++) {
            double[] entries = rows[row];
            double sum = weight * (entries[at] * x + entries[at + 1] * y + entries[at + 2] * z);
            entries[at] -= sum * x;
            entries[at + 1] -= sum * y;
            entries[at + 2] -= sum * z;
        }
    }

    private void reflectRow(double[] row, int at, int length, double weight) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += row[at + i] * householder[i];
        }
        for (int i = 0; i < length; i++) {
            row[at + i] -= weight * sum * householder[i];
        }
    }

    private static void addMultiple(double[] target, double factor, double[] source, int from, int to) {
        for (int i = from; i <= to; i++) {
            target[i] += factor * source[i];
        }
    }

    /** The eigenvalues of the 2 × 2 block at a row. If they are real, the one nearer its last entry comes first. */
    private List<Eigenvalue> blockEigenvalues(int row) {
        double last = form[row + 1][row + 1];
        double half = (form[row][row] - last) / 2;
        double across = form[row][row + 1] * form[row + 1][row];
        double square = half * half + across;
        double root = Math.sqrt(Math.abs(square));
        if (square < 0) {
            return List.of(Eigenvalue.of(last + half, root), Eigenvalue.of(last + half, -root));
        }
        double far = half + Math.copySign(root, half);
        return List.of(Eigenvalue.of(far == 0 ? last : last - across / far, 0), Eigenvalue.of(last + far, 0));
    }

    private List<Eigenvalue> eigenvalues() {
        List<Eigenvalue> values = new ArrayList<>(form.length);
        while (values.size() < form.length) {
            int row = values.size();
            if (row + 1 < form.length && form[row + 1][row] != 0) {
                values.addAll(blockEigenvalues(row));
            } else {
                values.add(Eigenvalue.of(form[row][row], 0));
            }
        }
        values.replaceAll(value -> value.timesPowerOfTwo(scale));
        return values;
    }
}
