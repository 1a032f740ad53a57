package org.perron.estimation.census;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perron.testing.Checks.assertContains;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.stochastic.Interval;
import org.perron.analysis.stochastic.MonteCarlo;
import org.perron.analysis.stochastic.ParameterUncertainty;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Outcome;
import org.perron.model.lifecycle.Sample;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.lifecycle.Stage;
import org.perron.model.scenario.RateDraws;
import org.perron.testing.Samples;

/** The rates that records give: priors, recruits, years and sites, and intervals. */
class CensusEstimateTest {
    /**
     * Each rate is (count + W × prior mean) / (4 + W). A uniform prior of weight 3 adds 1 to each of three fates, so
     * adults also shrink, with probability 1/7. The prior mean of fertility is the observed 1 unless it is given.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            prior=none                                     | 0 1; 3/4 1/2
            prior=uniform prior-weight=3                   | 1/7 8/7; 4/7 3/7
            prior=uniform prior-weight=75%                 | 1/7 8/7; 4/7 3/7
            prior=uniform prior-weight=3 prior-fertility=2 | 1/7 11/7; 4/7 3/7
            prior=column prior-weight=4                    | 0 1; 4/8 5/8
            """)
    void aPriorAddsToTheCounts(String inputs, String matrix) {
        String records =
                "stage,fate,count,offspring,prior¶young,adult,3,0,1¶young,dead,1,0,3¶adult,adult,2,2,3¶adult,dead,2,0,1";
        Estimated.from(records, inputs).assertMatrix(matrix);
    }

    /** One of the five seedlings in year 2 is a survivor. The other four came from 8 fruits, so each fruit gave a half. */
    @Test
    void recruitsAreSharedInProportionToAColumn() {
        String records =
                "year,stage,fate,count,fruits¶1,seedling,seedling,1,0¶1,seedling,small,1,0¶1,small,large,2,1¶1,large,large,1,6¶2,seedling,NA,5,0";
        Estimated.from(records, "recruits-by=fruits").assertMatrix("1/2 1/2 3; 1/2 0 0; 0 1 1");
    }

    /** Shared over both sites, the three recruits would give the two adults 3/4 and 9/4. */
    @Test
    void recruitsAreSharedWithinEachSite() {
        String records =
                "year,plot,stage,fate,count,fruits¶1,a,adult,adult,1,1¶1,b,adult,dead,1,3¶2,a,young,NA,2,0¶2,b,young,NA,1,0";
        Estimated estimated = Estimated.from(records, "recruits-by=fruits site=plot");
        estimated.assertMatrix("0 3/2; 0 1/2");
        estimated.assertMatrix("0 2; 0 1", "a");
        estimated.assertMatrix("0 1; 0 0", "b");
        assertEquals(ScenarioRole.SITE, estimated.model().getScenarios().get(0).getRole());
    }

    /** Year 1 has no young, and no census counts the recruits of year 2. The one adult whose recruits are known had 4. */
    @Test
    void aYearKeepsThePooledRatesThatItDidNotObserve() {
        String records =
                "year,stage,fate,count,fruits¶1,adult,adult,1,5¶2,adult,dead,1,5¶2,young,adult,1,0¶2,young,dead,3,0";
        Estimated estimated = Estimated.from(records, "recruits-by=fruits");
        estimated.assertMatrix("0 4; 1/4 1/2");
        estimated.assertMatrix("0 4; 1/4 1", "1");
        estimated.assertMatrix("0 4; 1/4 0", "2");
        assertContains(estimated.notes(), "for 2, so the fertilities are based on the other censuses");
    }

    @Test
    void offspringEnterTheChosenStage() {
        Estimated.from("stage,fate,offspring¶seed,dead,0¶seedling,adult,0¶adult,dead,3", "recruits-enter=seedling")
                .assertMatrix("0 0 0; 0 0 3; 0 1 0");
    }

    @Test
    void samplesCountFatesAndProjectionsStartFromTheLastCensus() {
        LifeCycle model = Estimated.from("id,2001,2002¶1,young,adult¶2,young,dead¶3,adult,adult¶4,,young", "")
                .model();
        assertEquals(
                List.of(2.0, 1.0),
                model.getSamples().stream().map(Sample::getSize).toList());
        assertEquals(
                List.of(1.0, 2.0),
                model.getStages().stream().map(Stage::getInitialAbundance).toList());
    }

    /** One individual has each number of offspring from 1 to 1000, which sum to 500,500. */
    @Test
    void mergingOutcomesKeepsTheirTotals() {
        Tally tally = new Tally(1, Optional.empty());
        for (int offspring = 1; offspring <= 1000; offspring++) {
            tally.add(0, new Tally.Result(0, offspring), 1, new double[] {1});
        }
        List<Outcome> outcomes = tally.outcomes(0, Samples.model("a").getStages());
        assertTrue(outcomes.size() <= 400);
        assertEquals(1000, outcomes.stream().mapToInt(Outcome::getCount).sum());
        assertEquals(
                500_500,
                outcomes.stream()
                        .mapToDouble(each -> each.getCount() * each.getOffspring())
                        .sum(),
                1e-6);
    }

    /** 400 censuses of [0 1.2; 0.4 0.7], with 60 in each stage. Three standard errors of a share of 95% are 3.3%. */
    @Test
    void theIntervalCoversTheTrueLambda() {
        double truth = (0.7 + Math.sqrt(0.49 + 4 * 0.48)) / 2;
        Random random = new Random(15);
        int covered = 0;
        for (int census = 0; census < 400; census++) {
            StringBuilder records = new StringBuilder("stage,fate,offspring\n");
            for (int i = 0; i < 60; i++) {
                records.append("young,")
                        .append(random.nextDouble() < 0.4 ? "adult" : "dead")
                        .append(",0\nadult,")
                        .append(random.nextDouble() < 0.7 ? "adult," : "dead,")
                        .append(random.doubles(4).filter(chance -> chance < 0.3).count())
                        .append('\n');
            }
            LifeCycle model = Estimated.from(records.toString(), "").model();
            Interval interval = RateDraws.of(Evaluation.of(model))
                    .draws(Matrix.zero(2))
                    .flatMap(draws -> ParameterUncertainty.ofLambda(draws, new MonteCarlo(400, 1, 1, share -> {})))
                    .orElseThrow();
            covered += interval.low() <= truth && truth <= interval.high() ? 1 : 0;
        }
        assertEquals(0.95, covered / 400.0, 0.033);
    }
}
