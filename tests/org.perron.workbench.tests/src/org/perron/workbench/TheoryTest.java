package org.perron.workbench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perron.testing.Checks.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perron.model.FileProblem;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Rates;
import org.perron.model.file.ModelFiles;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.lifecycle.Stage;
import org.perron.model.recipe.internal.RegisteredRecipe;
import org.perron.testing.Samples;

@WorkbenchTests
class TheoryTest {
    @TempDir
    Path folder;

    @Test
    void theLifeTableWizardPreviewsEachCensus() throws IOException {
        RunningWorkbench.willChoose(Files.writeString(folder.resolve("t.csv"), "age;px;mx\n0;0,5;0\n1;0;8"));
        Ui.dialog(
                () -> Ui.menu("File", "New", "From a Life Table…"),
                dialog -> {
                    Ui.sees(dialog, "λ | 1.2212 | 1.2212 | 1.8136");
                    Ui.sees(dialog, "Survivorship");
                    Ui.first(dialog, Text.class).setText("age lx mx\n0 1 0\n1 2 0");
                    Ui.sees(dialog, "row 3, column 2");
                    Ui.press(dialog, "Open…");
                    Ui.choose(Ui.field(dialog, "Census", Combo.class), "post-breeding");
                    Ui.sees(dialog, "post-breeding census");
                },
                "Finish");
        Ui.sees("λ = 4.0000");
        assertEquals(List.of("age 0", "age 1"), Ui.stageNames());
        assertTrue(Ui.page().getActiveEditor().isDirty());
    }

    @Test
    void everyBuilderOpensALaidOutModel() {
        for (RegisteredRecipe builder : Samples.builders()) {
            Ui.dialog(() -> Ui.menu("File", "New", builder.title() + "…"), dialog -> Ui.sees(dialog, "λ = "), "Finish");
            assertContains(Ui.texts(Ui.view("Validation")), "No findings");
            assertTrue(Ui.model().getStages().stream().allMatch(Stage::isSetX));
        }
        assertEquals(Samples.builders().size(), Ui.page().getEditorReferences().length);
    }

    @Test
    void everyReshapeIsOneUndoStep() throws FileProblem {
        Ui.open(Samples.example("killer-whale"));
        Ui.stage("juvenile").setDuration(3);
        for (int year = 1; year <= 4; year++) {
            Rates.setOverride(
                    Edits.addScenario(Ui.model(), "200" + year, ScenarioRole.UNSPECIFIED),
                    Ui.model().getArcs().get(0),
                    "0." + year);
        }
        byte[] before = ModelFiles.bytes(Ui.model());
        List<RegisteredRecipe> withoutData = RegisteredRecipe.reshapes().stream()
                .filter(recipe -> !recipe.hasOwnCommand() && !recipe.isInSimulationView())
                .toList();
        for (RegisteredRecipe reshape : withoutData) {
            Ui.session().select(List.of(Ui.stage(reshape.id().equals("remove") ? "yearling" : "juvenile")));
            Ui.dialog(
                    () -> Ui.menu("Reshape", reshape.title() + "…"),
                    dialog -> {
                        if (reshape.id().equals("merge")) {
                            Ui.enter(Ui.field(dialog, "Stages", Text.class), "yearling, mature");
                        }
                        Ui.sees(dialog, "Before the change, λ = 1.0254");
                    },
                    "Finish");
            byte[] after = ModelFiles.bytes(Ui.model());
            assertFalse(Arrays.equals(before, after));
            Ui.menu("Edit", "Undo " + reshape.title());
            assertArrayEquals(before, ModelFiles.bytes(Ui.model()));
            Ui.menu("Edit", "Redo " + reshape.title());
            assertArrayEquals(after, ModelFiles.bytes(Ui.model()));
            Ui.menu("Edit", "Undo " + reshape.title());
        }
    }

    @Test
    void whatIfSolvesAndSweepsAndTheReportFollows() throws IOException {
        Ui.open(Samples.example("seals"));
        Composite view = Ui.analysis("What if");
        Ui.sees("s0 | 0.597 | 0.1038");
        Ui.choose(Ui.field(view, "Change", Combo.class), "factor on all survival");
        Ui.enter(Ui.field(view, "Target λ", Text.class), "0,914722455");
        Ui.sees("the factor on all survival is 0.5 ");
        Ui.choose(Ui.field(view, "Also change", Combo.class), "s");
        Ui.sees("Contours of λ");
        Ui.enter(Ui.first(view, Text.class), "2 : 1");
        Ui.sees("the lower first");
        Ui.enter(Ui.first(view, Text.class), "0 : 1");
        Path report = folder.resolve("r.html");
        RunningWorkbench.willChoose(report);
        Ui.dialog(() -> Ui.menu("File", "Export Report…"), "Finish");
        ExportUi.awaitExport(report);
        assertContains(Files.readString(report), "the factor on all survival is 0.5 ", "Lines of equal λ");
    }

    @Test
    void perturbationFollowsTheSelectionAndTheoryTheModel() {
        Ui.open(Samples.example("seals"));
        Ui.analysis("Sensitivity and elasticity");
        DiagramUi.click(DiagramUi.curve(Ui.model().getArcs().get(0)).at(0.5));
        Ui.sees("Derivatives with respect to the transition from “pup” to “young”");
        Ui.sees("young | 0.1934");
        Ui.menu("View", "Diagram");
        Ui.menu("Edit", "Delete");
        Ui.analysis("Theory");
        Ui.sees("Perron–Frobenius: reducible");
        Ui.menu("Edit", "Undo Delete");
        Ui.sees("Perron–Frobenius: primitive");
    }

    @Test
    void ratesThatDependOnTimeAreAnalysedAtAChosenStep() {
        Ui.open(Samples.model("a", "a=a 2 + t"));
        Spinner time = Ui.field(Ui.view("Results"), "With the rates at t =", Spinner.class);
        time.setSelection(5);
        Ui.send(time, SWT.Selection);
        Ui.sees("λ = 7.0000");
    }
}
