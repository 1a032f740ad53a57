package org.perron.diagram.content;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.perron.analysis.Quantity;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.structure.Structure;
import org.perron.model.evaluation.Elasticities;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.lifecycle.ManagementAction;
import org.perron.model.lifecycle.Sample;
import org.perron.model.query.SampleSizes;
import org.perron.model.text.Numbers;

/**
 * What results add to a drawing.
 *
 * @param values the rates to print in place of formulas
 * @param amounts what the overlay shows for each arc or stage: a size, or the number of a group from 0
 * @param missingBecause why the overlay has no amounts, if it has none
 * @param actions the value of each management action, where a scenario may have changed it
 */
public record Decoration(
        Map<Arc, Double> values,
        Overlay overlay,
        Map<EObject, Double> amounts,
        Optional<String> missingBecause,
        Map<EObject, String> actions) {
    /** Formulas as they were typed, and no overlay. */
    public static final Decoration PLAIN = new Decoration(Map.of(), Overlay.NONE, Map.of(), Optional.empty(), Map.of());

    /** @param drawn gives the element that is drawn for each element of the evaluated model, which may be a copy */
    public static Decoration of(
            Evaluation evaluation,
            Quantity<MatrixAnalysis> analysis,
            Overlay overlay,
            boolean showValues,
            UnaryOperator<EObject> drawn) {
        Map<Arc, Double> values = new HashMap<>();
        if (showValues || overlay == Overlay.SAMPLE_SIZE) {
            for (Arc arc : evaluation.model().getArcs()) {
                evaluation.rate(arc).ifPresent(rate -> values.put((Arc) drawn.apply(arc), rate));
            }
        }
        Map<EObject, String> actions = new HashMap<>();
        if (showValues) {
            evaluation.model().getActions().forEach(action -> actions.put(drawn.apply(action), action.getValue()));
        }
        Quantity<Map<EObject, Double>> found = overlay == Overlay.NONE
                ? Quantity.of(Map.of())
                : analysis.flatMap(results -> amounts(evaluation, results, overlay));
        Map<EObject, Double> amounts = new HashMap<>();
        found.optional().orElse(Map.of()).forEach((element, amount) -> amounts.put(drawn.apply(element), amount));
        return new Decoration(values, overlay, amounts, found.whyUndefined(), actions);
    }

    private static Quantity<Map<EObject, Double>> amounts(
            Evaluation evaluation, MatrixAnalysis analysis, Overlay overlay) {
        LifeCycle model = evaluation.model();
        Function<StageVector, Map<EObject, Double>> byStage =
                vector -> table(model.getStages(), stage -> vector.get(evaluation.numberOf(stage)));
        return switch (overlay) {
            case NONE -> Quantity.of(Map.of());
            case STABLE_STAGE -> analysis.eigen().stableStage().map(byStage);
            case REPRODUCTIVE_VALUE -> analysis.eigen().reproductiveValue().map(byStage);
            case GROUPS -> Quantity.of(byStage.apply(groupNumbers(analysis)));
            case CONTRIBUTION -> Quantity.undefined("no scenario is selected to compare with the model’s own rates");
            case SAMPLE_SIZE ->
                SampleSizes.of(model).isEmpty()
                        ? Quantity.undefined("no stage has a sample size")
                        : Quantity.of(table(model.getArcs(), Decoration::sampleSize));
            case ELASTICITY -> {
                Function<Arc, Double> ofArc =
                        arc -> Elasticities.ofArc(arc, evaluation, analysis).orElseThrow();
                yield analysis.eigen().elasticity().map(elasticity -> table(model.getArcs(), ofArc));
            }
        };
    }

    private static double sampleSize(Arc arc) {
        return SampleSizes.of(arc.getSource()).map(Sample::getSize).orElse(0.0);
    }

    private static <E extends EObject> Map<EObject, Double> table(List<E> elements, Function<E, Double> amount) {
        return elements.stream().collect(Collectors.toMap(element -> element, amount));
    }

    private static StageVector groupNumbers(MatrixAnalysis analysis) {
        double[] numbers = new double[analysis.stageCount()];
        List<Structure.Block> blocks = analysis.structure().blocks();
        for (int number = 0; number < blocks.size(); number++) {
            for (int stage : blocks.get(number).stages()) {
                numbers[stage] = number;
            }
        }
        return StageVector.of(numbers);
    }

    public boolean isPlain() {
        return overlay == Overlay.NONE && values.isEmpty();
    }

    public Optional<Double> amountOf(EObject element) {
        return Optional.ofNullable(amounts.get(element));
    }

    public double largestAmount() {
        return amounts.values().stream().mapToDouble(Math::abs).max().orElse(0);
    }

    /** What the overlay prints beside an arc that has an amount. */
    public String caption(Arc arc) {
        double amount = amounts.get(arc);
        if (overlay == Overlay.CONTRIBUTION) {
            return amount == 0 ? "0" : (amount > 0 ? "+" : "−") + Numbers.significant(Math.abs(amount), 2);
        }
        if (overlay != Overlay.SAMPLE_SIZE) {
            return Numbers.percent(amount, 2);
        }
        if (amount == 0) {
            return "no sample";
        }
        Sample sample = SampleSizes.of(arc.getSource()).orElse(null);
        if (sample == null || sample.getSize() != amount) {
            sample = LifeCycleFactory.eINSTANCE.createSample();
            sample.setSize(amount);
        }
        return SampleSizes.counts(arc, values.getOrDefault(arc, 0.0), sample);
    }

    public String valueOf(ManagementAction action) {
        return actions.getOrDefault(action, action.getValue());
    }

    /** The amount that the width of an arc shows. For a sample, it is the individuals that were seen to take the arc. */
    public Optional<Double> weightOf(Arc arc) {
        return amountOf(arc)
                .map(amount -> overlay == Overlay.SAMPLE_SIZE
                        ? amount * Math.min(1, values.getOrDefault(arc, 0.0))
                        : Math.abs(amount));
    }

    /** For an overlay whose amounts need more than one model. */
    public Decoration withAmounts(Quantity<Map<EObject, Double>> found) {
        return new Decoration(values, overlay, found.optional().orElse(Map.of()), found.whyUndefined(), actions);
    }
}
