package org.perron.views.results;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.perron.diagram.paint.Ink;
import org.perron.report.chart.Charts;
import org.perron.report.summary.Summary;
import org.perron.ui.Controls;
import org.perron.views.blocks.ChartPanel;
import org.perron.views.blocks.FactList;
import org.perron.views.blocks.ResultPage;

/** The damping ratio, a chart of the eigenvalues, and a description of the largest. */
final class EigenvaluePage implements ResultPage {
    private static final int MAX_LISTED = 8;

    private final Label answer;
    private final ChartPanel plane;
    private final FactList list;

    EigenvaluePage(Composite body) {
        answer = Controls.paragraph(body, "", Ink.TEXT);
        plane = new ChartPanel(body);
        list = new FactList(body);
    }

    @Override
    public void show(Summary summary) {
        answer.setText(summary.convergence());
        plane.show(Charts.eigenvalues(summary.study()));
        list.show(summary.modes().stream().limit(MAX_LISTED).toList());
    }
}
