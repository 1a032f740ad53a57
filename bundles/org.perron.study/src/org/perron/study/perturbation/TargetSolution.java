package org.perron.study.perturbation;

import java.util.List;
import java.util.Optional;
import org.perron.analysis.Quantity;
import org.perron.analysis.perturbation.FeasibleRange;
import org.perron.analysis.perturbation.TargetSearch;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.study.engine.ModelStudy;

/**
 * The value of one perturbation target that brings λ to a target value.
 *
 * @param nearest the value that reaches the target, or else comes nearest
 * @param limit the constraint that prevents a better value, if there is one
 */
public record TargetSolution(
        PerturbationTarget perturbed, double present, double target, TargetSearch nearest, Optional<String> limit) {
    private static final double JUST_BEYOND = 1e-6;

    public static Quantity<TargetSolution> of(ModelStudy study, PerturbationTarget perturbed, double target) {
        return study.cache()
                .once(
                        List.of(perturbed, target),
                        TargetSolution.class,
                        () -> search(study.evaluation(), perturbed, target));
    }

    private static Quantity<TargetSolution> search(Evaluation evaluation, PerturbationTarget perturbed, double target) {
        return PerturbedModel.on(evaluation, List.of(perturbed)).map(perturbedModel -> {
            FeasibleRange range = perturbedModel.range(0);
            TargetSearch search = TargetSearch.of(perturbedModel::lambda, range, target);
            double outwards = (search.value() == range.high() ? 1 : -1)
                    * JUST_BEYOND
                    * Math.max(range.scale(), Math.abs(search.value()));
            boolean atEdge = !search.reached() && (search.value() == range.high() || search.value() == range.low());
            Optional<String> limit =
                    atEdge ? perturbedModel.whyInfeasible(0, search.value() + outwards) : Optional.empty();
            return new TargetSolution(perturbed, range.present(), target, search, limit);
        });
    }

    public Quantity<Double> value() {
        return nearest.reached()
                ? Quantity.of(nearest.value())
                : Quantity.undefined(
                        "no feasible value of " + perturbed.describe() + " gives λ = " + Numbers.readable(target));
    }

    /** As sentences. */
    public String describe() {
        String value = written(nearest.value()) + " (now " + Numbers.readable(present) + ")";
        if (nearest.reached()) {
            return "λ is " + Numbers.readable(target) + " when " + perturbed.describe() + " is " + value + ".";
        }
        return Words.capitalised(value().whyUndefined().orElseThrow()) + ". The closest is λ = "
                + Numbers.growthRate(nearest.lambda()) + ", at a value of " + value
                + limit.map(reason -> ". Beyond that value, " + reason).orElse("") + ".";
    }

    /** With four digits, unless those would hide the change from the present value. */
    private String written(double value) {
        boolean looksUnchanged = Numbers.brief(value).equals(Numbers.brief(present));
        return looksUnchanged ? Numbers.rounded(value, 6) : Numbers.brief(value);
    }
}
