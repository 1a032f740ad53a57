package org.perron.estimation.census;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.perron.testing.Checks.assertContains;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perron.model.lifecycle.ColumnUse;

/** The ways in which records say who died. */
class SurvivalTest {
    /** Of four small plants one stayed small, two grew and one died. Of two large ones, one lived. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Colony,Size,Sizenext,Survnext¶1,1,2,1¶2,1,7,1¶3,2,8,1¶4,2,NA,0¶5,9,9,1¶6,9,NA,0 |
            ht_t,ht_t1,dead¶1,2,0¶1,7,0¶2,8,0¶2,-999,1¶9,9,0¶9,-999,1 |
            size(t),size(t+1),fate¶1,2,alive¶1,7,alive¶2,8,alive¶2,0,dead¶9,9,alive¶9,0,dead |
            size,sizeNext,ok¶1,2,Y¶1,7,Y¶2,8,Y¶2,,N¶9,9,Y¶9,,N | survived=ok
            size,sizeNext,status¶1,2,0¶1,7,0¶2,8,0¶2,,1¶9,9,0¶9,,1 | dead=1
            size,sizeNext,status¶1,2,ok¶1,7,ok¶2,8,ok¶2,,gone¶9,9,ok¶9,,gone | survived=status dead=gone
            tag,year,size,surv¶1,1,1,1¶2,1,1,1¶3,1,2,1¶4,1,2,0¶5,1,9,1¶6,1,9,0¶1,2,2,NA¶2,2,7,NA¶3,2,8,NA¶5,2,9,NA |
            tag,year,size,surv¶1,1,1,NA¶2,1,1,NA¶3,1,2,NA¶4,1,2,NA¶5,1,9,NA¶6,1,9,NA¶1,2,2,1¶2,2,7,1¶3,2,8,1¶4,2,NA,0¶5,2,9,1¶6,2,NA,0 |
            tree,year,dbh,status¶1,1,1,A¶2,1,1,A¶3,1,2,A¶4,1,2,A¶5,1,9,A¶6,1,9,A¶1,2,2,A¶2,2,7,A¶3,2,8,A¶4,2,2,D¶5,2,9,A¶6,2,9,D |
            id,Volume99,Dead1999,Volume00,Dead2000¶1,1,NA,2,NA¶2,1,NA,7,NA¶3,2,NA,8,NA¶4,2,NA,NA,1¶5,9,NA,9,NA¶6,9,NA,NA,1 |
            id,Veg.04,Inf.04,Veg.05,Inf.05¶1,1,0,2,0¶2,1,NA,3,4¶3,0,2,8,0¶4,2,0,NA,NA¶5,4,5,9,NA¶6,9,0,NA,NA | stage=Veg,Inf unseen-died=true
            size;sizeNext;surv¶1,5;2,5;1¶1,5;7;1¶2;8;1¶2;;0¶9;9;1¶9;;0¶#9;;0 |
            species,size,sizeNext,surv¶a,1,2,1¶a,1,7,1¶a,2,8,1¶a,2,,0¶a,9,9,1¶a,9,,0¶b,9,,0 | only=species=a
            """)
    void everyWayOfRecordingDeathGivesOneMatrix(String records, String inputs) {
        Estimated.from(records, "classes=5 " + Objects.toString(inputs, "")).assertMatrix("1/4 0; 1/2 1/2");
    }

    /** Three of four survived. Of the two that were measured, one grew. */
    @Test
    void aSurvivorWithoutASizeCountsTowardsSurvival() {
        Estimated estimated = Estimated.from("size,sizeNext,surv¶1,1,1¶1,9,1¶1,NA,1¶1,NA,0¶9,NA,0", "classes=5");
        estimated.assertMatrix("3/8 0; 3/8 0");
        assertContains(estimated.warnings(), "assumed to have grown like the other survivors");
    }

    /** Plant 1 is absent for two years and returns. Plant 2 stays, and plant 3 dies. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,2001,2002,2003,2004¶1,adult,,,adult¶2,adult,adult,adult,adult¶3,adult,dead,,",
                "id,2001,2002,2003,2004¶1,adult,dormant,Dormant,adult¶2,adult,adult,adult,adult¶3,adult,dead,,",
                "id,year,stage,fate¶1,1,adult,¶1,2,,dormant¶1,3,,adult¶2,1,adult,adult¶2,2,adult,adult¶2,3,adult,adult¶3,1,adult,dead"
            })
    void dormancyIsAStageIfTheUserWantsOne(String records) {
        Estimated estimated = Estimated.from(records, "dormant=true");
        assertEquals(List.of("adult", "dormant"), estimated.stages());
        estimated.assertMatrix("3/5 1/2; 1/5 1/2");
    }

    /** Plot b has no record in year 2, so its plant is not among the dead unless every plot was searched. */
    @ParameterizedTest
    @CsvSource({"false, 1/2", "true, 1/3"})
    void aPlotThatWasNotVisitedHasNoDeaths(boolean allVisited, String survival) {
        String records = "plot,id,year,stage¶a,1,1,adult¶a,2,1,adult¶b,3,1,adult¶a,1,2,adult";
        Estimated.from(records, "unseen-died=true all-plots-visited=" + allVisited)
                .assertMatrix(survival);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stage,fate,field_status¶a,a,p¶a,dead,q                    | looks like survival or status, but would not be used: “field_status”
            stage,fate,surv,remark¶a,a,1,¶a,,0,¶a,a,1,dead            | leave it out with --ignore remark
            stage,fate,status¶a,a,1¶a,,0¶a,,7                         | has the unknown code “7” in the column “status”, in 1 record without a stage or size
            stage,fate,status¶a,a,0¶a,,1                              | has measurements only for individuals whose status was read as dead
            id,year,stage,status¶1,1,a,dead¶2,1,a,alive¶2,2,a,dead    | --survived-at: some individuals are marked dead but have a stage
            y2001,y2002,y2003¶1,0,1¶0,1,1                             | capture histories
            id,2001,2002,2003¶1,A,0,B¶2,0,A,A                         | capture histories
            ch,sex¶0101,F¶1100,M¶0011,F                               | perron recapture
            """)
    void whatMayHideDeathsStopsTheEstimate(String records, String message) {
        assertContains(Estimated.refusal(records, ""), message);
    }

    @Test
    void aSecondColumnThatAgreesIsOnlyListedAsUnused() {
        Estimated estimated = Estimated.from(
                "size,sizeNext,stage,stageNext,surv¶1,1,continuous,continuous,1¶1,NA,continuous,dead,0", "classes=5");
        estimated.assertMatrix("1/2 0; 0 0");
        List<ColumnUse> uses = estimated.model().getEstimation().getColumns();
        assertEquals("stage, stageNext", uses.get(uses.size() - 1).getHeadings());
    }

    /** Both plants lived through year 1. Of their fates after year 2, one is a death, or else they say too little. */
    @ParameterizedTest
    @CsvSource({"1, 0, 3/4", "NA, 0, 1", "1, 1, 1"})
    void survivalAfterTheLastCensusCountsIfItIsComplete(String first, String second, String survival) {
        String records = "id,year,stage,surv¶1,1,a,1¶2,1,a,1¶1,2,a," + first + "¶2,2,a," + second;
        Estimated.from(records, "survived-at=next").assertMatrix(survival);
    }

    @Test
    void aRareCodeBesideASizeGetsAWarning() {
        String records = "id,DBH_2020,Status_2020,DBH_2021,Status_2021¶a,5,LI,6,LI¶b,5,LI,5,DS¶c,5,LI,,dead";
        String warnings = Estimated.from(records, "classes=3").warnings();
        assertContains(warnings, "“DS” in the column “Status” was read as alive");
        assertFalse(warnings.contains("LI"));
    }
}
