package org.perron.analysis.stochastic;

import java.util.Arrays;
import java.util.List;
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

    /** @param fate a stage, or −1 for death */
    public record Observed(int fate, double offspring, int count) {}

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
                        + " is above 1, so it cannot be a share of a sample");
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
            asObserved = Math.abs(mean(each -> 1) - 1) < ROUNDING
                    && Math.abs(mean(Observed::offspring) - fertility) <= ROUNDING * fertility
                    && Math.abs(mean(each -> each.fate() < 0 ? 0 : 1) - survival) < ROUNDING
                    && IntStream.range(0, targets.length)
                            .allMatch(i ->
                                    Math.abs(mean(each -> each.fate() == targets[i] ? 1 : 0) - chances[i]) < ROUNDING);
        }

        private static IntStream slots(Matrix matrix, int row) {
            return IntStream.range(matrix.firstSlot(row), matrix.firstSlot(row + 1));
        }

        private double mean(ToDoubleFunction<Observed> value) {
            ToDoubleFunction<Observed> total = each -> each.count() * value.applyAsDouble(each);
            return sample.observed().stream().mapToDouble(total).sum() / sample.size();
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
            double offspring = 0;
            for (int i = 0; i < drawn.length; i++) {
                Observed each = sample.observed().get(i);
                offspring += drawn[i] * each.offspring();
                if (each.fate() >= 0) {
                    fates.add(each.fate(), sample.stage(), (double) drawn[i] / count);
                }
            }
            for (int i = 0; i < fertilities.length; i++) {
                births.add(offspringStages[i], sample.stage(), offspring / count * fertilities[i] / fertility);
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
