package org.perron.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.perron.testing.Checks.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISelectionService;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.IWizardRegistry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.BundleException;
import org.perron.testing.Samples;

/** What other plug-ins can add to the workbench, and what they can ask of it. */
@WorkbenchTests
class PlugInTest {
    @TempDir
    Path folder;

    /** As the New, Import and Export dialogs of any Eclipse do. */
    private static Runnable wizard(IWizardRegistry registry, String id) throws CoreException {
        IWorkbenchWizard wizard =
                registry.findWizard("org.perron.wizards." + id).createWizard();
        wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
        return () -> new WizardDialog(Ui.window().getShell(), wizard).open();
    }

    private Path exported(String item, String format, String name) {
        Path file = folder.resolve(name);
        RunningWorkbench.willChoose(file);
        Ui.dialog(() -> Ui.menu("File", item), dialog -> Ui.choose(Ui.first(dialog, Combo.class), format), "Finish");
        ExportUi.awaitExport(file);
        return file;
    }

    /** [0 8; 0.5 0] has λ = 2 and w = (4, 1)/5. */
    @Test
    void theSamplePlugInReachesEveryPartOfTheWorkbench() throws IOException, BundleException {
        Files.copy(
                Samples.checkout().resolve("examples/org.example.source/target/org.example.source.jar"),
                folder.resolve("sample.jar"));
        Files.writeString(folder.resolve("broken.jar"), "not a jar");
        List<String> problems = PlugIns.install(folder);
        try {
            assertEquals(1, problems.size());
            assertContains(problems.get(0), "broken.jar");
            RunningWorkbench.willChoose(Files.writeString(folder.resolve("voles.leslie"), "0 0.5\n8 0\n"));
            Ui.dialog(() -> Ui.menu("File", "Import…"), dialog -> Ui.sees(dialog, "λ = 2.0000"), "Finish");
            Ui.view("Validation");
            Ui.sees("No source");
            Composite view = Ui.analysis("Sustainable harvest");
            Ui.sees("age 1 | 800");
            Ui.enter(Ui.field(view, "Population size", Text.class), "many");
            Ui.sees("Population size: “many” is not a number");
            Ui.enter(Ui.field(view, "Population size", Text.class), "50");
            Ui.sees("age 1 | 40");
            assertContains(
                    Files.readString(exported("Export Report…", "Plain text", "r.txt")),
                    "= Sustainable harvest",
                    "age 1\t40");
            assertContains(Files.readString(exported("Export Matrix…", "Matrix Market", "m.mtx")), "0.5\n8.0");
        } finally {
            Platform.getBundle("org.example.source").uninstall();
        }
    }

    /** With the versions that PDE and bnd write when a plug-in is built against Perron 0.1.0. */
    @Test
    void aPlugInForTheFirstReleaseResolves() throws IOException, BundleException {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.putValue("Manifest-Version", "1.0");
        headers.putValue("Bundle-ManifestVersion", "2");
        headers.putValue("Bundle-SymbolicName", "org.example.old");
        headers.putValue("Require-Bundle", "org.perron.report;bundle-version=\"0.1.0\"");
        headers.putValue(
                "Import-Package",
                Stream.of("analysis model model.input model.lifecycle model.recipe validation io study report"
                                .split(" "))
                        .map(name -> "org.perron." + name + ";version=\"[0.1,1)\"")
                        .collect(Collectors.joining(",")));
        new JarOutputStream(Files.newOutputStream(folder.resolve("old.jar")), manifest).close();
        assertEquals(List.of(), PlugIns.install(folder));
        Platform.getBundle("org.example.old").uninstall();
    }

    @Test
    void theWizardsWorkFromThePlatformsOwnLists() throws CoreException, IOException {
        IWorkbench workbench = PlatformUI.getWorkbench();
        Ui.dialog(
                wizard(workbench.getExportWizardRegistry(), "reportWizard"),
                dialog -> assertEquals(
                        "Open a life cycle first.",
                        ((WizardDialog) dialog.getData()).getCurrentPage().getDescription()),
                "Cancel");
        Ui.dialog(wizard(workbench.getNewWizardRegistry(), "newWizard"), "Finish");
        assertEquals(List.of(), Ui.stageNames());
        Ui.dialog(
                wizard(workbench.getNewWizardRegistry(), "newWizard"),
                dialog -> {
                    Button table = Ui.all(dialog, Button.class)
                            .filter(button -> button.getText().equals("From a Life Table"))
                            .findFirst()
                            .orElseThrow();
                    table.setSelection(true);
                    Ui.send(table, SWT.Selection);
                    Ui.press(dialog, "Next >");
                    Ui.sees(dialog, "λ | 1.2212");
                },
                "Finish");
        Ui.sees("λ = 1.2212");

        RunningWorkbench.willChoose(Files.writeString(folder.resolve("wet.csv"), "0,8\n0.5,0"));
        Ui.dialog(
                wizard(workbench.getImportWizardRegistry(), "importWizard"),
                dialog -> {
                    Ui.press(dialog, "Choose Files…");
                    Ui.sees(dialog, "λ = 2.0000");
                    Ui.press(dialog, "< Back");
                    RunningWorkbench.willChoose(folder.resolve("wet.csv"));
                    RunningWorkbench.willChoose(folder.resolve("wet.csv"));
                    Ui.press(dialog, "Choose Files…");
                },
                "Finish");
        assertEquals(2, Ui.model().getScenarios().size());

        Path graph = folder.resolve("wet.dot");
        RunningWorkbench.willChoose(graph);
        Ui.dialog(
                wizard(workbench.getExportWizardRegistry(), "modelWizard"),
                dialog -> Ui.choose(Ui.first(dialog, Combo.class), "Graphviz graph"),
                "Finish");
        ExportUi.awaitExport(graph);
        assertContains(Files.readString(graph), "s1 -> s2");
    }

    @Test
    void theEditorAndTheViewsPublishTheirSelection() {
        Ui.open(Samples.example("seals"));
        ISelectionService service = Ui.window().getSelectionService();
        Ui.menu("View", "Diagram");
        DiagramUi.click(DiagramUi.centre("young"));
        assertEquals(new StructuredSelection(Ui.stage("young")), service.getSelection());
        Table parameters = Ui.first(Ui.view("Parameters"), Table.class);
        parameters.setSelection(1);
        Ui.send(parameters, SWT.Selection);
        assertEquals(new StructuredSelection(Ui.model().getParameters().get(1)), service.getSelection());
        Ui.page()
                .getActiveEditor()
                .getSite()
                .getSelectionProvider()
                .setSelection(new StructuredSelection(Ui.stage("pup")));
        assertEquals(List.of(Ui.stage("pup")), Ui.session().selection());
    }
}
