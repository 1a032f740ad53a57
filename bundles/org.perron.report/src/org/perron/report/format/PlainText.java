package org.perron.report.format;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.perron.io.sheet.TableCell;
import org.perron.model.text.Words;
import org.perron.report.content.Block;
import org.perron.report.content.ReportContent;
import org.perron.validation.Finding;
import org.perron.validation.engine.Validation;

/** Writes results for a terminal. */
public final class PlainText {
    private static final int WIDTH = 100;
    private static final String INDENT = "  ";

    private final PrintWriter out;

    public PlainText(PrintWriter out) {
        this.out = out;
    }

    public void report(ReportContent report) {
        out.println(Words.printable(report.title()));
        report.introduction().forEach(text -> paragraph("", "", text));
        for (ReportContent.Section section : report.sections()) {
            out.println();
            out.println(section.title());
            blocks(section.blocks());
        }
    }

    /** Without the pictures. */
    public void blocks(List<Block> all) {
        List<Block> blocks = all.stream()
                .filter(block -> !(block instanceof Block.Pictures || block instanceof Block.Data))
                .toList();
        for (int i = 0; i < blocks.size(); i++) {
            if (i > 0 && !(blocks.get(i - 1) instanceof Block.Headline || blocks.get(i - 1) instanceof Block.Heading)) {
                out.println();
            }
            block(blocks.get(i));
        }
    }

    public void findings(Validation validation) {
        findings("", validation);
    }

    public void notes(List<String> notes) {
        notes.forEach(note -> paragraph("", INDENT, "Note: " + note));
    }

    /** The first row holds the headings. */
    public void table(String indent, List<List<TableCell>> rows) {
        int[] widths = new int[rows.get(0).size()];
        rows.forEach(row -> Arrays.setAll(
                widths, column -> Math.max(widths[column], width(row.get(column).text()))));
        for (List<TableCell> row : rows) {
            StringJoiner line = new StringJoiner("  ", indent, "");
            for (int column = 0; column < widths.length; column++) {
                TableCell cell = row.get(column);
                String padding = " ".repeat(widths[column] - width(cell.text()));
                line.add(
                        cell.numeric()
                                ? padding + Words.printable(cell.text())
                                : Words.printable(cell.text()) + padding);
            }
            out.println(line.toString().stripTrailing());
        }
    }

    private void block(Block block) {
        if (block instanceof Block.Headline headline) {
            paragraph(INDENT, INDENT, headline.figure() + ". " + headline.words() + ".");
        } else if (block instanceof Block.Paragraph paragraph) {
            paragraph(INDENT, INDENT, paragraph.text());
        } else if (block instanceof Block.Heading heading) {
            paragraph(INDENT, INDENT, heading.text());
        } else if (block instanceof Block.Equation equation) {
            paragraph(INDENT + INDENT, INDENT + INDENT + INDENT, equation.text());
        } else if (block instanceof Block.Note note) {
            paragraph(INDENT, INDENT, "Note: " + note.text());
        } else if (block instanceof Block.Warning warning) {
            paragraph(INDENT, INDENT, warning.labelled());
        } else if (block instanceof Block.Findings found) {
            findings(INDENT, found.validation());
        } else if (block instanceof Block.Facts facts) {
            table(INDENT, facts.asTable().rows());
        } else if (block instanceof Block.Table table) {
            if (!table.caption().isEmpty()) {
                paragraph(INDENT, INDENT, table.caption() + ":");
            }
            table(
                    INDENT,
                    Stream.concat(Stream.of(table.headings()), table.rows().stream())
                            .toList());
        }
    }

    /** Consequences are indented under their cause. */
    private void findings(String margin, Validation validation) {
        for (Finding finding : validation.findings()) {
            String indent = validation.causeOf(finding).isPresent() ? margin + INDENT + INDENT : margin;
            paragraph(
                    indent,
                    indent + INDENT,
                    finding.severity().id() + " [" + finding.rule().id() + "] " + finding.message());
        }
    }

    private void paragraph(String first, String rest, String text) {
        StringJoiner line = new StringJoiner(" ", first, "");
        for (String word : Words.printable(text).split(" +")) {
            if (line.length() > rest.length() && line.length() + 1 + word.length() > WIDTH) {
                out.println(line);
                line = new StringJoiner(" ", rest, "");
            }
            line.add(word);
        }
        out.println(line);
    }

    /** In terminal columns: ideographs take two, and combining accents none. */
    private static int width(String text) {
        int width = 0;
        int at = 0;
        while (at < text.length()) {
            int character = text.codePointAt(at);
            at += Character.charCount(character);
            if (character <= '~') {
                width++;
            } else if (Character.getType(character) != Character.NON_SPACING_MARK) {
                width += Character.isIdeographic(character) ? 2 : 1;
            }
        }
        return width;
    }
}
