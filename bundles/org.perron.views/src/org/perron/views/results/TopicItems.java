package org.perron.views.results;

import java.util.stream.Stream;
import org.eclipse.ui.IWorkbenchWindow;
import org.perron.ui.CommandList;

/** A menu item for each analysis. */
public final class TopicItems extends CommandList {
    @Override
    protected Stream<Item> items(IWorkbenchWindow window) {
        return Topic.all().stream()
                .map(topic -> Item.push("org.perron.views.showAnalysis", topic.title(), topic.key()));
    }
}
