package org.perron.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perron.analysis.matrix.VitalRates;
import org.perron.diagram.Layout;
import org.perron.io.exporting.Exporters;
import org.perron.model.FileProblem;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Rates;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.file.ModelFiles;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.lifecycle.Stage;
import org.perron.model.rates.ArcKind;
import org.perron.testing.Samples;

/** The longest that the window answers nothing, for models at the limits. Run by {@code releng/benchmark}. */
@WorkbenchTests
class HoldBenchmark {
    private static final List<String> VIEWS = List.of("Properties", "Validation", "Matrix", "Parameters", "Scenarios");
    private static final List<String> PAGES = List.of(
            "Growth and structure",
            "Life history",
            "Sensitivity and elasticity",
            "What if",
            "Projection",
            "Scenario comparison (LTRE)");
    private static final long PAUSE_NANOSECONDS = 1_500_000_000;

    private final AtomicLong longest = new AtomicLong();

    @TempDir
    Path folder;

    @Test
    void atTheLimits() throws FileProblem, IOException {
        Thread watcher = watch(Display.getCurrent());
        use(Samples.leslie(50));
        report("50 stages", Samples.leslie(50));
        report("2,000 stages and 5,000 arcs, drawn", banded(2000, 0, 5000));
        report("100 stages and 5,000 arcs, drawn", dense());
        report("20,000 stages", Samples.leslie(20_000));
        LifeCycle seals = Samples.example("seals");
        IntStream.range(0, 20_000)
                .forEach(year -> Rates.setOverride(
                        Edits.addScenario(seals, "year " + year, ScenarioRole.UNSPECIFIED),
                        seals.getParameters().get(0),
                        "0.5"));
        report("20,000 scenarios", seals);
        report("25,000 stages and 250,000 arcs", banded(VitalRates.MAX_STAGES, 2, VitalRates.MAX_ARCS));
        RunningWorkbench.willChoose(
                Files.writeString(folder.resolve("census.csv"), Samples.censusOfWhichHalfDie(240_000)));
        System.out.println(
                "BENCHMARK window held, in ms, by importing 480,000 census records: " + during(this::importCensus));
        watcher.interrupt();
    }

    /** A Leslie model, filled up with transitions that go so many ages ahead, and then more. */
    private static LifeCycle banded(int size, int ahead, int arcs) {
        LifeCycle model = Samples.leslie(size);
        List<Stage> ages = model.getStages();
        for (int arc = 0; model.getArcs().size() < arcs; arc++) {
            int from = arc % (size - 12);
            Edits.addArc(ArcKind.TRANSITION, ages.get(from), ages.get(from + ahead + arc / (size - 12)), "0.001");
        }
        return model;
    }

    /** As a discretised integral projection model is. */
    private static LifeCycle dense() {
        LifeCycle model = Samples.leslie(100);
        List<Stage> sizes = model.getStages();
        for (int arc = 0; model.getArcs().size() < 5000; arc++) {
            Edits.addArc(
                    ArcKind.TRANSITION, sizes.get(arc % 100), sizes.get((arc % 100 + 2 + arc / 100) % 100), "0.001");
        }
        return model;
    }

    private void report(String title, LifeCycle model) throws FileProblem {
        System.out.println("BENCHMARK window held, in ms, with " + title + ": " + use(model));
    }

    private Map<String, Long> use(LifeCycle model) throws FileProblem {
        Path file = folder.resolve(UUID.randomUUID() + ".lifecycle");
        Layout.complete(model);
        ModelFiles.save(model, file);
        Map<String, Long> held = new LinkedHashMap<>();
        held.put("open", during(() -> Ui.open(file)));
        VIEWS.forEach(view -> held.put(view, during(() -> Ui.view(view))));
        PAGES.forEach(page -> held.put(page, during(() -> Ui.analysis(page))));
        Ui.menu("View", "All Analyses");
        held.put(
                "select",
                during(() -> Ui.session().select(List.of(Ui.model().getArcs().get(0)))));
        held.put(
                "edit",
                during(() -> Ui.session()
                        .history()
                        .change("Edit", () -> Ui.model().getArcs().get(0).setRate("0.4"))));
        held.put("undo", during(() -> Ui.session().history().undo()));
        held.put("save", during(() -> Ui.page().getActiveEditor().doSave(new NullProgressMonitor())));
        if (Layout.whyTooLarge(model).isEmpty()) {
            Ui.page().activate(Ui.page().getActiveEditor());
            held.put("lay out", during(() -> Ui.menu("Diagram", "Lay Out Automatically")));
        }
        held.put(
                "Reshape dialog",
                during(() -> preview(
                        model.getStages().size() > VitalRates.MAX_DENSE_STAGES ? "Cancel" : "Finish",
                        "Reshape",
                        "Scale Rates…")));
        Path table = folder.resolve(UUID.randomUUID() + ".csv");
        Exporters.save(Exporters.POINT.find("arcs").orElseThrow(), Evaluation.at(model, 0), table);
        RunningWorkbench.willChoose(table);
        held.put("Import dialog", during(() -> preview("Finish", "File", "Import…")));
        Ui.page().closeAllEditors(false);
        return held;
    }

    private void importCensus() {
        Ui.dialog(
                () -> Ui.menu("File", "Import…"),
                dialog -> {
                    Ui.next(dialog);
                    Ui.next(dialog);
                    Ui.sees(dialog, "λ = ");
                },
                "Finish");
    }

    private static void preview(String button, String... menu) {
        Ui.dialog(
                () -> Ui.menu(menu),
                dialog -> Ui.until(
                        "the preview", () -> Stream.of("λ = ", "at most").anyMatch(Ui.texts(dialog)::contains)),
                button);
    }

    /** With what the work leaves for later, such as results and the draft. */
    private long during(Runnable work) {
        pause(PAUSE_NANOSECONDS / 10);
        longest.set(0);
        Ui.withoutWaiting(() -> {
            work.run();
            Ui.settle();
        });
        pause(PAUSE_NANOSECONDS);
        return longest.get() / 1_000_000;
    }

    private static void pause(long nanoseconds) {
        long end = System.nanoTime() + nanoseconds;
        Ui.until("a pause", () -> System.nanoTime() > end);
    }

    /** It asks the window for nothing, again and again, and keeps the longest wait. */
    private Thread watch(Display display) {
        Thread watcher = new Thread(() -> {
            while (!Thread.currentThread().isInterrupted()) {
                long asked = System.nanoTime();
                display.syncExec(() -> {});
                longest.accumulateAndGet(System.nanoTime() - asked, Math::max);
                LockSupport.parkNanos(5_000_000);
            }
        });
        watcher.setDaemon(true);
        watcher.start();
        return watcher;
    }
}
