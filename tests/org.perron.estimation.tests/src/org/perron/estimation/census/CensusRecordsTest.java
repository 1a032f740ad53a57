package org.perron.estimation.census;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.perron.testing.Checks.assertContains;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perron.model.FileProblem;
import org.perron.model.input.InputValues;
import org.perron.model.input.InvalidInputException;
import org.perron.testing.Samples;

/** Reading records: their layouts, histories, stages and errors. */
class CensusRecordsTest {
    /** Of two young one grew and one died; of two adults one lived, and they had three offspring. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            tag,year,stage,offspring¶1,2001,young,0¶2,2001,young,0¶3,2001,adult,1¶4,2001,adult,2¶1,2002,adult,5¶2,2002,dead,¶3,2002,Adult,0¶4,2002,DEAD, |
            id,year,stage,alive,offspring¶1,2,adult,1,0¶2,2,young,0,0¶3,2,adult,1,0¶4,2,adult,no,0¶1,1,young,1,0¶2,1,young,1,0¶3,1,adult,1,1¶4,1,adult,1,2 |
            Plant;2001;2002;offspring 2001¶1;young;adult;¶2;young;dead;¶3;adult;adult;1¶4;adult;dead;2 |
            id,form2001,form2002,pods2001¶1,young,adult,0¶2,young,dead,0¶3,adult,adult,1¶4,adult,dead,2 | stage=form offspring=pods
            Our voles¶¶stage,fate,offspring¶adult,adult,1¶young,adult,0¶young,dead,0¶adult,dead,2¶adult,NA,9 |
            stage,fate,offspring¶a,young,adult,0¶b,young,,0¶c,adult,adult,1¶d,adult,NA,2 | unseen-died=true
            stage,fate,count,offspring¶young,adult,1,0¶young,dead,1,0¶adult,adult,1,1¶adult,dead,1,2¶adult,young,0,0 |
            plot,id,year,stage,fruits¶a,1,1,young,0¶b,1,1,young,0¶a,2,1,adult,10¶b,2,1,adult,20¶a,1,2,adult,7¶a,2,2,adult,7¶a,3,2,young,0¶a,4,2,young,0¶b,3,2,young,0 | recruits-by=fruits unseen-died=true
            nr,jahr,cm,junge¶1,2001,2.5,0¶2,2001,4.9,0¶3,2001,5,1¶4,2001,8,2¶1,2002,6,0¶2,2002,x,0¶3,2002,7,0¶4,2002,x,0 | id=nr year=jahr stage=cm offspring=4 classes=5 dead=x
            """)
    void everyLayoutGivesOneMatrix(String records, String inputs) {
        Estimated.from(records, inputs).assertMatrix("0 3/2; 1/2 1/2");
    }

    /** Individual 1 has a gap, 2 survives once and then dies, and 3 is never seen again. */
    @ParameterizedTest
    @CsvSource({"false, 1/2", "true, 1/3"})
    void aGapIsNeitherSurvivalNorDeath(boolean unseenDied, String survival) {
        String records = "id,year,stage¶1,1,adult¶1,2,NA¶1,3,adult¶2,1,adult¶2,2,adult¶2,3,dead¶3,1,adult";
        Estimated.from(records, "unseen-died=" + unseenDied).assertMatrix(survival);
    }

    @Test
    void theStepIsTheShortestIntervalAndLongerOnesGiveNoFates() {
        Estimated estimated = Estimated.from("id,2000,2005,2015¶1,adult,adult,adult¶2,adult,dead,", "");
        estimated.assertMatrix("1/2");
        assertEquals(5, estimated.model().getTimeStep());
        assertContains(
                estimated.notes(), "no census one time step later have no known fate, and were left out (row 2)");
    }

    @Test
    void aLimitBelongsToTheClassAboveIt() {
        String records = "size,fate¶4.9,5¶4,dead¶5,9.9¶9,10¶10,4¶12,12¶20,dead¶11,15";
        Estimated estimated = Estimated.from(records, "classes=5,10");
        assertEquals(List.of("under 5", "5 to 10", "10 and over"), estimated.stages());
        estimated.assertMatrix("0 0 1/4; 1/2 1/2 0; 0 1/2 1/2");
        assertEquals(
                List.of("a", "b", "c"),
                Estimated.from(records, "classes=5,10 stages=a,b,c").stages());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5, 10, 20 | 5 10 20
            0.5,2     | 0.5 2
            0,5; 2,5  | 0.5 2.5
            0,5 2,5   | 0.5 2.5
            """)
    void limitsMayHaveDecimalCommas(String text, String limits) {
        assertArrayEquals(Samples.numbers(limits), SizeLimits.parse(text).orElseThrow());
    }

    @Test
    void thePreviewGivesSizesButNotStages() throws FileProblem {
        CensusPreview preview = new CensusPreview();
        assertArrayEquals(new double[] {2.5, 7}, preview.sizes(Samples.values("records=size,fate\n2.5,3\n7,dead")));
        assertEquals(0, preview.sizes(Samples.values("records=stage,fate\nyoung,adult\nadult,dead")).length);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            adult,seed¶juvenile,adult¶seed,seedling | seed,seedling,juvenile,adult
            10,2¶2,1                                | 1,2,10
            class 10,class 2¶class 2,class 1        | class 1,class 2,class 10
            """)
    void stagesAreOrderedByLifeCycleOrNumber(String pairs, String order) {
        assertEquals(
                List.of(order.split(",")),
                Estimated.from("stage,fate¶" + pairs, "").stages());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,1,adult¶1,2,adult¶1,2,adult                    | Duplicate records were counted once (row 4)
            1,1,adult¶1,2,dead¶1,3,adult                     | alive after they were recorded dead. Both records were used (row 4)
            1,1,adult¶1,3,adult¶2,1,adult¶2,2,dead           | missed and then seen again were left out for that interval (row 2)
            1,1,adult¶1,2,dead¶2,1,adult                     | left out, instead of being counted as dead (row 4)
            1,1,adult¶1,2,adult¶1,3,adult¶2,1,adlut¶2,2,dead | “adlut” may be a misspelling of “adult”, but was kept as a separate stage (row 5)
            1,1,adult¶1,2,dead                               | are based on only 1 individual
            1,1,adult¶1,2,adult¶2,1,young¶2,2,dead           | No deaths were observed in “adult”
            1,1,young¶1,2,adult                              | No individual of “adult” was followed
            1,1,young¶1,2,dead¶2,1,adult¶2,2,dead            | No individual of “young” was seen to reach a later stage
            1,1,adult¶1,2,dead¶2,,adult                      | Rows without an individual or a census were left out (row 4)
            """)
    void aNoteNamesItsRows(String records, String note) {
        assertContains(Estimated.from("id,year,stage¶" + records, "").notes(), note, "every survivor is found");
    }

    @Test
    void aNoteNamesOnlyItsFirstFiveRows() {
        assertContains(
                Estimated.from("stage,fate¶adult,dead" + "¶adult,NA".repeat(7), "")
                        .notes(),
                "counted as dead (7 records, including rows 3, 4, 5, 6 and 7).");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,year,stage¶1,1,young¶1,1,adult    |                           | row 3: this individual has another record for 1 in row 2
            id,year,stage¶1,1,young¶1,2,adlt     | stages=young,adult        | row 3: “adlt” is not one of the stages “young” and “adult”. It may be a misspelling of “adult”
            id,year,stage¶1,1,young¶2,2,young    |                           | no transitions can be estimated
            id,year,size¶1,1,2.5¶1,2,3.5         |                           | --classes: the records give sizes
            id,year,weather¶1,1,wet              |                           | has no recognisable column for the stage or size
            size,fate¶2,3¶big,dead               | classes=5                 | row 3: “big” is not a size
            size,fate¶2,3                        | classes=5,5               | --classes: give increasing numbers
            size,fate¶2,3                        | classes=5 stages=a,b,c    | --stages: the limits define 2 stages
            stage,fate,offspring¶young,dead,-1   |                           | row 2: “-1” in the column “offspring” is not a number of 0 or more
            stage,fate,count¶young,dead,1.5      |                           | row 2: “1.5” is not a whole number of individuals
            stage,fate¶dead,dead                 |                           | has no records of live individuals
            stage,fate¶young,dead¶young,"dead    |                           | row 3: a quotation mark is never closed
            stage,fate¶young,dead                | count=3                   | --count: there is no column “3”; the file has “stage” and “fate”
            stage,fate¶young,dead                | offspring=1 recruits-by=2 | --recruits-by: give either this or a column of offspring
            stage,fate¶young,dead                | prior=column              | --prior: the records need stage and fate pairs with a column named prior
            id,2001,2002¶1,young,dead            | offspring=pods            | --offspring: there is no column “pods”
            """)
    void badRecordsAreRejected(String records, String inputs, String message) {
        InvalidInputException invalid =
                assertThrows(InvalidInputException.class, () -> Estimated.from(records, inputs));
        assertContains(invalid.describe(InputValues.NONE), message);
    }

    @Test
    void adviceNamesAFlagOrAField() {
        assertAdvice(InputValues.NONE, "To change the order, use --stages.", "Choose one with --id.");
        assertAdvice(
                InputValues.EMPTY_FORM,
                "To change the order, use the field “Stages”.",
                "Choose one with the role “Individual”.");
    }

    private static void assertAdvice(InputValues values, String inNote, String inError) {
        assertContains(Estimated.from("stage,fate¶young,adult", values).notes(), inNote);
        InvalidInputException invalid =
                assertThrows(InvalidInputException.class, () -> Estimated.from("who,year,stage¶1,1,young", values));
        assertContains(invalid.describe(values), inError);
    }
}
