package org.perron.study.perturbation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.perron.analysis.Quantity;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.analysis.matrix.Largest;
import org.perron.model.evaluation.Elasticities;
import org.perron.model.formula.Formula;
import org.perron.model.lifecycle.Arc;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.ParameterResult;

/** Ranks the parameters and arcs of a model without errors by their elasticity. */
public final class ElasticityRanking {
    /** More than any result lists. */
    private static final int MOST_RANKED = 20;

    private record Ranked(PerturbationTarget target, double elasticity) {}

    private record Ranking(List<Ranked> leading) {}

    private ElasticityRanking() {}

    /**
     * The parameters that are plain numbers or means of fitted estimates, and the arcs that use none, by the size of their
     * elasticity. It has the first {@value #MOST_RANKED} at most.
     */
    public static List<PerturbationTarget> of(ModelStudy study) {
        return ranked(study).stream().map(Ranked::target).toList();
    }

    /** The first of the ranking, in order, each with its elasticity. */
    public static Map<PerturbationTarget, Double> largest(int count, ModelStudy study) {
        Map<PerturbationTarget, Double> largest = new LinkedHashMap<>();
        ranked(study).stream().limit(count).forEach(ranked -> largest.put(ranked.target(), ranked.elasticity()));
        return largest;
    }

    /** Empty for a target that is not ranked. */
    public static Optional<Double> elasticity(PerturbationTarget target, ModelStudy study) {
        return ranked(study).stream()
                .filter(ranked -> ranked.target().equals(target))
                .map(Ranked::elasticity)
                .findFirst();
    }

    private static List<Ranked> ranked(ModelStudy study) {
        return study.cache()
                .once(Ranking.class, Ranking.class, () -> Quantity.of(new Ranking(rank(study))))
                .orElseThrow()
                .leading();
    }

    private static List<Ranked> rank(ModelStudy study) {
        MatrixAnalysis analysis = study.matrixAnalysis().orElseThrow();
        FittedMeans means = new FittedMeans(study.model());
        List<Ranked> all = new ArrayList<>();
        for (ParameterResult result : study.parameters()) {
            if (means.isBasic(result.parameter())) {
                PerturbationTarget target =
                        new PerturbationTarget.OfParameter(result.parameter().getName());
                result.elasticity().optional().ifPresent(elasticity -> all.add(new Ranked(target, elasticity)));
            }
        }
        Elasticities.ofArcs(study.evaluation(), analysis)
                .optional()
                .ifPresent(elasticities -> all.addAll(leadingArcs(study.model().getArcs(), elasticities)));
        return all.stream()
                .sorted(Comparator.comparingDouble(ranked -> -size(ranked.elasticity())))
                .limit(MOST_RANKED)
                .toList();
    }

    private static List<Ranked> leadingArcs(List<Arc> arcs, double[] elasticities) {
        double[] sizes = new double[elasticities.length];
        for (int arc = 0; arc < sizes.length; arc++) {
            boolean ranked = Formula.parametersIn(arcs.get(arc).getRate()).isEmpty();
            sizes[arc] = ranked ? size(elasticities[arc]) : -1;
        }
        return Largest.indices(sizes, MOST_RANKED).stream()
                .filter(arc -> sizes[arc] >= 0)
                .map(arc -> new Ranked(PerturbationTarget.OfArc.of(arcs.get(arc)), elasticities[arc]))
                .toList();
    }

    /** In single precision, so that elasticities which differ only by rounding keep the order of the model. */
    private static float size(double elasticity) {
        return (float) Math.abs(elasticity);
    }

    /** The targets that were chosen, or else the first of the ranking. */
    public static List<PerturbationTarget> orFirst(List<PerturbationTarget> chosen, ModelStudy study) {
        return chosen.isEmpty() ? of(study).stream().limit(1).toList() : chosen;
    }
}
