package org.perron.analysis.perturbation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.perron.analysis.matrix.Cancellation;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.numerics.Elimination;
import org.perron.analysis.numerics.MMatrix;

/**
 * The elasticity of λ, divided among the loops of the life cycle (van Groenendael et al. 1994). Several decompositions
 * may exist. This one does not depend on the order of the loops (Qian and Qian 1982): a loop's weight is proportional
 * to the product of a/λ round it, times det(I − A/λ) without its stages. Its elasticity is its weight times its length.
 *
 * @param loops the largest first
 * @param unlisted the elasticity of the loops that were too many to list
 * @param unique whether no other division exists
 */
public record LoopDecomposition(List<Loop> loops, double unlisted, boolean unique) {
    /** The limit on the matrix entries that are factored in all passes together. */
    private static final double MAX_WORK = 2e7;

    private static final double WORK_PER_CALL = 100;

    /** Each pass follows paths down to a smaller weight, and the best pass that ends within the limit is kept. */
    private static final double[] MIN_WEIGHTS = {1e-2, 1e-3, 1e-4, 1e-5, 1e-7, 1e-10, 0};

    /** @param stages in the order of life, from the lowest */
    public record Loop(List<Integer> stages, double elasticity) {}

    public static LoopDecomposition of(Matrix elasticity) {
        Search whole = new Search(elasticity, 0, MAX_WORK / 2);
        Search kept = whole;
        if (!whole.run()) {
            double left = MAX_WORK;
            for (double minWeight : MIN_WEIGHTS) {
                Search pass = new Search(elasticity, minWeight, left);
                boolean ended = pass.run();
                kept = ended && pass.listed() > kept.listed() ? pass : kept;
                left = pass.budget;
                if (!ended) {
                    break;
                }
            }
        }
        long stages = Arrays.stream(whole.flows).filter(flow -> flow > 0).count();
        boolean complete = whole.budget >= 0 || kept.minWeight == 0 && kept != whole;
        return new LoopDecomposition(
                kept.found.stream()
                        .sorted(Comparator.comparingDouble(loop -> -loop.elasticity()))
                        .toList(),
                complete ? 0 : Math.max(0, 1 - kept.listed()),
                complete && kept.found.size() <= elasticity.places().count() - stages + 1);
    }

    /**
     * Elasticities form a conserved flow, which defines a Markov chain. Extending a path multiplies its weight by the
     * transition probability, and by the expected visits to the new stage before the chain returns to the path. That
     * expectation is the ratio of two successive determinants.
     */
    private static final class Search {
        private final double[] flows;
        /** Transition probabilities, with a row for each source. */
        private final Matrix probabilities;

        private final double minWeight;
        private final double cost;
        private final boolean[] onPath;
        private final List<Integer> path = new ArrayList<>();
        private final List<Loop> found = new ArrayList<>();
        private double budget;

        Search(Matrix elasticity, double minWeight, double budget) {
            flows = elasticity.columnSums();
            probabilities = elasticity
                    .map((to, from, share) -> share / flows[from])
                    .orElseThrow()
                    .transpose();
            this.minWeight = minWeight;
            this.budget = budget;
            cost = WORK_PER_CALL
                    + flows.length
                    + probabilities.slotCount() * (1 + (double) probabilities.slotCount() / flows.length / 8);
            onPath = new boolean[flows.length];
        }

        double listed() {
            return found.stream().mapToDouble(Loop::elasticity).sum();
        }

        /** Returns false if the budget ran out. */
        boolean run() {
            for (int root = 0; root < flows.length && budget >= 0; root++) {
                extend(root, flows[root]);
            }
            return budget >= 0;
        }

        private void extend(int stage, double weight) {
            path.add(stage);
            onPath[stage] = true;
            int root = path.get(0);
            int end = probabilities.firstSlot(stage + 1);
            for (int slot = probabilities.firstSlot(stage); slot < end && budget >= 0; slot++) {
                int next = probabilities.columnAt(slot);
                double onwards = weight * probabilities.valueAt(slot);
                if (next == root) {
                    found.add(new Loop(List.copyOf(path), onwards * path.size()));
                } else if (next > root && !onPath[next] && onwards > minWeight && leadsBack(next, root)) {
                    extend(next, onwards * visits(next));
                }
            }
            onPath[stage] = false;
            path.remove(path.size() - 1);
        }

        private boolean leadsBack(int start, int root) {
            boolean[] seen = onPath.clone();
            Deque<Integer> waiting = new ArrayDeque<>(List.of(start));
            while (!waiting.isEmpty()) {
                int stage = waiting.pop();
                budget -= (probabilities.firstSlot(stage + 1) - probabilities.firstSlot(stage)) / 8.0;
                for (int slot = probabilities.firstSlot(stage); slot < probabilities.firstSlot(stage + 1); slot++) {
                    int next = probabilities.columnAt(slot);
                    if (next == root) {
                        return true;
                    }
                    if (next > root && !seen[next]) {
                        seen[next] = true;
                        waiting.push(next);
                    }
                }
            }
            return false;
        }

        private double visits(int stage) {
            Cancellation.check();
            budget -= cost;
            Matrix.EntryFunction offPath = (from, to, probability) -> onPath[from] || onPath[to] ? 0 : probability;
            Optional<MMatrix> rest =
                    Elimination.factor(1, probabilities.map(offPath).orElseThrow());
            if (rest.isEmpty()) {
                // Rounding can make a nearly closed class absorbing. Its loops then count as unlisted.
                budget = -1;
                return 0;
            }
            return rest.get().solve(StageVector.unit(flows.length, stage).toArray())[stage];
        }
    }
}
