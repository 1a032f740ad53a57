package org.perron.analysis.stochastic;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.perron.analysis.Quantity;
import org.perron.analysis.eigen.Eigenanalysis;
import org.perron.analysis.matrix.Detail;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.StageVector;

/** A Markov chain over the states of the environment. Independent draws and fixed cycles are such chains too. */
public final class MarkovEnvironment {
    private static final String REDUCIBLE =
            "some scenarios never lead to each other, so their long-run frequencies depend on the first year";

    private final Matrix probabilities;
    private final Quantity<StageVector> stationary;
    private final double[] firstSums;
    private final double[][] nextSums;

    private MarkovEnvironment(Matrix probabilities, StageVector first, Quantity<StageVector> stationary) {
        this.probabilities = probabilities;
        this.stationary = stationary;
        firstSums = runningSums(first.toArray());
        Matrix bySource = probabilities.transpose();
        nextSums = new double[probabilities.size()][];
        Arrays.setAll(nextSums, from -> runningSums(bySource.row(from)));
    }

    /** @param weights not negative, and not all 0 */
    public static MarkovEnvironment independent(double... weights) {
        StageVector shares = StageVector.shares(weights);
        return new MarkovEnvironment(
                Matrix.of(weights.length, (to, from) -> shares.get(to)), shares, Quantity.of(shares));
    }

    public static MarkovEnvironment cycle(int length) {
        return markov(Matrix.of(length, (to, from) -> to == (from + 1) % length ? 1 : 0), OptionalInt.of(0))
                .orElseThrow();
    }

    /**
     * @param probabilities each column sums to 1
     * @param first empty to draw it from the long-run shares
     */
    public static Quantity<MarkovEnvironment> markov(Matrix probabilities, OptionalInt first) {
        Quantity<StageVector> stable =
                Eigenanalysis.of(probabilities, Detail.SPARSE).stableStage();
        Quantity<StageVector> stationary = stable.fold(Quantity::of, reason -> Quantity.undefined(REDUCIBLE));
        return (first.isPresent() ? Quantity.of(StageVector.unit(probabilities.size(), first.getAsInt())) : stationary)
                .map(start -> new MarkovEnvironment(probabilities, start, stationary));
    }

    /** The share of the time that is spent in each state. Undefined if the chain has several closed classes. */
    public Quantity<StageVector> stationaryDistribution() {
        return stationary;
    }

    /** The product of the transition matrix with a vector over the states. */
    double[] transition(double[] byState) {
        return probabilities.times(byState);
    }

    int stateCount() {
        return nextSums.length;
    }

    int first(SplittableRandom random) {
        return draw(firstSums, random);
    }

    int next(int state, SplittableRandom random) {
        return stateCount() == 1 ? 0 : draw(nextSums[state], random);
    }

    private static int draw(double[] sums, SplittableRandom random) {
        double uniform = random.nextDouble() * sums[sums.length - 1];
        int state = sums.length - 1;
        // Counting sign bits avoids branches, which could not be predicted.
        for (int i = 0; i < sums.length - 1; i++) {
            state -= (int) (Double.doubleToRawLongBits(uniform - sums[i]) >>> (Long.SIZE - 1));
        }
        return state;
    }

    private static double[] runningSums(double[] probabilities) {
        double[] sums = probabilities.clone();
        for (int i = 1; i < sums.length; i++) {
            sums[i] += sums[i - 1];
        }
        return sums;
    }
}
