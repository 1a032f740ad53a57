package org.perron.analysis.stochastic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.analysis.matrix.Cancellation;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.MatrixBuilder;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.matrix.VitalRates;
import org.perron.analysis.transients.ErgodicLimit;

/**
 * The stochastic growth rate log λs = lim (1/t) log N(t) of n(t + 1) = A(t) n(t), where a Markov chain of environments
 * picks each A(t) (Tuljapurkar 1990; Caswell 2001, chapter 14).
 */
public final class StochasticGrowthRate {
    private static final String DIES_OUT = "some sequences of scenarios leave no individuals alive";
    private static final int MIN_BURN_IN = 20;
    private static final int MAX_BURN_IN = 1000;

    /** A single run is cut into this many batches, whose spread gives its standard error. */
    private static final int BATCHES = 20;

    private static final int ELASTICITY_RUNS = 64;
    private static final int ELASTICITY_STEPS = 2000;
    private static final int MAX_LAGS = 10_000;
    /** The limit on multiplications for the autocorrelation term. */
    private static final long MAX_LAG_OPERATIONS = 10_000_000_000L;

    private final List<Matrix> matrices;
    private final Matrix[] forward;
    private final MarkovEnvironment chain;
    private final MatrixAnalysis mean;
    private final int burnIn;

    /** A mean over runs. The error is undefined for one run that is too short to divide. */
    public record Estimate(double value, Quantity<Double> standardError) {
        /** λs itself, with the 95% limits of the simulation. */
        public Quantity<Interval> factor() {
            return standardError
                    .map(error -> Interval.normal(value, error))
                    .map(limits -> new Interval(Math.exp(limits.low()), Math.exp(value), Math.exp(limits.high())));
        }
    }

    /** With the usual rates in each state of a process. */
    public static StochasticGrowthRate of(StochasticProcess process) {
        List<Matrix> matrices = Stream.of(EnvironmentState.of(process))
                .map(EnvironmentState::usualMatrix)
                .toList();
        return new StochasticGrowthRate(matrices, process.chain());
    }

    public StochasticGrowthRate(List<Matrix> matrices, MarkovEnvironment chain) {
        this.matrices = matrices;
        this.chain = chain;
        forward = matrices.toArray(Matrix[]::new);
        StageVector shares = chain.stationaryDistribution()
                .optional()
                .orElse(StageVector.filled(matrices.size(), 1.0 / matrices.size()));
        mean = MatrixAnalysis.of(MatrixBuilder.weightedSum(matrices, shares.toArray()));
        double steps = mean.eigen().convergenceTime().fold(time -> 4 * time, reason -> 5.0 * MIN_BURN_IN);
        burnIn = (int) Math.max(MIN_BURN_IN, Math.min(MAX_BURN_IN, steps));
    }

    /** λ of the matrix that is the long-run mean of the others. */
    public Quantity<Double> meanLambda() {
        return chain.stationaryDistribution().map(shares -> mean.eigen().lambda());
    }

    /**
     * log λs, as the mean over runs of (log v·n(T) − log v·n(0)) / T after a burn-in. Weighting by the reproductive
     * value v of the mean matrix leaves the limit unchanged, and removes most of the noise of the stage structure.
     * Undefined if a run dies out, or the chain has no single stationary distribution.
     */
    public Quantity<Estimate> logGrowthRate(MonteCarlo monteCarlo, int steps) {
        StepMaker stepMaker = (block, populations) -> (state, range) -> populations.grow(forward[state], range);
        return logGrowthRate(
                monteCarlo, steps, new Dynamics(false, RunBlock.mostRuns(2 * mean.stageCount()), stepMaker));
    }

    /** log λs where rates also vary within the states, without actions and at the starting density. */
    public Quantity<Estimate> logGrowthRate(MonteCarlo monteCarlo, int steps, StochasticProcess process) {
        EnvironmentState[] states = EnvironmentState.of(process);
        StepMaker stepMaker =
                (block, populations) -> new ProcessStep(process, states, block, populations)::takeWithRatesOnly;
        int mostRuns = ProcessStep.mostRuns(process, states);
        return logGrowthRate(monteCarlo, steps, new Dynamics(process.hasRandomRates(), mostRuns, stepMaker));
    }

    /** Makes the step that projects the populations of a block. */
    @FunctionalInterface
    private interface StepMaker {
        RunBlock.Step of(RunBlock block, Populations populations);
    }

    private record Dynamics(boolean randomRates, int mostRuns, StepMaker stepMaker) {}

    private Quantity<Estimate> logGrowthRate(MonteCarlo monteCarlo, int steps, Dynamics dynamics) {
        StageVector values = mean.eigen().reproductiveValue().optional().orElse(ones());
        boolean usable = Arrays.stream(values.toArray()).allMatch(VitalRates::isPositiveRate);
        double[] weights = (usable ? values : ones()).toArray();
        int batches = monteCarlo.runs() == 1 && steps >= BATCHES * BATCHES ? BATCHES : 1;
        Moments rates = new Moments();
        List<String> failures = new ArrayList<>();
        monteCarlo.runBlocks(
                dynamics.mostRuns(), streams -> batchRates(dynamics, streams, steps, batches, weights), found -> {
                    if (found instanceof Quantity.Defined<double[]> defined) {
                        for (double rate : defined.value()) {
                            rates.add(rate);
                        }
                    } else if (failures.isEmpty()) {
                        failures.add(found.whyUndefined().orElseThrow());
                    }
                });
        Optional<String> failure = failures.stream().findFirst().or(chain.stationaryDistribution()::whyUndefined);
        if (failure.isPresent()) {
            return Quantity.undefined(failure.get());
        }
        return Double.isFinite(rates.mean())
                ? Quantity.of(new Estimate(rates.mean(), rates.standardError()))
                : Quantity.undefined(DIES_OUT);
    }

    /**
     * Tuljapurkar's (1982) small-noise approximation: log λs ≈ log λ − τ² / 2λ² + θ / λ², with τ² = Var(Σ sᵢⱼ aᵢⱼ),
     * where λ and the sensitivities s are those of the mean matrix, and θ is the term for autocorrelation. Undefined
     * unless the mean matrix has a simple dominant eigenvalue; it is poor where the variation is large.
     */
    public Quantity<Double> tuljapurkar() {
        return chain.stationaryDistribution()
                .flatMap(shares -> mean.eigen().sensitivity().flatMap(sensitivity -> tuljapurkar(shares, sensitivity)));
    }

    private Quantity<Double> tuljapurkar(StageVector shares, Matrix sensitivity) {
        double lambda = mean.eigen().lambda();
        List<Matrix> departures = matrices.stream().map(this::departure).toList();
        double[] squares = new double[departures.size()];
        Arrays.setAll(squares, state -> Math.pow(sensitivity.dot(departures.get(state)), 2));
        double variance = shares.dot(squares);
        return autocorrelationTerm(departures, shares)
                .flatMap(term -> Quantity.ifFinite(Math.log(lambda) - variance / 2 + term));
    }

    /** H = (A − Ā) / λ. */
    private Matrix departure(Matrix matrix) {
        Matrix difference =
                MatrixBuilder.weightedSum(List.of(matrix, mean.rates().projection()), 1, -1);
        double lambda = mean.eigen().lambda();
        return difference.map((row, column, gap) -> gap / lambda).orElseThrow();
    }

    /**
     * The stochastic elasticity eᵢⱼ = E[vᵢ(t + 1) aᵢⱼ(t) wⱼ(t) / v(t + 1)·A(t) w(t)] (Tuljapurkar 1990), for a
     * proportional change of an entry in every environment. The entries sum to 1. Undefined if a run dies out.
     */
    public Quantity<Matrix> elasticity(MonteCarlo monteCarlo) {
        return mean.ifDense(() -> {
            Matrix[] backward = matrices.stream().map(Matrix::transpose).toArray(Matrix[]::new);
            double[][] sums = bySlot();
            monteCarlo
                    .times(ELASTICITY_RUNS)
                    .run(random -> elasticity(random, backward), part -> addToMean(sums, part));
            MatrixBuilder total = new MatrixBuilder(mean.stageCount());
            for (int state = 0; state < sums.length; state++) {
                Matrix matrix = forward[state];
                for (int row = 0; row < matrix.size(); row++) {
                    for (int slot = matrix.firstSlot(row); slot < matrix.firstSlot(row + 1); slot++) {
                        total.add(row, matrix.columnAt(slot), sums[state][slot]);
                    }
                }
            }
            return total.build().fold(Quantity::of, reason -> Quantity.undefined(DIES_OUT));
        });
    }

    private static void addToMean(double[][] sums, double[][] ofRun) {
        for (int state = 0; state < sums.length; state++) {
            for (int slot = 0; slot < sums[state].length; slot++) {
                sums[state][slot] += ofRun[state][slot] / ELASTICITY_RUNS;
            }
        }
    }

    /** A number for each entry of each matrix. */
    private double[][] bySlot() {
        return matrices.stream().map(matrix -> new double[matrix.slotCount()]).toArray(double[][]::new);
    }

    /** For the run of each stream, its growth rate in each batch of steps. */
    private List<Quantity<double[]>> batchRates(
            Dynamics dynamics, List<SplittableRandom> streams, int steps, int batches, double[] weights) {
        List<Run> runs = streams.stream()
                .map(stream -> Run.ofGrowthRate(stream, dynamics.randomRates()))
                .toList();
        RunBlock block = new RunBlock(runs, chain);
        Populations populations = new Populations(block, start(), ones());
        RunBlock.Step step = dynamics.stepMaker().of(block, populations);
        block.advanceTo(burnIn, step);
        double[][] rates = new double[runs.size()][batches];
        double[] before = populations.logSizes(weights);
        for (int batch = 0; batch < batches; batch++) {
            long length = (long) steps * (batch + 1) / batches - (long) steps * batch / batches;
            block.advanceTo(block.time() + length, step);
            double[] after = populations.logSizes(weights);
            for (int run = 0; run < rates.length; run++) {
                rates[run][batch] = (after[run] - before[run]) / length;
            }
            before = after;
        }
        List<Quantity<double[]>> found = new ArrayList<>();
        for (int run = 0; run < rates.length; run++) {
            Optional<String> failure = runs.get(run).failure();
            found.add(failure.isPresent() ? Quantity.undefined(failure.get()) : Quantity.of(rates[run]));
        }
        return found;
    }

    /** Projects w(t) forwards and v(t) backwards through one sequence of environments, each after a burn-in. */
    private double[][] elasticity(SplittableRandom random, Matrix[] backward) {
        int[] states = new int[ELASTICITY_STEPS + 2 * burnIn];
        double[][] structures = new double[states.length + 1][];
        structures[0] = StageVector.shares(start().toArray()).toArray();
        for (int time = 0; time < states.length; time++) {
            states[time] = time == 0 ? chain.first(random) : chain.next(states[time - 1], random);
            structures[time + 1] = projectedShares(forward[states[time]], structures[time]);
        }
        double[][] sums = bySlot();
        double[] value = ones().toArray();
        for (int time = states.length - 1; time >= burnIn; time--) {
            Cancellation.check();
            if (time < burnIn + ELASTICITY_STEPS) {
                addShares(sums[states[time]], value, forward[states[time]], structures[time]);
            }
            value = projectedShares(backward[states[time]], value);
        }
        return sums;
    }

    /** The product of a matrix and a vector, scaled to a sum of 1 unless it is 0. */
    private static double[] projectedShares(Matrix matrix, double[] vector) {
        double[] shares = new double[vector.length];
        double total = matrix.times(vector, shares);
        for (int stage = 0; stage < shares.length && total > 0; stage++) {
            shares[stage] /= total;
        }
        return shares;
    }

    private static void addShares(double[] sums, double[] reproductiveValue, Matrix matrix, double[] structure) {
        double[] projected = matrix.times(structure);
        double value = 0;
        for (int stage = 0; stage < projected.length; stage++) {
            value += reproductiveValue[stage] * projected[stage];
        }
        double factor = 1 / value / ELASTICITY_STEPS;
        for (int row = 0; row < reproductiveValue.length; row++) {
            for (int slot = matrix.firstSlot(row); slot < matrix.firstSlot(row + 1); slot++) {
                sums[slot] += reproductiveValue[row] * matrix.valueAt(slot) * structure[matrix.columnAt(slot)] * factor;
            }
        }
    }

    /**
     * θ / λ² = Σₖ E[vᵀ H(t + k) Qᵏ⁻¹ (I − P) H(t) w], summed over lags k ≥ 1, with H = (A − Ā) / λ, P = w vᵀ, v·w = 1
     * and Q = Ā / λ − P. Undefined if the terms have not decayed within the limit on work, as for an imprimitive mean
     * matrix.
     */
    private Quantity<Double> autocorrelationTerm(List<Matrix> departures, StageVector shares) {
        Matrix limit = ErgodicLimit.limit(mean).orElseThrow();
        Matrix standardised = ErgodicLimit.standardised(mean).orElseThrow();
        double[] stable = mean.eigen().stableStage().orElseThrow().toArray();
        List<double[]> deviations = IntStream.range(0, departures.size())
                .mapToObj(state -> Arrays.stream(departures.get(state).times(stable))
                        .map(forcing -> forcing * shares.get(state))
                        .toArray())
                .toList();
        double term = 0;
        long work = (long) departures.size() * stable.length * (departures.size() + stable.length);
        for (int lag = 0; lag < Math.min(MAX_LAGS, MAX_LAG_OPERATIONS / work); lag++) {
            Cancellation.check();
            List<double[]> before = deviations.stream()
                    .map(deviation -> difference(deviation, limit.times(deviation)))
                    .toList();
            List<double[]> arriving = afterTransition(before);
            if (arriving.stream().allMatch(deviation -> isNegligible(deviation, stable))) {
                return Quantity.of(term);
            }
            term += IntStream.range(0, arriving.size())
                    .mapToObj(state -> limit.times(departures.get(state).times(arriving.get(state))))
                    .mapToDouble(effects -> Arrays.stream(effects).sum())
                    .sum();
            deviations = arriving.stream().map(standardised::times).toList();
        }
        return Quantity.undefined("the stage structure of the mean matrix converges too slowly, or not at all");
    }

    private static boolean isNegligible(double[] deviation, double[] stable) {
        return IntStream.range(0, deviation.length)
                .allMatch(stage -> Math.abs(deviation[stage]) <= 1e-13 * Math.max(stable[stage], 1e-6));
    }

    /** Applies the chain's transition matrix to one stage vector for each state of the environment. */
    private List<double[]> afterTransition(List<double[]> byState) {
        double[][] after = new double[byState.size()][mean.stageCount()];
        for (int stage = 0; stage < mean.stageCount(); stage++) {
            int entry = stage;
            double[] amounts = chain.transition(
                    byState.stream().mapToDouble(vector -> vector[entry]).toArray());
            for (int state = 0; state < after.length; state++) {
                after[state][stage] = amounts[state];
            }
        }
        return List.of(after);
    }

    private static double[] difference(double[] vector, double[] other) {
        double[] difference = new double[vector.length];
        Arrays.setAll(difference, i -> vector[i] - other[i]);
        return difference;
    }

    private StageVector start() {
        StageVector stable = mean.eigen().stableStage().optional().orElse(ones());
        return Arrays.stream(stable.toArray()).allMatch(share -> share > 0) ? stable : ones();
    }

    private StageVector ones() {
        return StageVector.filled(mean.stageCount(), 1);
    }
}
