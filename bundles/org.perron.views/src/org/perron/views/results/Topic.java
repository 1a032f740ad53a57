package org.perron.views.results;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.perron.core.Contribution;
import org.perron.study.engine.RegisteredAnalysis;
import org.perron.ui.ScrolledPage;
import org.perron.ui.session.ModelSession;
import org.perron.views.analysis.AnalysisPage;
import org.perron.views.blocks.ResultPage;

/**
 * One page of results, as the list of analyses offers it.
 *
 * @param key that of its section in a report
 * @param title the field's term
 * @param manual a link into the manual
 */
record Topic(String key, String title, String question, String manual, int order, PageMaker maker) {
    /** Makes the controls of a page. */
    @FunctionalInterface
    interface PageMaker {
        ResultPage make(ScrolledPage page, Supplier<ModelSession> session);
    }

    /** The study's own and those that are contributed, in the order of a report. */
    static List<Topic> all() {
        Stream<Topic> own = Stream.of(
                new Topic(
                        "growth",
                        "Growth and structure",
                        "How fast does it grow, and with what make-up?",
                        "results.md#growth-and-structure",
                        600,
                        (page, session) -> new GrowthPage(page.body())),
                new Topic(
                        "eigenvalues",
                        "Eigenvalues",
                        "How fast does the stage structure settle?",
                        "results.md#eigenvalues",
                        650,
                        (page, session) -> new EigenvaluePage(page.body())),
                new Topic(
                        "life-history",
                        "Life history",
                        "What happens to a newborn?",
                        "results.md#life-history",
                        700,
                        (page, session) -> new LifeHistoryPage(page)),
                new Topic(
                        "projection",
                        "Projection",
                        "How many will there be?",
                        "results.md#projection",
                        1000,
                        (page, session) -> new ProjectionPage(page.body(), session)));
        return Stream.concat(
                        own,
                        RegisteredAnalysis.bySection().entrySet().stream()
                                .map(section -> contributed(section.getKey(), section.getValue())))
                .sorted(Comparator.comparingInt(Topic::order))
                .toList();
    }

    /** It includes the title, because another plug-in may later contribute the same key. */
    String identity() {
        return key + " " + title;
    }

    private static Topic contributed(String section, List<RegisteredAnalysis> analyses) {
        Contribution<?> first = analyses.get(0).declaration();
        return new Topic(
                section,
                first.title(),
                first.attribute("question", first.text()),
                first.attribute("manual", "results.md"),
                first.order(),
                (page, session) -> new AnalysisPage(page, section, session));
    }
}
