package org.perron.study.perturbation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.perron.analysis.Quantity;
import org.perron.analysis.perturbation.FeasibleRange;
import org.perron.model.text.Span;
import org.perron.study.engine.ModelStudy;

/**
 * λ over a grid of values of one perturbation target, or of two.
 *
 * @param lambdas the first axis runs fastest. Undefined where the values are not feasible
 */
public record Sweep(List<Axis> axes, List<Quantity<Double>> lambdas) {
    public static final int DEFAULT_POINTS = 41;

    /** The evenly spaced values that one perturbation target takes. */
    public record Axis(PerturbationTarget perturbed, double present, List<Double> values) {}

    /** @param spans the range of each axis. The default is feasible, and includes the value that gives the target λ */
    public static Quantity<Sweep> of(
            ModelStudy study,
            List<PerturbationTarget> targets,
            Map<PerturbationTarget, Span> spans,
            int points,
            double target) {
        return PerturbedModel.on(study.evaluation(), targets).map(model -> {
            List<Axis> axes = new ArrayList<>();
            for (int axis = 0; axis < targets.size(); axis++) {
                PerturbationTarget perturbed = targets.get(axis);
                Span span =
                        spans.containsKey(perturbed) ? spans.get(perturbed) : defaultSpan(study, model, axis, target);
                axes.add(new Axis(perturbed, model.present(axis), spaced(span, points)));
            }
            return new Sweep(List.copyOf(axes), lambdas(model, axes));
        });
    }

    private static List<Quantity<Double>> lambdas(PerturbedModel model, List<Axis> axes) {
        List<Double> across = axes.get(0).values();
        if (axes.size() == 1) {
            return across.stream().map(model::lambda).toList();
        }
        return axes.get(1).values().stream()
                .<Quantity<Double>>flatMap(y -> across.stream().map(x -> model.lambda(x, y)))
                .toList();
    }

    /** The value of each perturbation target at one point of the grid. */
    public List<Double> valuesAt(int point) {
        int across = axes.get(0).values().size();
        return IntStream.range(0, axes.size())
                .mapToObj(axis -> axes.get(axis).values().get(axis == 0 ? point % across : point / across))
                .toList();
    }

    private static Span defaultSpan(ModelStudy study, PerturbedModel perturbedModel, int axis, double target) {
        FeasibleRange range = perturbedModel.range(axis);
        double needed = TargetSolution.of(study, perturbedModel.targets().get(axis), target)
                .flatMap(TargetSolution::value)
                .optional()
                .orElse(range.present());
        double reach = Math.max(range.scale(), 1.25 * Math.abs(needed - range.present()));
        double from = Math.max(range.low(), range.present() - reach);
        double to = range.high() <= 1 ? range.high() : Math.min(range.high(), range.present() + reach);
        return from < to ? new Span(from, to) : new Span(range.present() - reach, range.present() + reach);
    }

    private static List<Double> spaced(Span span, int points) {
        BigDecimal from = BigDecimal.valueOf(span.from());
        BigDecimal width = BigDecimal.valueOf(span.to()).subtract(from);
        // In decimals, so that a tenth of the way from 0 to 3 is 0.3, and the last value is the end.
        return IntStream.range(0, points)
                .mapToObj(i -> from.add(width.multiply(BigDecimal.valueOf(i))
                                .divide(BigDecimal.valueOf(points - 1L), MathContext.DECIMAL128))
                        .doubleValue())
                .toList();
    }
}
