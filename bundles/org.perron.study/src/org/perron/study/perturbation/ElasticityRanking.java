package org.perron.study.perturbation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.model.evaluation.Elasticities;
import org.perron.model.formula.Formula;
import org.perron.study.engine.ModelStudy;

/** What λ answers to most, in a model without errors. */
public final class ElasticityRanking {
    private record Ranked(PerturbationTarget target, double size) {}

    private ElasticityRanking() {}

    /** The parameters that are plain numbers and the arcs that use none, by the size of their elasticity. */
    public static List<PerturbationTarget> of(ModelStudy study) {
        MatrixAnalysis analysis = study.matrixAnalysis().orElseThrow();
        List<Ranked> all = new ArrayList<>();
        study.parameters().stream()
                .filter(result ->
                        Formula.parametersIn(result.parameter().getValue()).isEmpty())
                .forEach(result -> result.elasticity()
                        .optional()
                        .ifPresent(elasticity -> all.add(new Ranked(
                                new PerturbationTarget.OfParameter(
                                        result.parameter().getName()),
                                Math.abs(elasticity)))));
        analysis.eigen()
                .elasticity()
                .optional()
                .ifPresent(elasticity -> study.model().getArcs().stream()
                        .filter(arc -> Formula.parametersIn(arc.getRate()).isEmpty())
                        .forEach(arc -> all.add(new Ranked(
                                PerturbationTarget.OfArc.of(arc),
                                Elasticities.ofArc(arc, study.evaluation(), analysis)
                                        .orElseThrow()))));
        // In single precision, so that elasticities which differ only by rounding keep the order of the model.
        return all.stream()
                .sorted(Comparator.comparingDouble(ranked -> -(float) ranked.size()))
                .map(Ranked::target)
                .toList();
    }

    /** The targets that were chosen, or else the first of the ranking. */
    public static List<PerturbationTarget> orFirst(List<PerturbationTarget> chosen, ModelStudy study) {
        return chosen.isEmpty() ? of(study).stream().limit(1).toList() : chosen;
    }
}
