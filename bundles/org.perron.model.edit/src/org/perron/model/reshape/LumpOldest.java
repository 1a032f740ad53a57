package org.perron.model.reshape;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.analysis.matrix.StageVector;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Rates;
import org.perron.model.edit.SampleEdits;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.formula.Algebra;
import org.perron.model.formula.Formula;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.ManagementAction;
import org.perron.model.lifecycle.Sample;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.rates.ArcKind;
import org.perron.model.recipe.Recipe;
import org.perron.model.recipe.internal.RecipeInputs;
import org.perron.model.text.Numbers;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;

/** Merges the last stages of a group into one. Weighting them by their stable shares keeps λ, whatever their rates. */
public final class LumpOldest implements Recipe {
    private static final Input<String> FROM = Input.text(
                    "from",
                    "From stage",
                    "The first stage to merge. It is merged with all later stages in its group.",
                    "")
            .as(Input.Style.STAGE);
    private static final int DIGITS = 12;

    @Override
    public List<Input<?>> inputs() {
        return List.of(FROM);
    }

    @Override
    public List<String> apply(LifeCycle model, InputValues values) {
        Stage first = RecipeInputs.stage(FROM, values, model);
        List<Stage> old = model.getStages().stream()
                .dropWhile(stage -> stage != first)
                .filter(stage -> stage.getGroup().equals(first.getGroup()))
                .toList();
        if (old.size() < 2) {
            throw FROM.invalid("no stage comes after " + Words.quoted(first));
        }
        return merge(model, old, Words.name(first).replaceFirst("(?<=[0-9])–[0-9.]+$", "") + "+");
    }

    /** The new stage takes the place of the first of the old. */
    static List<String> merge(LifeCycle model, List<Stage> old, String name) {
        Stage first = old.get(0);
        old.forEach(Stages::requireUnnamedInFormulas);
        requireAlike(old);
        Map<Stage, Double> weights = weights(model, old);
        List<Arc> arcs = model.getArcs().stream()
                .filter(arc -> old.contains(arc.getSource()) || old.contains(arc.getTarget()))
                .toList();
        Stage lumped = Stages.copy(first, name);
        lumped.unsetDuration();
        lumped.setInitialAbundance(
                old.stream().mapToDouble(Stage::getInitialAbundance).sum());
        model.getStages().move(model.getStages().indexOf(first), lumped);
        UnaryOperator<Stage> merged = stage -> old.contains(stage) ? lumped : stage;
        Map<List<Object>, List<Arc>> alike = new LinkedHashMap<>();
        for (Arc arc : arcs) {
            List<Object> key = List.of(ArcKind.of(arc), merged.apply(arc.getSource()), merged.apply(arc.getTarget()));
            alike.computeIfAbsent(key, any -> new ArrayList<>()).add(arc);
        }
        for (List<Arc> group : alike.values()) {
            Arc arc = group.get(0);
            Stage source = merged.apply(arc.getSource());
            Stage target = merged.apply(arc.getTarget());
            Rates.derive(ArcKind.of(arc), source, target, rates -> weighted(group, weights, rates));
        }
        List<String> notes = new ArrayList<>(List.of("Rates that differed among the merged classes were averaged,"
                + " with the current stable stage distribution as weights."));
        if (old.stream().anyMatch(stage -> stage.isCounted() != first.isCounted())) {
            notes.add("Only some of the merged stages were included in the population size. The new stage "
                    + (first.isCounted() ? "is included." : "is not included."));
        }
        notes.addAll(mergeSamples(old, lumped));
        StageElements.copyEffects(first, lumped);
        Edits.delete(old);
        return notes;
    }

    /** A removal, or a catastrophe that affects only some of the stages, cannot be expressed for the merged stage. */
    private static void requireAlike(List<Stage> old) {
        for (Stage stage : old) {
            List<ManagementAction> actions = StageElements.actions(stage);
            if (!actions.isEmpty()) {
                throw new InvalidInputException("the " + Words.describe(actions.get(0))
                        + " cannot be carried over to the merged stage. Delete it first");
            }
            if (!catastropheFactors(stage).equals(catastropheFactors(old.get(0)))) {
                throw new InvalidInputException("a catastrophe affects " + Words.quoted(old.get(0)) + " and "
                        + Words.quoted(stage) + " differently. First give it the same effect on both stages");
            }
        }
    }

    private static Set<List<Object>> catastropheFactors(Stage stage) {
        return StageElements.effects(stage).stream()
                .map(effect -> List.<Object>of(effect.eContainer(), effect.getRates(), effect.getFactor()))
                .collect(Collectors.toSet());
    }

    private static List<String> mergeSamples(List<Stage> old, Stage lumped) {
        old.forEach(stage -> StageElements.redirectOutcomes(stage, lumped));
        if (!old.stream().allMatch(StageElements::isSampled)) {
            return StageElements.lostSamples(old);
        }
        for (List<Sample> samples : StageElements.sampleLists(Elements.modelOf(lumped))) {
            List<Sample> parts = samples.stream()
                    .filter(sample -> old.contains(sample.getStage()))
                    .toList();
            if (!parts.isEmpty()) {
                Sample merged = SampleEdits.sample(
                        lumped, parts.stream().mapToDouble(Sample::getSize).sum());
                merged.setPriorWeight(
                        parts.stream().mapToDouble(Sample::getPriorWeight).sum());
                samples.add(merged);
            }
        }
        return List.of(
                "The sample size of the merged stage is the sum of the sample sizes of " + Words.names(old) + ".");
    }

    private static Map<Stage, Double> weights(LifeCycle model, List<Stage> old) {
        Evaluation evaluation = Evaluation.of(model);
        StageVector stable = MatrixAnalysis.of(evaluation.vitalRates().orElseThrow())
                .eigen()
                .stableStage()
                .fold(shares -> shares, reason -> {
                    throw new InvalidInputException(
                            "merging needs the stable stage distribution, which is undefined because " + reason);
                });
        double total = old.stream()
                .mapToDouble(stage -> stable.get(evaluation.numberOf(stage)))
                .sum();
        return old.stream()
                .collect(Collectors.toMap(
                        stage -> stage,
                        stage -> total == 0 ? 1.0 / old.size() : stable.get(evaluation.numberOf(stage)) / total));
    }

    /** Equal formulas share one term, so classes with the same rate give just that rate. */
    private static String weighted(List<Arc> arcs, Map<Stage, Double> weights, Function<Arc, String> rates) {
        Map<String, Double> terms = new LinkedHashMap<>();
        arcs.forEach(arc -> terms.merge(rates.apply(arc), weights.getOrDefault(arc.getSource(), 1.0), Double::sum));
        if (terms.size() > 1 && terms.keySet().stream().allMatch(Formula::isNumber)) {
            return Numbers.significant(
                    terms.entrySet().stream()
                            .mapToDouble(term -> term.getValue()
                                    * TypedInput.number(term.getKey()).orElseThrow())
                            .sum(),
                    DIGITS);
        }
        return Algebra.sum(terms.entrySet().stream()
                .map(term -> Algebra.product(Numbers.significant(term.getValue(), DIGITS), term.getKey()))
                .toList());
    }
}
