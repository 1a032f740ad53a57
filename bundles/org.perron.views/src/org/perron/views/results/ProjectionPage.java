package org.perron.views.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.perron.diagram.paint.Ink;
import org.perron.model.lifecycle.Stage;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.report.chart.Charts;
import org.perron.report.chart.ProjectionScale;
import org.perron.report.summary.Summary;
import org.perron.study.engine.ModelStudy;
import org.perron.ui.Controls;
import org.perron.ui.LatestTask;
import org.perron.ui.ScrolledPage;
import org.perron.ui.session.ModelSession;
import org.perron.ui.session.SharedEdits;
import org.perron.views.Columns;
import org.perron.views.blocks.ChartPanel;
import org.perron.views.blocks.ResultPage;

/** The population through time, from starting numbers that are part of the model and can be edited here. */
final class ProjectionPage implements ResultPage {
    private static final int MAX_STEPS = 2000;
    private static final int VISIBLE_ROWS = 8;

    private final Supplier<ModelSession> session;
    private final Spinner steps;
    private final Label unit;
    private final ChartPanel chart;
    private final Label outcome;
    private final TableViewer start;
    private final LatestTask projecting;
    private ProjectionScale scale = ProjectionScale.COUNTS;
    private Optional<Summary> shown = Optional.empty();

    ProjectionPage(Composite body, Supplier<ModelSession> session) {
        this.session = session;
        projecting = new LatestTask(body.getDisplay());
        body.addDisposeListener(event -> projecting.cancel());
        outcome = Controls.paragraph(body, "", Ink.TEXT);
        Composite options = new Composite(body, SWT.NONE);
        RowLayoutFactory.fillDefaults().center(true).spacing(8).applyTo(options);
        Controls.choice(options, List.of(ProjectionScale.values()), ProjectionScale::title, chosen -> {
            scale = chosen;
            project();
        });
        steps = new Spinner(options, SWT.BORDER);
        steps.setValues(ModelStudy.DEFAULT_STEPS, 1, MAX_STEPS, 0, 5, 50);
        steps.addListener(SWT.Selection, event -> project());
        unit = new Label(options, SWT.NONE);
        chart = new ChartPanel(body);

        start = Columns.table(body);
        Columns.add(start, "Stage", 3, Stage.class, Words::name);
        Columns.editable(
                Columns.add(start, "Starting number", 2, Stage.class, ProjectionPage::count),
                Stage.class,
                ProjectionPage::count,
                (stage, typed) -> SharedEdits.whyNotStart(typed),
                (stage, typed) -> SharedEdits.setStart(session.get(), stage, typed));
    }

    @Override
    public void show(Summary summary) {
        shown = Optional.of(summary);
        unit.setText(summary.study().timescale().stepNoun() + "s");
        List<Stage> stages = session.get().model().getStages();
        Columns.setRows(start, stages);
        Table table = start.getTable();
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, table.getHeaderHeight() + table.getItemHeight() * Math.min(VISIBLE_ROWS, stages.size()) + 8)
                .applyTo(table.getParent());
        project();
    }

    @Override
    public void finishTyping() {
        Columns.finishTyping(start);
    }

    private void project() {
        int count = steps.getSelection();
        shown.map(Summary::study)
                .ifPresent(study -> projecting.start(
                        () -> study.project(count),
                        projection -> {
                            chart.show(Charts.projection(study, projection, scale));
                            outcome.setText(
                                    Controls.literal(Summary.outcome(projection.orElseThrow(), study.timescale())));
                            ((ScrolledPage) outcome.getParent().getParent()).reflow();
                        },
                        why -> outcome.setText(Controls.literal(why))));
    }

    private static String count(Stage stage) {
        return Numbers.exact(stage.getInitialAbundance());
    }
}
