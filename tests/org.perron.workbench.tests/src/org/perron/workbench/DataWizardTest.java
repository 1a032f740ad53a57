package org.perron.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perron.testing.Samples;

/** From a file of field records to a model, through the pages of a wizard. */
@WorkbenchTests
class DataWizardTest {
    @TempDir
    Path folder;

    /** The matrix is [0 1.5; 0.5 0.5], whose λ is (1 + √13) / 4 = 1.15. */
    @Test
    void theUserDecidesOnAColumnAndThenOnTheClasses() throws IOException {
        Path records = Files.writeString(folder.resolve("plants.csv"), """
                size,sizeNext,surv,plot_status,heads
                1,9,1,open,0
                2,,0,open,0
                8,9,1,open,2
                9,,0,open,1
                ,1,,open,
                ,1,,open,
                ,2,,open,
                """);
        Ui.dialog(
                () -> Ui.menu("File", "New", "From Census Records…"),
                dialog -> {
                    RunningWorkbench.willChoose(records);
                    Ui.press(dialog, "Open…");
                    Ui.sees(dialog, "looks like survival or status, but would not be used: “plot_status”");
                    assertEquals(
                            List.of("Stage or size", "Next stage or size", "Survival or status", "Choose…", "Not used"),
                            roles(dialog).stream().map(Combo::getText).toList());
                    assertFalse(Ui.isEnabled(dialog, "Next >"));
                    Ui.choose(roles(dialog).get(3), "Not used");
                    Ui.sees(dialog, "a row without a stage or size is a new individual");
                    Ui.choose(roles(dialog).get(4), "Fruits or flowers");
                    Ui.sees(dialog, "Fruits or flowers: heads");
                    Ui.next(dialog);
                    Ui.sees(dialog, "Number of individuals in each stage");
                    Ui.field(dialog, "Class limits", Text.class).setText("5");
                    Ui.next(dialog);
                    Ui.sees(dialog, "λ = 1.15");
                    assertEquals(
                            "perron estimate plants.csv --stage size --fate sizeNext --survived surv --recruits-by heads --ignore plot_status --classes 5",
                            Ui.field(dialog, "Equivalent command", Text.class).getText());
                },
                "Finish");
        Ui.sees("λ = 1.15");
        assertEquals("plants", Ui.model().getName());
        assertEquals(List.of("under 5", "5 and over"), Ui.stageNames());
    }

    /** The counts double and then grow by half, so the median growth is √3. */
    @Test
    void aSeriesOfCountsHasItsColumnsAndAReview() throws IOException {
        finish(
                "From a Series of Counts…",
                Files.writeString(folder.resolve("counts.csv"), "year,N\n2001,10\n2002,20\n2003,30\n"),
                "λ = 1.73");
        Ui.sees("λ = 1.73");
    }

    @Test
    void captureHistoriesGiveSurvivalButNoGrowthRate() {
        finish("From Capture Histories…", Samples.checkout().resolve("examples/plover-captures.inp"), "AICc");
        assertNotNull(Ui.model().getRecapture());
        assertFalse(Ui.texts(Ui.window().getShell()).contains("λ = "));
    }

    private static void finish(String builder, Path file, String inReview) {
        Ui.dialog(
                () -> Ui.menu("File", "New", builder),
                dialog -> {
                    RunningWorkbench.willChoose(file);
                    Ui.press(dialog, "Open…");
                    Ui.sees(dialog, file.getFileName() + ": ");

                    Ui.next(dialog);
                    Ui.sees(dialog, inReview);
                },
                "Finish");
    }

    private static List<Combo> roles(Shell dialog) {
        return Ui.all(dialog, Combo.class)
                .filter(list -> list.indexOf("Not used") == 0)
                .toList();
    }
}
