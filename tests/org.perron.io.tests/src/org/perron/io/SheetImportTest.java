package org.perron.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Objects;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perron.io.importing.Imported;
import org.perron.model.FileProblem;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.testing.Checks;
import org.perron.testing.Opened;
import org.perron.testing.Samples;

class SheetImportTest {
    private static final String TWO = "site 1,a,b,,site 2,a,b¶a,0,2,,a,0,1¶b,.5,.25,,b,.25,.5";

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",a,b,Total¶a,0,2,2¶b,.5,.25,.75¶Total,.5,2.25,2.75",
                "0,2,2¶.5,.25,.75¶.5,2.25,2.75",
                ",a,b¶a,0,2¶b,.5,.25¶dead,.5,.75",
                ",a,b,remarks¶a,0,2,in May¶b,.5,.25,from rings",
                "Voles,,,,¶,a,b,,start¶a,,2,,14¶b,.5,.25,,9¶,,,,¶year,a,b,,all¶0,14,9,,23¶1,18,9.25,,27.25",
                "Voles;;;¶;0;2;¶;0,5;0,25;¶;;;¶lambda;1,13;;¶n;14;9;3",
                "Matrix,a,b¶a,0,2¶b,.5,.25¶,,¶Sensitivity,a,b¶a,.4,.25¶b,.9,.6",
                "U,a,b,,F,a,b¶a,0,0,,a,0,2¶b,.5,.25,,b,0,0"
            })
    void theMatrixIsFoundAmongOtherCells(String sheet) throws FileProblem {
        Opened.assertMatrix("0 2; .5 .25", Opened.text("m.csv", sheet));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2031,a,b¶a,0,2¶b,.5,.25¶¶2032,a,b¶a,0,1¶b,.25,.5",
                        "2031,a,b,,2032,a,b¶a,0,2,,a,0,1¶b,.5,.25,,b,.25,.5",
                        "year,stage,a,b¶2031,a,0,2¶2031,b,.5,.25¶2032,a,0,1¶2032,b,.25,.5",
                "year,a,b¶2031,0,2¶2031,.5,.25¶2032,0,1¶2032,.25,.5",
                        "year,a11,a21,a12,a22¶2031,0,.5,2,.25¶2032,0,.25,1,.5",
                        "year,from,to,rate¶2031,a,b,.5¶2031,b,a,2¶2031,b,b,.25¶2032,b,b,.5¶2032,a,b,.25¶2032,b,a,1"
            })
    void severalMatricesBecomeScenarios(String sheet) throws FileProblem {
        Opened.assertScenarios(Opened.text("m.csv", sheet), "2031 = 0 2; .5 .25", "2032 = 0 1; .25 .5");
    }

    @ParameterizedTest
    @CsvSource({"site 2,", "2,", ",E1:G3", ",g3:f2"})
    void oneOfThemCanBeChosen(String matrix, String cells) throws FileProblem {
        Opened.assertMatrix(
                "0 1; .25 .5",
                Opened.text(
                        "m.csv",
                        TWO,
                        Samples.values(
                                "matrix=" + Objects.toString(matrix, ""), "cells=" + Objects.toString(cells, ""))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            jahr,tiere,junge¶0,180,0¶1,65,2.4¶2,22,3.5                      | appears to be a life table
            ,a,b,c¶a,0,2,3¶b,.5,.25,0                                       | 2 rows and 3 columns
            ,a,b¶a,0,2¶b,.5,.25¶c,0,.5                                      | 3 rows and 2 columns
            Notes¶Year,2010                                                 | text and only one number
            tag,stage,fate¶1,a,a¶2,a,b¶3,a,dead¶4,b,b¶5,b,dead              | records of individuals
            title,,,¶,a,b,¶a,0,NA,¶b,.5,.25,¶,,,¶1,2,3,4                    | row 3, column 3
            """)
    void whatIsNoMatrixIsNotTakenForOne(String sheet, String message) {
        Checks.assertContains(Opened.refusal("m.csv", sheet), message);
    }

    @Test
    void allThatAMonocarpicStageSendsIsOffspring() throws FileProblem {
        // One seed in ten becomes a rosette, half of all rosettes bolt, and each leaves 20 seeds, 3 small and 0.5 large
        // rosettes.
        LifeCycle model =
                Opened.text("m.csv", "0,0,0,20¶.1,0,0,3¶0,.5,0,.5¶0,0,.5,0").model();
        assertEquals(20 * 0.025 + 3 * 0.25 + 0.5 * 0.5, Opened.netReproductiveRate(model), 1e-12);
    }

    @Test
    void classesOfUnevenWidthAreNotCalledTransposed() throws FileProblem {
        String notes = Opened.notes(Opened.text("m.csv", "0,.1,.2¶3.8,0,0¶0,.9,0"));
        Checks.assertContains(notes, "differ in width");
        Assertions.assertFalse(notes.contains("transposed"));
    }

    @Test
    void aFlatFileMayHaveRowNamesAndAnInverseStep() throws FileProblem {
        Imported tree = Opened.text(
                "m.txt", "\"MatrixID\"\t\"AnnualPeriodicity\"\t\"matA\"¶\"1\"\t77\t0.2\t\"[0 2 0.5 0.25]\"");
        Opened.assertMatrix("0 2; .5 .25", tree);
        assertEquals(5, tree.model().getTimeStep());
        Checks.assertContains(Opened.notes(tree), "5 years, the inverse of AnnualPeriodicity");
    }
}
