package org.perron.analysis.demography;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Matrix;

/**
 * The vital rates behind one column of a matrix (Franco and Silvertown 2004). Growth and shrinkage are shares of the
 * survivors, by the order of the stages. Their elasticities are for a change at the cost of stasis, or of growth if the
 * stage has no stasis.
 */
public record StageVitalRates(Rate survival, Rate growth, Rate shrinkage, Rate fecundity) {
    /** A rate, and the elasticity of λ to it. */
    public record Rate(Quantity<Double> value, Quantity<Double> elasticity) {}

    /** Some entries of one column of A: their sum, and the sum of their elasticities. */
    private record Sum(double rate, Quantity<Double> elasticity) {}

    public static Quantity<List<StageVitalRates>> of(MatrixAnalysis analysis) {
        return analysis.rates()
                .fromParts((survival, reproduction) -> Quantity.of(of(analysis, survival, reproduction)));
    }

    private static List<StageVitalRates> of(MatrixAnalysis analysis, Matrix survival, Matrix reproduction) {
        Sum[] stasis = columnSums(analysis, survival, (to, from) -> to == from ? 1 : 0);
        Sum[] growth = columnSums(analysis, survival, (to, from) -> to > from ? 1 : 0);
        Sum[] shrinkage = columnSums(analysis, survival, (to, from) -> to < from ? 1 : 0);
        Sum[] births = columnSums(analysis, reproduction, (to, from) -> 1);
        return IntStream.range(0, survival.size())
                .mapToObj(stage -> ofStage(stasis[stage], growth[stage], shrinkage[stage], births[stage]))
                .toList();
    }

    private static StageVitalRates ofStage(Sum stasis, Sum growth, Sum shrinkage, Sum births) {
        double survival = stasis.rate() + growth.rate() + shrinkage.rate();
        Quantity<Double> survivalElasticity = Quantity.all(
                        List.of(stasis.elasticity(), growth.elasticity(), shrinkage.elasticity()))
                .map(parts -> parts.stream().mapToDouble(part -> part).sum());
        Sum compensating = stasis.rate() > 0 ? stasis : growth;
        return new StageVitalRates(
                new Rate(Quantity.of(survival), survivalElasticity),
                amongSurvivors(growth, compensating, survival),
                amongSurvivors(shrinkage, compensating, survival),
                new Rate(Quantity.of(births.rate()), births.elasticity()));
    }

    /** @param compensating the fate that loses what this one gains, so that survival stays the same */
    private static Rate amongSurvivors(Sum fate, Sum compensating, double survival) {
        if (survival == 0) {
            return new Rate(Quantity.undefined("none survives"), Quantity.undefined("none survives"));
        }
        Quantity<Double> share = Quantity.of(fate.rate() / survival);
        if (fate.rate() == 0) {
            return new Rate(share, fate.elasticity());
        }
        if (fate == compensating || compensating.rate() == 0) {
            return new Rate(share, Quantity.undefined("it is determined by the other fates"));
        }
        Quantity<Double> loss = compensating.elasticity().map(other -> other * fate.rate() / compensating.rate());
        return new Rate(share, fate.elasticity().flatMap(gain -> loss.map(lost -> gain - lost)));
    }

    /** @param counted 1 for the entries of the part to add up, and 0 for the others */
    private static Sum[] columnSums(MatrixAnalysis analysis, Matrix part, Matrix.Entries counted) {
        Matrix whole = analysis.rates().projection();
        double[] rates = part.columnSums((to, from, rate) -> rate * counted.at(to, from));
        Quantity<double[]> elasticities = analysis.eigen()
                .elasticity()
                .map(all -> part.columnSums((to, from, rate) -> all.get(to, from) == 0
                        ? 0
                        : counted.at(to, from) * all.get(to, from) * (rate / whole.get(to, from))));
        Sum[] sums = new Sum[rates.length];
        Arrays.setAll(sums, stage -> new Sum(rates[stage], elasticities.map(all -> all[stage])));
        return sums;
    }
}
