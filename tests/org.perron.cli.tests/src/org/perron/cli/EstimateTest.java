package org.perron.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.stochastic.Interval;
import org.perron.analysis.stochastic.MonteCarlo;
import org.perron.analysis.stochastic.ParameterUncertainty;
import org.perron.estimation.census.CensusRecipe;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.recipe.internal.RegisteredRecipe;
import org.perron.model.scenario.RateDraws;
import org.perron.testing.Checks;
import org.perron.testing.Samples;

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
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            tag,year,stage,offspring¶1,2001,young,0¶2,2001,young,0¶3,2001,adult,1¶4,2001,adult,2¶1,2002,adult,5¶2,2002,dead,¶3,2002,Adult,0¶4,2002,DEAD, |
            Plant;2001;2002;offspring 2001¶1;young;adult;¶2;young;dead;¶3;adult;adult;1¶4;adult;dead;2 |
            Our voles¶¶stage,fate,offspring¶adult,adult,1¶young,adult,0¶young,dead,0¶adult,dead,2¶adult,NA,9 |
            stage,fate,count,offspring¶young,adult,1,0¶young,dead,1,0¶adult,adult,1,1¶adult,dead,1,2¶adult,young,0,0 |
            plot,id,year,stage,fruits¶a,1,1,young,0¶b,1,1,young,0¶a,2,1,adult,10¶b,2,1,adult,20¶a,1,2,adult,7¶a,2,2,adult,7¶a,3,2,young,0¶a,4,2,young,0¶b,3,2,young,0 | --recruits-by fruits --unseen-died
            nr,jahr,cm,junge¶1,2001,2.5,0¶2,2001,4.9,0¶3,2001,5,1¶4,2001,8,2¶1,2002,6,0¶2,2002,x,0¶3,2002,7,0¶4,2002,x,0 | --id nr --year jahr --stage cm --offspring 4 --classes 5 --dead x
            """)
    void everyLayoutGivesOneMatrix(String records, String flags) {
        Run run = estimate(records, flags);
        assertEquals(0, run.code(), run.err());
        assertEquals("[[0.0,1.5],[0.5,0.5]]", run.json().get("matrix").toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,1,adult¶1,2,adult¶1,2,adult               | Duplicate records were counted once (row 4)
            1,1,adult¶1,2,dead¶1,3,adult                | alive after it was recorded dead. Both records were believed, so check its tag (row 4)
            1,1,adult¶1,3,adult¶2,1,adult¶2,2,dead      | has a gap after this record, which was left out (row 2)
            1,1,adult¶1,2,dead¶2,1,adult                | left out, and not taken for dead (row 4)
            1,1,adult¶1,2,adult¶1,3,adult¶2,1,adlut¶2,2,dead | “adlut” may be a misspelling of “adult”, but was kept as a stage of its own (row 5)
            1,1,adult¶1,2,dead                          | rest on only 1 individual (row 2)
            1,1,adult¶1,2,adult                         | No death was seen in “adult”
            """)
    void aCheckNamesItsRows(String records, String note) {
        Checks.assertContains(
                estimate("id,year,stage¶" + records, "").json().get("notes").toString(),
                note,
                "every survivor is found");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,year,stage¶1,1,young¶1,1,adult           |                      | row 3: this individual has another record for 1 in row 2
            id,year,stage¶1,1,young¶1,2,adlt            | --stages young,adult | row 3: “adlt” is not one of the stages
            id,year,size¶1,1,2.5¶1,2,3.5                |                      | --classes
            who,year,stage¶1,1,young                    |                      | --id
            stage,fate,offspring¶young,dead,-1          |                      | row 2
            id,year,stage¶1,1,young¶2,2,young           |                      | no fates to count
            """)
    void whatIsInDoubtIsRefused(String records, String flags, String message) {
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

    /** 400 censuses of [0 1.2; 0.4 0.7], with 60 in each stage. Three standard errors of a share of 95% are 3.3%. */
    @Test
    void theIntervalCoversTheTrueLambda() {
        double truth = (0.7 + Math.sqrt(0.49 + 4 * 0.48)) / 2;
        Random random = new Random(15);
        int covered = 0;
        for (int census = 0; census < 400; census++) {
            StringBuilder records = new StringBuilder("records=stage,fate,offspring\n");
            for (int i = 0; i < 60; i++) {
                records.append("young,")
                        .append(random.nextDouble() < 0.4 ? "adult" : "dead")
                        .append(",0\nadult,")
                        .append(random.nextDouble() < 0.7 ? "adult," : "dead,")
                        .append(random.doubles(4).filter(chance -> chance < 0.3).count())
                        .append('\n');
            }
            LifeCycle model = Samples.model("");
            RegisteredRecipe.withId(CensusRecipe.ID).follow(model, Samples.values(records.toString()));
            Interval interval = RateDraws.of(Evaluation.of(model))
                    .draws(Matrix.zero(2))
                    .flatMap(draws -> ParameterUncertainty.ofLambda(draws, new MonteCarlo(400, 1, 1, share -> {})))
                    .orElseThrow();
            covered += interval.low() <= truth && truth <= interval.high() ? 1 : 0;
        }
        assertEquals(0.95, covered / 400.0, 0.033);
    }
}
