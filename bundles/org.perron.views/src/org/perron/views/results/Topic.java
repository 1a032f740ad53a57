package org.perron.views.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.perron.core.Contribution;
import org.perron.core.ContributionFault;
import org.perron.study.Settings;
import org.perron.study.engine.ModelStudy;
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
 * @param main whether most users need it
 * @param analysis the first that the page shows; empty for the study's own pages
 */
record Topic(
        String key,
        String title,
        String question,
        String manual,
        TopicGroup group,
        boolean main,
        Optional<RegisteredAnalysis> analysis,
        PageMaker maker) {
    /** Makes the controls of a page. */
    @FunctionalInterface
    interface PageMaker {
        ResultPage make(ScrolledPage page, Supplier<ModelSession> session);
    }

    private static final Topic GROWTH = new Topic(
            "growth",
            "Growth and structure",
            "How fast does it grow, and which stages dominate?",
            "guides/growth.md#growth-and-structure",
            TopicGroup.GROWTH,
            true,
            Optional.empty(),
            (page, session) -> new GrowthPage(page.body()));
    private static final Topic PROJECTION = new Topic(
            "projection",
            "Projection",
            "How many individuals will there be?",
            "guides/growth.md#projection",
            TopicGroup.GROWTH,
            true,
            Optional.empty(),
            (page, session) -> new ProjectionPage(page.body(), session));
    private static final Topic LIFE_HISTORY = new Topic(
            "life-history",
            "Life history",
            "How long does a newborn live, and when does it breed?",
            "guides/life-history.md",
            TopicGroup.LIFE_HISTORY,
            true,
            Optional.empty(),
            (page, session) -> new LifeHistoryPage(page));
    private static final Topic EIGENVALUES = new Topic(
            "eigenvalues",
            "Eigenvalues",
            "How fast does the stage structure converge?",
            "guides/growth.md#eigenvalues",
            TopicGroup.GROWTH,
            false,
            Optional.empty(),
            (page, session) -> new EigenvaluePage(page.body()));

    /** The study's own and those that are contributed, by group. Each group starts with its main pages. */
    static List<Topic> all() {
        List<Topic> topics = new ArrayList<>(List.of(GROWTH, PROJECTION, LIFE_HISTORY, EIGENVALUES));
        RegisteredAnalysis.bySection()
                .forEach((section, analyses) -> topics.add(contributed(section, analyses.get(0))));
        topics.sort(Comparator.comparing(Topic::group).thenComparing(topic -> !topic.main()));
        return topics;
    }

    /** It includes the title, because another plug-in may later contribute the same key. */
    String identity() {
        return key + " " + title;
    }

    /** What a model must have for it, such as "Needs scenarios". Empty if it applies to any model. */
    String needs() {
        return analysis.map(found -> found.declaration().attribute("needs", "")).orElse("");
    }

    /** Whether the page starts with the headline that the view also shows. */
    boolean hasHeadline() {
        return analysis.filter(found -> found.declaration().isSet("headline")).isPresent();
    }

    /** An analysis is loaded for this only if it declares a need. */
    boolean appliesTo(ModelStudy study) {
        try {
            return needs().isEmpty() || analysis.orElseThrow().appliesTo(study, Settings.DEFAULTS);
        } catch (ContributionFault shownOnItsPage) {
            return true;
        }
    }

    private static Topic contributed(String section, RegisteredAnalysis first) {
        Contribution<?> declared = first.declaration();
        TopicGroup group = TopicGroup.of(declared.attribute("group", ""));
        return new Topic(
                section,
                declared.title(),
                declared.attribute("question", declared.text()),
                declared.attribute("manual", "guides/workbench.md#results"),
                group,
                declared.isSet("main") || group == TopicGroup.OTHER,
                Optional.of(first),
                (page, session) -> new AnalysisPage(page, section, session));
    }
}
