package org.perron.workbench.manual;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.osgi.framework.FrameworkUtil;

/** The pages and pictures of the manual. The build copies them into this bundle. */
public final class Manual {
    public static final String INDEX = "index.md";

    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();

    private Manual() {}

    /** @param name within the manual, such as {@code pictures/matrix.png} */
    static Optional<byte[]> file(String name) {
        return Optional.ofNullable(FrameworkUtil.getBundle(Manual.class).getEntry("docs/" + name))
                .map(entry -> {
                    try (InputStream in = entry.openStream()) {
                        return in.readAllBytes();
                    } catch (IOException failure) {
                        throw new UncheckedIOException(failure);
                    }
                });
    }

    static Optional<Node> page(String name) {
        return name.endsWith(".md")
                ? file(name).map(content -> PARSER.parse(new String(content, StandardCharsets.UTF_8)))
                : Optional.empty();
    }

    /** The title of each page by its name, as the index lists them. */
    static Map<String, String> contents() {
        Map<String, String> titles = new LinkedHashMap<>(Map.of(INDEX, "Contents"));
        page(INDEX).orElseThrow().accept(new AbstractVisitor() {
            @Override
            public void visit(Link link) {
                titles.putIfAbsent(
                        link.getDestination().replaceFirst("#.*", ""), ((Text) link.getFirstChild()).getLiteral());
            }
        });
        return titles;
    }

    static Stream<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext);
    }
}
