package org.perron.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perron.testing.Checks.assertClose;
import static org.perron.testing.Checks.assertContains;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perron.analysis.matrix.Matrix;
import org.perron.io.importing.Imported;
import org.perron.io.importing.Importers;
import org.perron.io.source.Source;
import org.perron.model.FileProblem;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.input.InputValues;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Stage;
import org.perron.model.rates.ArcKind;
import org.perron.testing.Checks;
import org.perron.testing.Samples;

class OtherFormatsTest {
    private static final Matrix SEALS = Samples.matrix("0 1.221 2; .597 0 0; 0 .808 .808");
    private static final String U = "0,0,0¶0.597,0,0¶0,0.808,0.808";
    private static final String F = "0,1.221,2¶0,0,0¶0,0,0";
    private static final String DATABASE = """
            MatrixID,SpeciesAccepted,Authors,YearPublication,ProjectionInterval,MatrixClassAuthor,matA,matU,matF,matC
            a-1,Phoca ficta,Nobody,2001,4,[small||small],[0.5 3 0.2 0.7],[0.5 0 0.2 0.7],[0 2 0 0],[0 1 0 0]
            a-2,Phoca ficta,Nobody,2001,NA,NA,[0 3 0.2 0.7],[NA NA NA NA],[NA NA NA NA],NA
            a-3,Phoca ficta,Nobody,2001,1,NA,[0 NA 0.2 0.7],NA,NA,NA
            """;

    /** A ¶ stands for a line end. */
    private static Source source(String text) {
        return Source.of("m.txt", text.replace('¶', '\n'));
    }

    private static Imported read(String text) throws FileProblem {
        return Importers.read(source(text));
    }

    private static InputValues marked(boolean transposed, String fertility, String clonal) {
        return Samples.values("transpose=" + transposed, "fertility=" + fertility, "clonal=" + clonal);
    }

    private static InputValues choosing(String sheet, String row) {
        return Samples.values("sheet=" + sheet, "row=" + row);
    }

    private static Matrix part(Imported imported, ArcKind kind) {
        return Evaluation.of(imported.model()).matrix(EnumSet.of(kind));
    }

    private static String names(Imported imported) {
        return imported.model().getStages().stream().map(Stage::getName).collect(Collectors.joining("/"));
    }

    private static void assertSeals(Imported imported) {
        assertClose(
                Checks.entries(SEALS).toArray(),
                Checks.entries(Samples.analysis(imported.model()).rates().projection())
                        .toArray(),
                1e-15);
        assertEquals(Samples.matrix("0 1.221 2; 0 0 0; 0 0 0"), part(imported, ArcKind.FERTILITY));
    }

    private static Source workbook(Consumer<Workbook> fill) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "Test", null)) {
            fill.accept(workbook);
        }
        return new Source("m.xlsx", out.toByteArray());
    }

    /** Leaves the zeros blank, and starts away from the corner. */
    private static Worksheet put(Worksheet sheet, Matrix matrix) {
        List<String> names = List.of("pup", "young", "adult");
        sheet.value(0, 0, "Seals, 2020");
        for (int i = 0; i < names.size(); i++) {
            sheet.value(2, i + 2, names.get(i));
            sheet.value(i + 3, 1, names.get(i));
            for (int j = 0; j < names.size(); j++) {
                sheet.value(i + 3, j + 2, matrix.get(i, j) == 0 ? null : Double.valueOf(matrix.get(i, j)));
            }
        }
        return sheet;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "% seals¶A = [0, 1.221, 2; 0.597 0 0¶     0 808/1000 0.808];",
                "0 1.221 2; .597 0 0; 0 .808 .808",
                "[0 1.221 2; .597 0 0; 0 .808 .808]",
                "clc; s = 0.808; % it's survival¶L = [0 .597 0; 1.221 0 s; ...¶ 3 - 1 0 s]';¶eig(L)",
                "A <- matrix(c(0, 1.221, 2,¶ 0.597, 0, 0, # pups¶ 0, .808, .808), nrow = 3, byrow = TRUE)",
                "library(popbio)¶m = matrix(c(0, .597, 0, 1.221, 0, .808, 2, 0, .808), 3, 3)¶lambda(m)",
                "> x <- rbind(c(0, 1.221, 2),¶+ c(.597, 0, 0), c(0, .808, .808))",
                "A <- t(cbind(c(0, 1.221, 2), c(.597, 0, 0), c(0, .808, .808)))",
                "structure(c(0, 0.597, 0, 1.221, 0, 0.808, 2, 0, 0.808), dim = c(3L, 3L))",
                "import numpy as np¶A = np.array([[0, 1.221, 2],¶ [0.597, 0, 0], [0, 0.808, 0.808]])",
                "[[0, 1.221, 2], [0.597, 0, 0], [0, 0.808, 0.808]]",
                "U = [0 0 0; .597 0 0; 0 .808 .808];¶F = [0 1.221 2; 0 0 0; 0 0 0];¶A = U + F;",
                "U¶" + U + "¶¶F¶" + F,
                "$matA¶0 1.221 2¶.597 0 0¶0 .808 .808¶¶$matF¶0 1.221 2¶0 0 0¶0 0 0",
                "From,To,Rate,Kind¶pup,young,0.597,transition¶young,adult,0.808,transition¶adult,adult,0.808,transition¶young,pup,1.221,fertility¶adult,pup,2,fertility",
                "Seals¶VALUE;TO;FROM¶59,7%;young;pup¶0,808;Adult;young¶0,808;adult;adult¶1,221;pup;young¶2;pup;adult",
                "from to rate¶3 1 2¶2 1 1.221¶1 2 .597¶2 3 .808¶3 3 .808"
            })
    void everyFormGivesTheSeals(String text) throws FileProblem {
        assertSeals(read(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "stages <- c(\"it's\", \"\\u5e7c # b\")¶A <- matrix(c(0, .5, 2, 0), 2, dimnames = list(stages, stages))",
                "A <- matrix(c(0, .5, 2, 0), 2)¶rownames(A) <- colnames(A) <- c('it\\'s', '幼 # b')",
                "names = {'it''s', '幼 # b'};¶A = [0 2; .5 0];",
                "A <- rbind(\"it's\" = c(0, 2), `幼 # b` = c(.5, 0))"
            })
    void scriptsBringTheirNames(String text) throws FileProblem {
        assertEquals("it's/幼 # b", names(read(text)));
    }

    @Test
    void numbersThatAScriptNamesBecomeParameters() throws FileProblem {
        LifeCycle model = read("s <- 0.5; unused <- 3; b <- 2 * 4¶A <- matrix(c(0, s, s * b, 0), 2)")
                .model();
        assertEquals(
                List.of("s", "b"),
                model.getParameters().stream().map(Parameter::getName).toList());
        assertClose(Math.sqrt(2), Samples.lambda(model), 1e-15);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            A <- matrix(c(0, NA, 2, 0), 2)                     | row 2, column 1, “NA” is a missing value
            A <- matrix(c(0, 1, 2, 0, 1, 1), nrow = 2)         | do not form a square matrix
            A = [0 2 1; .5 0];                                 | row 2 has 2 numbers, but row 1 has 3
            A = [0 b; .5 0];                                   | does not give “b” a numeric value
            A = [0 2; .5 0                                     | never closed
            from,to,rate¶a,b,0.5¶b,a,NA                        | row 3, column 3
            from,to,rate¶a,b,0.5¶b,a,                          | gives no rate
            from,to,rate¶a,b,0.5¶b,a,lots                      | “lots” is not a number
            from,to,rate¶a,b,0.5¶a,b,0.1                       | a second rate
            from,to,rate,kind¶a,b,0.5,swim                     | “swim” is not transition
            A¶0,2¶.5,0¶U¶0,0¶.5,0¶F¶0,1¶0,0                    | A is 2, but its parts add up to 1
            U¶0,0¶.5,0¶F¶0,1,1¶0,0,0¶0,0,0                     | F has 3 stages
            """)
    void whatCannotBeKnownIsNamed(String text, String message) {
        assertContains(assertThrows(FileProblem.class, () -> read(text)).getMessage(), message);
    }

    @Test
    void partsMayComeInFilesOfTheirOwn() throws FileProblem {
        Map<ArcKind, Source> withF = Map.of(ArcKind.FERTILITY, source(F));
        for (String main : List.of(U, "0,1.221,2¶0.597,0,0¶0,0.808,0.808")) {
            Imported imported = Importers.read(source(main), InputValues.NONE, withF);
            assertSeals(imported);
            assertFalse(imported.model().isFertilityGuessed());
            assertContains(imported.notes().get(0), "The first matrix was read as");
        }
    }

    @Test
    void theUserMarksAndTransposes() throws FileProblem {
        assertSeals(Importers.read(source("0,.597,0¶1.221,0,.808¶2,0,.808"), marked(true, "", "")));
        Imported plant = Importers.read(source(",a,b¶a,.5,.1¶b,.2,.7"), marked(false, "b:b", "2:1"));
        assertEquals(Samples.matrix("0 0; 0 .7"), part(plant, ArcKind.FERTILITY));
        assertEquals(Samples.matrix("0 .1; 0 0"), part(plant, ArcKind.CLONAL_FERTILITY));
        assertFalse(plant.model().isFertilityGuessed());
        assertEquals(
                Samples.matrix(".5 .1; 0 0"),
                part(Importers.read(source(".5,.1¶.2,.7"), marked(false, "first-row", "")), ArcKind.FERTILITY));
        assertContains(
                assertThrows(FileProblem.class, () -> Importers.read(source("0,2¶.5,0"), marked(false, "1:1", "")))
                        .getMessage(),
                "has 0 at");
    }

    @Test
    void aRowOfADatabaseIsChosen() throws FileProblem {
        Imported first = Importers.read(source(DATABASE), choosing("", "A-1"));
        assertEquals("small (1)/small (2)", names(first));
        assertEquals(Samples.matrix("0 1; 0 0"), part(first, ArcKind.CLONAL_FERTILITY));
        assertEquals(
                List.of("Phoca ficta", "Nobody 2001", 4.0),
                List.of(
                        first.model().getName(),
                        first.model().getSource(),
                        first.model().getTimeStep()));
        assertTrue(Importers.read(source(DATABASE), choosing("", "2")).model().isFertilityGuessed());
        assertContains(
                assertThrows(FileProblem.class, () -> Importers.read(source(DATABASE), choosing("", "3")))
                        .getMessage(),
                "entry (1, 2) of matA is unknown");
        assertContains(assertThrows(FileProblem.class, () -> read(DATABASE)).getMessage(), "--row");
    }

    @Test
    void aLifeTableIsAModelToo() throws FileProblem {
        assertClose(
                1.2211966862,
                Samples.lambda(read("age,px,mx¶0,0.8,0¶1,0.625,0¶2,0.2,2¶3,0,6").model()),
                1e-10);
    }

    @Test
    void aWorkbookGivesItsFirstTableOrTheChosenSheet() throws IOException, FileProblem {
        Source book = workbook(workbook -> {
            workbook.newWorksheet("Notes").value(0, 0, "Counted by boat");
            put(workbook.newWorksheet("2020"), SEALS);
            put(workbook.newWorksheet("Bad year"), Samples.matrix("0 0 1; 1 0 0; 0 1 0"));
        });
        assertSeals(Importers.read(book));
        assertEquals("pup/young/adult", names(Importers.read(book)));
        assertContains(Importers.read(book).notes().get(0), "“2020” was read");
        assertEquals(
                1, Samples.lambda(Importers.read(book, choosing("bad YEAR", "")).model()));
        assertContains(
                assertThrows(FileProblem.class, () -> Importers.read(book, choosing("2021", "")))
                        .getMessage(),
                "no sheet “2021”");
    }

    @Test
    void theRolesThatSheetsGetFromTheirNamesAreShown() throws IOException, FileProblem {
        Imported imported = Importers.read(workbook(workbook -> {
            put(workbook.newWorksheet("A"), SEALS);
            put(workbook.newWorksheet("C"), Samples.matrix("0 0 0; 0 0 0; 0 0 0.01"));
            workbook.newWorksheet("Notes").value(0, 0, "Counted by boat");
        }));
        assertContains(
                String.join(" ", imported.notes()),
                "“A” as the projection matrix and “C” as clonal fertility",
                "not read: “Notes”");
    }

    @Test
    void besideSheetsAAndBSheetCIsNotClonalFertility() throws IOException, FileProblem {
        Imported imported = Importers.read(workbook(workbook -> {
            put(workbook.newWorksheet("A"), SEALS);
            put(workbook.newWorksheet("B"), SEALS);
            put(workbook.newWorksheet("C"), SEALS);
        }));
        assertSeals(imported);
        assertContains(String.join(" ", imported.notes()), "not read: “B” and “C”");
    }

    @Test
    void aFractionThatExcelMadeADateIsNoRate() throws IOException {
        Source book = workbook(workbook -> {
            Worksheet sheet = put(workbook.newWorksheet("S"), SEALS);
            sheet.value(4, 2, LocalDate.of(2024, 1, 2));
            sheet.style(4, 2).format("d-mmm").set();
        });
        assertContains(
                assertThrows(FileProblem.class, () -> Importers.read(book)).getMessage(),
                "sheet “S”, row 5, column 3",
                "the date 2024-01-02");
    }

    @Test
    void theSharedInputsDoAsTheirNotesSay() throws IOException, FileProblem {
        Path inputs = Samples.checkout().resolve("../shared/inputs");
        Assumptions.assumeTrue(Files.isDirectory(inputs), "../shared/inputs is missing");
        try (Stream<Path> files = Files.list(inputs)) {
            for (Path file : files.toList()) {
                String name = file.getFileName().toString();
                if (name.matches("missing-entry.csv|not-square.csv")) {
                    assertContains(
                            assertThrows(FileProblem.class, () -> Importers.read(Source.of(file)))
                                    .getMessage(),
                            name.startsWith("m") ? "row 3, column 2" : "2 rows and 3 columns");
                } else if (name.matches("(bare|r-|matlab|excel-|rows-|arcs|life-table).*")) {
                    assertClose(
                            name.startsWith("life") ? 1.2211966862 : 1.4749446724,
                            Samples.lambda(Importers.read(Source.of(file)).model()),
                            1e-10);
                }
            }
        }
    }
}
