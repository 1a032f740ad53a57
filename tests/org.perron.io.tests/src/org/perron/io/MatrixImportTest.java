package org.perron.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.perron.testing.Checks.assertContains;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perron.analysis.matrix.Matrix;
import org.perron.io.importing.Imported;
import org.perron.io.importing.Importers;
import org.perron.io.source.Source;
import org.perron.io.table.PastedCells;
import org.perron.model.FileProblem;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Stage;
import org.perron.testing.Samples;

class MatrixImportTest {
    private static final Matrix SEALS = Samples.matrix("0 1.221 2; .597 0 0; 0 .808 .808");
    private static final String NAMED = ",pup,young,adult\npup,0,1.221,2\nyoung,0.597,0,0\nadult,0,0.808,0.808\n";

    /** A ¶ stands for a line end and a → for a tab. */
    private static Imported read(String text) throws FileProblem {
        return Importers.read(
                new Source("m.csv", text.replace('¶', '\n').replace('→', '\t').getBytes(StandardCharsets.UTF_8)));
    }

    private static Matrix matrix(Imported imported) {
        return Evaluation.of(imported.model()).vitalRates().orElseThrow().projection();
    }

    private static String names(Imported imported) {
        return imported.model().getStages().stream().map(Stage::getName).collect(Collectors.joining("/"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,1.221,2¶0.597,0,0¶0,0.808,0.808",
                "0, 1.221, 2\r¶0.597, 0, 0\r¶0, .808, 808/1000\r¶\r¶",
                "0;1,221;2\r0,597;0;0\r0;0,808;0,808",
                "0 1,221 2¶0,597 0 0¶0 0,808 0,808",
                ",1.221,2¶5.97E-01,,¶,80.8%,80.8 %",
                "sep=|¶0|1.221|2¶0.597|0|0¶0|0.808|0.808",
                "Seals, 4 year step¶# a comment¶¶0,1.221,2¶0.597,0,0¶0,0.808,0.808¶Source: a book",
                ",,,¶,0,1.221,2¶,0.597,0,0¶,0,0.808,0.808¶,,,",
                "      [,1]  [,2]  [,3]¶[1,] 0.000 1.221 2.000¶[2,] 0.597 0.000 0.000¶[3,] 0.000 0.808 0.808",
                "\"\",\"V1\",\"V2\",\"V3\"¶\"1\",0,1.221,2¶\"2\",0.597,0,0¶\"3\",0,0.808,0.808",
                "V1,V2,V3¶0,1.221,2¶0.597,0,0¶0,0.808,0.808",
                "0,1,2¶0,1.221,2¶0.597,0,0¶0,0.808,0.808",
                ",0,1,2¶0,0,1.221,2¶1,0.597,0,0¶2,0,0.808,0.808",
                "to \\ from→≤ 4 y→4–8 y→> 8 y¶≤ 4 y→–→1.221→2¶4–8 y→59.7%→–→–¶> 8 y→–→80.8%→80.8%"
            })
    void aMatrixReadsTheSameHoweverItWasSaved(String text) throws FileProblem {
        assertEquals(SEALS, matrix(read(text)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                NAMED,
                "pup,young,adult¶0,1.221,2¶0.597,0,0¶0,0.808,0.808",
                "pup,0,1.221,2¶young,0.597,0,0¶adult,0,0.808,0.808",
                "\"pup\" \"young\" \"adult\"¶\"pup\" 0 1.221 2¶\"young\" 0.597 0 0¶\"adult\" 0 0.808 0.808",
                "stage,pup,young,adult¶ADULT,0,0.808,0.808¶Pup ,0,1.221,2¶young,0.597,0,0",
                "Grey seal;;;¶;;;¶;pup;young;adult¶pup;;1,221;2¶young;0,597;;¶adult;;0,808;0,808¶;;;",
                "From \\ To,pup,young,adult¶pup,0,0.597,0¶young,1.221,0,0.808¶adult,2,0,0.808"
            })
    void namesAreKeptAndFollowed(String text) throws FileProblem {
        Imported imported = read(text);
        assertEquals("pup/young/adult", names(imported));
        assertEquals(SEALS, matrix(imported));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-8, false",
        "UTF-16LE, true",
        "UTF-16LE, false",
        "UTF-16BE, true",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void anyUsualEncodingWillDo(String charset, boolean marked) throws FileProblem {
        Imported imported = Importers.read(new Source(
                "m.txt",
                ((marked ? "\uFEFF" : "") + NAMED.replace("adult", "âgé")).getBytes(Charset.forName(charset))));
        assertEquals("pup/young/âgé", names(imported));
        assertEquals(charset.startsWith("windows"), !imported.notes().isEmpty());
    }

    @Test
    void rowsOfUnwrittenZerosAreStages() throws FileProblem {
        assertEquals(Samples.matrix("0 0 0; .9 0 0; 0 0 0"), matrix(read(",a,b,c¶a,,,¶b,0.9,,¶c,,,")));
    }

    @Test
    void thousandsAreReadOnlyOnEvidenceAndWithANote() throws FileProblem {
        Imported imported = read("0→1,221¶0.5→0");
        assertEquals(Samples.matrix("0 1221; .5 0"), matrix(imported));
        assertContains(imported.notes().get(0), "row 1, column 2", "1221");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            ,a,b¶a,0,1.5¶b,NA,0.8       ! row 3, column 2: “NA” is a missing value
            0,abc¶0.5,0.8               ! row 1, column 2: “abc” is not a number
            0,2¶O.5,0.8                 ! row 2, column 1: “O.5” is not a number
            0,2,1¶0.5,0,0¶x,y,0.8       ! row 3, column 1: “x” is not a number
            0,1.221,2¶0.597,0,0         ! 2 rows and 3 columns
            0,1,2¶0.5,0¶0,0.5,0.5       ! row 2: it has 2 cells
            0→1,221¶1→0                 ! a decimal mark or a thousands separator
            0,1e999¶1,0                 ! too large or too small
            0,1/0¶1,0                   ! is not a finite number
            ,a,b¶a,0,1¶c,1,0            ! the column “b” has no matching row
            0,"1¶1,0                    ! a quotation mark is never closed
            ,,¶0.9,,¶,0.9,              ! either blank space or stages
            just words                  ! it has no numbers
            ¶                           ! is empty
            MatrixID,matA¶1,[1]¶2,[2]         ! perron batch
            """)
    void whatCannotBeReadIsNamed(String text, String message) {
        assertContains(assertThrows(FileProblem.class, () -> read(text)).getMessage(), "m.csv", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0,1.221,2¶0.597,0,0¶0,0.808,0.808 | 0 1.221 2; 0 0 0; 0 0 0
            1,1,0¶1,0,0¶0,1,0                 | 1 1 0; 0 0 0; 0 0 0
            0.4,0,9¶0.2,0.1,3¶0,0.5,0.6       | 0 0 9; 0 0 3; 0 0 0
            """)
    void fertilityIsGuessedAndMarkedAsAGuess(String text, String fertility) throws FileProblem {
        LifeCycle model = read(text).model();
        assertTrue(model.isFertilityGuessed());
        assertEquals(
                Samples.matrix(fertility),
                Evaluation.of(model).vitalRates().orElseThrow().reproduction().orElseThrow());
    }

    @Test
    void aMatrixThatLooksTransposedIsPointedOut() throws FileProblem {
        assertContains(read("0,0.597,0¶1.221,0,0.808¶2,0,0.808").notes().get(0), "may be transposed");
    }

    @Test
    void aCopiedBlockKeepsItsBlankCells() throws FileProblem {
        assertEquals(
                List.of(List.of("0", "0.5"), List.of("0", "0")),
                PastedCells.read("\t0,5\r\n\t\r\n", "x").formulas());
        assertEquals(
                List.of(List.of("0.5"), List.of("0"), List.of("0.25")),
                PastedCells.read("0,5\n\n25%\n", "x").formulas());
    }

    @Test
    void mangledFilesGiveAModelOrAMessage() {
        Random random = new Random(5);
        int refused = 0;
        for (int round = 0; round < 3000; round++) {
            StringBuilder text = new StringBuilder(NAMED);
            for (int edits = 1 + random.nextInt(12); edits > 0 && !text.isEmpty(); edits--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(9), String.valueOf(",;\n\t\" .-%/e1a".charAt(random.nextInt(13))));
            }
            try {
                assertFalse(read(text.toString()).model().getStages().isEmpty());
            } catch (FileProblem problem) {
                refused++;
            } catch (RuntimeException crash) {
                fail(text.toString(), crash);
            }
        }
        assertTrue(refused > 0 && refused < 3000);
    }
}
