package org.perron.report.format;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableBody;
import org.commonmark.ext.gfm.tables.TableCell.Alignment;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.BulletList;
import org.commonmark.node.Document;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.markdown.MarkdownNodeRendererContext;
import org.commonmark.renderer.markdown.MarkdownNodeRendererFactory;
import org.commonmark.renderer.markdown.MarkdownRenderer;
import org.perron.io.sheet.TableCell;
import org.perron.model.text.Words;
import org.perron.report.Attachments;
import org.perron.report.content.Block;
import org.perron.report.content.ReportContent;

/** A report as CommonMark with GitHub's tables. */
final class MarkdownDocument {
    private final Document document = new Document();
    private final Attachments attachments;
    private int figures;
    private int tables;

    MarkdownDocument(Attachments attachments) {
        this.attachments = attachments;
    }

    String render(ReportContent report) {
        heading(1, report.title());
        report.introduction().forEach(this::paragraph);
        if (report.hasContents()) {
            contents(report);
        }
        for (ReportContent.Section section : report.sections()) {
            heading(2, section.title());
            section.blocks().forEach(this::block);
        }
        paragraph(report.colophon());
        return MarkdownRenderer.builder()
                .extensions(List.of(TablesExtension.create(), new MoreEscapes()))
                .build()
                .render(document);
    }

    private void block(Block block) {
        if (block instanceof Block.Headline headline) {
            document.appendChild(holding(
                    new Paragraph(),
                    holding(new StrongEmphasis(), text(headline.figure())),
                    new Text(" "),
                    text(headline.words())));
        } else if (block instanceof Block.Heading heading) {
            heading(3, heading.text());
        } else if (block instanceof Block.Conclusion conclusion) {
            item(text(conclusion.text()));
        } else if (block instanceof Block.Note note) {
            quote(note.text());
        } else if (block instanceof Block.Warning warning) {
            quote(warning.labelled());
        } else if (block instanceof Block.Prose prose) {
            paragraph(prose.text());
        } else if (block instanceof Block.Findings found) {
            found.sentences().forEach(this::quote);
        } else if (block instanceof Block.Facts facts) {
            table(facts.asTable());
        } else if (block instanceof Block.Table table) {
            tables++;
            paragraph("Table " + tables + ". " + table.title());
            table(table);
        } else if (block instanceof Block.Pictures pictures) {
            pictures.figures().forEach(this::figure);
        }
    }

    private void contents(ReportContent report) {
        report.sections()
                .forEach(section ->
                        item(holding(new Link("#" + Words.anchor(section.title()), null), text(section.title()))));
    }

    /** It joins the list before it, if there is one. */
    private void item(Node content) {
        if (!(document.getLastChild() instanceof BulletList)) {
            BulletList list = new BulletList();
            list.setTight(true);
            document.appendChild(list);
        }
        document.getLastChild().appendChild(holding(new ListItem(), holding(new Paragraph(), content)));
    }

    private void figure(Block.Figure figure) {
        figures++;
        String label = "Figure " + figures;
        String link = attachments.add(
                "figure-" + figures + ".svg", (figure.picture().svg("") + "\n").getBytes(StandardCharsets.UTF_8));
        document.appendChild(holding(new Paragraph(), holding(new Image(link, null), text(label))));
        paragraph(label + ". " + figure.caption());
    }

    private void table(Block.Table table) {

        document.appendChild(holding(
                new TableBlock(),
                holding(new TableHead(), row(table.headings())),
                holding(
                        new TableBody(),
                        table.rows().stream().map(MarkdownDocument::row).toArray(Node[]::new))));
    }

    private static Node row(List<TableCell> cells) {
        Node row = new TableRow();
        for (TableCell cell : cells) {
            org.commonmark.ext.gfm.tables.TableCell node = new org.commonmark.ext.gfm.tables.TableCell();
            node.setAlignment(cell.numeric() ? Alignment.RIGHT : Alignment.LEFT);
            row.appendChild(holding(node, text(cell.text())));
        }
        return row;
    }

    private void heading(int level, String title) {
        Heading heading = new Heading();
        heading.setLevel(level);
        document.appendChild(holding(heading, text(title)));
    }

    private void paragraph(String words) {
        document.appendChild(holding(new Paragraph(), text(words)));
    }

    private void quote(String words) {
        document.appendChild(holding(new BlockQuote(), holding(new Paragraph(), text(words))));
    }

    private static Node text(String words) {
        return new Text(Words.printable(words).strip());
    }

    private static Node holding(Node parent, Node... children) {
        Stream.of(children).forEach(parent::appendChild);
        return parent;
    }

    /** GitHub and Pandoc give these a meaning too. */
    private static final class MoreEscapes
            implements MarkdownRenderer.MarkdownRendererExtension, MarkdownNodeRendererFactory, NodeRenderer {
        @Override
        public void extend(MarkdownRenderer.Builder builder) {
            builder.nodeRendererFactory(this);
        }

        @Override
        public Set<Character> getSpecialCharacters() {
            return Set.of('~', '$', '^', '#');
        }

        @Override
        public NodeRenderer create(MarkdownNodeRendererContext context) {
            return this;
        }

        @Override
        public Set<Class<? extends Node>> getNodeTypes() {
            return Set.of();
        }

        @Override
        public void render(Node node) {
            throw new IllegalStateException("It renders no kind of node");
        }
    }
}
