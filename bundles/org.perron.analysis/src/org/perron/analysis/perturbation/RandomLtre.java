package org.perron.analysis.perturbation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.perron.analysis.Quantity;
import org.perron.analysis.eigen.Eigenanalysis;
import org.perron.analysis.matrix.Detail;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.MatrixBuilder;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.structure.Structure;

/**
 * The variance of λ among matrices, to first order: Σ cov(aᵢⱼ, aₖₗ) sᵢⱼ sₖₗ at the mean matrix (Caswell 2001, section 10.2).
 * Means and variances weight each matrix by its frequency, so for equal frequencies the divisor is n.
 */
public record RandomLtre(double lambdaVariance, Quantity<List<Share>> shares) {
    /** @param withCovariances its own term and its covariances with all others */
    public record Share(Matrix.Place entry, double ownVariance, double withCovariances) {}

    /** @param frequencies of the matrices, which sum to 1 */
    public static RandomLtre of(List<Matrix> matrices, StageVector frequencies) {
        double[] lambdas = matrices.stream()
                .mapToDouble(matrix -> Structure.of(matrix).growthRate())
                .toArray();
        Matrix mean = MatrixBuilder.weightedSum(matrices, frequencies.toArray());
        Quantity<Matrix.Entries> sensitivity =
                Eigenanalysis.of(mean, Detail.SPARSE).sensitivityByEntry();
        return new RandomLtre(
                ExactLtre.variance(lambdas, frequencies),
                sensitivity.map(slopes -> shares(matrices, frequencies, mean, slopes)));
    }

    private static List<Share> shares(
            List<Matrix> matrices, StageVector frequencies, Matrix mean, Matrix.Entries slopes) {
        List<Matrix.Place> entries = ExactLtre.varying(matrices);
        double[] totals = new double[matrices.size()];
        for (Matrix.Place entry : entries) {
            double[] effects = effects(entry, matrices, mean, slopes);
            Arrays.setAll(totals, year -> totals[year] + effects[year]);
        }
        List<Share> shares = new ArrayList<>();
        for (Matrix.Place entry : entries) {
            double[] effects = effects(entry, matrices, mean, slopes);
            double[] products = new double[effects.length];
            Arrays.setAll(products, year -> effects[year] * totals[year]);
            shares.add(new Share(entry, ExactLtre.variance(effects, frequencies), frequencies.dot(products)));
        }
        shares.sort(Comparator.comparingDouble(share -> -Math.abs(share.withCovariances())));
        return List.copyOf(shares);
    }

    /** What an entry's departure from its mean adds to λ in each matrix. */
    private static double[] effects(Matrix.Place entry, List<Matrix> matrices, Matrix mean, Matrix.Entries slopes) {
        double average = mean.get(entry.row(), entry.column());
        double slope = slopes.at(entry.row(), entry.column());
        return matrices.stream()
                .mapToDouble(matrix -> (matrix.get(entry.row(), entry.column()) - average) * slope)
                .toArray();
    }
}
