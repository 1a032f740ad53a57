package org.perron.analysis.structure;

import java.util.Arrays;
import java.util.List;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.numerics.Elimination;

/** A non-negative matrix as irreducible blocks, in block-triangular order: no block leads to an earlier one. */
public final class Structure {
    /** Blocks whose growth rates are this close, relatively, count as growing equally fast. */
    private static final double TIE_TOLERANCE = 1e-9;

    /**
     * A strongly connected group of stages.
     *
     * @param period the greatest common divisor of its loop lengths; 0 for a lone stage without a loop
     * @param growthRate its dominant eigenvalue: how fast it would grow alone
     */
    public record Block(List<Integer> stages, int period, double growthRate) {}

    private final StageGraph graph;
    private final List<IrreducibleBlock> solved;
    private final List<Block> blocks;
    private final double growthRate;

    private Structure(Matrix matrix) {
        graph = StageGraph.of(matrix);
        solved = graph.components().stream()
                .map(stages -> IrreducibleBlock.solve(matrix, graph, stages))
                .toList();
        blocks = solved.stream()
                .map(block -> new Block(block.stages(), block.period(), block.root()))
                .toList();
        growthRate = blocks.stream().mapToDouble(Block::growthRate).max().orElse(0);
    }

    /** The matrix must be non-negative. */
    public static Structure of(Matrix matrix) {
        return new Structure(matrix);
    }

    /**
     * Whether the spectral radius is below σ, which is so if and only if all pivots of σI − A are positive (Berman and
     * Plemmons 1994, chapter 6). Where the elimination may have left the range of a double, the radius is computed.
     */
    public static boolean growsSlowerThan(Matrix matrix, double rate) {
        // No eigenvalue is above the largest column sum.
        if (Arrays.stream(matrix.columnSums()).allMatch(sum -> sum < rate * (1 - TIE_TOLERANCE))) {
            return true;
        }
        return Elimination.factor(rate, matrix)
                .filter(factors -> factors.isWellScaled() || of(matrix).growthRate() < rate)
                .isPresent();
    }

    public StageGraph graph() {
        return graph;
    }

    public List<Block> blocks() {
        return blocks;
    }

    /** The spectral radius: the largest growth rate of any block. */
    public double growthRate() {
        return growthRate;
    }

    /** The blocks that grow fastest. */
    public List<Block> dominantBlocks() {
        return blocks.stream()
                .filter(block -> growthRate - block.growthRate() <= TIE_TOLERANCE * growthRate)
                .toList();
    }

    public boolean isIrreducible() {
        return blocks.size() == 1;
    }

    /** The index of imprimitivity. */
    public Quantity<Integer> period() {
        if (!isIrreducible()) {
            return Quantity.undefined("the life cycle is reducible");
        }
        int period = blocks.get(0).period();
        return period == 0 ? Quantity.undefined("the life cycle has no loop") : Quantity.of(period);
    }

    public boolean isPrimitive() {
        return isIrreducible() && blocks.get(0).period() == 1;
    }

    /** Whether every starting population comes to grow at the same positive rate. */
    public boolean isErgodic() {
        List<Block> dominant = dominantBlocks();
        return growthRate > 0
                && dominant.size() == 1
                && graph.leadingTo(dominant.get(0).stages()).size() == graph.size();
    }

    public List<IrreducibleBlock> solvedBlocks() {
        return solved;
    }
}
