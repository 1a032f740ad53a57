package org.perron.views.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.perron.diagram.paint.Ink;
import org.perron.report.content.Block;
import org.perron.ui.Controls;
import org.perron.ui.LatestTask;
import org.perron.ui.ScrolledPage;
import org.perron.ui.Theme;

/** Blocks down a page. Controls are kept while the kinds of block stay the same, so nothing flickers under a slider. */
public final class BlockList {
    /** Work that ends sooner replaces the old blocks directly. */
    private static final int PROGRESS_DELAY_MILLISECONDS = 100;

    private final ScrolledPage page;
    private final Composite area;
    private final LatestTask task;
    private final Label status;
    private final ProgressBar bar;
    private final Button cancelOrRerun;
    private Runnable rerun = () -> {};
    private final Runnable showWorking = () -> showStatus("Working…", true);
    private final List<Consumer<Block>> updaters = new ArrayList<>();
    private List<String> kinds = List.of();
    private Consumer<List<Integer>> select = arcs -> {};
    private boolean working;

    public BlockList(ScrolledPage page) {
        this.page = page;
        status = Controls.paragraph(page.body(), "", Ink.MUTED);
        bar = new ProgressBar(page.body(), SWT.SMOOTH);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        cancelOrRerun = Controls.button(page.body(), "", () -> {
            if (working) {
                stop();
                showStatus("Cancelled.", true);
            } else {
                rerun.run();
            }
        });
        GridDataFactory.swtDefaults().applyTo(cancelOrRerun);
        Stream.of(bar, cancelOrRerun).forEach(part -> Controls.setShown(part, false));
        area = Controls.grid(page.body(), layout -> layout.spacing(0, 6));
        task = new LatestTask(area.getDisplay());
        area.addDisposeListener(event -> stop());
    }

    /** Computes the blocks in the background, and cancels any earlier request. The work can report its progress. */
    public void request(Function<DoubleConsumer, List<Block>> work) {
        rerun = () -> request(work);
        Display display = area.getDisplay();
        AtomicInteger percent = new AtomicInteger();
        bar.setSelection(0);
        DoubleConsumer progress = share -> {
            if (percent.getAndSet((int) (100 * share)) != percent.get()) {
                display.asyncExec(() -> {
                    if (!bar.isDisposed()) {
                        bar.setSelection(percent.get());
                    }
                });
            }
        };

        if (!working) {
            area.getDisplay().timerExec(PROGRESS_DELAY_MILLISECONDS, showWorking);
        }
        working = true;
        task.start(() -> work.apply(progress), this::show, this::explain);
    }

    /** Shows a sentence in place of any blocks. */
    public void explain(String why) {
        stop();
        showStatus(why, false);
    }

    public void show(List<Block> blocks) {
        stop();
        List<Block> single = blocks.stream()
                .filter(block -> !(block instanceof Block.Data))
                .flatMap(block -> block instanceof Block.Plots plots
                        ? plots.charts().stream().map(chart -> new Block.Plots(List.of(chart)))
                        : Stream.of(block))
                .toList();
        if (!single.stream().map(Block::kind).toList().equals(kinds)) {
            kinds = single.stream().map(Block::kind).toList();
            Controls.clear(area);
            updaters.clear();
            single.forEach(block -> updaters.add(create(block)));
        }
        IntStream.range(0, single.size()).forEach(i -> updaters.get(i).accept(single.get(i)));
        Stream.of(status, bar, cancelOrRerun).forEach(part -> Controls.setShown(part, false));
        Controls.setShown(area, true);
        page.reflow();
    }

    private void stop() {
        task.cancel();
        working = false;
        Display.getCurrent().timerExec(-1, showWorking);
    }

    private void showStatus(String text, boolean withButton) {
        cancelOrRerun.setText(working ? "Cancel" : "Run Again");
        Controls.setShown(cancelOrRerun, withButton);
        Controls.setShown(bar, working);
        status.setText(Controls.literal(text));
        Controls.setShown(status, true);
        Controls.setShown(area, false);
        page.reflow();
    }

    private Consumer<Block> create(Block first) {
        if (first instanceof Block.Facts) {
            FactList list = new FactList(area);
            return block -> list.show(((Block.Facts) block).facts());
        }
        if (first instanceof Block.Table) {
            TablePanel table = new TablePanel(area, arcs -> select.accept(arcs));
            return block -> table.show((Block.Table) block);
        }
        if (first instanceof Block.Plots) {
            ChartPanel chart = new ChartPanel(area);
            return block -> chart.show(((Block.Plots) block).charts().get(0));
        }
        if (first instanceof Block.Requirement) {
            RequirementPanel panel = new RequirementPanel(area);
            return block -> panel.show((Block.Requirement) block);
        }
        Ink ink = first instanceof Block.Note ? Ink.MUTED : Ink.TEXT;
        Label label = Controls.paragraph(area, "", first instanceof Block.Warning ? Ink.WARNING : ink);
        if (first instanceof Block.Headline) {
            Theme.embolden(label, 2);
            Label words = Controls.paragraph(area, "", Ink.TEXT);
            return block -> {
                label.setText(Controls.literal(((Block.Headline) block).figure()));
                words.setText(Controls.literal(((Block.Headline) block).words() + "."));
            };
        }
        if (first instanceof Block.Heading) {
            Theme.embolden(label, 1);
            ((GridData) label.getLayoutData()).verticalIndent = updaters.isEmpty() ? 0 : 10;
        } else if (first instanceof Block.Equation) {
            Theme.embolden(label, 0);
            ((GridData) label.getLayoutData()).horizontalIndent = 16;
        }
        return block -> label.setText(Controls.literal(words(block)));
    }

    private static String words(Block block) {
        if (block instanceof Block.Warning warning) {
            return warning.labelled();
        }
        if (block instanceof Block.Findings found) {
            return found.findings().stream()
                    .map(finding -> found.lead(finding) + ": " + finding.message())
                    .collect(Collectors.joining("\n"));
        }
        return ((Block.Prose) block).text();
    }

    /** The listener receives the numbers of the arcs of a row that is chosen. */
    public void onSelect(Consumer<List<Integer>> listener) {
        select = listener;
    }
}
