package org.perron.workbench.manual;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Block;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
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

    /** The page, with its links and pictures named from the top of the manual, as {@link #file} takes them. */
    static Optional<Node> page(String name) {
        Optional<byte[]> content = name.endsWith(".md") ? file(name) : Optional.empty();
        return content.map(bytes -> parse(name, new String(bytes, StandardCharsets.UTF_8)));
    }

    private static Node parse(String name, String markdown) {
        URI place = URI.create(name);
        Node page = PARSER.parse(markdown);
        page.accept(new AbstractVisitor() {
            @Override
            public void visit(Link link) {
                link.setDestination(place.resolve(link.getDestination()).toString());
            }

            @Override
            public void visit(Image picture) {
                picture.setDestination(place.resolve(picture.getDestination()).toString());
            }
        });
        return page;
    }

    /** Where a link leads today. A plug-in may name a page of an earlier release, and an unknown page is the index. */
    public static String locate(String link) {
        Properties moved = new Properties();
        try (InputStream in = Manual.class.getResourceAsStream("moved-pages.properties")) {
            moved.load(in);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        String name = pageName(link);
        String current = moved.getProperty(link, moved.getProperty(name, name) + link.substring(name.length()));
        return pageName(current).endsWith(".md") && file(pageName(current)).isPresent() ? current : INDEX;
    }

    /** A link without its heading. */
    static String pageName(String link) {
        return link.replaceFirst("#.*", "");
    }

    /** The words of a part of a page, without their formatting. Cells and paragraphs end with a line break. */
    static String text(Node node) {
        StringBuilder text = new StringBuilder();
        appendText(node, text);
        return text.toString().strip();
    }

    private static void appendText(Node node, StringBuilder text) {
        if (node instanceof Text words) {
            text.append(words.getLiteral());
        } else if (node instanceof Code code) {
            text.append(code.getLiteral());
        } else if (node instanceof FencedCodeBlock code) {
            text.append(code.getLiteral());
        } else if (node instanceof SoftLineBreak) {
            text.append(' ');
        } else if (!(node instanceof Image)) {
            children(node).forEach(child -> appendText(child, text));
        }
        if (node instanceof Block || node instanceof TableCell) {
            text.append('\n');
        }
    }

    static Stream<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext);
    }
}
