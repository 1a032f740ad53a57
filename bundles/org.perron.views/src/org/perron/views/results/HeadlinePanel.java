package org.perron.views.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Spinner;
import org.perron.analysis.matrix.Detail;
import org.perron.analysis.matrix.VitalRates;
import org.perron.diagram.paint.Ink;
import org.perron.report.content.AnalysisBlocks;
import org.perron.report.content.Block;
import org.perron.report.content.LabelledRefusals;
import org.perron.report.summary.Summary;
import org.perron.study.engine.ModelStudy;
import org.perron.ui.Controls;
import org.perron.ui.LatestTask;
import org.perron.ui.StatusLine;
import org.perron.ui.Theme;
import org.perron.ui.session.ModelSession;
import org.perron.ui.session.Snapshot;
import org.perron.validation.engine.Validation;

/** The top of the Results view: λ in plain words, or the next step of a drawing, and a link to the findings. */
final class HeadlinePanel {
    private static final int LATEST_TIME = 100_000;

    private final Supplier<ModelSession> session;
    private final Composite area;
    private final Label figure;
    private final Link findings;
    private final Label words;
    private final Label dataWarnings;

    private final LatestTask simulating;

    private final Label nextStep;
    private final Composite timeRow;
    private final Spinner time;
    private final Button full;
    private final Button cancelOrRerun;

    /** The study whose risk has been asked for, and that risk once it is known. */
    private Optional<ModelStudy> simulated = Optional.empty();

    private Optional<Block.Conclusions> risk = Optional.empty();

    private boolean riskOnPage;

    HeadlinePanel(Composite parent, Supplier<ModelSession> session, Runnable showFindings) {
        this.session = session;
        area = Controls.grid(parent, layout -> layout.margins(12, 4).spacing(0, 2));
        Composite line = Controls.grid(area, layout -> layout.numColumns(2));
        figure = Controls.paragraph(line, "", Ink.TEXT);
        Theme.embolden(figure, 5);
        findings = Controls.link(line, "", showFindings);
        words = Controls.paragraph(area, "", Ink.TEXT);
        dataWarnings = Controls.paragraph(area, "", Ink.WARNING);
        simulating = new LatestTask(area.getDisplay());
        area.addDisposeListener(event -> simulating.cancel());
        nextStep = Controls.paragraph(area, "", Ink.ACCENT);
        timeRow = new Composite(area, SWT.NONE);
        timeRow.setLayoutData(new GridData());
        RowLayoutFactory.fillDefaults().center(true).spacing(8).applyTo(timeRow);
        new Label(timeRow, SWT.NONE).setText("With the rates at t =");
        time = new Spinner(timeRow, SWT.BORDER);
        time.setValues(0, 0, LATEST_TIME, 0, 1, 10);
        time.addListener(SWT.Selection, event -> session.get().setTime(time.getSelection()));
        full = new Button(area, SWT.CHECK);
        full.setText("Full results, which can take minutes");
        full.setLayoutData(new GridData());
        full.addListener(
                SWT.Selection, event -> session.get().setDetail(full.getSelection() ? Detail.FULL : Detail.DEFAULT));
        cancelOrRerun = Controls.button(area, "", () -> {
            if (session.get().progress() == ModelSession.Progress.RUNNING) {
                session.get().cancelAnalysis();
            } else {
                session.get().analyse();
            }
        });
        cancelOrRerun.setLayoutData(new GridData());
    }

    /** The page of the risk explains it, so the words need not take room twice. */
    void setRiskOnPage(boolean onPage) {
        riskOnPage = onPage;
    }

    /** @param waiting what to say while there is no snapshot */
    void show(Optional<Snapshot> results, Optional<Summary> summary, Optional<String> step, String waiting) {
        Validation shown = results.map(Snapshot::shownFindings).orElse(new Validation(List.of(), Map.of()));
        if (summary.isPresent()) {
            showHeadline(summary.get().lambda(), summary.get().headline());
        } else if (results.isEmpty()) {
            showHeadline("", waiting);
        } else if (shown.hasErrors()) {
            showHeadline("No results yet", shown.findings().get(0).message());
        } else {
            showHeadline("Next step", "");
        }
        showText(dataWarnings, summary.map(HeadlinePanel::pointerToWarnings).orElse(""));
        showText(nextStep, shown.hasErrors() ? "" : step.orElse(""));
        Controls.setLinkText(findings, shown.worstTally());
        Controls.setShown(findings, !shown.findings().isEmpty());
        shown.findings().stream()
                .findFirst()
                .ifPresent(worst -> findings.setLinkForeground(Theme.colour(Theme.ink(worst.severity()))));
        showOptions(results);
        leadWithRisk(summary);
        layOut();
    }

    private static String pointerToWarnings(Summary summary) {
        int count = summary.study().warnings().size();
        return count == 0
                ? ""
                : "Read the " + (count == 1 ? "warning" : count + " warnings")
                        + " about the estimates, under Growth and structure.";
    }

    private void showHeadline(String value, String sentence) {
        figure.setText(value);
        showText(words, sentence);
    }

    private void layOut() {
        area.getParent()
                .layout(new Control[] {figure, findings, words, dataWarnings, nextStep, timeRow, full, cancelOrRerun});
    }

    /** Shows the risk before λ, for a model with a threshold, once its simulation has finished. */
    private void leadWithRisk(Optional<Summary> summary) {
        Optional<ModelStudy> study =
                summary.filter(Summary::hasGrowthRate).map(Summary::study).filter(AnalysisBlocks::mayHaveHeadline);
        if (!study.equals(simulated)) {
            simulated = study;
            risk = Optional.empty();
            simulating.cancel();
            study.ifPresent(known -> simulating.start(
                    () -> AnalysisBlocks.headline(known, new LabelledRefusals(share -> {})),
                    found -> {
                        risk = found;
                        showRisk(summary.orElseThrow());
                        layOut();
                    },
                    StatusLine::say));
        }
        summary.ifPresent(this::showRisk);
    }

    private void showRisk(Summary summary) {
        risk.ifPresent(found -> {
            figure.setText(found.headline().orElseThrow().figure() + "     " + summary.lambda());
            String warnings = found.warnings().isEmpty()
                    ? ""
                    : " Read the " + (found.warnings().size() == 1 ? "warning" : "warnings")
                            + " under Stochastic projection.";
            showText(words, riskOnPage ? "" : found.headline().orElseThrow().words() + "." + warnings);
        });
    }

    private void showOptions(Optional<Snapshot> results) {
        ModelSession now = session.get();
        Controls.setShown(
                timeRow,
                now.time() > 0
                        || results.filter(known -> known.study().evaluation().dependsOnTime())
                                .isPresent());
        if (time.getSelection() != now.time()) {
            time.setSelection(now.time());
        }
        int stages = now.model().getStages().size();
        Controls.setShown(full, stages > Detail.LARGE && stages <= VitalRates.MAX_DENSE_STAGES);
        full.setSelection(now.detail() == Detail.FULL);
        cancelOrRerun.setText(now.progress() == ModelSession.Progress.RUNNING ? "Cancel" : "Analyse Again");
        Controls.setShown(cancelOrRerun, results.isEmpty());
    }

    private static void showText(Label label, String text) {
        label.setText(Controls.literal(text));
        Controls.setShown(label, !text.isEmpty());
    }
}
