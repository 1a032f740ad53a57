package org.perron.estimation.census;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perron.testing.Checks.assertContains;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perron.analysis.stochastic.Interval;
import org.perron.model.edit.Edits;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.FieldData;
import org.perron.model.rates.ArcKind;
import org.perron.report.summary.Summary;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.Origin;

/** The ways in which records show reproduction, and the accounts that check it. */
class RecruitsTest {
    /** A small plant with 1 fruit died, and a large one with 3 lived. Three small recruits and one large came. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            size,sizeNext,surv,fruits¶1,NA,0,1¶9,9,1,3¶NA,1,NA,NA¶NA,1,NA,NA¶NA,2,NA,NA¶NA,6,NA,NA |
            size,sizeNext,surv,fruits,age¶1,NA,0,1,¶9,9,1,3,5¶,1,,,1¶,1,,,1¶,2,,,1¶,6,,,1¶,9,,,4 | recruit=age
            size,sizeNext,surv,fruits,kind¶1,NA,0,1,¶9,9,1,3,¶,1,,,s¶,1,,,s¶,2,,,s¶,6,,,s¶,9,,,r | recruit=kind recruit-code=s
            id,year,size,fruits¶1,1,1,1¶2,1,9,3¶1,2,dead,¶2,2,9,0¶3,2,1,0¶4,2,1,0¶5,2,2,0¶6,2,6,0 |
            id,year,size,fruits,status¶1,1,1,1,alive¶2,1,9,3,alive¶1,2,,,dead¶2,2,9,0,alive¶3,2,1,0,new¶4,2,1,0,new¶5,2,2,0,new¶6,2,6,0,new¶7,2,9,0,alive |
            plot,id,year,size,fruits¶a,1,1,1,1¶a,2,1,9,3¶a,1,2,dead,¶a,2,2,9,0¶a,3,2,1,0¶a,4,2,1,0¶a,5,2,2,0¶a,6,2,6,0¶b,7,2,1,0¶b,8,2,9,0 |
            id,year,size,sizeNext,surv,fruits¶1,1,1,,0,1¶2,1,9,9,1,3¶2,2,9,,,0¶3,2,1,,,0¶4,2,1,,,0¶5,2,2,,,0¶6,2,6,,,0 |
            id,Size01,Pods01,Size02¶1,1,1,dead¶2,9,3,9¶3,,,1¶4,,,1¶5,,,2¶6,,,6 |
            """)
    void recruitsEnterAtTheirMeasuredSize(String records, String inputs) {
        Estimated.from(records, "classes=5 " + Objects.toString(inputs, "")).assertMatrix("3/4 9/4; 1/4 7/4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stage,fate,offspring¶a,a,2¶a,a,0¶a,dead,NA¶a,dead,NA                  |                           | 3/2
            stage,fate,offspring¶a,a,2¶a,a,0¶a,dead,NA¶a,dead,NA                  | missing-offspring=zero    | 1
            stage,fate,offspring¶a,a,2¶a,a,0¶a,dead,¶a,dead,                      |                           | 1
            stage,fate,offspring¶a,a,2¶a,a,0¶a,dead,¶a,dead,                      | missing-offspring=unknown | 3/2
            stage,fate,seedlings,sprouts¶a,a,1,2¶a,dead,0,1                       | offspring=seedlings,sprouts | 5/2
            stage,fate,fruits¶a,a,30¶a,dead,10                                    | establishment=0.1         | 5/2
            stage,fate¶a,a¶a,dead¶,a¶,a¶,a                                        | parents=all               | 2
            """)
    void offspringAreCountedOrShared(String records, String inputs, String matrix) {
        Estimated.from(records, inputs).assertMatrix(matrix);
    }

    @Test
    void everyIndividualIsAccountedFor() {
        String records =
                "id,2001,2002,2003¶1,adult,adult,adult¶2,adult,dead,¶3,adult,,¶4,adult,,adult¶5,,young,adult¶6,,young,dead¶7,,,young";
        Estimated estimated = Estimated.from(records, "parents=adult");
        assertEquals("2001: 4 1 1 2 2; 2002: 3 2 1 0 2; 2003: 4 0 0 0", estimated.accounts());
        assertEquals(
                1,
                FieldData.observedGrowth(FieldData.censuses(estimated.model())).orElseThrow(),
                1e-15);
    }

    /** Half of the adults vanish. Left out, they give λ = 1.1, although 20 adults became 11. */
    @Test
    void lambdaIsComparedWithTheObservedGrowth() {
        String records = "stage,fate,count,offspring¶adult,adult,9,0¶adult,dead,1,2¶adult,NA,10,0";
        assertContains(
                Estimated.from(records, "").warnings(),
                "The estimated λ (1.1) disagrees with the observed growth of the marked population (0.55)");
        assertEquals("", Estimated.from(records, "unseen-died=true").warnings());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stage,fate,offspring¶a,a,1¶a,a,0   | no deaths       | The records show no death
            stage,fate¶a,a¶a,dead              | no reproduction | The records have no recruits and no offspring
            stage,fate¶a,a¶a,dead¶,a           | no reproduction | The records have 1 recruit, but do not identify the parents
            """)
    void anIncompleteLifeCycleHasNoGrowthRateAsItsHeadline(String records, String lack, String advice) {
        Estimated estimated = Estimated.from(records, "");
        Summary summary = Summary.of(ModelStudy.of(estimated.model(), new Origin("", List.of())))
                .orElseThrow();
        assertEquals("No growth rate", summary.lambda());
        assertContains(summary.headline(), lack);
        assertTrue(estimated.warnings().startsWith(advice), estimated.warnings());
    }

    @Test
    void theHeadlineReturnsOnceAFertilityIsDrawn() {
        LifeCycle model = Estimated.from("stage,fate¶a,a¶a,dead", "").model();
        Edits.addArc(
                ArcKind.FERTILITY, model.getStages().get(0), model.getStages().get(0), "0.75");
        assertContains(
                Summary.of(ModelStudy.of(model, new Origin("", List.of())))
                        .orElseThrow()
                        .headline(),
                "Grows 25%");
    }

    @Test
    void projectionsStartFromTheEndOfTheLastPairs() {
        String records = "year,size,sizeNext,surv,fruits¶1,9,9,1,1¶2,1,9,1,0¶2,9,9,1,1¶2,9,,0,1¶2,,1,,¶2,,2,,¶2,,2,,";
        List<Stage> stages = Estimated.from(records, "classes=5").model().getStages();
        assertEquals(
                List.of(3.0, 2.0),
                stages.stream().map(Stage::getInitialAbundance).toList());
    }

    /** Fertility rests on 100 individuals with 0 or 2 offspring, so its standard error is 0.1, however many more are unknown. */
    @Test
    void unknownOffspringDoNotNarrowTheInterval() {
        LifeCycle model = Estimated.from("stage,fate,offspring,count¶a,dead,0,50¶a,dead,2,50¶a,dead,NA,9900", "")
                .model();
        Interval interval =
                ModelStudy.of(model, new Origin("", List.of())).lambdaInterval().orElseThrow();
        assertEquals(2 * 1.96 * 0.1, interval.high() - interval.low(), 0.04);
    }

    /** Four parents had a fruit each and two recruits came, although only two parents were found again. */
    @Test
    void parentsThatWereNotFoundAgainHaveTheirShare() {
        String records =
                "id,year,stage,fruits¶1,1,adult,1¶2,1,adult,1¶3,1,adult,1¶4,1,adult,1¶1,2,adult,0¶2,2,dead,0¶5,2,adult,0¶6,2,adult,0";
        Estimated.from(records, "lost-parents=true").assertMatrix("1");
        Estimated.from(records, "").assertMatrix("3/2");
        assertContains(Estimated.from(records, "").warnings(), "not found again accounted for 50% of the reproduction");
    }

    /** Of two plants one lived, and two were new. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "size,sizeNext,surv,offspringNext,fruits¶5,5,1,NA,1¶5,NA,0,NA,1¶NA,1,NA,sexual,NA¶5,1,NA,clonal,NA",
                "size,sizeNext,fruits¶5,5,1¶5,dead,1¶dead,1,¶dead,1,",
                "id,year,size,sizeNext,surv,fruits¶a,1,5,5,1,1¶b,1,5,NA,0,1¶c,1,NA,1,1,NA¶a,2,5,,,0¶b,2,NA,NA,0,NA¶c,2,1,,,0¶d,2,1,,,0",
                "id,year,size,sizeNext,surv,fruits¶1,1,5,5,1,1¶2,1,5,NA,0,1¶3,1,NA,1,NA,NA¶4,1,NA,1,NA,NA¶5,2,5,,,0¶6,2,1,,,0¶7,2,1,,,0"
            })
    void pairsShowTheirRecruitsInManyWays(String records) {
        Estimated estimated = Estimated.from(records, "classes=3");
        estimated.assertMatrix("0 1; 0 1/2");
        assertContains(estimated.accounts(), ": 2 1 1 0 2");
    }
}
