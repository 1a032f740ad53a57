package org.perron.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.perron.report.chart.Chart;
import org.perron.report.chart.Curves;
import org.perron.report.content.Block;
import org.perron.report.content.PageOrder;
import org.perron.report.summary.Fact;

class PageOrderTest {
    private static final Block ANSWER = new Block.Paragraph("The answer.");
    private static final Block WARNING = new Block.Warning("A doubt.");
    private static final Block FACTS = new Block.Facts(List.of(new Fact("Size", "1", "")));
    private static final Chart FIRST = Curves.line("First", "x", "y", new double[] {0}, new double[] {1});
    private static final Chart SECOND = Curves.line("Second", "x", "y", new double[] {0}, new double[] {2});

    @Test
    void theFirstChartFollowsTheAnswerAndItsWarnings() {
        assertEquals(
                List.of(ANSWER, WARNING, plots(FIRST), FACTS, plots(SECOND)),
                PageOrder.chartAfterAnswer(List.of(ANSWER, WARNING, FACTS, plots(FIRST, SECOND))));
    }

    @Test
    void aChartStaysUnderItsHeading() {
        List<Block> blocks = List.of(ANSWER, FACTS, new Block.Heading("Details"), plots(FIRST));
        assertEquals(blocks, PageOrder.chartAfterAnswer(blocks));
    }

    private static Block plots(Chart... charts) {
        return new Block.Plots(List.of(charts));
    }
}
