package org.perron.analysis.stochastic;

import Jama.EigenvalueDecomposition;
import java.util.Arrays;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Matrix;

/**
 * Standard normal scores with correlations C within a step, each following z(t + 1) = ρ z(t) + ε. That needs the
 * covariances of ε, Cᵢⱼ (1 − ρᵢ ρⱼ), to be positive semidefinite.
 */
public final class NormalScores {
    public static final String IMPOSSIBLE = "the correlations of the parameters cannot all hold at once";
    private static final double ROUNDING = 1e-9;
    private static final int MAX_PROJECTIONS = 500;
    private final double[] autocorrelations;
    private final double[][] start;
    private final double[][] innovation;

    private NormalScores(double[][] correlations, double[] autocorrelations) {
        this.autocorrelations = autocorrelations.clone();
        start = root(correlations);
        innovation = root(scaled(correlations, (i, j) -> 1 - autocorrelations[i] * autocorrelations[j]));
    }

    /** @param autocorrelations each above −1 and below 1 */
    public static Quantity<NormalScores> of(double[][] correlations, double[] autocorrelations) {
        if (correlations.length > 0) {
            double[] eigenvalues = decomposed(scaled(correlations, toInnovations(autocorrelations)))
                    .getRealEigenvalues();
            if (Arrays.stream(eigenvalues).min().orElseThrow() < -ROUNDING) {
                return Quantity.undefined(IMPOSSIBLE);
            }
        }
        return Quantity.of(new NormalScores(correlations, autocorrelations));
    }

    /** The nearest possible correlations, by Higham's (2002) alternating projections on those of ε. */
    public static double[][] nearest(double[][] correlations, double[] autocorrelations) {
        Matrix.Entries factor = toInnovations(autocorrelations);
        Jama.Matrix unit = new Jama.Matrix(scaled(correlations, factor));
        Jama.Matrix correction = unit.times(0);
        Jama.Matrix definite = unit;
        for (int round = 0;
                round < MAX_PROJECTIONS && (round == 0 || unit.minus(definite).normF() > ROUNDING);
                round++) {
            Jama.Matrix corrected = unit.minus(correction);
            Jama.Matrix root = new Jama.Matrix(root(corrected.getArray()));
            definite = root.times(root.transpose());
            correction = definite.minus(corrected);
            unit = definite.copy();
            for (int i = 0; i < correlations.length; i++) {
                unit.set(i, i, 1);
            }
        }
        // The last definite iterate, scaled to a unit diagonal, is valid even without convergence.
        Jama.Matrix last = definite;
        return scaled(last.getArray(), (i, j) -> 1 / Math.sqrt(last.get(i, i) * last.get(j, j)) / factor.at(i, j));
    }

    int size() {
        return autocorrelations.length;
    }

    /**
     * Replaces the scores by those of the next step, or gives the first. Each score has a row.
     *
     * @param noise independent standard normal variates
     */
    void advance(double[][] scores, boolean first, double[][] noise, ColumnRange range) {
        for (int i = 0; i < scores.length; i++) {
            double[] weights = first ? start[i] : innovation[i];
            range.setMultiple(scores[i], first ? 0 : autocorrelations[i], scores[i]);
            for (int j = 0; j < weights.length; j++) {
                range.addMultiple(scores[i], weights[j], noise[j]);
            }
        }
    }

    private static Matrix.Entries toInnovations(double[] rho) {
        return (i, j) -> (1 - rho[i] * rho[j]) / Math.sqrt((1 - rho[i] * rho[i]) * (1 - rho[j] * rho[j]));
    }

    private static double[][] scaled(double[][] matrix, Matrix.Entries factor) {
        double[][] scaled = new double[matrix.length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix.length; j++) {
                scaled[i][j] = matrix[i][j] * factor.at(i, j);
            }
        }
        return scaled;
    }

    private static EigenvalueDecomposition decomposed(double[][] symmetric) {
        Jama.Matrix matrix = new Jama.Matrix(symmetric);
        return matrix.plus(matrix.transpose()).times(0.5).eig();
    }

    /** The symmetric square root, which unlike Cholesky's exists for a correlation of 1 too. Negative eigenvalues count as 0. */
    private static double[][] root(double[][] symmetric) {
        if (symmetric.length == 0) {
            return symmetric;
        }
        EigenvalueDecomposition eigen = decomposed(symmetric);
        double[] values = eigen.getRealEigenvalues();
        return new Jama.Matrix(scaled(eigen.getV().getArray(), (i, j) -> Math.sqrt(Math.max(0, values[j]))))
                .times(eigen.getV().transpose())
                .getArray();
    }
}
