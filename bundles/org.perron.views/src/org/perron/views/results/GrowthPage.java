package org.perron.views.results;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.perron.diagram.paint.Ink;
import org.perron.report.chart.Charts;
import org.perron.report.summary.Summary;
import org.perron.ui.Controls;
import org.perron.views.blocks.ChartPanel;
import org.perron.views.blocks.FactList;
import org.perron.views.blocks.ResultPage;

/** Growth, and the structure that the population tends to. */
final class GrowthPage implements ResultPage {
    private final Label answer;
    private final Label warnings;
    private final Label notes;
    private final FactList facts;
    private final ChartPanel stableStage;
    private final ChartPanel reproductiveValue;

    GrowthPage(Composite body) {
        answer = Controls.paragraph(body, "", Ink.TEXT);
        warnings = Controls.paragraph(body, "", Ink.WARNING);
        stableStage = new ChartPanel(body);
        facts = new FactList(body);
        reproductiveValue = new ChartPanel(body);
        notes = Controls.paragraph(body, "", Ink.MUTED);
    }

    @Override
    public void show(Summary summary) {
        showSentences(answer, summary.commonestStage().stream().toList());
        showSentences(warnings, summary.study().warnings());
        showSentences(notes, summary.study().notesAfterWarnings());
        facts.show(summary.growth());
        stableStage.show(Charts.stableStage(summary.study()));
        reproductiveValue.show(Charts.reproductiveValue(summary.study()));
    }

    private static void showSentences(Label label, List<String> sentences) {
        label.setText(Controls.literal(String.join("\n\n", sentences)));
        Controls.setShown(label, !sentences.isEmpty());
    }
}
