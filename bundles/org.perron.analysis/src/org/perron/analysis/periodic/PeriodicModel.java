package org.perron.analysis.periodic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.perron.analysis.Quantity;
import org.perron.analysis.eigen.Eigenanalysis;
import org.perron.analysis.matrix.Detail;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.matrix.VitalRates;

/**
 * Matrices that follow each other in a fixed cycle (Caswell and Trevisan 1994).
 *
 * @param lambda the growth over one whole cycle
 */
public record PeriodicModel(double lambda, Quantity<List<Phase>> phases) {
    /**
     * One step of the cycle.
     *
     * @param stableStage the structure at its start
     * @param elasticity of the cycle's λ to this phase's entries; they sum to 1 in each phase
     * @param growth the growth factor over this phase, at the stable structure
     */
    public record Phase(
            StageVector stableStage, Quantity<StageVector> reproductiveValue, Matrix elasticity, double growth) {}

    public static Quantity<PeriodicModel> of(List<Matrix> cycle) {
        Quantity<Matrix> product = Quantity.of(cycle.get(0));
        for (Matrix phase : cycle.subList(1, cycle.size())) {
            product = product.flatMap(phase::times);
        }
        return product.flatMap(whole -> {
            if (!VitalRates.isRate(whole.largest())) {
                return Quantity.outOfRange();
            }
            Eigenanalysis eigen = Eigenanalysis.of(whole, Detail.SPARSE);
            Quantity<List<Phase>> phases =
                    eigen.stableStage().flatMap(w -> eigen.reproductiveValue().map(v -> phases(cycle, w, v)));
            return Quantity.of(new PeriodicModel(eigen.lambda(), phases));
        });
    }

    /**
     * With w(h + 1) ∝ B(h) w(h) and v(h) ∝ B(h)ᵀ v(h + 1), the elasticity to an entry of phase h is vᵢ(h + 1) bᵢⱼ(h)
     * wⱼ(h) / v(h + 1)·B(h) w(h). It needs the product of the cycle to have a simple dominant eigenvalue.
     */
    private static List<Phase> phases(List<Matrix> cycle, StageVector firstStructure, StageVector firstValue) {
        StageVector[] values = new StageVector[cycle.size() + 1];
        values[cycle.size()] = firstValue;
        for (int phase = cycle.size() - 1; phase >= 0; phase--) {
            values[phase] = StageVector.shares(cycle.get(phase).transpose().times(values[phase + 1].toArray()));
        }
        List<Phase> phases = new ArrayList<>();
        StageVector structure = firstStructure;
        for (int phase = 0; phase < cycle.size(); phase++) {
            Matrix matrix = cycle.get(phase);
            StageVector before = structure;
            StageVector after = values[phase + 1];
            double[] next = matrix.times(before.toArray());
            double reproductiveValue = after.dot(next);
            Matrix.EntryFunction elasticity =
                    (to, from, rate) -> after.get(to) * rate * before.get(from) / reproductiveValue;
            double growth = Arrays.stream(next).sum();
            phases.add(new Phase(
                    before,
                    relativeToFirst(values[phase].toArray()),
                    matrix.map(elasticity).orElseThrow(),
                    growth));
            structure = StageVector.shares(next);
        }
        return phases;
    }

    private static Quantity<StageVector> relativeToFirst(double[] values) {
        double first =
                Arrays.stream(values).filter(value -> value > 0).findFirst().orElseThrow();
        return StageVector.ifFinite(
                Arrays.stream(values).map(value -> value / first).toArray());
    }
}
