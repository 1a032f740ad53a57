package org.perron.views.results;

import java.util.stream.Stream;

/** The headings of the list of analyses, in order. */
enum TopicGroup {
    GROWTH("growth", "Growth"),
    SENSITIVITY("sensitivity", "Sensitivity"),
    RISK("risk", "Risk"),
    LIFE_HISTORY("life-history", "Life history"),
    DATA("data", "Data behind the model"),
    OTHER("", "Other analyses");

    private final String key;
    private final String title;

    TopicGroup(String key, String title) {
        this.key = key;
        this.title = title;
    }

    /** @param key as an analysis declares it */
    static TopicGroup of(String key) {
        return Stream.of(values())
                .filter(group -> group.key.equals(key))
                .findFirst()
                .orElse(OTHER);
    }

    String title() {
        return title;
    }
}
