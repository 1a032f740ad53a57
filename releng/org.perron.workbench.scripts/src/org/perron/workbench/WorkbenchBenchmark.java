package org.perron.workbench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Stage;
import org.perron.testing.Samples;

/** Timings in the running workbench, on age-classified models. Run by {@code releng/benchmark}, and not by the tests. */
@WorkbenchTests
class WorkbenchBenchmark {
    private static final int WARM_UP = 60;
    private static final int RUNS = 100;

    /** From an edit until the diagram, headline and matrix have been painted with its results. */
    @Test
    void editAtFiftyStages() {
        Ui.open(Samples.leslie(50));
        Ui.view("Matrix");
        Ui.menu("Diagram", "Overlay", "Elasticity");
        Parameter survival = Ui.model().getParameters().get(0);
        report("edit to views, 50 stages", run -> {
            Ui.session().history().change("Edit", () -> survival.setValue("0." + (700 + run)));
            Ui.settle();
            paint();
        });
    }

    /** One movement of the mouse, painted. The first stage is the worst case: every fertility ends there. */
    @Test
    void dragAtTwoHundredStages() {
        Ui.open(Samples.leslie(200));
        for (String stage : List.of("age 2", "age 0")) {
            DrawingPoint start = DiagramUi.centre(stage);
            DiagramUi.hold(start, start.plus(new DrawingPoint(0, 20)));
            report("drag “" + stage + "”, 200 stages", run -> {
                DiagramUi.mouse(
                        SWT.MouseMove, start.plus(new DrawingPoint(run % 5 * 10, 20 + run % 7 * 10)), SWT.BUTTON1);
                paint();
            });
            DiagramUi.mouse(SWT.MouseUp, start, SWT.BUTTON1);
        }
        Stage moved = Ui.stage("age 2");
        report("drop, 200 stages", run -> {
            Ui.session().history().change("Move", () -> moved.setY(moved.getY() + (run % 2 == 0 ? 10 : -10)));
            paint();
        });
    }

    private static void paint() {
        DiagramUi.canvas().getLightweightSystem().getUpdateManager().performUpdate();
        Ui.window().getShell().update();
        Ui.settle();
    }

    private static void report(String what, IntConsumer work) {
        double[] milliseconds = IntStream.range(0, WARM_UP + RUNS)
                .mapToDouble(run -> {
                    // GTK paints at most once a frame, so each run starts in a fresh one.
                    long fresh = System.nanoTime() + 40_000_000;
                    Ui.until("the next frame", () -> System.nanoTime() > fresh);
                    long start = System.nanoTime();
                    Ui.withoutWaiting(() -> work.accept(run));
                    return (System.nanoTime() - start) / 1e6;
                })
                .toArray();
        Arrays.sort(milliseconds, WARM_UP, WARM_UP + RUNS);
        System.out.printf(
                Locale.ROOT,
                "BENCHMARK %s: median %.0f ms, 95th percentile %.0f ms%n",
                what,
                milliseconds[WARM_UP + RUNS / 2],
                milliseconds[WARM_UP + RUNS * 95 / 100]);
    }
}
