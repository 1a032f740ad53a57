package org.perron.views.results;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.perron.diagram.paint.Ink;
import org.perron.study.engine.ModelStudy;
import org.perron.ui.Controls;
import org.perron.ui.ScrolledPage;
import org.perron.ui.Theme;

/**
 * Every analysis, under headings. The main ones, and those for something that this model has, take a row with the question
 * that they answer. The others stand two to a row, so that the whole list fits a small screen.
 */
final class TopicList {
    private final ScrolledPage page;
    private final Consumer<Topic> open;
    private final Map<String, TopicRow> rows = new LinkedHashMap<>();
    private List<Object> shown = List.of();

    TopicList(Composite parent, Consumer<Topic> open) {
        this.open = open;
        page = new ScrolledPage(parent, 1);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .spacing(0, 0)
                .applyTo(page.body());
    }

    Control control() {
        return page;
    }

    /** On the row of a topic, or else the first. */
    boolean setFocus(Optional<Topic> topic) {
        return topic.map(Topic::identity)
                .map(rows::get)
                .or(() -> rows.values().stream().findFirst())
                .filter(TopicRow::setFocus)
                .isPresent();
    }

    /**
     * @param study empty while there are no results, when the list stays as it is
     * @param chosen the one whose page stands beside the list
     */
    void show(List<Topic> topics, Optional<ModelStudy> study, Optional<Topic> chosen) {
        if (study.isPresent() || rows.isEmpty()) {
            List<TopicRow.Entry> entries = topics.stream()
                    .map(topic -> TopicRow.Entry.of(topic, study))
                    .toList();
            List<Object> wanted =
                    entries.stream().<Object>map(TopicRow.Entry::appearance).toList();
            if (!wanted.equals(shown)) {
                shown = wanted;
                fill(entries);
            }
        }
        rows.forEach(
                (identity, row) -> row.setChosen(chosen.map(Topic::identity).equals(Optional.of(identity))));
    }

    private void fill(List<TopicRow.Entry> entries) {
        Controls.clear(page.body());
        rows.clear();
        for (TopicGroup group : TopicGroup.values()) {
            List<TopicRow.Entry> members = entries.stream()
                    .filter(entry -> entry.topic().group() == group)
                    .sorted(Comparator.comparing((TopicRow.Entry entry) -> !entry.prominent())
                            .thenComparing(entry -> !entry.applies()))
                    .toList();
            if (!members.isEmpty()) {
                addHeading(group.title());
            }
            for (TopicRow.Entry entry : members) {
                rows.put(entry.topic().identity(), new TopicRow(page.body(), entry, () -> open.accept(entry.topic())));
            }
        }
        page.reflow();
    }

    private void addHeading(String title) {
        Composite band = Controls.grid(page.body(), layout -> layout.margins(TopicRow.INDENT, 2));
        GridDataFactory.fillDefaults().span(2, 1).grab(true, false).indent(0, 3).applyTo(band);
        band.setBackground(Theme.colour(Ink.STAGE));
        band.setBackgroundMode(SWT.INHERIT_DEFAULT);
        Theme.embolden(Controls.paragraph(band, title, Ink.TEXT), 0);
    }
}
