package org.perron.model.build;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.perron.testing.Checks.assertClose;
import static org.perron.testing.Checks.assertContains;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perron.analysis.eigen.Eigenanalysis;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.structure.Structure;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.input.InputValues;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.query.Elements;
import org.perron.testing.Checks;
import org.perron.testing.Samples;

class BuildersTest {
    private static final LifeTable TEXTBOOK =
            new LifeTable(1, List.of(0.8, 0.625, 0.2, 0.0), List.of(0.0, 2.0, 6.0, 3.0));

    private static LifeCycle ages(LifeTable table, Timing timing, boolean open) {
        LifeCycle model = Samples.model("");
        AgeClasses.build(model, table, timing, open);
        return model;
    }

    private static void assertMatrix(String expected, LifeCycle model, double tolerance) {
        assertArrayEquals(
                Checks.entries(Samples.matrix(expected)).toArray(),
                Checks.entries(Samples.analysis(model).rates().projection()).toArray(),
                tolerance);
    }

    @Test
    void bothPulseCensusesGiveOneLambda() {
        LifeCycle after = ages(TEXTBOOK, Timing.POST_BREEDING, false);
        LifeCycle before = ages(TEXTBOOK, Timing.PRE_BREEDING, false);
        assertMatrix("0 1.25 1.2 0; .8 0 0 0; 0 .625 0 0; 0 0 .2 0", after, 1e-15);
        assertMatrix("0 1.6 4.8; .625 0 0; 0 .2 0", before, 1e-15);
        assertClose(1.2211966862, Samples.lambda(after), 1e-10);
        assertClose(1.2211966862, Samples.lambda(before), 1e-10);
        // The survival of one census with the fertility of the other.
        assertEquals(
                1.673,
                Structure.of(Samples.matrix("0 1.6 4.8 2.4; .8 0 0 0; 0 .625 0 0; 0 0 .2 0"))
                        .growthRate(),
                5e-4);
    }

    @Test
    void birthFlowHasEachOfItsAverages() {
        LifeCycle usual =
                ages(TEXTBOOK, new Timing.Flow(Timing.Average.SURVIVORSHIP, Timing.Interpolation.LINEAR), false);
        assertMatrix(".65 2.1461538 2.925 1.35; .7222222 0 0 0; 0 .4615385 0 0; 0 0 .1666667 0", usual, 5e-8);
        assertClose(1.8136309454, Samples.lambda(usual), 1e-10);
        Matrix geometric = Samples.analysis(ages(
                        TEXTBOOK, new Timing.Flow(Timing.Average.GEOMETRIC, Timing.Interpolation.GEOMETRIC), false))
                .rates()
                .projection();
        assertClose(Math.sqrt(0.1 / 0.8), geometric.get(2, 1), 1e-15);
        assertClose(Math.sqrt(0.8) * Math.sqrt(0.5) * 2 / 2, geometric.get(0, 0), 1e-15);
        Matrix arithmetic = Samples.analysis(
                        ages(TEXTBOOK, new Timing.Flow(Timing.Average.ARITHMETIC, Timing.Interpolation.LINEAR), false))
                .rates()
                .projection();
        assertClose(
                Samples.numbers("0.7125 0.4125 0.1"),
                IntStream.range(0, 3)
                        .mapToDouble(age -> arithmetic.get(age + 1, age))
                        .toArray(),
                1e-15);
    }

    @Test
    void aPulseFractionInterpolatesSurvivorship() {
        Matrix matrix = Samples.analysis(ages(TEXTBOOK, new Timing.Pulse(0.25, Timing.Interpolation.LINEAR), false))
                .rates()
                .projection();
        double[] alive = {0.95, 0.725, 0.4, 0.075};
        assertClose(alive[2] / alive[1], matrix.get(2, 1), 1e-15);
        assertClose(alive[0] * Math.pow(alive[3] / alive[2], 0.75) * 6, matrix.get(0, 2), 1e-15);
    }

    @Test
    void anOpenClassIsTheTableContinued() {
        LifeTable table = new LifeTable(1, List.of(0.5, 0.7, 0.8), List.of(0.0, 1.0, 2.0));
        LifeTable continued = new LifeTable(
                1,
                IntStream.range(0, 120)
                        .mapToObj(age -> table.survival().get(Math.min(age, 2)))
                        .toList(),
                IntStream.range(0, 120)
                        .mapToObj(age -> table.maternity().get(Math.min(age, 2)))
                        .toList());
        for (Timing timing : List.of(
                Timing.PRE_BREEDING,
                Timing.POST_BREEDING,
                new Timing.Pulse(0.5, Timing.Interpolation.GEOMETRIC),
                new Timing.Flow(Timing.Average.SURVIVORSHIP, Timing.Interpolation.LINEAR))) {
            LifeCycle open = ages(table, timing, true);
            assertEquals(3, open.getStages().size());
            assertClose(Samples.lambda(ages(continued, timing, false)), Samples.lambda(open), 1e-13);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 0.1601828", "0.1, 0.1601018"})
    void continuousRatesApproachLotka(double step, double rate) {
        LifeCycle model =
                Samples.build("continuous", "mortality=0.1", "maternity=0.5", "from=2", "to=10", "step=" + step);
        assertEquals(rate, Math.log(Samples.lambda(model)) / step, 5e-8);
        assertContains(model.getDescription(), "Lotka’s r is 0.160101 per year");
    }

    @Test
    void aTableOfRatesIsTheSameAsItsFormula() {
        assertClose(
                Samples.lambda(Samples.build("continuous", "mortality=0.05 + 0.02 * a", "maternity=min(a, 4) / 4")),
                Samples.lambda(Samples.build("continuous", "mortality=0: 0.05; 10: 0.25", "maternity=0\t0\n4\t1")),
                1e-12);
    }

    @Test
    void leslieTakesARecruitmentOfSeveralRates() {
        LifeCycle model = Samples.build(
                "leslie", "fecundity=0, 6, 8", "survival=0,5 0,4", "recruitment=nest survival = 0,5; chick = 50%");
        assertClose(1.0615173516, Samples.lambda(model), 1e-10);
        assertEquals("m2 * nest_survival * chick", model.getArcs().get(2).getRate());
        assertClose(
                1.4749446724,
                Samples.lambda(Samples.build("leslie", "fecundity=0,1.221,2", "survival=.597 .808 .808")),
                1e-10);
    }

    @Test
    void growthHasTheSensitivityOfTheTextbook() {
        LifeCycle model = Samples.build("size", "survival=0.5 0.7 0.9", "growth=0.3 0.2", "fecundity=0 1 3");
        assertMatrix(".35 1 3; .15 .56 0; 0 .14 .9", model, 1e-15);
        Eigenanalysis eigen = Samples.analysis(model).eigen();
        StageVector w = eigen.stableStage().orElseThrow();
        StageVector v = eigen.reproductiveValue().orElseThrow();
        assertClose(
                0.7 * w.get(1) * (v.get(2) - v.get(1)) / v.dot(w.toArray()),
                Evaluation.of(model)
                        .sensitivities(eigen.sensitivityByEntry().orElseThrow())
                        .apply(Elements.find("g2", model.getParameters()).orElseThrow())
                        .orElseThrow(),
                1e-13);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0 0 1", "0 0.1 0.01", "0 0 500"})
    void fixedDurationsHaveTheLambdaOfTheirAges(String fecundity) {
        LifeCycle unrolled = Samples.build("durations", "fecundity=" + fecundity, "unrolled=true");
        assertEquals(8, unrolled.getStages().size());
        assertClose(
                Samples.lambda(unrolled), Samples.lambda(Samples.build("durations", "fecundity=" + fecundity)), 1e-11);
    }

    @Test
    void theInsectAndThePerennialsHaveTheirArcs() {
        assertMatrix(
                "0 0 0 4; 1 17/24 0 3; 0 5/24 0 0; 0 2/24 1 1",
                Samples.build("insect", "survival=1 1 1 1", "eggs=7"),
                1e-15);
        assertMatrix("0 0 8.4; .3 .525 .4; 0 .175 0", Samples.build("monocarpic"), 1e-14);
        assertMatrix("0 0 8.4; .3 .525 .4; 0 .175 .5", Samples.build("polycarpic"), 1e-14);
        assertContains(Samples.build("insect").getSource(), "illustrative");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            leslie     | survival=0.5           | Survival: it has 1 number, but needs 2 or 3.
            leslie     | survival=0.5 1.2       | Survival: “1.2” is not a probability from 0 to 1.
            size       | stages=a, a            | Stages: a name is used twice.
            insect     | egg-days=9             | Days as an egg: this life cycle needs 7 days or fewer.
            continuous | mortality=b * a        | it uses b
            continuous | mortality=0.1 - a      | which is not a valid rate
            continuous | step=1e-9              | at most 2,000
            """)
    void anInvalidInputIsNamed(String builder, String input, String message) {
        assertContains(
                assertThrows(InvalidInputException.class, () -> Samples.build(builder, input))
                        .describe(InputValues.EMPTY_FORM),
                message);
    }
}
