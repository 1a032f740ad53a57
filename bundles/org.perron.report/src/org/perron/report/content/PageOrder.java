package org.perron.report.content;

import java.util.ArrayList;
import java.util.List;
import org.perron.report.chart.Chart;

/** Arranges the blocks of a page, on which only the first few are in view. */
public final class PageOrder {
    private PageOrder() {}

    /**
     * Moves the first chart up, to follow the sentences that open the page. It stays where it is if a heading comes first,
     * because it belongs under that heading.
     */
    public static List<Block> chartAfterAnswer(List<Block> blocks) {
        int answerEnd = 0;
        while (answerEnd < blocks.size() && isPartOfAnswer(blocks.get(answerEnd))) {
            answerEnd++;
        }
        for (int i = answerEnd; i < blocks.size() && !(blocks.get(i) instanceof Block.Heading); i++) {
            if (blocks.get(i) instanceof Block.Plots plots) {
                List<Chart> charts = plots.charts();
                List<Block> arranged = new ArrayList<>(blocks);
                arranged.remove(i);
                if (charts.size() > 1) {
                    arranged.add(i, new Block.Plots(charts.subList(1, charts.size())));
                }
                arranged.add(answerEnd, new Block.Plots(charts.subList(0, 1)));
                return arranged;
            }
        }
        return blocks;
    }

    private static boolean isPartOfAnswer(Block block) {
        return block instanceof Block.Headline || block instanceof Block.Prose && !(block instanceof Block.Heading);
    }
}
