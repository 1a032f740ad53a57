package org.perron.model.reshape;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perron.model.edit.Rates;
import org.perron.model.lifecycle.Catastrophe;
import org.perron.model.lifecycle.CatastropheEffect;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.ManagementAction;
import org.perron.model.lifecycle.Sample;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.Stage;
import org.perron.model.lifecycle.StageEffect;
import org.perron.model.query.Elements;
import org.perron.model.query.Overrides;
import org.perron.model.scenario.Catastrophes;
import org.perron.model.text.Words;

/** What belongs to a stage besides its arcs: removals and releases, effects of catastrophes, and samples. */
final class StageElements {
    private StageElements() {}

    static List<ManagementAction> actions(Stage stage) {
        return Elements.modelOf(stage).getActions().stream()
                .filter(action -> action.getStage() == stage)
                .toList();
    }

    static List<CatastropheEffect> effects(Stage stage) {
        return Catastrophes.allEffects(Elements.modelOf(stage)).stream()
                .filter(effect -> effect instanceof StageEffect onStage && onStage.getStage() == stage)
                .toList();
    }

    /** The samples of the model itself, and those of each scenario. */
    static List<List<Sample>> sampleLists(LifeCycle model) {
        List<List<Sample>> lists = new ArrayList<>(List.of(model.getSamples()));
        model.getScenarios().forEach(scenario -> lists.add(scenario.getSamples()));
        return lists;
    }

    /** Copies each scenario's overrides of them too. */
    static void copyActions(Stage from, Stage to, UnaryOperator<String> rewrite) {
        LifeCycle model = Elements.modelOf(from);
        for (ManagementAction action : actions(from)) {
            ManagementAction copy = EcoreUtil.copy(action);
            copy.setStage(to);
            copy.setValue(rewrite.apply(action.getValue()));
            model.getActions().add(copy);
            for (Scenario scenario : model.getScenarios()) {
                Overrides.find(scenario, action)
                        .ifPresent(override ->
                                Rates.setOverride(scenario, copy, rewrite.apply(Overrides.formula(override))));
            }
        }
    }

    static void copyEffects(Stage from, Stage to) {
        for (CatastropheEffect effect : effects(from)) {
            StageEffect copy = (StageEffect) EcoreUtil.copy(effect);
            copy.setStage(to);
            ((Catastrophe) effect.eContainer()).getEffects().add(copy);
        }
    }

    /** Individuals that were seen to reach one stage count as reaching another, so that deleting the first does not turn them into deaths. */
    static void redirectOutcomes(Stage from, Stage to) {
        sampleLists(Elements.modelOf(from)).stream()
                .flatMap(List::stream)
                .flatMap(sample -> sample.getOutcomes().stream())
                .filter(outcome -> outcome.getFate() == from)
                .forEach(outcome -> outcome.setFate(to));
    }

    /** Sentences that name the actions, effects and samples that are deleted with these stages. */
    static List<String> lostWith(List<Stage> stages) {
        List<String> notes = new ArrayList<>();
        for (Stage stage : stages) {
            actions(stage)
                    .forEach(action -> notes.add("The " + Words.describe(action)
                            + " was deleted with its stage, from the model and from every plan."));
            effects(stage)
                    .forEach(effect -> notes.add("The effect of " + Catastrophes.name((Catastrophe) effect.eContainer())
                            + " on " + Catastrophes.target(effect) + " was deleted with its stage."));
        }
        notes.addAll(lostSamples(stages));
        return notes;
    }

    static List<String> lostSamples(List<Stage> stages) {
        List<Stage> sampled = stages.stream().filter(StageElements::isSampled).toList();
        return sampled.isEmpty()
                ? List.of()
                : List.of("The sample sizes of " + Words.names(sampled)
                        + " were deleted, so intervals and risks no longer include their sampling error.");
    }

    static boolean isSampled(Stage stage) {
        return sampleLists(Elements.modelOf(stage)).stream()
                .flatMap(List::stream)
                .anyMatch(sample -> sample.getStage() == stage);
    }
}
