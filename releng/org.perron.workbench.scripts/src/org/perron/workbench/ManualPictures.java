package org.perron.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perron.editor.ModelInput;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.testing.Samples;
import org.perron.views.Views;

/** Writes the pictures of the manual. Run by {@code releng/screenshots}, and not by the tests. */
@WorkbenchTests
class ManualPictures {
    private static final Point SCREEN = new Point(1366, 768);

    /** For charts, which are painted in the background. */
    private static final long SETTLING_NANOSECONDS = 1_500_000_000;

    @TempDir
    Path folder;

    @Test
    void tutorial() {
        LifeCycle seals = Samples.example("seals");
        seals.getScenarios().clear();
        seals.getArcs().get(0).setRate("0.597");
        seals.getParameters().remove(0);
        LifeCycle begun = EcoreUtil.copy(seals);
        begun.getArcs().clear();
        open(begun, "Untitled");
        window("tutorial-stages");
        open(seals, "seals");
        window("tutorial-births");
        Ui.menu("Diagram", "Overlay", "Elasticity");
        Ui.view("Parameters");
        window("tutorial-elasticity");
        Composite projection = Ui.analysis("Projection");
        Ui.choose(Ui.first(projection, Combo.class), "Proportions");
        Ui.follow(projection, "Enlarge");
        window("tutorial-projection");
        Ui.follow(projection, "Restore");
    }

    @Test
    void views() {
        open("teasel");
        take("matrix", Ui.view("Matrix"));
        Ui.choose(Ui.first(Ui.view("Matrix"), Combo.class), "Elasticity");
        Ui.menu("Diagram", "Overlay", "Elasticity");
        window("workbench");
        open("hudsonia");
        take("scenarios", Ui.view("Scenarios"));
        Composite transients = Ui.analysis("Transients");
        Ui.follow(transients, "Enlarge");
        window("enlarged");
        Ui.follow(transients, "Restore");
        open("seals");
        take("parameters", Ui.view("Parameters"));
        open("seals");
        Ui.session().select(Ui.model().getArcs().subList(1, 2));
        Ui.view("Properties");
        window("properties");
        Ui.enter(Ui.field(Ui.view("Properties"), "Rate", Text.class), "1.08");
        Ui.view("Validation");
        window("validation");
    }

    @Test
    void analyses() {
        page("loggerhead", "Growth and structure", "growth");
        page("loggerhead", "Eigenvalues", "eigenvalues");
        page("loggerhead", "Life history", "life-history");
        page("loggerhead", "Projection", "projection");
        page("imprimitive", "Theory", "theory");
        page("seals", "What if", "what-if");
        page("hudsonia", "Scenario comparison (LTRE)", "scenario-comparison");
        page("hudsonia", "Stochastic projection", "simulation");
        page("teasel", "Transients", "transients");
        open("teasel");
        Composite loops = Ui.analysis("Loop analysis");
        Ui.sees("53.9%");
        Ui.first(loops, Table.class).setSelection(0);
        Ui.send(Ui.first(loops, Table.class), SWT.Selection);
        window("loops");
        page("killer-whale", "Life-history traits", "traits");
        page("hunted-herd", "Density dependence", "density");
        page("loggerhead-management", "Parameter uncertainty", "uncertainty");
        open("seals");
        Ui.analysis("Sensitivity and elasticity");
        Ui.session().select(Ui.model().getParameters().subList(1, 2));
        take("sensitivity", Ui.view("Results"));
        open(
                Samples.follow("environment", Samples.example("hudsonia"), "kind=cycle", "scenarios=1985, 1986"),
                "hudsonia");
        take("seasons", Ui.analysis("Periodic model"));
    }

    @Test
    void decisions() {
        open("loggerhead-management");
        Ui.view("Scenarios");
        Ui.analysis("Scenario comparison (LTRE)");
        window("loggerhead");
        open("hunted-herd");
        Ui.session().select(List.of(Ui.stage("adult")));
        Ui.view("Properties");
        window("viability-model");
        take("viability-plans", Ui.analysis("Management plans"));

        open("hunted-herd");
        Ui.analysis("Stochastic projection");
        Ui.choose(Ui.field(Ui.simulation("Management plans"), "Plan", Combo.class), "closed when low");
        window("simulation-setup");
    }

    @Test
    void dialogs() throws IOException {
        open("hudsonia");
        Ui.dialog(() -> Ui.menu("File", "Export Report…"), dialog -> take("export", dialog), "Cancel");
        Ui.dialog(() -> Ui.menu("File", "New", "From a Life Table…"), dialog -> take("life-table", dialog), "Cancel");
        RunningWorkbench.willChoose(Files.writeString(
                folder.resolve("seals.csv"),
                ",pup,young,adult\npup,0,1.221,2\nyoung,0.597,0,0\nadult,0,0.808,0.808\n"));
        Ui.dialog(() -> Ui.menu("File", "Import…"), dialog -> take("import", dialog), "Cancel");
        Ui.page().closeAllEditors(false);
        Ui.dialog(
                () -> Ui.menu("File", "New", "From Census Records…"),
                dialog -> {
                    RunningWorkbench.willChoose(Samples.checkout().resolve("examples/gentian-census.csv"));
                    Ui.press(dialog, "Open…");
                    Ui.sees(dialog, "Fruits or flowers, proposed");
                    take("census-columns", dialog);
                    Ui.press(dialog, "Next >");
                    Ui.sees(dialog, "Number of individuals in each stage");
                    Ui.field(dialog, "Class limits", Text.class).setText("3, 6, 9");
                    take("census-classes", dialog);
                    Ui.press(dialog, "Next >");
                    Ui.sees(dialog, "λ = 0.99");
                    take("census-review", dialog);
                },
                "Finish");
        Ui.menu("Diagram", "Overlay", "Sample size");
        window("census-model");
        take("samples", Ui.analysis("Field counts"));
        captureHistories();
    }

    private static void captureHistories() {
        Ui.dialog(
                () -> Ui.menu("File", "New", "From Capture Histories…"),
                dialog -> {
                    RunningWorkbench.willChoose(Samples.checkout().resolve("examples/plover-captures.inp"));
                    Ui.press(dialog, "Open…");
                    Ui.sees(dialog, "plover-captures.inp");
                    Ui.press(dialog, "Next >");
                    Ui.field(dialog, "States", Text.class).setText("Y=yearling, A=adult");
                    Ui.field(dialog, "Years", Text.class).setText("2016");
                    Ui.field(dialog, "Fertility", Text.class).setText("adult:yearling=0.45");
                    Ui.sees(dialog, "λ = 1.03");
                    take("recapture-wizard", dialog);
                },
                "Cancel");
    }

    private static void page(String example, String title, String picture) {
        open(example);
        take(picture, Ui.analysis(title));
    }

    private static void open(String example) {
        open(Samples.example(example), example);
    }

    /** Alone, in the first arrangement. */
    private static void open(LifeCycle model, String title) {
        Ui.page().closeAllEditors(false);
        Ui.window().getShell().setBounds(0, 0, SCREEN.x, SCREEN.y);
        ModelInput.unsaved(model, title).open(Ui.page());
        Views.hideTables(Ui.page());
        Ui.menu("View", "All Analyses");
        Ui.menu("View", "Diagram");
    }

    private static void window(String name) {
        take(name, Ui.window().getShell());
    }

    private static void take(String name, Composite control) {
        // Off the window, where it raises no tool tip.
        control.getDisplay().setCursorLocation(SCREEN.x + 100, SCREEN.y + 100);
        Ui.until(
                "the results",
                () -> Ui.all(control, ProgressBar.class).findAny().isEmpty());
        long settled = System.nanoTime() + SETTLING_NANOSECONDS;
        Ui.until(
                "the charts",
                () -> System.nanoTime() > settled
                        && Ui.all(control, ProgressBar.class).findAny().isEmpty());
        Point corner = control instanceof Shell ? control.getLocation() : control.toDisplay(0, 0);
        // Without a window manager, a window is smaller than its size says.
        Point end = control.toDisplay(control.getClientArea().width, control.getClientArea().height);
        Image image = new Image(control.getDisplay(), end.x - corner.x, end.y - corner.y);
        GC screen = new GC(control.getDisplay());
        screen.copyArea(image, corner.x, corner.y);
        screen.dispose();
        ImageLoader writer = new ImageLoader();
        writer.data = new ImageData[] {image.getImageData()};
        image.dispose();
        writer.save(Samples.checkout().resolve("docs/pictures/" + name + ".png").toString(), SWT.IMAGE_PNG);
    }
}
