package org.perron.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.perron.testing.Checks.assertClose;
import static org.perron.testing.Checks.assertContains;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perron.testing.Samples;

class CommandsTest {
    private static final String SEALS = Samples.exampleFile("seals").toString();

    @TempDir
    Path folder;

    @Test
    void analyzeSpeaksPlainly() {
        Run run = Run.of("analyze", SEALS);
        assertEquals(new Run(0, run.out(), ""), run);
        assertContains(run.out(), "λ = 1.4749", "Grows 10% a year", "0.5277", "5.754", "primitive");
    }

    @Test
    void theKeysOfTheJsonAreAContract() {
        JsonObject json = Run.of("analyze", SEALS, "--format", "JSON").json();
        assertEquals(
                Set.of(
                        ("id status n components irreducible period primitive ergodic lambda stableStage reproductiveValue dampingRatio lifeExpectancy"
                                        + " netReproductiveRate generationTime generationTimeAgeDifference generationTimeCohort intrinsicRate matrix sensitivity elasticity"
                                        + " eigenvalues arcs blocks guessed stages timeStep timeUnit parameters findings notes undefined"
                                        + " time lifeExpectancyVariance timeInStage breedingProbability firstBreedingAge ageSchedule elasticityByKind"
                                        + " meanAgeOfParents ageAtFirstReproduction")
                                .split(" ")),
                json.keySet());
        assertEquals(
                1.4749446724,
                json.getAsJsonArray("eigenvalues")
                        .get(0)
                        .getAsJsonArray()
                        .get(0)
                        .getAsDouble(),
                5e-11);
        assertEquals("[0.597,0.0,0.0]", json.getAsJsonArray("matrix").get(1).toString());
    }

    @Test
    void anUndefinedQuantityIsNullWithItsReason() {
        JsonObject json =
                Run.piped("0,0\n0.5,0", "analyze", "-", "--format", "json").json();
        assertEquals(
                json.keySet().stream().filter(key -> json.get(key).isJsonNull()).collect(Collectors.toSet()),
                json.getAsJsonObject("undefined").keySet());
        assertContains(json.getAsJsonObject("undefined").get("stableStage").getAsString(), "λ is 0");
    }

    @Test
    void resultsThatRestOnAGuessAreMarked() {
        assertContains(Run.piped("0,2\n0.5,0.5", "analyze", "-").out(), "R0 †", "Perron guessed “stage 2” →");
        assertContains(
                Run.piped("0,2\n0.5,0.5", "analyze", "-", "--format", "json")
                        .json()
                        .get("guessed")
                        .toString(),
                "netReproductiveRate");
    }

    @Test
    void scenariosAndSettingsChangeTheResultAndSaySo() {
        for (Run run : List.of(
                Run.of("analyze", SEALS, "--format", "json", "--scenario", "survival halved"),
                Run.of("analyze", SEALS, "--format", "json", "--set", "s0=0.597/2", "--set", "s=40,4%"))) {
            assertEquals(0.9147224550, run.json().get("lambda").getAsDouble(), 5e-11);
            assertFalse(run.json().getAsJsonArray("notes").isEmpty());
        }
    }

    @Test
    void namesAreNeitherFormulasNorEscapesInOutput() {
        String matrix = ",=1+1,\"a,\u001b[31m\"\n=1+1,0,2\n\"a,\u001b[31m\",0.5,0.5";
        assertContains(Run.piped(matrix, "analyze", "-", "--format", "csv").out(), "\nmatrix,'=1+1,'=1+1,0,\n");
        assertContains(
                Run.piped(matrix, "project", "-", "--steps", "1", "--format", "csv")
                        .out(),
                "step,'=1+1,\"a,");
        assertEquals(-1, Run.piped(matrix, "analyze", "-").out().indexOf('\u001b'));
    }

    @Test
    void validateFailsOnWarningsOnlyWhenStrict() {
        String imprimitive = Samples.exampleFile("imprimitive").toString();
        assertEquals(0, Run.of("validate", imprimitive).code());
        assertEquals(
                0,
                Run.of("validate", Samples.exampleFile("killer-whale").toString(), "--strict")
                        .code());
        Run strict = Run.of("validate", imprimitive, "--strict", "--format", "json");
        assertEquals(1, strict.code());
        JsonObject finding = strict.json().getAsJsonArray("findings").get(0).getAsJsonObject();
        assertEquals(Set.of("rule", "severity", "message", "stages"), finding.keySet());
        assertEquals(
                "imprimitive warning 3",
                finding.get("rule").getAsString() + " "
                        + finding.get("severity").getAsString() + " "
                        + finding.getAsJsonArray("stages").size());
    }

    @Test
    void projectStartsAtStepZero() {
        JsonArray abundance = Run.piped(
                        "0,6,12\n1/2,0,0\n0,1/3,0",
                        "project",
                        "-",
                        "--steps",
                        "10",
                        "--initial",
                        "1,1,1",
                        "--format",
                        "json")
                .json()
                .getAsJsonArray("abundance");
        assertEquals(11, abundance.size());
        assertClose(Samples.numbers("4959 1273 1213/6"), new Gson().fromJson(abundance.get(10), double[].class), 1e-14);
        assertContains(Run.of("project", SEALS, "--steps", "1").out(), "161.05", "59.7", "80.8");
    }

    @Test
    void aProjectionThatOverflowsSaysWhereItStopped() {
        Run run = Run.piped("1e100", "project", "-", "--steps", "9", "--format", "csv");
        assertEquals(1, run.code());
        assertEquals(5, run.out().lines().count());
        assertContains(run.err(), "at step 4");
    }

    @Test
    void reportWritesOneFile() throws IOException {
        Path report = folder.resolve("Seals.HTML");
        assertEquals(new Run(0, "", ""), Run.of("report", SEALS, "-o", report.toString()));
        assertContains(Files.readString(report), "λ = 1.4749", "from seals.lifecycle");
    }

    @ParameterizedTest
    @ValueSource(strings = {"analyze", "validate", "project --steps 1", "report -o OUT"})
    void aModelWithErrorsExitsWithOne(String command) {
        Path report = folder.resolve("r.html");
        Run run = Run.piped(
                "0,2\n-0.5,0",
                Stream.of((command + " -").split(" "))
                        .map(word -> word.replace("OUT", report.toString()))
                        .toArray(String[]::new));
        assertEquals(1, run.code());
        assertContains(run.out() + run.err(), "[invalid-rate]");
        assertFalse(Files.exists(report));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            analyze nowhere.csv                      | nowhere.csv cannot be read: there is no such file
            analyze .                                | cannot be read
            analyze                                  | FILE
            analize SEALS                            | analyze
            analyze SEALS --format xml               | --format
            analyze SEALS --set x=1                  | no parameter named “x”. It has “s0” and “s”
            analyze SEALS --set s=1+                 | at character 3
            analyze SEALS --scenario dry             | no scenario named “dry”
            project SEALS --steps -1                 | --steps must be from 0
            project SEALS --steps 1 --initial 1,2    | 2 numbers, but the model has 3 stages
            project SEALS --steps 1 --initial 1,-2,3 | “-2” is not a number of individuals
            report SEALS -o report.odt               | must end in one of .html
            report SEALS -o no/such/folder.html      | its folder does not exist
            batch SEALS                              | no column named matA
            """)
    void anUnusableCallExitsWithTwoAndNoStackTrace(String command, String message) {
        Run run = Run.of(Stream.of(command.split(" "))
                .map(word -> word.replace("SEALS", SEALS))
                .toArray(String[]::new));
        assertEquals(new Run(2, "", run.err()), run);
        assertContains(run.err(), message);
        assertFalse(run.err().contains("Exception"));
    }

    @Test
    void convertTakesTheImportFlagsAndNeverOverwritesItsInput() throws IOException {
        Path turned = Files.writeString(folder.resolve("t.csv"), "0,.597,0\n1.221,0,.808\n2,0,.808");
        Path model = folder.resolve("t.lifecycle");
        assertEquals(
                0,
                Run.of("convert", turned.toString(), "--transpose", "--fertility", "first-row", "-o", model.toString())
                        .code());
        assertEquals(
                5.753687,
                Run.of("analyze", model.toString(), "--format", "json")
                        .json()
                        .get("netReproductiveRate")
                        .getAsDouble(),
                1e-6);
        assertContains(
                Run.of("convert", turned.toString(), "-o", turned.toString()).err(), "overwrite the input");
        assertContains(Run.of("convert", SEALS, "-o", "m.doc").err(), ".xlsx, .R, .m");
    }

    @Test
    void aReportGivesItsChecksumAndOverrides() throws IOException {
        Path report = folder.resolve("r.md");
        assertEquals(
                0,
                Run.piped(
                                "a = [0 8; .5 0]",
                                "report",
                                "-",
                                "--scale",
                                "survival=0.5",
                                "--sections",
                                "provenance",
                                "-o",
                                report.toString())
                        .code());
        assertContains(
                Files.readString(report),
                "09a211ca417636239dc3e7a08c48e54c3c202aa3a6a338929a91af3e15399afc",
                "All survival is multiplied by 0.5");
        assertContains(
                Run.of("report", SEALS, "--sections", "gossip", "-o", report.toString())
                        .err(),
                "life-history");
    }
}
