package org.perron.views.results;

import org.eclipse.swt.widgets.Composite;
import org.perron.report.chart.Charts;
import org.perron.report.summary.Summary;
import org.perron.views.blocks.ChartPanel;
import org.perron.views.blocks.FactList;
import org.perron.views.blocks.ResultPage;

/** A chart of the eigenvalues, and a description of the largest. */
final class EigenvaluePage implements ResultPage {
    private static final int MAX_LISTED = 8;

    private final ChartPanel plane;
    private final FactList list;

    EigenvaluePage(Composite body) {
        plane = new ChartPanel(body);
        list = new FactList(body);
    }

    @Override
    public void show(Summary summary) {
        plane.show(Charts.eigenvalues(summary.study()));
        list.show(summary.modes().stream().limit(MAX_LISTED).toList());
    }
}
