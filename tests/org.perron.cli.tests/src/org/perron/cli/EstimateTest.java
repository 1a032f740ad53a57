package org.perron.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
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
                run.json().get("notes").toString(), "assumed to have died (row 5)", "every survivor is found");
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

    @Test
    void aGzipFileIsUnpacked() throws IOException {
        Path file = folder.resolve("plants.csv.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write("stage,fate,offspring\na,a,1\na,dead,0\n".getBytes(StandardCharsets.UTF_8));
        }
        JsonObject made = Run.answer("estimate", file.toString());
        assertEquals("plants", made.get("id").getAsString());
        assertEquals(1, made.get("lambda").getAsDouble(), 1e-15);
    }

    @Test
    void aSavedModelKeepsItsWarningsAndItsColumns() {
        String file = folder.resolve("m.lifecycle").toString();
        estimate("stage,fate,weather¶a,a,wet¶a,dead,dry", "-o " + file);
        String text = Run.of("analyze", file).out().replaceAll("\\s+", " ");
        Checks.assertContains(
                text,
                "No growth rate. The model has no reproduction, so it cannot say whether the population grows. Warning: The records have no recruits");
        assertEquals(0.5, Run.answer("analyze", file).get("lambda").getAsDouble());
        Checks.assertContains(
                Run.of("samples", file).out().replaceAll(" +", " "),
                "Not used weather",
                "perron estimate FILE --stage stage --fate fate");
    }

    @Test
    void aRefusalShowsTheRolesOfTheColumns() {
        Run run = Run.piped("stage,fate,field_status\na,a,p\n", "estimate", "-");
        assertEquals(2, run.code());
        Checks.assertContains(
                run.out().replaceAll(" +", " "), "Stage or size, proposed stage", "Not used field_status");
    }

    /** The population doubles and then grows by half: exp(μ) is the geometric mean, √3. */
    @Test
    void totalCountsAreEstimatedToo() {
        assertEquals(
                Math.sqrt(3),
                estimate("Our long title here¶year\tN¶2001\t10¶2002\t20¶2003\t30", "")
                        .json()
                        .get("lambda")
                        .getAsDouble(),
                1e-12);
        Checks.assertContains(
                estimate("year,N¶2001,10¶2002,20¶2003,30", "--classes 15").err(),
                "--classes: this option does not apply to a series of total counts");
    }

    @Test
    void aReportConcludesNothingFromAnIncompleteLifeCycle() throws IOException {
        Path model = folder.resolve("m.lifecycle");
        Path report = folder.resolve("m.md");
        estimate("year,stage,fate,count¶1,a,a,20¶1,a,dead,10¶2,a,a,10¶2,a,dead,10", "-o " + model);
        assertEquals(
                0, Run.of("report", model.toString(), "-o", report.toString()).code());
        String summary = Files.readString(report).split("## Life cycle")[0];
        Checks.assertContains(summary, "No growth rate");
        Checks.assertContains(Files.readString(report), "this risk and growth rate are not those of the population");
        Checks.assertContains(
                Run.of("project", model.toString(), "--steps", "1").err(), "Warning: The records have no recruits");
        assertFalse(summary.contains("risk") || summary.contains("limits"), summary);
    }
}
