package org.perron.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perron.testing.Checks;

class EstimateTest {
    @TempDir
    Path folder;

    /** A ¶ stands for a line end. */
    private static Run estimate(String records, String flags) {
        return Run.piped(
                records.replace('¶', '\n'),
                ("estimate - --format json " + Objects.toString(flags, ""))
                        .strip()
                        .split(" "));
    }

    /** Of two young one grew and one died; of two adults one lived, and they had three offspring. */
    @Test
    void flagsNameTheColumns() {
        Run run = estimate(
                "nr,jahr,cm,junge¶1,2001,2.5,0¶2,2001,4.9,0¶3,2001,5,1¶4,2001,8,2¶1,2002,6,0¶2,2002,x,0¶3,2002,7,0",
                "--id nr --year jahr --stage cm --offspring 4 --classes 5 --dead x --unseen-died");
        assertEquals(0, run.code(), run.err());
        assertEquals("[[0.0,1.5],[0.5,0.5]]", run.json().get("matrix").toString());
        Checks.assertContains(
                run.json().get("notes").toString(), "taken to have died (row 5)", "every survivor is found");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,year,stage¶1,1,young¶1,2,adlt | --stages young,adult | row 3: “adlt” is not one of the stages
            id,year,size¶1,1,2.5¶1,2,3.5     |                      | --classes
            who,year,stage¶1,1,young         |                      | --id
            """)
    void badRecordsExitWithAMessage(String records, String flags, String message) {
        Run run = estimate(records, flags);
        assertEquals(2, run.code());
        Checks.assertContains(run.err(), message);
    }

    @Test
    void anotherCommandPointsToEstimate() {
        Checks.assertContains(
                Run.piped("id,year,stage\n1,1,young\n1,2,adult\n", "analyze", "-")
                        .err(),
                "perron estimate");
    }

    /** With one stage and no births, λ is a binomial share. Of 100 trials at a half, the middle 95% are 40 to 60. */
    @Test
    void aTypedSampleSizeGivesABinomialInterval() {
        JsonObject interval = Run.piped(
                        "0.5\n",
                        "uncertainty",
                        "-",
                        "--fertility",
                        "none",
                        "--sample-sizes",
                        "100",
                        "--runs",
                        "10000",
                        "--format",
                        "json")
                .json()
                .getAsJsonObject("lambda");
        assertEquals(
                List.of(0.4, 0.5, 0.6),
                Stream.of("low", "estimate", "high")
                        .map(key -> interval.get(key).getAsDouble())
                        .toList());
    }

    @Test
    void aSavedModelKeepsItsCountsByYear() {
        String file = folder.resolve("m.lifecycle").toString();
        JsonObject made = estimate(
                        "year,stage,fate,count,offspring¶1,young,adult,3,0¶1,young,dead,3,0¶1,adult,adult,400,1¶1,adult,dead,400,1¶2,young,adult,1,0¶2,young,dead,3,0¶2,adult,dead,100,1",
                        "-o " + file)
                .json();
        assertEquals(
                0.5,
                made.getAsJsonArray("years")
                        .get(1)
                        .getAsJsonObject()
                        .get("lambda")
                        .getAsDouble(),
                1e-12);
        assertEquals(made.get("lambdaInterval"), Run.answer("analyze", file).get("lambdaInterval"));
        assertEquals(
                "young",
                Run.answer("uncertainty", file).get("mostWorthSampling").getAsString());
        Checks.assertContains(Run.of("samples", file).out(), "4 of 10");
        Checks.assertContains(Run.of("samples", file, "--scenario", "2").out(), "1 of 4");
    }
}
