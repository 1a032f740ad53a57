package org.perron.analysis.stochastic;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.MatrixBuilder;
import org.perron.analysis.matrix.VitalRates;

/**
 * The rates that other samples of the same sizes might have given. A stage's fates are drawn together, death among them,
 * so its survival never exceeds 1.
 */
public record SamplingError(List<StageSample> samples, Method method) {
    /** Rates are kept with 15 digits. */
    private static final double ROUNDING = 1e-9;

    /** How to draw. */
    public enum Method {
        /** The bootstrap (Caswell 2001, section 12.1), with each stage keeping its number of individuals. */
        WITHIN_STAGES,
        /** The bootstrap of all individuals at once. A stage that gets none has no rates. */
        OVERALL,
        /** Dirichlet fates and gamma fertilities about the rates, which are posterior means (Tremblay et al. 2021). */
        POSTERIOR
    }

    /**
     * Individuals with the same outcome.
     *
     * @param fate a stage, {@link #DEATH} or {@link #UNMEASURED}
     * @param offspring of each, if that is known
     */
    public record Observed(int fate, OptionalDouble offspring, int count) {
        public static final int DEATH = -1;
        /** They survived, and are taken to have grown like the survivors whose stage is known. */
        public static final int UNMEASURED = -2;
    }

    /** @param observed empty if only the size is known */
    public record StageSample(int stage, double size, double priorWeight, List<Observed> observed) {}

    /** A function that draws rates around the given ones. Undefined if a sampled stage's survival is above 1. */
    public Quantity<Function<RandomVariates, VitalRates>> about(VitalRates rates) {
        Matrix fates = rates.survival().orElseThrow().transpose();
        Matrix births = rates.reproduction().orElseThrow().transpose();
        List<Column> columns = samples.stream()
                .map(sample -> new Column(sample, fates, births))
                .toList();
        for (Column column : columns) {
            if (column.survival > 1 + VitalRates.SURVIVAL_ROUNDING) {
                return Quantity.undefined("survival out of stage " + (column.sample.stage() + 1)
                        + " is above 1, so it cannot be a proportion of a sample");
            }
        }
        Set<Integer> sampled = samples.stream().map(StageSample::stage).collect(Collectors.toSet());
        Matrix.EntryFunction unsampled = (to, from, rate) -> sampled.contains(from) ? 0 : rate;
        Matrix certainFates = rates.survival().orElseThrow().map(unsampled).orElseThrow();
        Matrix certainBirths = rates.reproduction().orElseThrow().map(unsampled).orElseThrow();
        double[] sizes = samples.stream().mapToDouble(StageSample::size).toArray();
        return Quantity.of(variates -> {
            MatrixBuilder survival = new MatrixBuilder(fates.size()).add(certainFates, 1);
            MatrixBuilder reproduction = new MatrixBuilder(fates.size()).add(certainBirths, 1);
            long[] counts = method == Method.OVERALL
                    ? variates.multinomial(Math.round(Arrays.stream(sizes).sum()), sizes)
                    : Arrays.stream(sizes)
                            .mapToLong(size -> Math.max(1, Math.round(size)))
                            .toArray();
            for (int i = 0; i < counts.length; i++) {
                if (method == Method.POSTERIOR) {
                    columns.get(i).drawPosterior(variates, survival, reproduction);
                } else if (counts[i] > 0) {
                    columns.get(i).resample(counts[i], variates, survival, reproduction);
                }
            }
            return VitalRates.ofParts(
                    survival.build().orElseThrow(), reproduction.build().orElseThrow());
        });
    }

    /** The rates out of one stage. */
    private static final class Column {
        private final StageSample sample;
        private final int[] targets;
        /** One for each target, and then death. */
        private final double[] chances;

        private final double survival;
        private final int[] offspringStages;
        private final double[] fertilities;
        private final double fertility;
        /** Whether the rates match the observations. If they were edited, only the sample size is used. */
        private final boolean asObserved;

        Column(StageSample sample, Matrix fates, Matrix births) {
            int stage = sample.stage();
            this.sample = sample;
            targets = slots(fates, stage).map(fates::columnAt).toArray();
            survival = slots(fates, stage).mapToDouble(fates::valueAt).sum();
            chances = DoubleStream.concat(
                            slots(fates, stage).mapToDouble(fates::valueAt),
                            DoubleStream.of(1 - survival < ROUNDING ? 0 : 1 - survival))
                    .toArray();
            offspringStages = slots(births, stage).map(births::columnAt).toArray();
            fertilities = slots(births, stage).mapToDouble(births::valueAt).toArray();
            fertility = Arrays.stream(fertilities).sum();
            long[] counts =
                    sample.observed().stream().mapToLong(Observed::count).toArray();
            asObserved = Math.abs(Arrays.stream(counts).sum() / sample.size() - 1) < ROUNDING
                    && Math.abs(meanOffspring(counts) - fertility) <= ROUNDING * fertility
                    && hasObservedFates(counts);
        }

        private static IntStream slots(Matrix matrix, int row) {
            return IntStream.range(matrix.firstSlot(row), matrix.firstSlot(row + 1));
        }

        private boolean hasObservedFates(long[] counts) {
            double[] shares = fateShares(counts);
            boolean sameSurvival = Math.abs(survivalOf(counts) - survival) < ROUNDING;
            return sameSurvival
                    && IntStream.range(0, targets.length).allMatch(i -> Math.abs(shares[i] - chances[i]) < ROUNDING);
        }

        /** @param counts how many individuals have each of the observed outcomes; likewise below */
        private double survivalOf(long[] counts) {
            return total(counts, each -> each.fate() == Observed.DEATH ? 0 : 1) / total(counts, each -> 1);
        }

        /** For each target, the survival times the share of the measured survivors that reached it. */
        private double[] fateShares(long[] counts) {
            double[] shares = new double[targets.length];
            double measured = 0;
            for (int i = 0; i < counts.length; i++) {
                int fate = sample.observed().get(i).fate();
                int target = Arrays.binarySearch(targets, fate);
                measured += fate >= 0 ? counts[i] : 0;
                if (target >= 0) {
                    shares[target] += counts[i];
                }
            }
            double drawnSurvival = survivalOf(counts);
            for (int i = 0; i < shares.length; i++) {
                shares[i] = drawnSurvival * (measured > 0 ? shares[i] / measured : chances[i] / survival);
            }
            return shares;
        }

        /** The estimate itself, if no individual's number is known. */
        private double meanOffspring(long[] counts) {
            double known = total(counts, each -> each.offspring().isPresent() ? 1 : 0);
            return known > 0 ? total(counts, each -> each.offspring().orElse(0)) / known : fertility;
        }

        private double total(long[] counts, ToDoubleFunction<Observed> value) {
            double total = 0;
            for (int i = 0; i < counts.length; i++) {
                total += counts[i] * value.applyAsDouble(sample.observed().get(i));
            }
            return total;
        }

        /** Individuals are drawn with their own offspring if those are known; otherwise births are Poisson. */
        void resample(long count, RandomVariates variates, MatrixBuilder fates, MatrixBuilder births) {
            if (asObserved) {
                resampleObserved(count, variates, fates, births);
                return;
            }
            long[] drawn = variates.multinomial(count, chances);
            for (int i = 0; i < targets.length; i++) {
                fates.add(targets[i], sample.stage(), (double) drawn[i] / count);
            }
            for (int i = 0; i < fertilities.length; i++) {
                double expected = count * fertilities[i];
                double rate =
                        expected > Integer.MAX_VALUE / 2 ? fertilities[i] : (double) variates.poisson(expected) / count;
                births.add(offspringStages[i], sample.stage(), rate);
            }
        }

        private void resampleObserved(long count, RandomVariates variates, MatrixBuilder fates, MatrixBuilder births) {
            double[] weights =
                    sample.observed().stream().mapToDouble(Observed::count).toArray();
            long[] drawn = variates.multinomial(count, weights);
            double[] shares = fateShares(drawn);
            for (int i = 0; i < targets.length; i++) {
                fates.add(targets[i], sample.stage(), shares[i]);
            }
            double offspring = meanOffspring(drawn);
            for (int i = 0; i < fertilities.length; i++) {
                births.add(offspringStages[i], sample.stage(), offspring * fertilities[i] / fertility);
            }
        }

        /** With ν = n + the prior's weight, fates are Dirichlet(ν u) and each fertility is gamma with shape ν f and rate ν. */
        void drawPosterior(RandomVariates variates, MatrixBuilder fates, MatrixBuilder births) {
            double weight = sample.size() + sample.priorWeight();
            double[] drawn = Arrays.stream(chances)
                    .map(chance -> variates.standardGamma(weight * chance))
                    .toArray();
            double sum = Arrays.stream(drawn).sum();
            for (int i = 0; i < targets.length; i++) {
                fates.add(targets[i], sample.stage(), sum > 0 ? drawn[i] / sum : chances[i]);
            }
            for (int i = 0; i < fertilities.length; i++) {
                births.add(
                        offspringStages[i], sample.stage(), variates.standardGamma(weight * fertilities[i]) / weight);
            }
        }
    }
}
