package org.perron.analysis.change;

import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.perron.analysis.Detail;
import org.perron.analysis.Eigenanalysis;
import org.perron.analysis.Matrix;
import org.perron.analysis.Quantity;
import org.perron.analysis.StageVector;

/** A Markov chain over the states of the environment. Independent draws and fixed cycles are such chains too. */
public final class Weather {
    private final Matrix chances;
    private final Quantity<StageVector> longRun;
    private final double[] firstSums;
    private final double[][] nextSums;

    private Weather(Matrix chances, StageVector first, Quantity<StageVector> longRun) {
        this.chances = chances;
        this.longRun = longRun;
        firstSums = runningSums(first.toArray());
        Matrix bySource = chances.transpose();
        nextSums = IntStream.range(0, chances.size())
                .mapToObj(from -> runningSums(bySource.row(from)))
                .toArray(double[][]::new);
    }

    /** @param weights not negative, and not all 0 */
    public static Weather independent(double... weights) {
        StageVector shares = StageVector.shares(weights);
        return new Weather(Matrix.of(weights.length, (to, from) -> shares.get(to)), shares, Quantity.of(shares));
    }

    public static Weather cycle(int length) {
        return markov(Matrix.of(length, (to, from) -> to == (from + 1) % length ? 1 : 0), OptionalInt.of(0))
                .orElseThrow();
    }

    /**
     * @param chances each column sums to 1
     * @param first empty to draw it from the long-run shares
     */
    public static Quantity<Weather> markov(Matrix chances, OptionalInt first) {
        Quantity<StageVector> longRun = Eigenanalysis.of(chances, Detail.SPARSE)
                .stableStage()
                .fold(
                        Quantity::of,
                        reason -> Quantity.undefined(
                                "some scenarios never lead to each other, so their long-run shares depend on the first"));
        return (first.isPresent() ? Quantity.of(StageVector.unit(chances.size(), first.getAsInt())) : longRun)
                .map(start -> new Weather(chances, start, longRun));
    }

    /** The share of the time that is spent in each state. */
    public Quantity<StageVector> longRun() {
        return longRun;
    }

    /** Takes an amount in each state one step on. */
    double[] pass(double[] byState) {
        return chances.times(byState);
    }

    int first(SplittableRandom random) {
        return draw(firstSums, random);
    }

    int next(int state, SplittableRandom random) {
        return draw(nextSums[state], random);
    }

    private static int draw(double[] sums, SplittableRandom random) {
        double spin = random.nextDouble() * sums[sums.length - 1];
        int state = 0;
        // Counting, with no early exit, leaves the processor no random branch to mispredict.
        for (int i = 0; i < sums.length - 1; i++) {
            state += spin >= sums[i] ? 1 : 0;
        }
        return state;
    }

    private static double[] runningSums(double[] chances) {
        double[] sums = chances.clone();
        for (int i = 1; i < sums.length; i++) {
            sums[i] += sums[i - 1];
        }
        return sums;
    }
}
