package org.perron.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Rates;
import org.perron.model.file.Integrity;
import org.perron.model.input.InputValues;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.ActionOverride;
import org.perron.model.lifecycle.CatastropheEffect;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.lifecycle.Stage;
import org.perron.model.lifecycle.StageEffect;
import org.perron.model.lifecycle.ValueOverride;
import org.perron.model.query.Elements;
import org.perron.model.recipe.internal.RegisteredRecipe;
import org.perron.model.scenario.Catastrophes;
import org.perron.model.scenario.Distributions;
import org.perron.model.scenario.VariationText;
import org.perron.model.scenario.Variations;
import org.perron.model.text.Words;
import org.perron.study.Settings;
import org.perron.study.Studies;
import org.perron.testing.Samples;

/** Every reshape against every kind of element. */
class ReshapePropertiesTest {
    private static final int SEEDS = 24;

    /** The answers to try for each reshape. */
    private static final Map<String, List<String>> ANSWERS = Map.of(
            "regions", List.of("", "own-rates=true", "form=additive"),
            "lump", List.of("from=c"),
            "merge", List.of("stages=a,b", "stages=b,c"),
            "remove", List.of("stage=b"),
            "unroll", List.of("stage=c|ages=3", "stage=d|ages=2"));

    private static InputValues answers(String text) {
        return text.isEmpty() ? Samples.values() : Samples.values(text.split("\\|"));
    }

    @Test
    void eachReshapeKeepsOrNamesEveryElement() {
        Set<String> neverApplied =
                RegisteredRecipe.reshapes().stream().map(RegisteredRecipe::id).collect(Collectors.toSet());
        for (long seed = 1; seed <= SEEDS; seed++) {
            for (RegisteredRecipe reshape : RegisteredRecipe.reshapes()) {
                for (String answers : ANSWERS.getOrDefault(reshape.id(), List.of(""))) {
                    if (appliesAndAccountsForAll(reshape, answers, seed)) {
                        neverApplied.remove(reshape.id());
                    }
                }
            }
        }
        // One takes no formulas and the other needs data. Each has tests of its own.
        assertEquals(Set.of("vital-rates", "fit-captures"), neverApplied);
    }

    private static boolean appliesAndAccountsForAll(RegisteredRecipe reshape, String answers, long seed) {
        LifeCycle before = RandomViabilityModel.of(seed);
        LifeCycle after = EcoreUtil.copy(before);
        String notes;
        try {
            notes = String.join(" ", reshape.follow(after, answers(answers)));
        } catch (InvalidInputException refused) {
            return false;
        }
        String where = reshape.id() + " " + answers + ", seed " + seed + ": ";
        assertEquals(Optional.empty(), Integrity.firstFault(after), where);
        Map<String, String> lost = new TreeMap<>();
        elements(before).forEach((element, mention) -> {
            if (!elements(after).containsKey(element) && !notes.contains(mention)) {
                lost.put(element, mention);
            }
        });
        assertEquals(Map.of(), lost, where + notes);
        assertTrue(EcoreUtil.equals(before.getSimulation(), after.getSimulation()), where);
        assertEquals(
                Optional.empty(),
                Studies.of(after)
                        .run(
                                "plans",
                                Settings.DEFAULTS
                                        .with("runs", 2)
                                        .with("uncertainty", 0)
                                        .with("demographic", false))
                        .whyUndefined(),
                where);
        return true;
    }

    /** Each element in a form that reshaping keeps, with what a note must say if it is dropped. */
    private static Map<String, String> elements(LifeCycle model) {
        Map<String, String> elements = new HashMap<>();
        for (Scenario scenario : model.getScenarios()) {
            elements.put(scenario.getName() + " " + scenario.getRole(), Words.quoted(scenario));
            for (ValueOverride override : scenario.getOverrides()) {
                if (override instanceof ActionOverride ofAction) {
                    putForStage(
                            elements,
                            scenario.getName() + " " + ofAction.getAction().getKind(),
                            ofAction.getAction().getStage(),
                            Words.describe(ofAction.getAction()));
                } else {
                    elements.put(
                            scenario.getName() + " changes rates, relative " + override.isRelative(),
                            Words.quoted(scenario));
                }
            }
        }
        model.getActions()
                .forEach(action -> putForStage(
                        elements,
                        action.getKind() + " " + action.getValue().isBlank(),
                        action.getStage(),
                        Words.describe(action)));
        model.getSamples().forEach(sample -> putForStage(elements, "sample", sample.getStage(), "The sample sizes of"));
        for (CatastropheEffect effect : Catastrophes.allEffects(model)) {
            if (effect instanceof StageEffect onStage) {
                putForStage(elements, "effect " + effect.getFactor(), onStage.getStage(), Catastrophes.target(effect));
            } else {
                elements.put(
                        "effect " + effect.getFactor() + " " + stem(Catastrophes.target(effect)),
                        Catastrophes.target(effect));
            }
        }
        Variations.varied(model)
                .forEach(parameter -> elements.put(
                        "variation " + stem(parameter.getName()) + " " + VariationText.of(parameter),
                        Words.quoted(parameter)));
        Distributions.uncertain(model)
                .forEach(
                        parameter -> elements.put("uncertainty " + stem(parameter.getName()), Words.quoted(parameter)));
        model.getCorrelations().forEach(pair -> elements.put("correlation " + pair.getCoefficient(), "correlation"));
        model.getEnvironments()
                .forEach(environment -> elements.put(environment.eClass().getName(), "The sequence of years is"));
        if (Elements.hasCeiling(model)) {
            elements.put("ceiling", "carrying capacity");
        }
        return elements;
    }

    /** Once for each original stage that a name such as "north c", "c 2" or "a + b" comes from. */
    private static void putForStage(Map<String, String> elements, String what, Stage stage, String mention) {
        String name = stage.getName().equals("c+") ? "c d" : stage.getName();
        Pattern.compile("\\b[a-d]\\b")
                .matcher(name)
                .results()
                .forEach(letter -> elements.put(what + " of " + letter.group(), mention));
    }

    private static String stem(String parameter) {
        return parameter.replaceFirst("_(north|south)$", "");
    }

    /** Regions that lose nobody on the way, and males, leave λ as it is. */
    @ParameterizedTest
    @CsvSource({"regions, ''", "regions, own-rates=true", "males, ''", "scale, factor=1"})
    void eachPlanStillAppliesInEachYear(String reshape, String answers) {
        for (long seed = 1; seed <= SEEDS; seed++) {
            LifeCycle before = RandomViabilityModel.of(seed);
            LifeCycle after = EcoreUtil.copy(before);
            Samples.follow(reshape, after, answers.isEmpty() ? new String[0] : new String[] {answers});
            for (String plan : List.of("fence", "shelter")) {
                assertEquals(lambda(before, plan, "dry"), lambda(after, plan, "dry"), 1e-9, plan + ", seed " + seed);
            }
        }
    }

    @Test
    void vitalRatesLeaveAPlanItsOwnArcs() {
        LifeCycle model = Samples.model("ab", "a>a 0.2", "a>b 0.4", "b>b 0.7", "b=a 1");
        Rates.setOverride(
                Edits.addScenario(model, "dry", ScenarioRole.YEAR),
                model.getArcs().get(0),
                "0.1");
        Rates.setFormula(
                Optional.of(Edits.addScenario(model, "fence", ScenarioRole.PLAN)),
                model.getArcs().get(1),
                "× 1.5");
        Samples.follow("vital-rates", model);
        // The larger root of (λ − 0.1)(λ − 0.7) = 0.6.
        assertEquals(0.4 + Math.sqrt(0.69), lambda(model, "fence", "dry"), 1e-12);
    }

    private static double lambda(LifeCycle model, String plan, String year) {
        return Studies.of(Studies.of(model).withScenario(plan).model())
                .withScenario(year)
                .growthRate()
                .orElseThrow();
    }
}
