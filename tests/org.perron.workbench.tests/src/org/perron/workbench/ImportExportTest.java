package org.perron.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perron.testing.Checks.assertClose;
import static org.perron.testing.Checks.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perron.io.exporting.Exporters;
import org.perron.model.FileProblem;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.rates.RateSet;
import org.perron.testing.Samples;
import org.perron.ui.Clipboards;
import org.perron.views.grid.CellGrid;
import org.perron.views.grid.CellRange;

@WorkbenchTests
class ImportExportTest {
    @TempDir
    Path folder;

    private static void importing(Path file, Consumer<Shell> work, String button) {
        RunningWorkbench.willChoose(file);
        Ui.dialog(() -> Ui.menu("File", "Import…"), work, button);
    }

    private static List<String> selectionFields(Shell dialog) {
        return Ui.texts(dialog)
                .lines()
                .filter(List.of("Matrix", "Cells", "Columns")::contains)
                .toList();
    }

    @Test
    void theWizardTransposesAndMarks() throws IOException {
        importing(
                Files.writeString(folder.resolve("m.csv"), "0,.597,0\n1.221,0,.808\n2,0,.808"),
                dialog -> {
                    Ui.sees(dialog, "may be transposed");
                    Button transpose = Ui.all(dialog, Button.class)
                            .filter(button -> button.getText().startsWith("Transpose"))
                            .findFirst()
                            .orElseThrow();
                    transpose.setSelection(true);
                    Ui.send(transpose, SWT.Selection);
                    CellGrid matrix = Ui.first(dialog, CellGrid.class);
                    matrix.select(CellRange.at(0, 2));
                    Ui.until("the transpose", () -> matrix.describeCursor().startsWith("From stage 3 to stage 1: 2 F"));
                    assertEquals("0 | 1.221 F | 2 F", Ui.row(matrix, 0, 3));
                    Rectangle cell = matrix.cell(0, 2);
                    Event click = new Event();
                    click.button = 1;
                    click.setBounds(new Rectangle(cell.x + cell.width / 2, cell.y + cell.height / 2, 0, 0));
                    matrix.notifyListeners(SWT.MouseDown, click);
                    Ui.until("the next kind", () -> matrix.describeCursor().contains(": 2 C"));
                    assertEquals("0 | 1.221 F | 2 C", Ui.row(matrix, 0, 3));
                },
                "Finish");
        assertFalse(Ui.model().isFertilityGuessed());
        assertEquals(1, RateSet.CLONAL.arcs(Ui.model()).size());
    }

    @Test
    void thePreviewHasRoomForEveryColumnOfTheTeasel() throws FileProblem {
        Path table = folder.resolve("teasel.csv");
        Exporters.save(Exporters.POINT.find("csv").orElseThrow(), Evaluation.at(Samples.example("teasel"), 0), table);
        importing(
                table,
                dialog -> {
                    Ui.sees(dialog, "λ = 2.33");
                    CellGrid matrix = Ui.first(dialog, CellGrid.class);
                    assertEquals(matrix.cell(0, 5), matrix.cell(0, 5).intersection(matrix.getClientArea()));
                },
                "Cancel");
    }

    @Test
    void aLongCensusIsUsedWhole() throws IOException {
        importing(
                Files.writeString(folder.resolve("census.csv"), Samples.censusOfWhichHalfDie(8000)),
                dialog -> {
                    Ui.sees(dialog, "16,000 rows");
                    Ui.next(dialog);
                    Ui.next(dialog);
                    Ui.sees(dialog, "4000 of 8000");
                },
                "Finish");
        Ui.sees("λ = 1.50 (");
    }

    @Test
    void theWizardShowsTheFieldsThatApplyAndNamesThem() throws IOException {
        importing(
                Files.writeString(folder.resolve("one.csv"), "0,4\n0.25,0"),
                dialog -> {
                    Ui.sees(dialog, "λ = 1.0000");
                    assertEquals(List.of("Cells", "Columns"), selectionFields(dialog));
                },
                "Cancel");
        importing(
                Files.writeString(
                        folder.resolve("two.R"), "wet <- matrix(c(0, 1, 4, 0), 2)\ndry <- matrix(c(0, 1, 9, 0), 2)\n"),
                dialog -> {
                    Ui.sees(dialog, "With the field “Matrix”, you can choose dry instead.");
                    assertEquals(List.of("Matrix"), selectionFields(dialog));
                },
                "Cancel");
        importing(
                Files.writeString(
                        folder.resolve("census.csv"), "stage,fate\nyoung,adult\nyoung,dead\nadult,adult\nadult,dead\n"),
                dialog -> {
                    Ui.next(dialog);
                    Ui.sees(dialog, "Choose a column of offspring with the role “Offspring”");
                },
                "Cancel");
    }

    @Test
    void aRowOfADatabaseIsFoundBySearching() throws IOException {
        importing(
                Files.writeString(
                        folder.resolve("db.csv"),
                        "MatrixID,SpeciesAccepted,matA\n1,Phoca ficta,[2]\n2,Álnus ficta,[3]\n"),
                dialog -> {
                    Ui.sees(dialog, "λ = 2.0000");
                    Ui.first(dialog, Text.class).setText("none such");
                    Ui.sees(dialog, "No row matches");
                    Ui.first(dialog, Text.class).setText("FIC alnus");
                    Ui.sees(dialog, "λ = 3.0000");
                },
                "Finish");
        assertEquals("Álnus ficta", Ui.model().getName());
    }

    @Test
    void aLifeTableGoesToItsOwnWizard() throws IOException {
        importing(
                Files.writeString(folder.resolve("voles.csv"), "age,lx,mx\n0,1,0\n1,0.5,6\n2,0,0"),
                dialog -> Ui.sees(dialog, "λ = 3.0000"),
                "Finish");
        assertEquals("voles", Ui.model().getName());
    }

    @Test
    void scriptsCanBePastedAnywhere() {
        Clipboards.put("A = [0 8; 0.5 0];");
        Ui.dialog(() -> Ui.menu("File", "Import from Clipboard…"), dialog -> Ui.sees(dialog, "λ = 2.0000"), "Finish");
        for (String view : List.of("Diagram", "Matrix")) {
            Ui.menu("File", "New", "Empty Life Cycle");
            Ui.menu("View", view);
            Ui.menu("Edit", "Paste");
            assertClose(2, Samples.lambda(Ui.model()), 0);
            assertTrue(Ui.model().isFertilityGuessed());
        }
    }

    @Test
    void aMatrixAndAReportWithChosenSectionsAreExported() throws IOException {
        Ui.open(Samples.example("seals"));
        Path script = folder.resolve("seals.R");
        RunningWorkbench.willChoose(script);
        Ui.dialog(
                () -> Ui.menu("File", "Export Matrix…"),
                dialog -> Ui.choose(Ui.first(dialog, Combo.class), "R script"),
                "Finish");
        ExportUi.awaitExport(script);
        assertContains(Files.readString(script), "A <- matrix(");
        for (String format : List.of("Markdown", "HTML page")) {
            Path report = folder.resolve(format);
            RunningWorkbench.willChoose(report);
            Ui.dialog(
                    () -> Ui.menu("File", "Export Report…"),
                    dialog -> {
                        Ui.choose(Ui.first(dialog, Combo.class), format);
                        Ui.all(dialog, Button.class)
                                .filter(box -> box.getText().equals("Theory"))
                                .forEach(box -> {
                                    box.setSelection(!box.getSelection());
                                    Ui.send(box, SWT.Selection);
                                });
                    },
                    "Finish");
            ExportUi.awaitExport(report);
            assertEquals(format.startsWith("HTML"), Files.readString(report).contains("Frobenius"));
            assertContains(Files.readString(report), "SHA-256");
        }
    }
}
