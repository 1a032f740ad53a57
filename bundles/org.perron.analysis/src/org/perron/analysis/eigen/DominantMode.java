package org.perron.analysis.eigen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.numerics.Elimination;
import org.perron.analysis.numerics.ExtendedDouble;
import org.perron.analysis.structure.IrreducibleBlock;

/**
 * The eigenvectors of a simple dominant eigenvalue, and what follows from them.
 *
 * <p>The dominant block supplies its own Perron vectors. One non-negative solve for each block extends w downstream and
 * v upstream; everywhere else they are exactly zero.
 */
public final class DominantMode {
    private final Matrix matrix;
    private final double lambda;
    private final ExtendedDouble[] right;
    private final ExtendedDouble[] left;
    private final ExtendedDouble scalarProduct;

    private DominantMode(Matrix matrix, double lambda, ExtendedDouble[] right, ExtendedDouble[] left) {
        this.matrix = matrix;
        this.lambda = lambda;
        this.right = right;
        this.left = left;
        scalarProduct = ExtendedDouble.dot(left, right);
    }

    /** @param blocks in block-triangular order, one of them with a positive root clearly above all others */
    public static Quantity<DominantMode> of(Matrix matrix, List<IrreducibleBlock> blocks) {
        IrreducibleBlock dominant = Collections.max(blocks, Comparator.comparingDouble(IrreducibleBlock::root));
        if (!dominant.hasConverged()) {
            return Quantity.undefined("parts of the life cycle are joined too weakly for double precision to tell"
                    + " how the population divides between them");
        }
        int position = blocks.indexOf(dominant);
        List<IrreducibleBlock> downstream = blocks.subList(position, blocks.size());
        List<IrreducibleBlock> upstream = new ArrayList<>(blocks.subList(0, position + 1));
        Collections.reverse(upstream);
        return propagate(matrix, downstream, false)
                .flatMap(right -> propagate(position == 0 ? matrix : matrix.transpose(), upstream, true)
                        .map(left -> new DominantMode(matrix, dominant.root(), right, left)));
    }

    /** Extends the Perron vector of the first block to the others. The matrix is unused if there are none. */
    private static Quantity<ExtendedDouble[]> propagate(
            Matrix matrix, List<IrreducibleBlock> blocks, boolean transposed) {
        Function<IrreducibleBlock, ExtendedDouble[]> ownVector =
                transposed ? IrreducibleBlock::left : IrreducibleBlock::right;
        IrreducibleBlock dominant = blocks.get(0);
        ExtendedDouble[] vector = ExtendedDouble.filled(matrix.size(), ExtendedDouble.ZERO);
        place(ownVector.apply(dominant), dominant, vector);
        for (IrreducibleBlock block : blocks.subList(1, blocks.size())) {
            ExtendedDouble[] inflow = block.stages().stream()
                    .map(stage -> inflow(matrix, stage, vector))
                    .toArray(ExtendedDouble[]::new);
            Matrix own = transposed ? block.matrix().transpose() : block.matrix();
            Optional<ExtendedDouble[]> part = solve(dominant.root(), own, ownVector.apply(block), inflow);
            if (part.isEmpty()) {
                return Quantity.outOfRange();
            }
            place(part.get(), block, vector);
        }
        return Quantity.of(vector);
    }

    private static void place(ExtendedDouble[] part, IrreducibleBlock block, ExtendedDouble[] whole) {
        for (int i = 0; i < part.length; i++) {
            whole[block.stages().get(i)] = part[i];
        }
    }

    private static ExtendedDouble inflow(Matrix matrix, int stage, ExtendedDouble[] vector) {
        ExtendedDouble sum = ExtendedDouble.ZERO;
        for (int slot = matrix.firstSlot(stage); slot < matrix.firstSlot(stage + 1); slot++) {
            sum = sum.plus(ExtendedDouble.of(matrix.valueAt(slot)).times(vector[matrix.columnAt(slot)]));
        }
        return sum;
    }

    /** Solves (λI − B) x = inflow in the units of B's own Perron vector, where the solution cannot overflow. */
    private static Optional<ExtendedDouble[]> solve(
            double lambda, Matrix block, ExtendedDouble[] units, ExtendedDouble[] inflow) {
        int size = block.size();
        int inflowScale = IntStream.range(0, size)
                .filter(i -> !inflow[i].isZero())
                .map(i -> inflow[i].exponent() - units[i].exponent())
                .max()
                .orElse(0);
        double[] scaledInflow = new double[size];
        Arrays.setAll(scaledInflow, i -> inflow[i].over(inflowScale + units[i].exponent()));
        ExtendedDouble shift = ExtendedDouble.of(lambda);
        return Elimination.factor(
                        shift.mantissa(),
                        ExtendedDouble.similarity(block, ExtendedDouble.exponents(units), shift.exponent()))
                .map(shifted -> shifted.solve(scaledInflow))
                .filter(x -> Arrays.stream(x).allMatch(Double::isFinite))
                .map(x -> IntStream.range(0, size)
                        .mapToObj(i -> ExtendedDouble.of(x[i], inflowScale + units[i].exponent() - shift.exponent()))
                        .toArray(ExtendedDouble[]::new));
    }

    public StageVector stableStage() {
        return StageVector.of(inUnitsOf(Arrays.stream(right).reduce(ExtendedDouble.ZERO, ExtendedDouble::plus), right));
    }

    public Quantity<StageVector> reproductiveValue() {
        ExtendedDouble first =
                Arrays.stream(left).filter(value -> !value.isZero()).findFirst().orElseThrow();
        return StageVector.ifFinite(inUnitsOf(first, left));
    }

    /** ∂λ/∂aᵢⱼ, which may overflow. */
    public double sensitivityAt(int row, int column) {
        return sensitivity(row, column).toDouble();
    }

    public Matrix elasticity() {
        ExtendedDouble growth = ExtendedDouble.of(lambda);
        return matrix.map((row, column, rate) -> sensitivity(row, column)
                        .times(ExtendedDouble.of(rate))
                        .dividedBy(growth)
                        .toDouble())
                .orElseThrow();
    }

    private ExtendedDouble sensitivity(int row, int column) {
        return left[row].times(right[column]).dividedBy(scalarProduct);
    }

    private static double[] inUnitsOf(ExtendedDouble unit, ExtendedDouble[] vector) {
        double[] values = new double[vector.length];
        Arrays.setAll(values, i -> vector[i].dividedBy(unit).toDouble());
        return values;
    }
}
