package org.perron.analysis.demography;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Matrix;

/**
 * The vital rates behind one column of a matrix (Franco and Silvertown 2004). Growth and shrinkage are shares of the
 * survivors, by the order of the stages. The elasticity to either is for a change at the cost of stasis or, where nobody
 * stays, of growth.
 */
public record StageVitalRates(Rate survival, Rate growth, Rate shrinkage, Rate fecundity) {
    /** A rate, and the elasticity of λ to it. */
    public record Rate(Quantity<Double> value, Quantity<Double> elasticity) {}

    public static Quantity<List<StageVitalRates>> of(MatrixAnalysis analysis) {
        return analysis.rates()
                .survival()
                .flatMap(survival -> analysis.rates().reproduction().map(reproduction -> {
                    Sums stasis = new Sums(analysis, survival, 0);
                    Sums growth = new Sums(analysis, survival, 1);
                    Sums shrinkage = new Sums(analysis, survival, -1);
                    Sums births = new Sums(analysis, reproduction, (to, from) -> 1);
                    return IntStream.range(0, survival.size())
                            .mapToObj(stage -> {
                                double living = stasis.rates[stage] + growth.rates[stage] + shrinkage.rates[stage];
                                Sums rest = stasis.rates[stage] > 0 ? stasis : growth;
                                Function<Sums, Rate> share = moves -> living == 0
                                        ? new Rate(
                                                Quantity.undefined("none survives"),
                                                Quantity.undefined("none survives"))
                                        : new Rate(
                                                Quantity.of(moves.rates[stage] / living),
                                                moves.rates[stage] == 0
                                                        ? moves.elasticity(stage)
                                                        : moves == rest || rest.rates[stage] == 0
                                                                ? Quantity.undefined(
                                                                        "it is all that the other fates leave")
                                                                : moves.elasticity(stage)
                                                                        .flatMap(own -> rest.elasticity(stage)
                                                                                .map(other -> own
                                                                                        - other
                                                                                                * moves.rates[stage]
                                                                                                / rest.rates[stage])));
                                return new StageVitalRates(
                                        new Rate(
                                                Quantity.of(living),
                                                Quantity.all(Stream.of(stasis, growth, shrinkage)
                                                                .map(moves -> moves.elasticity(stage))
                                                                .toList())
                                                        .map(parts -> parts.stream()
                                                                .mapToDouble(part -> part)
                                                                .sum())),
                                        share.apply(growth),
                                        share.apply(shrinkage),
                                        new Rate(Quantity.of(births.rates[stage]), births.elasticity(stage)));
                            })
                            .toList();
                }));
    }

    /** Of some entries of a part of A, by column. */
    private static final class Sums {
        private final double[] rates;
        private final Quantity<double[]> elasticities;

        Sums(MatrixAnalysis analysis, Matrix part, int direction) {
            this(analysis, part, (to, from) -> Integer.signum(to - from) == direction ? 1 : 0);
        }

        Sums(MatrixAnalysis analysis, Matrix part, Matrix.Entries counted) {
            Matrix whole = analysis.rates().projection();
            rates = part.columnSums((to, from, rate) -> rate * counted.at(to, from));
            elasticities = analysis.eigen()
                    .elasticity()
                    .map(all -> part.columnSums((to, from, rate) -> all.get(to, from) == 0
                            ? 0
                            : counted.at(to, from) * all.get(to, from) * (rate / whole.get(to, from))));
        }

        Quantity<Double> elasticity(int stage) {
            return elasticities.map(all -> all[stage]);
        }
    }
}
