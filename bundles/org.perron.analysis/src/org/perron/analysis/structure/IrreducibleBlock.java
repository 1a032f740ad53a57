package org.perron.analysis.structure;

import java.util.List;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.numerics.ExtendedDouble;

/** A strongly connected group of stages, with its own matrix, Perron root and Perron vectors. */
public final class IrreducibleBlock {
    private final List<Integer> stages;
    private final Matrix matrix;
    private final int period;
    private final double root;
    private final ExtendedDouble[] right;
    private final ExtendedDouble[] left;
    private final boolean converged;

    private IrreducibleBlock(List<Integer> stages, Matrix matrix, int period) {
        this.stages = stages;
        this.matrix = matrix;
        this.period = period;
        if (matrix.size() == 1) {
            root = matrix.get(0, 0);
            right = new ExtendedDouble[] {ExtendedDouble.ONE};
            left = right;
            converged = true;
        } else {
            PerronIteration forward = PerronIteration.run(matrix);
            PerronIteration backward = forward.transposed();
            right = forward.vector();
            left = backward.vector();
            converged = forward.hasConverged() && backward.hasConverged();
            root = refine(forward.root());
        }
    }

    /** @param stages a strongly connected component of the whole matrix and its graph, in ascending order */
    public static IrreducibleBlock solve(Matrix whole, StageGraph graph, List<Integer> stages) {
        if (stages.size() == whole.size()) {
            return new IrreducibleBlock(stages, whole, graph.period());
        }
        Matrix own = whole.select(stages);
        return new IrreducibleBlock(
                stages,
                own,
                stages.size() == 1 ? own.slotCount() : StageGraph.of(own).period());
    }

    public List<Integer> stages() {
        return stages;
    }

    public int period() {
        return period;
    }

    public double root() {
        return root;
    }

    public Matrix matrix() {
        return matrix;
    }

    public ExtendedDouble[] right() {
        return right.clone();
    }

    public ExtendedDouble[] left() {
        return left.clone();
    }

    public boolean hasConverged() {
        return converged;
    }

    /** Adds vᵀ(Aw − λw) / v·w, so that a root such as 2 comes out exactly. */
    private double refine(double estimate) {
        double[] scaled = ExtendedDouble.similarValues(matrix, ExtendedDouble.exponents(right));
        ExtendedDouble total = ExtendedDouble.dot(left, right);
        double correction = 0;
        for (int row = 0; row < right.length; row++) {
            double weight = left[row].times(right[row]).dividedBy(total).toDouble();
            correction += weight * residual(scaled, row, estimate) / right[row].mantissa();
        }
        return estimate + correction;
    }

    /** One entry of Aw − λw, with compensated products and sums (Ogita, Rump and Oishi 2005). */
    private double residual(double[] scaled, int row, double estimate) {
        double sum = -estimate * right[row].mantissa();
        double roundingError = Math.fma(-estimate, right[row].mantissa(), -sum);
        for (int slot = matrix.firstSlot(row); slot < matrix.firstSlot(row + 1); slot++) {
            int column = matrix.columnAt(slot);
            double entry = scaled[slot];
            double product = entry * right[column].mantissa();
            double next = sum + product;
            double added = next - sum;
            roundingError +=
                    Math.fma(entry, right[column].mantissa(), -product) + ((sum - (next - added)) + (product - added));
            sum = next;
        }
        return sum + roundingError;
    }
}
