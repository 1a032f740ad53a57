package org.perron.workbench.manual;

import java.util.ArrayList;
import java.util.List;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.perron.model.text.Words;

/** The pages of the manual in their groups. Each table of the index is a group, named by the heading above it. */
final class Contents {
    /** A line in a table of contents or in the results of a search, with the lines below it. */
    record Entry(String title, String link, List<Entry> children) {}

    private Contents() {}

    static List<Entry> groups() {
        List<Entry> groups = new ArrayList<>();
        String heading = "";
        for (Node block :
                Manual.children(Manual.page(Manual.INDEX).orElseThrow()).toList()) {
            if (block instanceof Heading) {
                heading = Manual.text(block);
            } else if (block instanceof TableBlock) {
                groups.add(new Entry(heading, Manual.INDEX + "#" + Words.anchor(heading), pagesIn(block)));
            }
        }
        return groups;
    }

    static List<Entry> pages() {
        return groups().stream().flatMap(group -> group.children().stream()).toList();
    }

    private static List<Entry> pagesIn(Node table) {
        List<Entry> pages = new ArrayList<>();
        table.accept(new AbstractVisitor() {
            @Override
            public void visit(Link link) {
                pages.add(new Entry(Manual.text(link), link.getDestination(), List.of()));
            }
        });
        return pages;
    }
}
