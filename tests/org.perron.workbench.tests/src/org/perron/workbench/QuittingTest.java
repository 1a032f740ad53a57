package org.perron.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perron.testing.Checks.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perron.testing.Samples;

/** The questions about unsaved changes, on closing a model and on quitting. */
@WorkbenchTests
class QuittingTest {
    @TempDir
    Path folder;

    private boolean quits;

    private Path openChanged(String example) throws IOException {
        Path file = Files.copy(Samples.exampleFile(example), folder.resolve(example + ".lifecycle"));
        Ui.open(file);
        Ui.session().history().change("Rename", () -> Ui.model().setName("renamed"));
        return file;
    }

    private String quit(String button) {
        return Ui.dialog(() -> quits = Quitting.confirm(Ui.page()), button);
    }

    @Test
    void closingWithoutSavingLeavesTheFileAsItWas() throws IOException {
        Path file = openChanged("seals");
        assertContains(
                Ui.dialog(() -> Ui.menu("File", "Close"), "Don’t Save"),
                "Save your changes to “seals.lifecycle” before closing it?");
        assertEquals(0, Ui.page().getEditorReferences().length);
        assertFalse(Files.readString(file).contains("renamed"));
    }

    @Test
    void quittingAsksOnceAboutSeveralModels() throws IOException {
        Path seals = openChanged("seals");
        assertContains(quit("Cancel"), "“seals.lifecycle” before quitting?");
        assertFalse(quits);
        Path teasel = openChanged("teasel");
        assertContains(quit("Save All"), "these 2 models", "• seals.lifecycle", "• teasel.lifecycle");
        assertTrue(quits);
        assertContains(Files.readString(seals), "renamed");
        assertContains(Files.readString(teasel), "renamed");
    }

    @Test
    void aCancelledSaveCancelsQuitting() {
        Ui.open(Samples.example("seals"));
        Ui.session().history().change("Rename", () -> Ui.model().setName("renamed"));
        quit("Save");
        assertFalse(quits);
    }

    @Test
    void anAnswerForQuittingDoesNotApplyToClosing() throws IOException {
        openChanged("seals");
        quit("Don’t Save");
        assertTrue(quits);
        assertContains(Ui.dialog(() -> Ui.menu("File", "Close"), "Cancel"), "before closing it?");
    }
}
