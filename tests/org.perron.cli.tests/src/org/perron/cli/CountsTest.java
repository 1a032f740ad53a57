package org.perron.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perron.testing.Checks.assertClose;
import static org.perron.testing.Checks.assertContains;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perron.io.sheet.NamedTable;
import org.perron.io.sheet.TableCell;
import org.perron.io.sheet.WorkbookWriter;
import org.perron.model.recipe.internal.RegisteredRecipe;
import org.perron.model.text.Numbers;
import org.perron.study.engine.RegisteredAnalysis;
import org.perron.testing.Samples;

/** A series of total counts, from the file to the risk. The expected values are from lm and pt in R 4.2. */
class CountsTest {
    private static final String PLOVER =
            Samples.checkout().resolve("examples/plover-counts.csv").toString();
    private static final String SIX = "year,N\n2001,1200\n2002,950\n2004,1430\n2005,1100\n2009,870\n2010,990\n";
    private static final String SITES =
            "site,year,pairs\nNorth,2001,10\nSouth,2001,40\nNorth,2002,30\nSouth,2002,30\nNorth,2003,40\nSouth,2003,10\n";

    @TempDir
    Path folder;

    private String file(String text) throws IOException {
        return Files.writeString(folder.resolve("counts.csv"), text.replace('~', '\n'))
                .toString();
    }

    private static double estimate(JsonObject result, String key) {
        return result.getAsJsonObject("countSeries")
                .getAsJsonObject(key)
                .get("estimate")
                .getAsDouble();
    }

    private static String words(String... arguments) {
        Run run = Run.of(arguments);
        return (run.out() + run.err()).replaceAll("\\s+", " ");
    }

    @Test
    void aTypicalDeclineIsNeverCalledGrowth() {
        JsonObject result = Run.answer("analyze", PLOVER);
        assertClose(Math.exp(-0.01620565858987), result.get("lambda").getAsDouble(), 1e-12);
        assertClose(0.04108268652771, estimate(result, "sigma2"), 1e-11);
        assertTrue(result.get("generationTime").isJsonNull());
        assertContains(
                words("analyze", PLOVER),
                "the typical trajectory would decline 1.6% a year",
                "1.0043 above 1 only because a few trajectories grow very large",
                "no density dependence and no observation error");
        JsonObject simulated = Run.answer("simulate", PLOVER, "--uncertainty", "0");
        assertClose(-0.01620565858987, simulated.get("logGrowthRate").getAsDouble(), 1e-11);
        assertClose(
                Math.exp(-0.01620565858987 + 0.04108268652771 / 2),
                simulated.get("meanLambda").getAsDouble(),
                1e-11);
        assertEquals(122, simulated.get("start").getAsDouble());
    }

    /** The next log count has a Student's t distribution. With σ² taken as known, the risk would be 0.007. */
    @Test
    void theRiskHasTheUncertaintyOfBothEstimates() throws IOException {
        JsonObject result =
                Run.answer("simulate", file(SIX), "--steps", "1", "--threshold", "500", "--uncertainty", "10000");
        assertEquals(
                0.030057, result.getAsJsonObject("riskInterval").get("estimate").getAsDouble(), 0.003);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Year,Count~2001,\"1,200\"~2002,950~2003,NA~2004,\"1,430\"~2005,\"1,100\"~2006,~2007,-999~2009,870~2010,990",
                "Jahr;Bestand~2001;1.200~2002;950~2004;1.430~2005;1.100~2009;870~2010;990",
                "Marsh geese~~winter\tgeese\tobserver~2001/02\t1 200\tA~2002/03\t950\tA~2004/05\t1 430\tB~2005/06\t1 100\tB~2009/10\t870\tB~2010/11\t990\tB~Total\t6540",
                "# Counted in May, by boat~year,geese,SE~2001,1200,4~2002,950,3~2004,1430,5~2005,1100,3~2009,870,3~2010,990,3",
                "2010 990~2009 870~2005 1100~2004 1430~2002 950~2001 1200",
                "date,N,SE~2001-01-01,1200,40~2002-01-01,950,31~2004-01-01,1430,52~2005-01-01,1100,37~2009-01-01,870,30~2010-01-01,990,33",
                "survey,herons~Jan 2001,1200~Jan 2002,950~Jan 2004,1430~Jan 2005,1100~Jan 2009,870~Jan 2010,990",
                "year N~1 2001 1200~2 2002 950~3 2004 1430~4 2005 1100~5 2009 870~6 2010 990",
                ",t,N~1,0,1200~2,1,950~3,3,1430~4,4,1100~5,8,870~6,9,990",
                "year,2001,2002,2003,2004,2005,2009,2010~N,1200,950,,1430,1100,870,990"
            })
    void theUsualFormsGiveOneModel(String text) throws IOException {
        JsonObject result = Run.answer("analyze", file(text));
        assertClose(-0.02137465473861, estimate(result, "mu"), 1e-11);
        assertClose(0.05834450878533, estimate(result, "sigma2"), 1e-11);
        assertContains(result.get("notes").toString(), "the last count, which is 990");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "year,wolves,moose~2001,20,500~2002,24,480~2003,19,610|“wolves” and “moose”. Choose one with --columns count=HEADING",
                "year,total,north~2001,200,50.5~2002,240,48.2~2003,190,61.7|“total” and “north”",
                "year,Upper Lake,Long Lake~2001,20,50~2002,24,48~2003,19,61|“Upper Lake” and “Long Lake”",
                "year,total,calves~2001,200,50~2002,240,48~2003,190,61|several columns that may be the counts",
                "site,2001,2002,2003~North,5,8,6~South,9,7,12|2 series of counts",
                "year,N~2001,20~2002,0~2003,19~2004,12|row 3, column 2: “0” cannot be used",
                "year,N~2001,20~2002,9~2003,4~2004,0|is the last count",
                "year,N~2001,20~2002,25|at least 3 counts",
                "year,N|has no rows",
                "year,N~2001,20~2002,40~2003,80|exactly the same rate",
                "year,N~2001,20~2002,about 40~2003,30|row 3, column 2: “about 40” is not a count",
                "year,N~2001,20~2002,-4~2003,30|is not a count",
                "year,N~2001,1,200~2002,1,950~2003,1,430|If a comma marks thousands",
                "year,N,remark~2001,1,200,cold~2002,950,wet~2003,1,430,dry|If a comma marks thousands",
                "year,N~2001,20~2001,25~2002,30~2003,28|already has a count",
                "year,N~98,20~99,25~00,30~01,28|Write the years with four digits",
                "date,N~03/04/2001,20~05/04/2002,25~02/04/2003,22|the day or the month could come first"
            })
    void whatIsInDoubtIsRefusedWithItsCause(String text, String cause) throws IOException {
        Run run = Run.of("analyze", file(text));
        assertEquals(2, run.code(), run.out());
        assertContains(run.err(), cause);
        assertFalse(run.err().contains("life table"), run.err());
    }

    @Test
    void theUserChoosesAmongSitesAndColumns() throws IOException {
        assertContains(Run.of("analyze", file(SITES)).err(), "“North” and “South”. Choose one with --matrix");
        assertClose(2, Run.number("lambda", "analyze", file(SITES), "--matrix", "north"), 1e-12);
        assertClose(0.5, Run.number("lambda", "new", "counts", file(SITES), "--series", "South"), 1e-12);
        String sexes = file("year,males,females,rain~2001,10,10,300~2002,30,20,410~2003,70,10,280");
        assertClose(Math.sqrt(7), Run.number("lambda", "analyze", sexes, "--columns", "count=males"), 1e-12);
        assertContains(words("counts", sexes, "--columns", "count=males"), "the counts from “males”");
        assertClose(2, Run.number("lambda", "new", "counts", sexes, "--count", "males,females"), 1e-12);
        assertContains(words("new", "counts", sexes, "--count", "males"), "not used: “females” and “rain”");
    }

    @Test
    void aSavedModelKeepsItsCountsAndWarnings() throws IOException {
        String model = folder.resolve("m.lifecycle").toString();
        Run.answer("new", "counts", file(SIX + "2003,0\n1990,5\n"), "--skip-zeros", "--from", "2000", "-o", model);
        assertClose(0.05834450878533, estimate(Run.answer("analyze", model), "sigma2"), 1e-11);
        assertContains(
                Run.answer("simulate", model, "--uncertainty", "0").get("notes").toString(),
                "Counts of 0 were left out, at 2003",
                "only 6 counts");
        assertContains(
                words("analyze", model, "--set", "growth=1.1"), "describe the counts, and not the changed model");
        String regions = folder.resolve("r.lifecycle").toString();
        Run.answer("reshape", "regions", model, "-o", regions);
        assertTrue(Run.answer("simulate", regions, "--uncertainty", "20").has("riskInterval"));
    }

    @Test
    void theReportHasTheEstimatesAndTheirSource() throws IOException {
        Path report = folder.resolve("report.md");
        Run run = Run.of("report", PLOVER, "-o", report.toString(), "--uncertainty", "20");
        assertEquals(0, run.code());
        assertFalse(run.err().contains("fault"), run.err());
        assertContains(Files.readString(report), "μ = −0.0162", "σ² = 0.0411", "Durbin–Watson, 1.78", "Dennis, B.");
    }

    @Test
    void noAnalysisOrReshapeFailsWithoutALifeHistory() {
        List<Run> runs = new ArrayList<>();
        RegisteredAnalysis.all().forEach(analysis -> runs.add(Run.of(analysis.id(), PLOVER, "--format", "json")));
        RegisteredRecipe.reshapes().forEach(reshape -> runs.add(Run.of("reshape", reshape.id(), PLOVER)));
        runs.forEach(run -> assertFalse(run.err().contains("fault in"), run.err()));
        assertContains(Run.of("traits", PLOVER).err(), "do not separate survival from births");
    }

    @Test
    void theUserChoosesAmongSheets() throws IOException {
        List<TableCell> headings = List.of(TableCell.words("year"), TableCell.words("total"));
        List<List<TableCell>> rows = new ArrayList<>();
        for (double count : new double[] {10, 30, 40}) {
            rows.add(List.of(TableCell.of(2001 + rows.size(), Numbers::exact), TableCell.of(count, Numbers::exact)));
        }
        byte[] sheets = WorkbookWriter.of(
                List.of(new NamedTable("Shot", headings, rows), new NamedTable("Alive", headings, rows)));
        String book = Files.write(folder.resolve("counts.xlsx"), sheets).toString();
        assertContains(
                Run.of("analyze", book).err(), "“Shot” may contain a series of counts", "choose it with --sheet");
        assertClose(2, Run.number("lambda", "analyze", book, "--sheet", "Alive"), 1e-12);
    }

    @Test
    void aScaledRateKeepsItsInterval() {
        JsonObject exact = Run.answer("analyze", PLOVER).getAsJsonObject("lambdaInterval");
        JsonObject drawn =
                Run.answer("analyze", PLOVER, "--scale", "fertility=2").getAsJsonObject("lambdaInterval");
        // The limits of 2,000 draws have a standard error of about 0.006.
        for (String limit : List.of("low", "high")) {
            assertEquals(2 * exact.get(limit).getAsDouble(), drawn.get(limit).getAsDouble(), 0.024);
        }
    }
}
