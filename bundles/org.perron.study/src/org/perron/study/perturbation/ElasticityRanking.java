package org.perron.study.perturbation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.perron.analysis.Quantity;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.model.evaluation.Elasticities;
import org.perron.model.formula.Formula;
import org.perron.model.lifecycle.Arc;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.ParameterResult;

/** Ranks the parameters and arcs of a model without errors by their elasticity. */
public final class ElasticityRanking {
    private record Ranked(PerturbationTarget target, double elasticity) {}

    private ElasticityRanking() {}

    /** The parameters that are plain numbers or means of fitted estimates, and the arcs that use none, by the size of their elasticity. */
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
        for (Arc arc : study.model().getArcs()) {
            if (Formula.parametersIn(arc.getRate()).isEmpty()) {
                Quantity<Double> elasticity = Elasticities.ofArc(arc, study.evaluation(), analysis);
                elasticity.optional().ifPresent(size -> all.add(new Ranked(PerturbationTarget.OfArc.of(arc), size)));
            }
        }
        // In single precision, so that elasticities which differ only by rounding keep the order of the model.
        return all.stream()
                .sorted(Comparator.comparingDouble(ranked -> -(float) Math.abs(ranked.elasticity())))
                .toList();
    }

    /** The targets that were chosen, or else the first of the ranking. */
    public static List<PerturbationTarget> orFirst(List<PerturbationTarget> chosen, ModelStudy study) {
        return chosen.isEmpty() ? of(study).stream().limit(1).toList() : chosen;
    }
}
