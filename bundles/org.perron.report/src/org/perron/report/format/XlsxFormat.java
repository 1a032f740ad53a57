package org.perron.report.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.perron.io.sheet.NamedTable;
import org.perron.io.sheet.TableCell;
import org.perron.io.sheet.WorkbookWriter;
import org.perron.model.text.Words;
import org.perron.report.Attachments;
import org.perron.report.Report;
import org.perron.report.ReportFormat;
import org.perron.report.content.Block;
import org.perron.report.content.ReportContent;
import org.perron.report.summary.Fact;

/** Writes a report as a workbook, with a sheet for each table. */
public final class XlsxFormat implements ReportFormat {
    private static final int LONGEST_SHEET_NAME = 28;

    @Override
    public byte[] write(Report report, Attachments attachments) {
        return of(ReportContent.of(report));
    }

    /** A first sheet has the words of the report, and says which sheet holds each of its tables. */
    static byte[] of(ReportContent report) {
        List<List<TableCell>> words = new ArrayList<>();
        List<Block.Table> tables = new ArrayList<>();
        report.introduction().forEach(text -> words.add(row("", text)));
        for (ReportContent.Section section : report.sections()) {
            words.add(row(section.title(), ""));
            section.blocks().forEach(block -> addBlock(block, section.title(), words, tables));
        }
        words.add(row("", report.colophon()));
        return WorkbookWriter.of(Stream.concat(
                        Stream.of(new NamedTable("Report", row("Report", report.title()), words)),
                        tables.stream().map(table -> new NamedTable(table.name(), table.headings(), table.rows())))
                .toList());
    }

    private static void addBlock(Block block, String section, List<List<TableCell>> words, List<Block.Table> tables) {
        if (block instanceof Block.Headline headline) {
            words.add(row("", headline.figure() + ". " + headline.words() + "."));
        } else if (block instanceof Block.Warning warning) {
            words.add(row("", warning.labelled()));
        } else if (block instanceof Block.Prose prose) {
            words.add(row("", prose.text()));
        } else if (block instanceof Block.Findings found) {
            found.findings()
                    .forEach(finding -> words.add(row(
                            "",
                            Words.capitalised(finding.severity().id()) + " ["
                                    + finding.rule().id() + "]: " + finding.message())));
        } else if (block instanceof Block.Facts facts) {
            add(factTable(section, facts), words, tables);
        } else if (block instanceof Block.Table table && !table.name().isEmpty()) {
            add(table, words, tables);
        } else if (block instanceof Block.Data data) {
            data.tables().get().forEach(table -> add(table, words, tables));
        }
    }

    private static Block.Table factTable(String section, Block.Facts facts) {
        List<TableCell> headings = Stream.of("Quantity", "Value", "As written", "Meaning")
                .map(TableCell::words)
                .toList();
        List<List<TableCell>> rows = new ArrayList<>();
        for (Fact fact : facts.facts()) {
            TableCell value = new TableCell("", true, 0, fact.number());
            rows.add(List.of(
                    TableCell.words(fact.label()),
                    value,
                    TableCell.words(fact.value()),
                    TableCell.words(fact.meaning())));
        }
        return new Block.Table(section, "", headings, rows);
    }

    private static void add(Block.Table table, List<List<TableCell>> words, List<Block.Table> tables) {
        String stem = table.name()
                .substring(0, Math.min(LONGEST_SHEET_NAME, table.name().length()));
        long namesakes =
                tables.stream().filter(other -> other.name().equals(stem)).count();
        String name = namesakes == 0 ? stem : stem + " " + (tables.size() + 1);
        tables.add(new Block.Table(name, table.caption(), table.headings(), table.rows()));
        words.add(row(
                "", "Sheet " + Words.quoted(name) + (table.caption().isEmpty() ? "" : ": " + table.caption()) + "."));
    }

    private static List<TableCell> row(String first, String second) {
        return List.of(TableCell.words(first), TableCell.words(second));
    }
}
