package org.perron.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perron.testing.Checks.assertClose;
import static org.perron.testing.Checks.assertContains;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perron.testing.Samples;

class TheoryCommandsTest {
    private static final String SEALS = Samples.exampleFile("seals").toString();
    private static final String TABLE = "x,lx,mx\n0,1.0,0\n1,0.8,0\n2,0.5,2\n3,0.1,6\n4,0,3\n";

    @TempDir
    Path folder;

    @Test
    void lifetableWritesAModelAndComparesTheCensuses() {
        String out = folder.resolve("t.lifecycle").toString();
        assertContains(
                Run.piped(TABLE, "lifetable", "-", "--census", "post", "-o", out)
                        .out(),
                "pre-breeding  post-breeding  birth flow",
                "1.2212         1.2212      1.8136");
        assertClose(1.2211966862, Run.number("lambda", "analyze", out), 1e-10);
        assertContains(Run.piped(TABLE, "lifetable", "-", "--census", "0.25").out(), "fraction");
        assertClose(
                1.8136309454,
                Run.piped(TABLE, "lifetable", "-", "--census", "flow", "--format", "json")
                        .json()
                        .get("lambda")
                        .getAsDouble(),
                1e-10);
    }

    @Test
    void theSharedLifeTablesGiveTheStatedLambda() {
        Path inputs = Samples.checkout().resolve("../shared/inputs");
        Assumptions.assumeTrue(Files.isDirectory(inputs), "../shared/inputs is missing");
        for (String name : List.of("life-table.csv", "life-table-counts.csv", "life-table-px.csv")) {
            Stream.of("pre", "post")
                    .forEach(census -> assertClose(
                            1.2211966862,
                            Run.number(
                                    "lambda", "lifetable", inputs.resolve(name).toString(), "--census", census),
                            1e-10));
        }
    }

    @Test
    void aModelIsBuiltAndReshaped() throws IOException {
        Path leslie = folder.resolve("l.lifecycle");
        assertClose(
                1.0615173516,
                Run.number(
                        "lambda",
                        "new",
                        "leslie",
                        "--fecundity",
                        "0,1.5,2",
                        "--survival",
                        "0.5,0.4",
                        "-o",
                        leslie.toString()),
                1e-10);
        assertContains(Files.readString(leslie), " x=\"");
        assertClose(
                0.9553656164,
                Run.number(
                        "lambda", "reshape", "regions", leslie.toString(), "--movement", ".8 .2; .1 .7", "--own-rates"),
                1e-10);
        assertContains(Run.of("new", "insect").out(), "illustrative");
    }

    @Test
    void solveFindsAValueOrSaysHowNearItComes() {
        assertClose(0.1037595545, Run.number("value", "solve", SEALS, "--parameter", "s0", "--lambda", "1"), 1e-9);
        assertClose(0.1037595545, Run.number("value", "solve", SEALS, "--arc", "pup:young"), 1e-9);
        JsonObject none = Run.of("solve", SEALS, "--arc", "1:2", "--lambda", "3", "--format", "json")
                .json();
        assertTrue(none.get("value").isJsonNull());
        assertEquals(1, none.getAsJsonObject("nearest").get("value").getAsDouble());
        assertContains(none.getAsJsonObject("undefined").get("value").getAsString(), "no feasible value");
    }

    @Test
    void sweepPrintsOrPlots() throws IOException {
        assertEquals(
                "s0,lambda,note\n0,0.808,\n2,,not feasible: a probability would exceed 1\n",
                Run.of("sweep", SEALS, "--parameter", "s0", "--range", "0:2", "--points", "2", "--format", "csv")
                        .out());
        Path plot = folder.resolve("plot.svg");
        assertEquals(
                0,
                Run.of("sweep", SEALS, "--parameter", "s0", "--rates", "fertility", "-o", plot.toString())
                        .code());
        assertContains(Files.readString(plot), "λ = 1<", "factor on all fertility");
    }

    @Test
    void theoryAndPerturbationAreInWordsAndInJson() {
        assertContains(
                Run.piped("0,6,12\n1/2,0,0\n0,1/3,0", "theory", "-").out(),
                "A is primitive",
                "λ³ − 3λ − 2 = 0",
                "1 = 3/λ² + 2/λ³",
                "not diagonalisable");
        assertEquals(
                "imprimitive",
                Run.of("theory", Samples.exampleFile("imprimitive").toString(), "--format", "json")
                        .json()
                        .get("case")
                        .getAsString());
        assertClose(
                16.0 / 9,
                Run.piped("0,6,12\n1/2,0,0\n0,1/3,0", "perturb", "-", "--arc", "1:2", "--format", "json")
                        .json()
                        .get("sensitivity")
                        .getAsDouble(),
                1e-13);
        assertContains(Run.of("perturb", SEALS, "--parameter", "s0").out(), "−0.1514", "0.1934");
    }

    @Test
    void ratesCanBeScaledAndTakenAtALaterTime() {
        assertClose(0.9147224550, Run.number("lambda", "analyze", SEALS, "--scale", "survival=0.5"), 1e-10);
        assertClose(
                1.4749446724, Run.number("lambda", "analyze", SEALS, "--set", "s=0.808 * t / 4", "--time", "4"), 1e-10);
        assertContains(
                Run.of("analyze", SEALS, "--set", "s=0.1 * t", "--time", "4").out(), "t = 4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve @ --parameter s --parameter s0 --rates survival | give at most two
            solve @ --parameter x                 | no parameter named “x”
            solve @ --arc pup:adult               | no arc at “pup:adult”
            solve @ --arc pup:calf                | is not FROM:TO
            solve @ --rates clonal                | no such arc
            solve @ --parameter s --lambda 0      | not a number above 0
            sweep @ --parameter s --range 1:0     | the lower first
            sweep @ --parameter s --parameter s   | named twice
            reshape lump @ --from adult           | --from: no stage comes after
            new leslie --survival 2,2             | --survival: “2” is not a probability
            new leslie -o model.txt               | .lifecycle
            """)
    void aWrongCallIsExplained(String call, String message) {
        Run run = Run.of(Stream.of(call.split(" "))
                .map(word -> word.equals("@") ? SEALS : word)
                .toArray(String[]::new));
        assertEquals(2, run.code());
        assertContains(run.err(), message);
    }

    @Test
    void aLongEulerLotkaEquationShowsItsEnds() {
        String ages = IntStream.range(1, 101)
                .mapToObj(age -> age + "," + (age + 1) + ",1,transition\n" + (age + 1) + ",1,2,fertility\n")
                .collect(Collectors.joining("", "from,to,rate,kind\n1,1,2,fertility\n", ""));
        assertContains(Run.piped(ages, "theory", "-").out(), "1 = 2/λ + 2/λ² + ", "2/λ⁸ + … + 2/λ¹⁰¹");
    }
}
