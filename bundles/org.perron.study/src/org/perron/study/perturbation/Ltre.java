package org.perron.study.perturbation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perron.analysis.Quantity;
import org.perron.analysis.eigen.Eigenanalysis;
import org.perron.analysis.matrix.Detail;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.MatrixBuilder;
import org.perron.analysis.structure.Structure;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.scenario.ScenarioModel;
import org.perron.model.text.Numbers;
import org.perron.study.engine.ModelStudy;

/**
 * A difference in λ, divided among its causes by the sensitivities midway between the two models: a life table response
 * experiment of fixed design (Caswell 2001, section 10.1). Being linear, it leaves a remainder.
 *
 * @param difference the treatment's λ minus the reference's
 * @param byEntry what each entry of A contributes
 * @param byParameter what each parameter or arc with different formulas in the two models contributes
 */
public record Ltre(
        String reference,
        String treatment,
        double difference,
        Quantity<Matrix> byEntry,
        Quantity<List<Share>> byArc,
        Quantity<List<Share>> byParameter) {
    /** What one change contributes. */
    public record Share(PerturbationTarget cause, double from, double to, double contribution) {}

    /** The two must be variants of one model. */
    public static Ltre of(ScenarioModel reference, ScenarioModel treatment) {
        Matrix before = reference.rates().projection();
        Matrix after = treatment.rates().projection();
        Matrix change = MatrixBuilder.weightedSum(List.of(after, before), 1, -1);
        Quantity<Matrix.Entries> sensitivity = slopesMidway(before, after);
        Evaluation one = reference.evaluation();
        Evaluation other = treatment.evaluation();
        return new Ltre(
                reference.name(),
                treatment.name(),
                Structure.of(after).growthRate() - Structure.of(before).growthRate(),
                sensitivity.flatMap(slopes -> change.map((row, column, gap) -> gap * slopes.at(row, column))),
                sensitivity.map(slopes -> largestFirst(arcShares(one, other, slopes))),
                byParameter(one, other));
    }

    /** Whether all rates are equal, as for two plans that differ only in their removals. */
    public boolean changesNothing() {
        return Stream.of(byArc, byParameter).allMatch(shares -> shares.fold(List::isEmpty, reason -> false));
    }

    public double remainder(List<Share> shares) {
        return difference - sum(shares);
    }

    public static double sum(List<Share> shares) {
        return shares.stream().mapToDouble(Share::contribution).sum();
    }

    private static Quantity<List<Share>> byParameter(Evaluation one, Evaluation other) {
        LifeCycle midway = EcoreUtil.copy(one.model());
        List<Integer> parameters =
                differing(midway.getParameters(), other.model().getParameters(), Parameter::getValue);
        List<Integer> arcs = differing(midway.getArcs(), other.model().getArcs(), Arc::getRate);
        for (int i : parameters) {
            midway.getParameters().get(i).setValue(Numbers.exact((value(one, i) + value(other, i)) / 2));
        }
        for (int i : arcs) {
            midway.getArcs().get(i).setRate(Numbers.exact((rate(one, i) + rate(other, i)) / 2));
        }
        Evaluation middle = Evaluation.at(midway, one.time());
        if (!middle.problems().isEmpty()) {
            return Quantity.undefined(
                    "midway between the two, " + middle.problems().get(0).asClause());
        }
        return slopes(middle.vitalRates().orElseThrow().projection()).flatMap(slopes -> {
            Function<Parameter, Quantity<Double>> sensitivities = middle.sensitivities(slopes);
            List<Quantity<Share>> shares = new ArrayList<>();
            for (int i : parameters) {
                Quantity<Double> sensitivity =
                        sensitivities.apply(midway.getParameters().get(i));
                shares.add(sensitivity.map(slope -> parameterShare(one, other, i, slope)));
            }
            arcs.forEach(i -> shares.add(Quantity.of(arcShare(one, other, i, slopes))));
            return Quantity.all(shares).map(all -> largestFirst(all.stream()));
        });
    }

    /** The positions at which two lists of elements have different formulas. */
    private static <E> List<Integer> differing(List<E> one, List<E> other, Function<E, String> formula) {
        return IntStream.range(0, one.size())
                .filter(i -> !formula.apply(one.get(i)).equals(formula.apply(other.get(i))))
                .boxed()
                .toList();
    }

    private static Share parameterShare(Evaluation one, Evaluation other, int number, double slope) {
        return new Share(
                new PerturbationTarget.OfParameter(
                        one.model().getParameters().get(number).getName()),
                value(one, number),
                value(other, number),
                slope * (value(other, number) - value(one, number)));
    }

    private static Quantity<Matrix.Entries> slopesMidway(Matrix before, Matrix after) {
        return slopes(MatrixBuilder.weightedSum(List.of(before, after), 0.5, 0.5));
    }

    /** The sensitivities of λ. Undefined if one overflows at an entry that is not 0. */
    private static Quantity<Matrix.Entries> slopes(Matrix matrix) {
        return Eigenanalysis.of(matrix, Detail.SPARSE)
                .sensitivityByEntry()
                .flatMap(slopes -> matrix.map((row, column, rate) -> slopes.at(row, column))
                        .map(finite -> slopes));
    }

    private static Stream<Share> arcShares(Evaluation one, Evaluation other, Matrix.Entries slopes) {
        return IntStream.range(0, one.model().getArcs().size()).mapToObj(arc -> arcShare(one, other, arc, slopes));
    }

    private static Share arcShare(Evaluation one, Evaluation other, int number, Matrix.Entries slopes) {
        Arc arc = one.model().getArcs().get(number);
        return new Share(
                PerturbationTarget.OfArc.of(arc),
                rate(one, number),
                rate(other, number),
                (rate(other, number) - rate(one, number))
                        * slopes.at(one.numberOf(arc.getTarget()), one.numberOf(arc.getSource())));
    }

    private static List<Share> largestFirst(Stream<Share> shares) {
        return shares.filter(share -> share.from() != share.to())
                .sorted(Comparator.comparingDouble(share -> -Math.abs(share.contribution())))
                .toList();
    }

    private static double value(Evaluation evaluation, int parameter) {
        return evaluation
                .value(evaluation.model().getParameters().get(parameter))
                .orElseThrow();
    }

    private static double rate(Evaluation evaluation, int arc) {
        return evaluation.rate(evaluation.model().getArcs().get(arc)).orElseThrow();
    }

    /** The contribution of each arc, in order, to the difference between a study's scenario and the model itself. */
    public static Quantity<List<Double>> ofEachArc(ModelStudy study) {
        Evaluation one = Evaluation.at(study.base(), study.evaluation().time());
        Evaluation other = study.evaluation();
        if (!one.problems().isEmpty() || !other.problems().isEmpty()) {
            return Quantity.undefined("the model has errors");
        }
        Matrix before = one.vitalRates().orElseThrow().projection();
        Matrix after = other.vitalRates().orElseThrow().projection();
        return slopesMidway(before, after)
                .map(slopes ->
                        arcShares(one, other, slopes).map(Share::contribution).toList());
    }
}
