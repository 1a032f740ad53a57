package org.perron.analysis.change;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.perron.analysis.Analysis;
import org.perron.analysis.LongRun;
import org.perron.analysis.Matrix;
import org.perron.analysis.MatrixBuilder;
import org.perron.analysis.Quantity;
import org.perron.analysis.StageVector;
import org.perron.analysis.VitalRates;
import org.perron.analysis.internal.Cancellation;

/** Long-run growth when a chain of environments picks the matrix of each step (Tuljapurkar 1990). */
public final class RandomGrowth {
    private static final int LEAST_RUN_IN = 20;
    private static final int MOST_RUN_IN = 1000;

    /** A single run is cut into this many batches, whose spread gives its standard error. */
    private static final int BATCHES = 20;

    private static final int ELASTICITY_RUNS = 64;
    private static final int ELASTICITY_STEPS = 2000;
    private static final int MOST_LAGS = 10_000;
    /** In multiplications. */
    private static final long LAG_BUDGET = 10_000_000_000L;

    static final int STEPS_BETWEEN_CHECKS = 0xFFF;

    private final List<Matrix> matrices;
    private final Matrix[] forward;
    private final Weather weather;
    private final Analysis mean;
    private final int runIn;

    /** A mean over runs. The error is undefined for one run that is too short to divide. */
    public record Estimate(double value, Quantity<Double> standardError) {}

    public RandomGrowth(List<Matrix> matrices, Weather weather) {
        this.matrices = matrices;
        this.weather = weather;
        forward = matrices.toArray(Matrix[]::new);
        StageVector shares =
                weather.longRun().optional().orElse(StageVector.filled(matrices.size(), 1.0 / matrices.size()));
        MatrixBuilder sum = new MatrixBuilder(forward[0].size());
        IntStream.range(0, forward.length).forEach(state -> sum.add(forward[state], shares.get(state)));
        mean = Analysis.of(sum.build().orElseThrow());
        runIn = mean.eigen()
                .convergenceTime()
                .fold(
                        steps -> (int) Math.max(LEAST_RUN_IN, Math.min(MOST_RUN_IN, 4 * steps)),
                        reason -> 5 * LEAST_RUN_IN);
    }

    /** λ of the matrix that is the long-run mean of the others. */
    public Quantity<Double> meanLambda() {
        return weather.longRun().map(any -> mean.eigen().lambda());
    }

    /** log λs, from runs that have first forgotten their start. Weighting by reproductive value takes out passing waves. */
    public Quantity<Estimate> logGrowthRate(Trials trials, int steps) {
        StageVector weights = mean.eigen()
                .reproductiveValue()
                .optional()
                .filter(values -> Arrays.stream(values.toArray()).allMatch(VitalRates::isPositiveRate))
                .orElse(everyStage());
        int batches = trials.runs() == 1 && steps >= BATCHES * BATCHES ? BATCHES : 1;
        Moments rates = new Moments();
        trials.run(
                random -> run(random, steps, batches, weights),
                found -> Arrays.stream(found).forEach(rates::add));
        return weather.longRun()
                .flatMap(any -> Double.isFinite(rates.mean())
                        ? Quantity.of(new Estimate(rates.mean(), rates.standardError()))
                        : Quantity.undefined("some sequences of scenarios leave nobody alive"));
    }

    /** The small-noise approximation, with its term for the correlation of one step with the next. */
    public Quantity<Double> tuljapurkar() {
        return weather.longRun()
                .flatMap(shares -> mean.eigen().sensitivity().flatMap(sensitivity -> {
                    double lambda = mean.eigen().lambda();
                    Matrix average = mean.rates().projection();
                    List<Matrix> departures = matrices.stream()
                            .map(matrix -> new MatrixBuilder(matrix.size())
                                    .add(matrix, 1)
                                    .add(average, -1)
                                    .build()
                                    .orElseThrow()
                                    .map((row, column, gap) -> gap / lambda)
                                    .orElseThrow())
                            .toList();
                    double variance = shares.dot(departures.stream()
                            .mapToDouble(departure -> Math.pow(sensitivity.dot(departure), 2))
                            .toArray());
                    return correlation(departures, shares)
                            .flatMap(term -> Quantity.ifFinite(Math.log(lambda) - variance / 2 + term));
                }));
    }

    /** The elasticity of λs to each entry, changed in proportion in every environment. They sum to 1. */
    public Quantity<Matrix> elasticity(Trials trials) {
        return mean.ifDense(() -> {
            Matrix[] backward = matrices.stream().map(Matrix::transpose).toArray(Matrix[]::new);
            double[][] sums = bySlot();
            trials.times(ELASTICITY_RUNS)
                    .run(
                            random -> elasticity(random, backward),
                            part -> IntStream.range(0, sums.length)
                                    .forEach(state -> Arrays.setAll(
                                            sums[state],
                                            slot -> sums[state][slot] + part[state][slot] / ELASTICITY_RUNS)));
            MatrixBuilder total = new MatrixBuilder(mean.stageCount());
            for (int state = 0; state < sums.length; state++) {
                Matrix matrix = forward[state];
                for (int row = 0; row < matrix.size(); row++) {
                    for (int slot = matrix.firstSlot(row); slot < matrix.firstSlot(row + 1); slot++) {
                        total.add(row, matrix.columnAt(slot), sums[state][slot]);
                    }
                }
            }
            return total.build()
                    .fold(Quantity::of, reason -> Quantity.undefined("some sequences of scenarios leave nobody alive"));
        });
    }

    /** A number for each entry of each matrix. */
    private double[][] bySlot() {
        return matrices.stream().map(matrix -> new double[matrix.slotCount()]).toArray(double[][]::new);
    }

    private double[] run(SplittableRandom random, int steps, int batches, StageVector weights) {
        Population population = new Population(start());
        double[] rates = new double[batches];
        int state = weather.first(random);
        for (int batch = -1; batch < batches; batch++) {
            double before = population.logSize(weights);
            long length = batch < 0 ? runIn : (long) steps * (batch + 1) / batches - (long) steps * batch / batches;
            for (int step = 0; step < length; step++) {
                if ((step & STEPS_BETWEEN_CHECKS) == 0) {
                    Cancellation.check();
                }
                population.grow(forward[state]);
                state = weather.next(state, random);
            }
            rates[Math.max(0, batch)] = (population.logSize(weights) - before) / length;
        }
        return rates;
    }

    /** The structure goes forwards through one sequence and the reproductive value backwards, each after a run-in. */
    private double[][] elasticity(SplittableRandom random, Matrix[] backward) {
        int[] states = new int[ELASTICITY_STEPS + 2 * runIn];
        double[][] structures = new double[states.length + 1][];
        Population population = new Population(start());
        structures[0] = population.shares();
        for (int time = 0; time < states.length; time++) {
            states[time] = time == 0 ? weather.first(random) : weather.next(states[time - 1], random);
            population.grow(forward[states[time]]);
            structures[time + 1] = population.shares();
        }
        double[][] sums = bySlot();
        Population value = new Population(everyStage());
        for (int time = states.length - 1; time >= runIn; time--) {
            Cancellation.check();
            if (time < runIn + ELASTICITY_STEPS) {
                addShares(sums[states[time]], value.shares(), forward[states[time]], structures[time]);
            }
            value.grow(backward[states[time]]);
        }
        return sums;
    }

    private static void addShares(double[] sums, double[] worth, Matrix matrix, double[] structure) {
        double factor = 1 / StageVector.of(worth).dot(matrix.times(structure)) / ELASTICITY_STEPS;
        for (int row = 0; row < worth.length; row++) {
            for (int slot = matrix.firstSlot(row); slot < matrix.firstSlot(row + 1); slot++) {
                sums[slot] += worth[row] * matrix.valueAt(slot) * structure[matrix.columnAt(slot)] * factor;
            }
        }
    }

    /** Follows what each departure does to the structure, until later departures no longer feel it. */
    private Quantity<Double> correlation(List<Matrix> departures, StageVector shares) {
        Matrix limit = LongRun.limit(mean).orElseThrow();
        Matrix steady = LongRun.steady(mean).orElseThrow();
        double[] stable = mean.eigen().stableStage().orElseThrow().toArray();
        List<double[]> echoes = IntStream.range(0, departures.size())
                .mapToObj(state -> Arrays.stream(departures.get(state).times(stable))
                        .map(push -> push * shares.get(state))
                        .toArray())
                .toList();
        double term = 0;
        long work = (long) departures.size() * stable.length * (departures.size() + stable.length);
        for (int lag = 0; lag < Math.min(MOST_LAGS, LAG_BUDGET / work); lag++) {
            Cancellation.check();
            List<double[]> before =
                    echoes.stream().map(echo -> less(echo, limit.times(echo))).toList();
            List<double[]> arriving = passed(before);
            if (arriving.stream()
                    .allMatch(echo -> IntStream.range(0, echo.length)
                            .allMatch(stage -> Math.abs(echo[stage]) <= 1e-13 * Math.max(stable[stage], 1e-6)))) {
                return Quantity.of(term);
            }
            term += IntStream.range(0, arriving.size())
                    .mapToDouble(state -> Arrays.stream(
                                    limit.times(departures.get(state).times(arriving.get(state))))
                            .sum())
                    .sum();
            echoes = arriving.stream().map(steady::times).toList();
        }
        return Quantity.undefined("the structure of the mean matrix settles too slowly for it, or never");
    }

    /** Takes a vector for each state of the weather one step on. */
    private List<double[]> passed(List<double[]> byState) {
        double[][] byStage = new double[mean.stageCount()][];
        Arrays.setAll(
                byStage,
                stage -> weather.pass(
                        byState.stream().mapToDouble(vector -> vector[stage]).toArray()));
        return IntStream.range(0, byState.size())
                .mapToObj(state -> Arrays.stream(byStage)
                        .mapToDouble(amounts -> amounts[state])
                        .toArray())
                .toList();
    }

    private static double[] less(double[] vector, double[] other) {
        return IntStream.range(0, vector.length)
                .mapToDouble(i -> vector[i] - other[i])
                .toArray();
    }

    private StageVector start() {
        return mean.eigen()
                .stableStage()
                .optional()
                .filter(shares -> Arrays.stream(shares.toArray()).allMatch(share -> share > 0))
                .orElse(everyStage());
    }

    private StageVector everyStage() {
        return StageVector.filled(mean.stageCount(), 1);
    }
}
