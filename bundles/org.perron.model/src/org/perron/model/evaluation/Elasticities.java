package org.perron.model.evaluation;

import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.perron.analysis.Quantity;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.model.lifecycle.Arc;
import org.perron.model.rates.RateSet;

/** The elasticities of λ, by arc and by set of arcs. */
public final class Elasticities {
    private Elasticities() {}

    /** Arcs that share an entry of A share its elasticity in proportion to their rates. */
    public static Quantity<Double> ofArc(Arc arc, Evaluation evaluation, MatrixAnalysis analysis) {
        double rate = evaluation.rate(arc).orElseThrow();
        return analysis.eigen().elasticity().map(elasticity -> ofArc(arc, rate, evaluation, analysis));
    }

    /** Of each arc, in the order of the model. */
    public static Quantity<double[]> ofArcs(Evaluation evaluation, MatrixAnalysis analysis) {
        List<Arc> arcs = evaluation.model().getArcs();
        return analysis.eigen().elasticity().map(defined -> {
            double[] elasticities = new double[arcs.size()];
            for (int number = 0; number < elasticities.length; number++) {
                double rate = evaluation.rateOfArc(number).orElseThrow();
                elasticities[number] = ofArc(arcs.get(number), rate, evaluation, analysis);
            }
            return elasticities;
        });
    }

    private static double ofArc(Arc arc, double rate, Evaluation evaluation, MatrixAnalysis analysis) {
        int row = evaluation.numberOf(arc.getTarget());
        int column = evaluation.numberOf(arc.getSource());
        double share = rate == 0 ? 0 : rate / analysis.rates().projection().get(row, column);
        return analysis.eigen().elasticity().orElseThrow().get(row, column) * share;
    }

    /** The summed elasticity of each set of rates. */
    public static Quantity<Map<RateSet, Double>> bySet(Evaluation evaluation, MatrixAnalysis analysis) {
        // Without known parts, the kind of an arc means nothing.
        return analysis.rates()
                .survival()
                .flatMap(known -> ofArcs(evaluation, analysis))
                .map(elasticities -> bySet(elasticities, RateSet.ofEachArc(evaluation.model())));
    }

    private static Map<RateSet, Double> bySet(double[] elasticities, List<RateSet> narrowest) {
        Map<RateSet, Double> sums = new EnumMap<>(RateSet.class);
        for (RateSet set : RateSet.values()) {
            DoubleSummaryStatistics ofSet = new DoubleSummaryStatistics();
            for (int arc = 0; arc < elasticities.length; arc++) {
                if (set.includes(narrowest.get(arc))) {
                    ofSet.accept(elasticities[arc]);
                }
            }
            sums.put(set, ofSet.getSum());
        }
        return sums;
    }
}
