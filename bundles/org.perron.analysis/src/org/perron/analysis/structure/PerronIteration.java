package org.perron.analysis.structure;

import java.util.Arrays;
import java.util.Optional;
import org.perron.analysis.matrix.Cancellation;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.numerics.Elimination;
import org.perron.analysis.numerics.ExtendedDouble;
import org.perron.analysis.numerics.MMatrix;

/**
 * Finds the Perron root and right vector of an irreducible non-negative matrix.
 *
 * <p>For any positive x, the root lies between the least and the greatest of (Ax)(i) / x(i). Noda's iteration (1971) is
 * inverse iteration shifted to that upper bound: x stays positive, and the bounds converge quadratically near the root.
 * Further away it can be slow, so a slow step is followed by one that bisects the bounds.
 */
public final class PerronIteration {
    private static final double EPSILON = Math.ulp(1.0);

    /** Sums of entries up to this size cannot overflow. */
    private static final double LARGEST_ENTRY = 1e300;

    /** Bisection alone closes any bounds in 64 steps; the rest is for steps that overflow and are retried. */
    private static final int MAX_ROOT_STEPS = 100_000;

    /** Each step gains many digits unless a second eigenvalue equals the root to nearly full precision. */
    private static final int MAX_VECTOR_STEPS = 200;

    /** An entry whose gain is below this share of the largest gain is still far too large. */
    private static final double SLOW_GAIN = 0x1p-24;

    /** The factor on such an entry. Without it, a step would reduce the entry only by the precision of the shift. */
    private static final double DAMPING = 0x1p-800;

    /** Power steps end with one that leaves this share of the distance between the bounds. */
    private static final double SLOWEST_POWER_STEP = 0.8;

    private enum Step {
        TAKEN,
        SHIFT_TOO_LOW,
        OVERFLOWED
    }

    /** The factors for a shift, which are valid until the vector is rescaled. */
    private record Solver(double shift, MMatrix factors, boolean transposed) {}

    private final Matrix matrix;
    private final int[] order;
    private final double tolerance;
    private final ScaledVector vector;
    private Optional<MMatrix.Pattern> pattern = Optional.empty();
    private Optional<Solver> solver = Optional.empty();
    private double lower;
    private double upper;
    private double margin;
    private double[] gains;
    private double mostGain;
    private double lastChange = Double.POSITIVE_INFINITY;

    private PerronIteration(Matrix matrix, int[] order) {
        this.matrix = matrix;
        this.order = order;
        tolerance = 4 * (matrix.size() + 2) * EPSILON;
        margin = tolerance;
        vector = new ScaledVector(matrix);
        tightenBounds();
    }

    /** Whether an entry is small enough for this method. */
    public static boolean isWithinRange(double entry) {
        return entry <= LARGEST_ENTRY;
    }

    static PerronIteration run(Matrix matrix) {
        PerronIteration iteration = new PerronIteration(matrix, Elimination.order(matrix));
        if (Elimination.isDense(matrix)) {
            iteration.takePowerSteps();
        }
        iteration.convergeRoot();
        iteration.convergeVector();
        return iteration;
    }

    /** Iterates on the transpose, which has the same root and, unless the vector has been scaled, the same factors. */
    PerronIteration transposed() {
        PerronIteration left = new PerronIteration(matrix.transpose(), order);
        left.lower = Math.max(left.lower, upper);
        if (!vector.isScaled()) {
            left.solver = solver.map(own -> new Solver(own.shift(), own.factors(), true));
        }
        left.step(left.solver.map(Solver::shift).orElse(upper * (1 + margin)), left.vector.values());
        left.convergeRoot();
        left.convergeVector();
        return left;
    }

    double root() {
        return upper;
    }

    ExtendedDouble[] vector() {
        return vector.toExtended();
    }

    /** Whether the vector stopped changing. The root is accurate either way. */
    boolean hasConverged() {
        return lastChange <= 8 * tolerance;
    }

    /**
     * Replaces x by Ax for as long as that narrows the bounds quickly. In a dense matrix such a step costs far less than a
     * factorisation, and a few often leave only one to be done. The same tests then decide on the root and the vector.
     */
    private void takePowerSteps() {
        double before = Double.POSITIVE_INFINITY;
        while (upper - lower > margin * upper && upper - lower < SLOWEST_POWER_STEP * before) {
            before = upper - lower;
            double[] next = vector.timesMatrix();
            if (!Arrays.stream(next).allMatch(entry -> entry >= Double.MIN_NORMAL && entry < LARGEST_ENTRY)) {
                return;
            }
            vector.moveTo(next, upper);
            tightenBounds();
        }
    }

    private void convergeRoot() {
        boolean bisect = false;
        boolean probe = true;
        double decrease = 0;
        for (int count = 0; upper - lower > 2 * margin * upper + Double.MIN_VALUE; count++) {
            if (count == MAX_ROOT_STEPS) {
                throw new ArithmeticException("The dominant eigenvalue did not converge");
            }
            double width = logWidth();
            double before = upper;
            if (bisect) {
                // The upper bound often converges first. A shift just below it then raises the lower bound.
                double middle =
                        Math.max(Math.sqrt(lower) * Math.sqrt(upper), probe ? upper * (1 - margin) - decrease : 0);
                boolean tooLow = step(middle, vector.values()) == Step.SHIFT_TOO_LOW;
                lower = tooLow ? middle : lower;
                probe = tooLow || !probe;
            } else {
                stepFromAbove(upper * (1 + margin), vector.values());
                decrease = before - upper;
            }
            bisect = !bisect && logWidth() > width / 2;
        }
    }

    private void convergeVector() {
        // A fixed shift rounds the same way each time, so the vector reaches a fixed point.
        double bound = upper;
        double shift = solver.map(Solver::shift)
                .filter(last -> last <= bound * (1 + 2 * margin))
                .orElse(bound * (1 + margin));
        lastChange = Double.POSITIVE_INFINITY;
        for (int count = 0; count < MAX_VECTOR_STEPS && !hasConverged(); count++) {
            boolean slow = count % 2 == 1 && lastChange > 1 / SLOW_GAIN && Double.isFinite(lastChange);
            shift = stepFromAbove(shift, slow ? withSlowEntriesDamped() : vector.values())
                    ? shift
                    : bound * (1 + margin);
        }
    }

    private double[] withSlowEntriesDamped() {
        double[] start = vector.values().clone();
        for (int i = 0; i < start.length; i++) {
            start[i] *= gains[i] < SLOW_GAIN * mostGain ? DAMPING : 1;
        }
        return start;
    }

    private boolean stepFromAbove(double shift, double[] start) {
        boolean taken = step(shift, start) == Step.TAKEN;
        margin *= taken ? 1 : 2;
        return taken;
    }

    private Step step(double shift, double[] start) {
        Cancellation.check();
        Optional<Solver> shifted = solver.filter(last -> last.shift() == shift).or(() -> factor(shift));
        if (shifted.isEmpty()) {
            return Step.SHIFT_TOO_LOW;
        }
        double[] after = shifted.get().transposed()
                ? shifted.get().factors().solveTransposed(start)
                : shifted.get().factors().solve(start);
        double[] ratios = new double[after.length];
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int i = 0; i < after.length; i++) {
            ratios[i] = after[i] / vector.values()[i];
            least = Math.min(least, ratios[i]);
            most = Math.max(most, ratios[i]);
        }
        if (!Double.isFinite(most)) {
            return Step.OVERFLOWED;
        }
        gains = ratios;
        mostGain = most;
        lastChange = Math.min(most / least - 1, Double.MAX_VALUE);
        solver = vector.moveTo(after, shift) ? Optional.empty() : shifted;
        tightenBounds();
        return Step.TAKEN;
    }

    private Optional<Solver> factor(double shift) {
        if (pattern.isEmpty()) {
            pattern = Optional.of(Elimination.pattern(matrix, order));
        }
        double unit = Math.scalb(1.0, -Math.max(Math.getExponent(shift), Double.MIN_EXPONENT));
        return pattern.orElseThrow()
                .factor(shift * unit, vector.entries(), unit)
                .map(factors -> new Solver(shift, factors, false));
    }

    private void tightenBounds() {
        double least = Double.POSITIVE_INFINITY;
        upper = 0;
        for (int row = 0; row < matrix.size(); row++) {
            double ratio = vector.growth(row);
            least = Math.min(least, ratio);
            upper = Math.max(upper, ratio);
        }
        lower = Math.max(lower, least);
    }

    private double logWidth() {
        return Math.log1p((upper - lower) / lower);
    }
}
