package org.perron.views.results;

import org.perron.report.content.LifeHistorySection;
import org.perron.report.content.PageOrder;
import org.perron.report.summary.Summary;
import org.perron.ui.ScrolledPage;
import org.perron.views.blocks.BlockList;
import org.perron.views.blocks.ResultPage;

/** The life history of individuals. */
final class LifeHistoryPage implements ResultPage {
    private final BlockList blocks;

    LifeHistoryPage(ScrolledPage page) {
        blocks = new BlockList(page);
    }

    @Override
    public void show(Summary summary) {
        blocks.request(progress -> PageOrder.chartAfterAnswer(LifeHistorySection.of(summary)));
    }
}
