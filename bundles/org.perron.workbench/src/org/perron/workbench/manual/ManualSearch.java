package org.perron.workbench.manual;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.perron.model.text.Words;
import org.perron.workbench.manual.Contents.Entry;

/** Finds the sections of the manual that have all the words of a query. */
final class ManualSearch {
    private static final int SCORE_FOR_TITLE = 40;
    private static final int SCORE_FOR_HEADING = 30;
    private static final int SCORE_FOR_TABLE_ROW = 10;
    private static final int SCORE_FOR_PHRASE = 10;

    /** Each occurrence of a word scores 1, up to this many, so that a section does not win by its length. */
    private static final int COUNTED_OCCURRENCES = 9;

    /** @param isIntroduction whether the heading is the title of the page */
    private record Section(Entry page, String heading, boolean isIntroduction, List<String> blocks, List<String> rows) {
        String text() {
            return heading + "\n" + String.join("\n", blocks);
        }
    }

    private record Hit(Section section, int score) {}

    private final List<Section> sections = new ArrayList<>();

    ManualSearch() {
        Contents.pages().forEach(this::addSectionsOf);
    }

    private void addSectionsOf(Entry page) {
        Section section = null;
        for (Node block :
                Manual.children(Manual.page(page.link()).orElseThrow()).toList()) {
            if (section == null || block instanceof Heading) {
                section = new Section(page, Manual.text(block), section == null, new ArrayList<>(), new ArrayList<>());
                sections.add(section);
            } else {
                section.blocks().add(Manual.text(block));
            }
            if (block instanceof TableBlock) {
                section.rows()
                        .addAll(Manual.children(block.getLastChild())
                                .map(Manual::text)
                                .toList());
            }
        }
    }

    /** The pages that match, each with its matching sections, and the best first. */
    List<Entry> find(Query query) {
        List<Hit> hits = sections.stream()
                .map(section -> new Hit(section, score(section, query)))
                .filter(hit -> hit.score() > 0)
                .sorted(Comparator.comparingInt(Hit::score).reversed())
                .toList();
        Map<Entry, Entry> results = new LinkedHashMap<>();
        for (Hit hit : hits) {
            Section section = hit.section();
            String link = section.page().link() + "#" + Words.anchor(section.heading());
            // The line of a page leads to its best section.
            Entry result =
                    results.computeIfAbsent(section.page(), page -> new Entry(page.title(), link, new ArrayList<>()));
            String title = section.isIntroduction() ? "Introduction" : section.heading();
            result.children().add(new Entry(title, link, List.of()));
        }
        return List.copyOf(results.values());
    }

    /** It is 0 if the section does not match. Some of the words may be in the title of its page. */
    private static int score(Section section, Query query) {
        String text = section.text();
        if (!query.hasAllWordsIn(section.page().title() + "\n" + text)) {
            return 0;
        }
        int score = Math.min(COUNTED_OCCURRENCES, query.matchesIn(text).size());
        if (query.isPhraseIn(section.heading())) {
            score += section.isIntroduction() ? SCORE_FOR_TITLE : SCORE_FOR_HEADING;
        }
        if (section.rows().stream().anyMatch(query::isPhraseAtStartOf)) {
            score += SCORE_FOR_TABLE_ROW;
        }
        return query.isPhraseIn(text) ? score + SCORE_FOR_PHRASE : score;
    }
}
