package org.perron.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perron.testing.Checks.assertClose;
import static org.perron.testing.Checks.assertContains;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perron.analysis.matrix.Detail;
import org.perron.model.build.AgeClasses;
import org.perron.model.build.LifeTable;
import org.perron.model.build.Timing;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Rates;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Census;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Role;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.lifecycle.Stage;
import org.perron.testing.Samples;
import org.perron.validation.engine.Validation;

class RulesTest {
    private static LifeCycle model(String stages, String arcs) {
        return Samples.model(stages, arcs.isBlank() ? new String[0] : arcs.split(" *; *"));
    }

    private static Validation validation(LifeCycle model) {
        Evaluation evaluation = Evaluation.of(model);
        return Validation.of(evaluation, evaluation.analyse(Detail.DEFAULT));
    }

    private static String rules(LifeCycle model) {
        return validation(model).findings().stream()
                .map(finding -> finding.rule().id())
                .collect(Collectors.joining(" "));
    }

    private static Finding first(String rule, LifeCycle model) {
        return validation(model).findings().stream()
                .filter(finding -> finding.rule().id().equals(rule))
                .findFirst()
                .orElseThrow();
    }

    private static void fix(Finding finding, LifeCycle model) {
        finding.remark()
                .fix()
                .orElseThrow()
                .change()
                .accept(model, finding.remark().elements());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ab   | a>b .5; b>b .5; b=a 2                        | ''
            a    | a>a .5; a=a 1                                | ''
            abc  | a>a .1; a>b .2; a>c .7; b=a 1; c=a 1         | ''
            ''   | ''                                           | empty-model
            aa   | ''                                           | duplicate-name
            ab   | a>b 2 *; b=a                                 | bad-formula bad-formula
            ab   | a>b s * s; b=a n(c)                          | unknown-name unknown-name
            ab   | a>b -.5; b=a 1/0                             | invalid-rate invalid-rate
            ab   | a>b .5; b=a 2                                | imprimitive
            abc  | a>b .5; b>b .5; b=a 2; b>c .2; c>c .5        | post-reproductive
            abc  | a>b .5; b=a 3; b>c .9                        | imprimitive post-reproductive
            abm  | a>b .5; b>b .5; b=a 2; b=m 2; m>m .5         | reducible non-ergodic
            abc  | a>b .5; b>c .5; c>c .5; c=b 2                | reducible unreachable-stage
            abcd | a>b .5; b>b .5; b=a 2; c>d .5; d>d .5; d=c 2 | reducible non-ergodic
            ab   | a>a .6; a>b .5; b=a 2                        | survival-exceeds-one
            ab   | a>b .5; b>b 1; b=a 2                         | immortal-stage
            abc  | a>b .5; b>c 1; c>b 1; b=a 1; c=a 1           | immortal-stage
            ab   | a>b .5; b>a .2; b>b .5; b=a 0                | no-reproduction
            ab   | a>b 0; b>b .5; b=a 2                         | reducible unreachable-stage non-ergodic
            """)
    void eachRuleFiresWhenItShouldAndOnlyThen(String stages, String arcs, String expected) {
        assertEquals(expected, rules(model(stages, arcs)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            abm  | a>b .5; b>b .5; b=a 2; b=m 2           | reducible            | group 1 is “a” and “b”; each remaining
            abm  | a>b .5; b>b .5; b=a 2; b=m 2           | non-ergodic          | starts only in “m”
            abcd | a>b .5; b>c .5; c>d .5; b=a 2; d=a 6   | imprimitive          | a multiple of 2 steps (the shortest lengths are 2 and 4)
            abc  | a>b .5; a=a .1; b=a .1; b>c .2; c>c .9 | post-reproductive    | λ = 0.9000 reflects only their survival
            ab   | a>a .6; a>b .5; b=a 2                  | survival-exceeds-one | out of “a” add up to 1.1
            ab   | a>b 2 * (1; b=a 2                      | bad-formula          | from “a” to “b”, “2 * (1”, cannot be read: a closing bracket is missing, at character 7
            """)
    void messagesUseTheUsersNames(String stages, String arcs, String rule, String words) {
        assertContains(first(rule, model(stages, arcs)).message(), words);
    }

    @ParameterizedTest
    @CsvSource({
        "teasel, ''",
        "seals, ''",
        "loggerhead, ''",
        "killer-whale, post-reproductive",
        "imprimitive, imprimitive"
    })
    void examplesHaveOnlyTheFindingsThatTheyTeach(String name, String expected) {
        assertEquals(expected, rules(Samples.example(name)));
    }

    @Test
    void onlyErrorsAreErrors() {
        assertTrue(validation(model("a", "a>a -1")).hasErrors());
        assertFalse(validation(model("ab", "a>a 1.5")).hasErrors());
    }

    /** [0 8; 0.5 0] has λ = 2, w = (4, 1)/5 and v = (1, 4). */
    @Test
    void aRuleCanReadTheEigenanalysis() {
        LifeCycle model = model("ab", "a>b .5; b=a 8");
        model.setName("eigen");
        assertEquals("2.000 0.800 4.000", first("outside", model).message());
    }

    @Test
    void aCircleIsReportedOnceAndNotWhatDependsOnIt() {
        LifeCycle model = model("a", "a=a r");
        Edits.addParameter(model, "r", "p");
        Edits.addParameter(model, "p", "q + 1");
        Edits.addParameter(model, "q", "p / 2");
        assertEquals("circular-parameter", rules(model));
        assertEquals(
                model.getParameters().subList(1, 3),
                first("circular-parameter", model).remark().elements());
    }

    @Test
    void aParameterCannotHideTheTime() {
        LifeCycle model = model("a", "a=a t");
        Edits.addParameter(model, "t", "2");
        assertEquals("duplicate-name", rules(model));
    }

    @Test
    void fixesCureTheirFindings() {
        LifeCycle model = model("aaa", "a=a s");
        fix(first("duplicate-name", model), model);
        fix(first("unknown-name", model), model);
        assertEquals(
                List.of("a", "a 2", "a 3"),
                model.getStages().stream().map(Stage::getName).toList());
        assertContains(first("bad-formula", model).message(), "parameter “s” is empty");
    }

    @Test
    void aRuleFromOutsideUsesTheSameDoor() {
        Finding finding = first("outside", model("a", "a=a 6 * 7"));
        assertEquals(
                new RuleDescriptor(
                        "outside", Severity.ADVICE, "A rule from outside", "It speaks only of stages that ask for it."),
                finding.rule());
        assertEquals("a", finding.stages().get(0).getName());
    }

    @Test
    void aRuleThatFailsIsAFindingAndStopsNothing() {
        LifeCycle model = model("a", "a=a 2");
        model.setName("crash");
        assertContains(first("rule-failed", model).message(), "“outside”", "a slip");
        assertFalse(validation(model).hasErrors());
    }

    private static LifeCycle withRoles(Census census, String arcs) {
        LifeCycle model = model("ab", arcs);
        model.setCensus(census);
        Edits.addParameter(model, "sj", "0.4").setRole(Role.SURVIVAL);
        Edits.addParameter(model, "sa", "0.8").setRole(Role.SURVIVAL);
        Edits.addParameter(model, "b", "1.5").setRole(Role.FECUNDITY);
        return model;
    }

    @Test
    void aFertilityWithoutSurvivalGetsThatOfTheParentsOrTheNewborns() {
        String arcs = "a>b sj; b>b sa; b=a b";
        assertEquals("", rules(withRoles(Census.UNSPECIFIED, arcs)));
        assertEquals("", rules(withRoles(Census.PRE_BREEDING, "a>b sj; b>b sa; b=a 1.5")));
        LifeCycle before = withRoles(Census.PRE_BREEDING, arcs);
        assertEquals("fertility-omits-survival", rules(before));
        fix(first("fertility-omits-survival", before), before);
        assertEquals("newborn_survival * b", before.getArcs().get(2).getRate());
        before.getParameters().get(3).setValue("0.5");
        assertEquals("", rules(before));

        LifeCycle after = withRoles(Census.POST_BREEDING, arcs);
        assertEquals("fertility-omits-survival delayed-reproduction", rules(after));
        fix(first("fertility-omits-survival", after), after);
        fix(first("delayed-reproduction", after), after);
        assertEquals(
                List.of("sj", "sa", "sa * b", "sj * b"),
                after.getArcs().stream().map(Arc::getRate).toList());
        assertEquals("", rules(after));
        // Counted before breeding, the same animals are one class with λ = sa + sj b.
        assertClose(0.8 + 0.4 * 1.5, Samples.lambda(after), 1e-14);
    }

    @Test
    void delayedReproductionIsMendedInPlainNumbersToo() {
        LifeCycle model = withRoles(Census.POST_BREEDING, "a>b 0.4; b>b 0.8; b=a 1.2");
        fix(first("delayed-reproduction", model), model);
        assertClose(1.4, Samples.lambda(model), 1e-14);
        assertEquals("", rules(withRoles(Census.POST_BREEDING, "a>b 0.4; b>b 0.8; b=a 1.2; a=a 0")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a>a 0.45; a>b 0.15", "a>b 0.6", "a>a s * (1 - g); a>b s * g"})
    void aStageDurationIsMendedToTheLambdaOfItsAges(String arcs) {
        LifeCycle model = model("ab", arcs + "; b>b 0.8; b=a 3");
        Edits.addParameter(model, "s", "0.6").setRole(Role.SURVIVAL);
        Edits.addParameter(model, "g", "1 / 4").setRole(Role.GROWTH);
        model.getStages().get(0).setDuration(4);
        assertEquals("stage-duration", rules(model));
        assertContains(first("stage-duration", model).message(), "“a” lasts 4 steps", "too soon");
        fix(first("stage-duration", model), model);
        assertEquals("", rules(model));
        assertClose(
                Samples.lambda(model("abcde", "a>b .6; b>c .6; c>d .6; d>e .6; e>e .8; e=a 3")),
                Samples.lambda(model),
                1e-11);
    }

    @Test
    void whatTheBuildersMakeBreaksNoRuleOfConstruction() {
        List<LifeCycle> models = new ArrayList<>();
        Samples.builders()
                .forEach(builder -> models.add(Samples.build(builder.id(), "recruitment=nest = 0.6; chick = 50%")));
        models.add(Samples.build("durations", "unrolled=true", "recruitment=0.5"));
        models.add(Samples.build("durations", "durations=1 7.5", "survival=1 0.3 0.99"));
        List<Timing> timings = List.of(
                Timing.PRE_BREEDING,
                Timing.POST_BREEDING,
                new Timing.Pulse(0.3, Timing.Interpolation.GEOMETRIC),
                new Timing.Flow(Timing.Average.ARITHMETIC, Timing.Interpolation.LINEAR));
        for (Timing timing : timings) {
            for (List<Double> maternity : List.of(List.of(0.0, 0.0, 3.0), List.of(0.0, 2.0), List.of(1.0, 0.0, 1.0))) {
                for (boolean open : List.of(true, false)) {
                    LifeCycle model = Samples.model("");
                    AgeClasses.build(
                            model,
                            new LifeTable(1, List.of(0.5, 0.8, 0.8).subList(0, maternity.size()), maternity),
                            timing,
                            open);
                    models.add(model);
                }
            }
        }
        models.forEach(model -> assertFalse(
                rules(model).matches(".*(fertility-omits|delayed|duration|failed|unknown).*"),
                () -> rules(model) + " in " + model));
    }

    @Test
    void additiveExchangeIsSeenToRaiseSurvivalAboveOne() {
        assertContains(
                rules(Samples.follow("regions", Samples.build("leslie"), "form=additive")), "survival-exceeds-one");
    }

    @Test
    void aFaultyScenarioIsAWarningAndAFaultyModelIsNotBlamedOnIt() {
        LifeCycle model = model("a", "a>a .5; a=a 1");
        Rates.setOverride(
                Edits.addScenario(model, "dry", ScenarioRole.UNSPECIFIED),
                model.getArcs().get(1),
                "-1");
        assertEquals("faulty-scenario", rules(model));
        assertContains(first("faulty-scenario", model).message(), "In the scenario “dry”");
        model.getArcs().get(0).setRate("-1");
        assertEquals("invalid-rate", rules(model));
    }

    @Test
    void scenariosBeyondTheLimitAreNotCheckedAndSaySo() {
        LifeCycle model = model("a", "a>a .5; a=a 1");
        IntStream.range(0, 1000).forEach(year -> Edits.addScenario(model, "year " + year, ScenarioRole.UNSPECIFIED));
        assertEquals("", rules(model));
        Edits.addScenario(model, "one more", ScenarioRole.UNSPECIFIED);
        assertContains(first("faulty-scenario", model).message(), "not checked", "1,000 scenarios at once, but 1,001");
    }
}
