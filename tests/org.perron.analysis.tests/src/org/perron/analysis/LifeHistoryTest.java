package org.perron.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.perron.testing.Checks.assertClose;
import static org.perron.testing.Checks.assertContains;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.perron.analysis.demography.Lifetimes;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.analysis.lifehistory.Cohort;
import org.perron.analysis.matrix.VitalRates;
import org.perron.testing.Checks;
import org.perron.testing.Samples;

class LifeHistoryTest {
    private static VitalRates rates(String stages, String... arcs) {
        return Samples.analysis(Samples.model(stages, arcs)).rates();
    }

    /** Rage 1.8.0 gave these, with life_expect_var, mature_prob, mature_age, mpm_to_lx and mpm_to_mx. */
    @Test
    void teaselAgreesWithRage() {
        VitalRates teasel = Samples.analysis(Samples.example("teasel")).rates();
        assertClose(
                "0.08384861683151 0.03311090011682 1.01663322758868 1.46740474073577 0.33038425454215 0",
                Lifetimes.of(MatrixAnalysis.of(teasel)).flatMap(Lifetimes::variance),
                1e-11);
        Cohort cohort = Cohort.of(teasel).orElseThrow();
        assertClose(0.01136142121641, cohort.breedingProbability().orElseThrow(), 1e-11);
        // Rage counts ages from 1 here.
        assertClose(3.811126054733 - 1, cohort.firstBreedingAge().orElseThrow(), 1e-11);
        assertClose(0.008166091, cohort.ages().get(3).survivorship(), 1e-12);
        assertClose(119.498448465, cohort.ages().get(3).maternity(), 1e-11);
    }

    @Test
    void constantSurvivalGivesAGeometricLife() {
        Lifetimes lifetimes = Lifetimes.of(MatrixAnalysis.of(rates("ab", "a>b 0.5", "b>b 0.8", "b=a 1")))
                .orElseThrow();
        assertClose(
                Samples.numbers("1 0 2.5 5"),
                Checks.entries(lifetimes.timeInStage().orElseThrow()).toArray(),
                1e-14);
        assertClose(0.8 / 0.2 / 0.2, lifetimes.variance().orElseThrow().get(1), 1e-13);
        List<Cohort.Age> ages = Cohort.of(rates("ab", "a>b 0.5", "b>b 0.8", "b=a 1"))
                .orElseThrow()
                .ages();
        assertClose(0.2, ages.get(9).mortality(), 1e-13);
        assertEquals(32, ages.size(), "0.8 to the power 31 is the first under a thousandth");
    }

    @Test
    void firstBreedingNeedsNoFiniteLife() {
        Cohort cohort = Cohort.of(rates("abc", "a>a 0.5", "a>b 0.2", "a>c 0.1", "b>b 1", "c>c 1", "b=a 1"))
                .orElseThrow();
        assertClose(0.4, cohort.breedingProbability().orElseThrow(), 1e-14);
        assertClose(2, cohort.firstBreedingAge().orElseThrow(), 1e-14);
    }

    @Test
    void whatIsUndefinedSaysWhy() {
        assertContains(
                Cohort.of(rates("ab", "a>a 0.5", "b=a 1"))
                        .flatMap(Cohort::firstBreedingAge)
                        .whyUndefined()
                        .orElseThrow(),
                "never reach");
        assertContains(
                Lifetimes.of(MatrixAnalysis.of(rates("ab", "a>b 1.5", "b=a 1")))
                        .flatMap(Lifetimes::variance)
                        .whyUndefined()
                        .orElseThrow(),
                "survival is above 1");
    }
}
