package org.perron.io.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perron.io.importing.Imported;
import org.perron.io.importing.Importers;
import org.perron.io.source.Source;
import org.perron.model.FileProblem;
import org.perron.model.input.InputValues;
import org.perron.testing.Checks;
import org.perron.testing.Opened;
import org.perron.testing.Samples;

/** Which object of R data is the model. R wrote the files, from tests/samples/r/make.R. */
class RDataChoiceTest {
    private static final String A = "0 1.5 2; .5 .25 .125; 0 .5 .75";

    private static Imported read(String name, String matrix) throws FileProblem {
        Source file = Source.of(Samples.checkout().resolve("tests/samples/r").resolve(name));
        return Importers.read(file, InputValues.NONE.with("matrix", matrix));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            results.rds            | L was read. These parts were not read: S and E
            results.RData          | L was read. The file also has E, S and N
            stray-C.RData          | U+F was read. The file also has C
            stray-C-beside-A.RData | A+U+F was read. The file also has C
            clonal.RData           | U+F+C was read
            matrix-package.RData   | A was read. The file also has move
            """)
    void theModelIsToldFromWhatStandsBesideIt(String name, String note) throws FileProblem {
        Imported read = read(name, "");
        Opened.assertMatrix(A, read);
        assertEquals(List.of("egg", "young", "old"), Opened.stages(read));
        Checks.assertContains(Opened.notes(read), note);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rows-reordered.rds", "whole-and-births.rds"})
    void rowsAndPartsArePutTogetherByName(String name) throws FileProblem {
        Opened.assertMatrix(A, read(name, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rows-unmatched.rds    | “old” has no matching row
            doubtful-C.RData      | --matrix U+F+C or --matrix U+F
            two-pairs.RData       | cannot tell which matrix
            counts.RData          | Choose from seen with --matrix
            missing-entry.RData   | in A, row 2, column 1, NA is not a rate
            matrix-of-flags.RData | as.matrix(A)
            """)
    void noOtherObjectIsReadInItsPlace(String name, String message) {
        Checks.assertContains(
                assertThrows(FileProblem.class, () -> read(name, "")).getMessage(), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            doubtful-C.RData     | U+F         | 0 1.5 2; .5 .25 .125; 0 .5 .75
            doubtful-C.RData     | U+F+C       | 0 1.5 2; .5 .25 .125; 0 .5 .875
            two-pairs.RData      | U2+F2       | 0 1.5 2; .25 .125 .0625; 0 .25 .375
            missing-entry.RData  | move        | .75 .5; .25 .5
            """)
    void theUserSettlesIt(String name, String choice, String matrix) throws FileProblem {
        Opened.assertMatrix(matrix, read(name, choice));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dgC dgR dgT dge | 0 1.5 2; .5 .25 .125; 0 .5 .75
            dtC dtr dtp     | 0 0 0; .5 .25 0; 0 .5 .75
            dsC dsy dsp     | 1 .5 .25; .5 1 .5; .25 .5 1
            ddi             | .25 0 0; 0 .5 0; 0 0 .75
            unit            | 1 0 0; 0 1 0; 0 0 1
            """)
    void everyStorageOfTheMatrixPackageIsRead(String objects, String matrix) throws FileProblem {
        for (String object : objects.split(" ")) {
            Opened.assertMatrix(matrix, read("matrix-classes.RData", object));
        }
    }

    @Test
    void listsOfPartsBecomeOneScenarioForEachYear() throws FileProblem {
        Imported read = read("lefko.rds", "");
        Opened.assertScenarios(read, "2011 = " + A, "2012 = 0 1.5 2; .25 .125 .0625; 0 .25 .375");
        assertEquals(List.of("egg", "young", "old"), Opened.stages(read));
        assertFalse(read.model().isFertilityGuessed());
    }

    @Test
    void dataThatUnpacksPastTheLimitNamesIt() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            for (int mebibyte = 0; mebibyte <= 256; mebibyte++) {
                out.write(new byte[1 << 20]);
            }
        }
        Source file = new Source("large.rds", packed.toByteArray());
        Checks.assertContains(
                assertThrows(FileProblem.class, () -> Importers.read(file)).getMessage(), "larger than 256 MiB");
    }
}
