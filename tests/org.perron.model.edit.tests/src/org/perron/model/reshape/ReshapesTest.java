package org.perron.model.reshape;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perron.testing.Checks.assertClose;
import static org.perron.testing.Checks.assertContains;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perron.analysis.eigen.Eigenanalysis;
import org.perron.model.edit.Rates;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.query.Elements;
import org.perron.model.scenario.ScenarioModel;
import org.perron.testing.Checks;
import org.perron.testing.Samples;

class ReshapesTest {
    private static final double LESLIE = 1.0615173516;
    private static final double SEALS = 1.4749446724;

    private static LifeCycle leslie() {
        return Samples.build("leslie", "fecundity=0 1.5 2", "survival=0.5 0.4");
    }

    private static double lambdaIn(LifeCycle model, String scenario) {
        LifeCycle copy = EcoreUtil.copy(model);
        ScenarioModel.apply(Elements.find(scenario, copy.getScenarios()).orElseThrow());
        return Samples.lambda(copy);
    }

    @Test
    void malesLeaveLambdaAloneAndHaveNoReproductiveValue() {
        LifeCycle model = Samples.follow("males", leslie(), "sons=2", "survival=0.5");
        Eigenanalysis eigen = Samples.analysis(model).eigen();
        assertClose(LESLIE, eigen.lambda(), 1e-10);
        assertArrayEquals(
                new double[3],
                Arrays.copyOfRange(eigen.reproductiveValue().orElseThrow().toArray(), 3, 6));
        assertClose(
                2 * eigen.stableStage().orElseThrow().get(0),
                eigen.stableStage().orElseThrow().get(3),
                1e-13);
        assertClose(0.25, Samples.analysis(model).rates().projection().get(4, 3), 0);
    }

    @Test
    void movementAfterReproductionIsAKroneckerProduct() {
        LifeCycle model = Samples.follow("regions", leslie(), "movement=.9 .2; .1 .8");
        assertClose(LESLIE, Samples.lambda(model), 1e-10);
        assertClose(
                2.0 / 3,
                Arrays.stream(
                                Samples.analysis(model)
                                        .eigen()
                                        .stableStage()
                                        .orElseThrow()
                                        .toArray(),
                                0,
                                3)
                        .sum(),
                1e-13);
        assertClose(0.9553656164, Samples.lambda(Samples.follow("regions", leslie(), "movement=.8 .2; .1 .7")), 1e-10);
    }

    @Test
    void regionsAndStagesCanHaveTheirOwnRates() {
        LifeCycle model =
                Samples.follow("regions", leslie(), "own-rates=true", "own-movement=true", "moving=class 1, class 3");
        Elements.find("s1_south", model.getParameters()).orElseThrow().setValue("0.25");
        Elements.find("d12_class_3", model.getParameters()).orElseThrow().setValue("0.5");
        assertClose(
                Checks.entries(
                                Samples.matrix(
                                        "0 1.35 1.8 0 .3 .4; .5 0 0 0 0 0; 0 .2 0 0 .08 0; 0 .15 .2 0 1.2 1.6; 0 0 0 .25 0 0; 0 .2 0 0 .32 0"))
                        .toArray(),
                Checks.entries(Samples.analysis(model).rates().projection()).toArray(),
                1e-15);
        assertEquals(Optional.empty(), Elements.find("s1", model.getParameters()));
    }

    @Test
    void additiveExchangeGoesOnTheDiagonals() {
        LifeCycle model =
                Samples.follow("regions", Samples.model("ab", "a>b .5", "b>b .3", "b=a 2 / n(b)"), "form=additive");
        assertClose(
                Checks.entries(Samples.matrix(".9 2 .2 0; .5 1.2 0 .2; .1 0 .8 2; 0 .1 .5 1.1"))
                        .toArray(),
                Checks.entries(Samples.analysis(model).rates().projection()).toArray(),
                1e-15);
        assertTrue(model.getArcs().stream().anyMatch(arc -> arc.getRate().equals("2 / n(south b)")));
    }

    @Test
    void unrollingTheOpenClassAndLumpingItAgainKeepsLambdaAndTheFormulas() {
        LifeCycle model = Samples.follow("unroll", Samples.example("seals"), "stage=adult", "ages=58");
        assertEquals(60, model.getStages().size());
        assertClose(SEALS, Samples.lambda(model), 1e-10);
        Samples.follow("lump", model, "from=adult 1");
        assertClose(SEALS, Samples.lambda(model), 1e-10);
        assertEquals(
                List.of("1.221", "2", "s", "s", "s0"),
                model.getArcs().stream().map(Arc::getRate).sorted().toList());
        assertClose(50, model.getStages().get(2).getInitialAbundance(), 1e-14);
    }

    @Test
    void lumpingKeepsLambdaWhereRatesDifferToo() {
        LifeCycle model = Samples.example("loggerhead");
        double before = Samples.lambda(model);
        assertClose(before, Samples.lambda(Samples.follow("lump", model, "from=5")), 1e-11);
        assertEquals("novice breeders+", model.getStages().get(4).getName());
    }

    @Test
    void droppingSparesMalesAndKeepsLambda() {
        LifeCycle whale = Samples.follow("drop", Samples.example("killer-whale"));
        assertEquals(3, whale.getStages().size());
        assertClose(1.02544132553035, Samples.lambda(whale), 1e-13);
        LifeCycle sexes = Samples.follow("males", leslie());
        assertThrows(InvalidInputException.class, () -> Samples.follow("drop", sexes));
    }

    @Test
    void teaselGrowsFasterWithoutItsSeedStage() {
        LifeCycle teasel = Samples.model(
                "abcdefg",
                "g=a 431",
                "a>b .748",
                "b>c .966",
                "a>d .008",
                "b>d .013",
                "c>d .010",
                "d>d .125",
                "a>e .070",
                "b>e .007",
                "d>e .125",
                "e>e .238",
                "a>f .002",
                "b>f .008",
                "d>f .038",
                "e>f .245",
                "f>f .167",
                "e>g .023",
                "f>g .750");
        Eigenanalysis eigen = Samples.analysis(teasel).eigen();
        assertClose(1.8841814886, eigen.lambda(), 1e-10);
        assertEquals(0.00108966, eigen.sensitivity().orElseThrow().get(0, 6), 5e-9);
        assertEquals(0.249255, eigen.elasticity().orElseThrow().get(0, 6), 5e-7);
        Samples.follow("remove", teasel, "stage=a");
        assertClose(
                Samples.numbers("322.388 0 3.448 30.17 0.862 0"),
                Samples.analysis(teasel)
                        .rates()
                        .reproduction()
                        .orElseThrow()
                        .transpose()
                        .row(5),
                1e-15);
        assertClose(2.3338840367, Samples.lambda(teasel), 1e-10);
        assertContains(
                assertThrows(InvalidInputException.class, () -> Samples.follow("remove", teasel, "stage=d"))
                        .getMessage(),
                "has a transition or a fertility to itself");
    }

    @Test
    void allSurvivalCanBeHalved() {
        assertClose(
                0.9147224550,
                Samples.lambda(Samples.follow("scale", Samples.example("seals"), "rates=survival", "factor=50%")),
                1e-10);
    }

    @ParameterizedTest
    @CsvSource({
        "males, sons=1",
        "regions, own-rates=true",
        "regions, own-rates=false",
        "unroll, ages=4",
        "scale, factor=1"
    })
    void scenariosFollow(String recipe, String input) {
        LifeCycle model = Samples.example("seals");
        Rates.setOverride(model.getScenarios().get(0), model.getArcs().get(4), "7");
        Rates.setOverride(model.getScenarios().get(0), model.getArcs().get(2), "0.1");
        double before = lambdaIn(model, "survival halved");
        assertClose(before, lambdaIn(Samples.follow(recipe, model, input, "stage=adult"), "survival halved"), 1e-12);
    }

    @Test
    void aStageThatAFormulaCountsIsNotRemoved() {
        LifeCycle model = Samples.model("abc", "a>b .5", "b>c .5", "b=a 3 / n(c)");
        assertContains(
                assertThrows(InvalidInputException.class, () -> Samples.follow("drop", model))
                        .getMessage(),
                "n(c)");
    }
}
