package org.perron.views.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.perron.ui.Controls;
import org.perron.ui.ScrolledPage;

/** Every analysis, by its term and the question that it answers. */
final class TopicList {
    private final ScrolledPage page;
    private final Consumer<Topic> open;
    private final Map<String, TopicRow> rows = new LinkedHashMap<>();

    TopicList(Composite parent, Consumer<Topic> open) {
        this.open = open;
        page = new ScrolledPage(parent, 1);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page.body());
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

    /** @param chosen the one whose page stands beside the list */
    void show(List<Topic> topics, Optional<Topic> chosen) {
        if (!topics.stream().map(Topic::identity).toList().equals(List.copyOf(rows.keySet()))) {
            Controls.clear(page.body());
            rows.clear();
            topics.forEach(
                    topic -> rows.put(topic.identity(), new TopicRow(page.body(), topic, () -> open.accept(topic))));
            page.reflow();
        }
        rows.forEach(
                (identity, row) -> row.setChosen(chosen.map(Topic::identity).equals(Optional.of(identity))));
    }
}
