package org.perron.analysis.perturbation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.perron.analysis.Quantity;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.analysis.eigen.Eigenanalysis;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.structure.StageGraph;

/**
 * How λ, w, v and the sensitivities change as A moves in one direction.
 *
 * <p>dw solves (λI − A) dw + w dλ = dA w, bordered by the scaling of w; dv likewise. This needs only λ to be simple, so
 * it holds where other eigenvalues are defective and the usual sum over all eigenvectors fails.
 *
 * @param stableStage sums to 0, as w keeps summing to 1
 * @param reproductiveValue the entry of v that is 1 stays 1
 * @param sensitivity the second derivatives of λ, by each entry and by the direction
 */
public record Derivatives(double lambda, StageVector stableStage, StageVector reproductiveValue, Matrix sensitivity) {
    /** A relative change this far below the largest is rounding error. */
    private static final double NOISE = 1e-14;

    /** @param direction the derivative of each entry of A */
    public static Quantity<Derivatives> of(MatrixAnalysis analysis, Matrix direction) {
        Eigenanalysis eigen = analysis.eigen();
        return eigen.sensitivity()
                .flatMap(
                        sensitivity -> eigen.reproductiveValue().flatMap(v -> of(analysis, direction, sensitivity, v)));
    }

    private static Quantity<Derivatives> of(
            MatrixAnalysis analysis, Matrix direction, Matrix sensitivity, StageVector v) {
        Matrix matrix = analysis.rates().projection();
        double lambda = analysis.eigen().lambda();
        StageVector w = analysis.eigen().stableStage().orElseThrow();
        int first = IntStream.range(0, v.size())
                .filter(stage -> v.get(stage) > 0)
                .findFirst()
                .orElseThrow();
        double[] sumOfEntries = StageVector.filled(w.size(), 1).toArray();
        double[] firstEntry = StageVector.unit(v.size(), first).toArray();
        Optional<StageVector> dw =
                change(matrix, direction, lambda, w, sumOfEntries).optional();
        Optional<StageVector> dv = change(matrix.transpose(), direction.transpose(), lambda, v, firstEntry)
                .optional();
        double slope = sensitivity.dot(direction);
        if (dw.isEmpty() || dv.isEmpty() || !Double.isFinite(slope)) {
            return Quantity.outOfRange();
        }
        return secondOrder(sensitivity, w, v, dw.get(), dv.get())
                .map(second -> new Derivatives(slope, dw.get(), dv.get(), second));
    }

    /** The product and quotient rules on v(i) w(j) / v·w. */
    private static Quantity<Matrix> secondOrder(
            Matrix sensitivity, StageVector w, StageVector v, StageVector dw, StageVector dv) {
        double product = v.dot(w.toArray());
        double productChange = dv.dot(w.toArray()) + v.dot(dw.toArray());
        return Matrix.ifFinite(
                w.size(),
                (i, j) -> (dv.get(i) * w.get(j) + v.get(i) * dw.get(j) - sensitivity.get(i, j) * productChange)
                        / product);
    }

    /**
     * Solves the bordered system for dw in units of w, so that its small entries keep their digits. Undefined if the
     * system is singular.
     */
    private static Quantity<StageVector> change(
            Matrix matrix, Matrix direction, double lambda, StageVector vector, double[] scaling) {
        int size = matrix.size();
        double[] units = Arrays.stream(vector.toArray()).map(Derivatives::unit).toArray();
        double[] forcing = direction.times(vector.toArray());
        Jama.Matrix system = new Jama.Matrix(size + 1, size + 1);
        Jama.Matrix known = new Jama.Matrix(size + 1, 1);
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                double scaled = matrix.get(row, column) / lambda * units[column] / units[row];
                system.set(row, column, (row == column ? 1 : 0) - scaled);
            }
            system.set(row, size, vector.get(row) / units[row]);
            system.set(size, row, scaling[row] * units[row]);
            known.set(row, 0, forcing[row] / lambda / units[row]);
        }
        Jama.LUDecomposition factors = system.lu();
        if (!factors.isNonsingular()) {
            return Quantity.outOfRange();
        }
        double[] solution = factors.solve(known).getColumnPackedCopy();
        List<Integer> sources = IntStream.range(0, size)
                .filter(i -> forcing[i] != 0 || vector.get(i) > 0)
                .boxed()
                .toList();
        Set<Integer> reached = StageGraph.of(matrix).reachedFrom(sources);
        return withExactZeros(solution, vector, reached, scaling);
    }

    /** Converts a solution from units of the vector, without rounding error in the entries that cannot change. */
    private static Quantity<StageVector> withExactZeros(
            double[] solution, StageVector vector, Set<Integer> reached, double[] scaling) {
        double noise = NOISE * Arrays.stream(solution).map(Math::abs).max().orElse(0);
        boolean scaledByOneEntry = Arrays.stream(scaling).sum() == 1;
        double[] change = new double[vector.size()];
        for (int i = 0; i < change.length; i++) {
            boolean fixed = !reached.contains(i) || scaledByOneEntry && scaling[i] == 1;
            boolean negligible = vector.get(i) > 0 && Math.abs(solution[i]) < noise;
            change[i] = fixed || negligible ? 0 : solution[i] * unit(vector.get(i));
        }
        return StageVector.ifFinite(change);
    }

    private static double unit(double entry) {
        return entry > 0 ? entry : 1;
    }
}
