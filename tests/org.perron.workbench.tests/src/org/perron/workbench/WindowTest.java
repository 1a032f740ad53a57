package org.perron.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perron.testing.Checks.assertContains;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.FrameworkUtil;
import org.perron.core.Product;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.editor.Draft;
import org.perron.model.FileProblem;
import org.perron.model.file.ModelFiles;
import org.perron.testing.Samples;

@WorkbenchTests
class WindowTest {
    @TempDir
    Path folder;

    private Path openSeals() throws IOException {
        Path file = Files.copy(Samples.exampleFile("seals"), folder.resolve("seals.lifecycle"));
        Ui.open(file);
        return file;
    }

    private static void rename(String from, String to) {
        DiagramUi.doubleClick(DiagramUi.centre(from));
        DiagramUi.type(to);
    }

    static List<File> drafts() {
        return List.of(Platform.getStateLocation(FrameworkUtil.getBundle(Draft.class))
                .toFile()
                .listFiles());
    }

    @Test
    void theWelcomePageOpensEachExampleAsACopy() {
        for (String title : List.of("Teasel", "Seals", "Loggerhead turtle", "Killer whale", "Imprimitive life cycle")) {
            Ui.sees("Examples");
            Ui.send(
                    Ui.all(Ui.window().getShell(), Link.class)
                            .filter(link -> link.getText().contains(title))
                            .findFirst()
                            .orElseThrow(),
                    SWT.Selection);
            assertEquals(title, Ui.model().getName());
            assertFalse(Ui.page().getActiveEditor().getEditorInput().exists());
            Ui.menu("File", "Close");
        }
    }

    @Test
    void theMenusArePerronsOwn() {
        assertEquals(
                List.of("File", "Edit", "View", "Help"),
                Ui.labels(Ui.window().getShell().getMenuBar()));
        Ui.open(Samples.example("seals"));
        assertEquals(
                List.of("File", "Edit", "Diagram", "Reshape", "View", "Help"),
                Ui.labels(Ui.window().getShell().getMenuBar()));
        assertContains(
                Ui.dialog(() -> Ui.menu("Help", "About Perron"), "Close"),
                "Perron " + Product.version(),
                "Eclipse Public License");
        assertContains(Ui.dialog(() -> Ui.menu("Help", "Mouse and Keys"), "Close"), "Draw a fertility");
    }

    @Test
    void anImportedMatrixIsANewModelThatOwnsUpToItsGuess() throws IOException {
        RunningWorkbench.willChoose(Files.writeString(folder.resolve("m.csv"), "0;1,221;2\n0,597;0;0\n0;0,808;0,808"));
        Ui.dialog(() -> Ui.menu("File", "Import…"), dialog -> Ui.sees(dialog, "λ = 1.4749"), "Finish");
        Ui.sees("λ = 1.4749");
        assertFalse(Ui.page().getActiveEditor().getEditorInput().exists());
        Ui.press(Ui.window().getShell(), "Confirm Fertilities");
        assertFalse(Ui.model().isFertilityGuessed());
    }

    @Test
    void aDamagedFileGetsAMessageAndNoEditorAndIsNotOverwritten() throws IOException {
        Path damaged = Files.writeString(folder.resolve("bad.lifecycle"), "<lifecycle:LifeCycle");
        assertContains(Ui.dialog(() -> Ui.open(damaged), "OK"), "bad.lifecycle is damaged at line 1");
        assertNull(Ui.page().getActiveEditor());
        openSeals();
        RunningWorkbench.willChoose(damaged);
        assertContains(Ui.dialog(() -> Ui.menu("File", "Save As…"), "OK"), "will not overwrite");
        assertEquals("<lifecycle:LifeCycle", Files.readString(damaged));
    }

    @Test
    void saveAsMovesTheEditorAndIsRemembered() throws IOException, FileProblem {
        Path original = openSeals();
        rename("pup", "calf");
        Path copy = folder.resolve("copy.lifecycle");
        RunningWorkbench.willChoose(copy);
        Ui.menu("File", "Save As…");
        assertEquals("copy.lifecycle", Ui.page().getActiveEditor().getTitle());
        assertEquals("calf", ModelFiles.load(copy).getStages().get(0).getName());
        Ui.menu("File", "Open Recent", original.toString());
        assertEquals("pup", Ui.stageNames().get(0));
        Ui.open(copy);
        assertEquals(List.of(copy, original), SavedState.openFiles());
        assertEquals(
                Layouts.MODELLING,
                new PerronAdvisor(List.of(), RunningWorkbench.REQUESTS).getInitialWindowPerspectiveId());
    }

    @Test
    void closingAsksAboutUnsavedWork() throws IOException {
        Path file = openSeals();
        rename("pup", "calf");
        assertContains(Ui.dialog(() -> Ui.menu("File", "Close"), "Cancel"), "seals.lifecycle");
        assertTrue(Ui.page().getActiveEditor().isDirty());
        Ui.dialog(() -> Ui.menu("File", "Close"), "Save");
        assertContains(Files.readString(file), "calf");
    }

    @Test
    void aFileThatChangesOnDiskIsNoticed() throws IOException {
        Path file = openSeals();
        rename("pup", "calf");
        Files.writeString(file, Files.readString(file).replace("\"young\"", "\"juvenile\""));
        Ui.sees("seals.lifecycle has changed on disk");
        assertContains(Ui.dialog(() -> Ui.menu("File", "Save"), "No"), "Replace it");
        Ui.press(Ui.window().getShell(), "Reload");
        assertEquals(List.of("pup", "juvenile", "adult"), Ui.stageNames());
    }

    @Test
    void unsavedWorkOutlivesACrash() throws IOException {
        Path file = openSeals();
        rename("pup", "calf");
        Ui.until(
                "a draft",
                () -> drafts().stream().anyMatch(draft -> draft.getName().endsWith(".lifecycle")));
        assertFalse(Draft.anyLeft());
        for (File draft : drafts()) {
            // As if a process that has since ended had left it.
            Files.copy(
                    draft.toPath(),
                    draft.toPath().resolveSibling(draft.getName().replaceFirst("-[0-9]+-", "-1-")));
        }
        Ui.page().closeAllEditors(false);
        Draft.recover(Ui.page());
        Ui.sees("Perron recovered this unsaved work");
        assertTrue(Ui.page().getActiveEditor().isDirty());
        Ui.menu("File", "Save");
        assertContains(Files.readString(file), "calf");
        assertEquals(List.of(), drafts());
    }

    @Test
    void aDraftThatCannotBeWrittenIsReportedOnce() throws IOException {
        openSeals();
        rename("pup", "calf");
        Ui.until("a draft", () -> drafts().size() == 2);
        File label = drafts().stream()
                .filter(file -> file.getName().endsWith(".label"))
                .findFirst()
                .orElseThrow();
        Path draft = Path.of(label.toString().replaceFirst("\\.label$", ""));
        Files.delete(draft);
        Files.createDirectory(draft);
        rename("calf", "cub");
        Ui.sees("Perron cannot write a recovery copy");
        Ui.sees("it is a folder");
        Ui.press(Ui.window().getShell(), "OK");

        // The label is written first, so its return shows that the draft has failed again.
        Files.delete(label.toPath());
        rename("cub", "kit");
        Ui.until("another attempt", label::exists);
        assertFalse(Ui.texts(Ui.window().getShell()).contains("cannot write a recovery copy"));
    }

    @Test
    void aModelThatCannotBeWrittenAsADraftIsReported() throws IOException {
        openSeals();
        Ui.session().history().change("Rename", () -> Ui.model().setName("bell \007"));
        Ui.sees("a crash would lose your unsaved changes. The model cannot be written");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void onlyTheDefaultHomeIsRestrictedToItsOwner() throws IOException {
        for (Map.Entry<String, String> expected :
                Map.of(".perron", "rwx------", "shared", "rwxr-xr-x").entrySet()) {
            Path home = Files.createDirectory(folder.resolve(expected.getKey()));
            Files.setPosixFilePermissions(home, PosixFilePermissions.fromString("rwxr-xr-x"));
            WorkbenchApplication.restrictDefaultHome(home);
            assertEquals(expected.getValue(), PosixFilePermissions.toString(Files.getPosixFilePermissions(home)));
        }
    }

    @Test
    void aDroppedFileOpens() throws ReflectiveOperationException {
        DropTarget target = (DropTarget) Ui.window().getShell().getData(DND.DROP_TARGET_KEY);
        target.getDropListeners()[0].drop(
                DropEvents.of(target, Samples.exampleFile("teasel").toString()));
        Ui.sees("λ = 2.3339");
    }

    @Test
    void theExportedDiagramIsTheOneOnShow() throws IOException {
        openSeals();
        Ui.menu("Diagram", "Overlay", "Reproductive value");
        Path file = folder.resolve("seals.svg");
        RunningWorkbench.willChoose(file);
        Ui.menu("File", "Export Diagram…");
        ExportUi.awaitExport(file);
        assertContains(Files.readString(file), ">adult<", "Shaded area shows the reproductive value");
    }

    /** As an IDE hands over a file of its workspace. */
    @Test
    void theEditorOpensAndSavesAnyInputThatHasAPath() throws IOException, PartInitException {
        Path file = Files.copy(Samples.exampleFile("seals"), folder.resolve("seals.lifecycle"));
        IEditorInput input = new PathInput(file);
        Layouts.show(Ui.window(), Layouts.MODELLING);
        IEditorPart editor = Ui.page()
                .openEditor(
                        input,
                        PlatformUI.getWorkbench()
                                .getEditorRegistry()
                                .getDefaultEditor("seals.lifecycle")
                                .getId());
        Ui.sees("λ = 1.4749");
        rename("pup", "cub");
        Ui.menu("File", "Save");
        assertContains(Files.readString(file), "name=\"cub\"");
        assertSame(input, editor.getEditorInput());
        assertFalse(editor.isDirty());
    }

    @Test
    void aModelTooLargeToDrawIsStillAnalysedAndEdited() {
        Ui.open(Samples.leslie(2001));
        assertContains(DiagramUi.words(Ui.model()), "too large to draw", "2,000 stages");
        Ui.sees("λ = 0.9");
        Ui.session().select(List.of(Ui.stage("age 2000")));
        DiagramUi.key(SWT.DEL);
        assertEquals(2001, Ui.model().getStages().size());
        Ui.enter(Ui.field(Ui.view("Properties"), "Row in matrix", Text.class), "1");
        assertEquals("age 2000", Ui.stageNames().get(0));
        DiagramUi.doubleClick(new DrawingPoint(0, 0));
        DiagramUi.type("one more");
        assertEquals("one more", Ui.stageNames().get(2001));
    }
}
