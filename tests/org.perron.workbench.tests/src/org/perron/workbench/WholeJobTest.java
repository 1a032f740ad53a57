package org.perron.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.perron.testing.Checks.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perron.diagram.geometry.DrawingPoint;

@WorkbenchTests
class WholeJobTest {
    @TempDir
    Path folder;

    private static void draw(String tool, String from, String to, String rate) {
        DiagramUi.tool(tool);
        DiagramUi.click(DiagramUi.centre(from));
        DiagramUi.click(DiagramUi.centre(to));
        DiagramUi.type(rate);
    }

    @Test
    void drawValidateAnalyseSaveReopenAndReport() throws IOException {
        Ui.menu("File", "New", "Empty Life Cycle");
        List<String> stages = List.of("pup", "young", "adult");
        for (String name : stages) {
            DiagramUi.tool("Stage");
            DiagramUi.click(new DrawingPoint(180 * (stages.indexOf(name) - 1), 0));
            DiagramUi.type(name);
        }
        draw("Transition", "pup", "young", "0.597");
        draw("Transition", "young", "adult", "0.808");
        draw("Transition", "adult", "adult", "0.808");
        draw("Fertility", "young", "pup", "1.221");
        draw("Fertility", "adult", "pup", "2");
        assertContains(Ui.texts(Ui.view("Results")), "λ = 1.4749");
        assertContains(Ui.texts(Ui.view("Validation")), "No findings");

        Ui.menu("View", "Diagram");
        DiagramUi.click(DiagramUi.curve(Ui.model().getArcs().get(1)).at(0.5));
        Ui.menu("Edit", "Delete");
        Ui.follow(
                Ui.all(Ui.view("Validation"), Label.class)
                        .filter(title -> title.getText().startsWith("Reducible"))
                        .findFirst()
                        .orElseThrow()
                        .getParent(),
                "Select in the diagram");
        assertEquals(List.of(Ui.stage("young"), Ui.stage("adult")), Ui.session().selection());
        Ui.menu("Edit", "Undo Delete");
        Ui.sees("No findings");

        Path file = folder.resolve("seals.lifecycle");
        RunningWorkbench.willChoose(file);
        Ui.menu("File", "Save");
        assertFalse(Ui.page().getActiveEditor().isDirty());
        Ui.menu("File", "Close");
        Ui.sees("Examples");
        Ui.open(file);
        Ui.view("Results");
        assertEquals(stages, Ui.stageNames());
        Ui.sees("λ = 1.4749");

        Path report = folder.resolve("seals.html");
        RunningWorkbench.willChoose(report);
        Ui.dialog(() -> Ui.menu("File", "Export Report…"), "Finish");
        ExportUi.awaitExport(report);
        assertContains(Files.readString(report), "λ = 1.4749", "<svg", ">young<", "from seals.lifecycle");
    }
}
