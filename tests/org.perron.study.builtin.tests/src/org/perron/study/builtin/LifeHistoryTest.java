package org.perron.study.builtin;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perron.testing.Checks.assertClose;
import static org.perron.testing.Checks.assertContains;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.report.content.Block;
import org.perron.study.InvalidSettingException;
import org.perron.study.Medium;
import org.perron.study.builtin.lifehistory.LoopsAnalysis;
import org.perron.study.builtin.lifehistory.TraitsAnalysis;
import org.perron.testing.Samples;

/** Loops and traits against closed forms. */
class LifeHistoryTest {
    private static final double ROUNDING = 1e-12;

    /** λ = 1, w = (1, 1) and v = (1, 2), so staying has the elasticity 0.5 × 2 / 3. */
    @Test
    void twoLoopsDivideTheElasticityInOneWay() {
        Outcome found = Outcome.of(new LoopsAnalysis(), Samples.model("ab", "a>b 0.5", "b>b 0.5", "b=a 1"));
        assertArrayEquals(
                new double[] {2.0 / 3, 1.0 / 3}, found.each("loops.0.elasticity", "loops.1.elasticity"), ROUNDING);
        assertContains(found.json(), "\"unique\":true");
        assertEquals(
                List.of(List.of(0, 2), List.of(1)),
                found.first(Block.Table.class, Medium.PAGE).arcs());
    }

    /** Each of the n² equal entries has the elasticity 1 / n², which a loop of one stage takes whole. */
    @Test
    void aDenseGraphSaysWhatShareIsUnlisted() {
        List<String> stages = List.of("abcdefghijklmn".split(""));
        String[] arcs = stages.stream()
                .flatMap(from -> stages.stream().map(to -> from + ">" + to + " 0.05"))
                .toArray(String[]::new);
        Outcome found = Outcome.of(new LoopsAnalysis(), Samples.model(String.join("", stages), arcs));
        long loops = Pattern.compile("\"elasticity\"")
                .matcher(found.json())
                .results()
                .count();
        double listed = LongStream.range(0, loops)
                .mapToDouble(loop -> found.number("loops." + loop + ".elasticity"))
                .sum();
        assertEquals(1.0 / 196, found.number("loops.0.elasticity"), ROUNDING);
        assertTrue(found.number("unlisted") > 0);
        assertEquals(1, listed + found.number("unlisted"), ROUNDING);
        assertContains(found.json(), "\"unique\":false");
    }

    /** The steps lived are geometric, with mean 2 and variance 2, and each yields Poisson(0.4). */
    @Test
    void constantMortalityHasTheTraitsOfAGeometricLife() {
        Outcome traits = Outcome.of(new TraitsAnalysis(), Samples.model("a", "a>a 0.5", "a=a 0.4"));
        assertEquals(0.8, traits.number("lifetimeReproduction.mean.0"), ROUNDING);
        assertEquals(2 * 0.4 + 2 * 0.16, traits.number("lifetimeReproduction.variance.0"), ROUNDING);
        assertEquals(1 / (2 * Math.exp(0.4) - 1), traits.number("lifetimeReproduction.chanceOfNone.0"), ROUNDING);
        assertEquals(7, traits.number("longevity"));
        assertEquals(1, traits.number("entropyKAge"), ROUNDING);
        assertEquals(0, traits.number("shapeSurv"), ROUNDING);
        assertEquals(Math.log(2), traits.number("lifeTable.3.hazard"), ROUNDING);
    }

    @Test
    void theTraitsOfAnImmortalHaveAReason() {
        Outcome traits = Outcome.of(new TraitsAnalysis(), Samples.model("a", "a>a 1", "a=a 0.4"));
        assertContains(traits.result().number("longevity").whyUndefined().orElseThrow(), "die");
    }

    @Test
    void aCohortStartsInTheMixThatIsGiven() {
        LifeCycle model = Samples.model("ab", "a>b 0.5", "b>b 0.5", "b=a 1");
        assertClose(
                new double[] {0.75, 0.25},
                Outcome.of(new TraitsAnalysis(), model, "start=a=3, b").numbers("start"),
                ROUNDING);
        for (String start : List.of("start=c", "start=a=0")) {
            assertEquals(
                    "start",
                    assertThrows(InvalidSettingException.class, () -> Outcome.of(new TraitsAnalysis(), model, start))
                            .key());
        }
    }
}
