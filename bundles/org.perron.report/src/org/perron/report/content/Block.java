package org.perron.report.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.io.sheet.NamedTable;
import org.perron.io.sheet.TableCell;
import org.perron.model.text.Words;
import org.perron.report.chart.Chart;
import org.perron.report.picture.Picture;
import org.perron.report.summary.Fact;
import org.perron.validation.Finding;
import org.perron.validation.engine.Validation;

/** One piece of a section. All text is plain: a writer escapes it for its own format. */
public sealed interface Block {
    /** Lets a template tell the kinds apart. */
    default String kind() {
        return getClass().getSimpleName();
    }

    /** A block that is one piece of text. */
    sealed interface Prose extends Block {
        String text();
    }

    /** The main result. */
    record Headline(String figure, String words) implements Block {}

    /** The title of a part of a section. */
    record Heading(String text) implements Prose {}

    /** A formula on a line of its own. */
    record Equation(String text) implements Prose {}

    /** Running text. */
    record Paragraph(String text) implements Prose {}

    /** Something the reader must know to take the results rightly. */
    record Note(String text) implements Prose {}

    /** Something that could change a conclusion. It stands beside the number that it concerns. */
    record Warning(String text) implements Prose {
        public String labelled() {
            return "Warning: " + text;
        }
    }

    /**
     * What a model needs before an analysis applies to it. Only a page has it.
     *
     * @param button the label of a button that adds it; empty if there is none
     * @param command the workbench command that the button runs, with its parameters
     */
    record Requirement(String text, String button, String command) implements Prose {}

    /** One sentence of a report's summary. */
    record Conclusion(String text) implements Prose {}

    /**
     * What an analysis concludes. A report takes these out of their sections, and gathers them in its summary.
     *
     * @param headline what should lead the report in place of λ
     * @param aboutRisk such conclusions come first
     */
    record Conclusions(Optional<Headline> headline, List<String> sentences, List<String> warnings, boolean aboutRisk)
            implements Block {}

    /** How a section's results were found, citing by author and year. A report gathers these in its methods. */
    record Method(String text, List<String> sources) implements Prose {
        public Method(String text, String... sources) {
            this(text, List.of(sources));
        }
    }

    /** Something that results depend on. A report gathers these in one table. */
    record Assumption(String label, String text) implements Prose {}

    /** An entry in the list of references. */
    record Reference(String text) implements Prose {}

    /** Results, each with its meaning. */
    record Facts(List<Fact> facts) implements Block {
        public Table asTable() {
            return new Table(
                    "",
                    "",
                    Stream.of("Quantity", "Value", "Meaning")
                            .map(TableCell::words)
                            .toList(),
                    facts.stream()
                            .map(fact -> Stream.of(fact.label(), fact.value(), fact.meaning())
                                    .map(TableCell::words)
                                    .toList())
                            .toList());
        }
    }

    /** What validation found. */
    record Findings(Validation validation) implements Block {
        public List<Finding> findings() {
            return validation.findings();
        }

        public boolean isConsequence(Finding finding) {
            return validation.causeOf(finding).isPresent();
        }

        /** The words before its title. */
        public String lead(Finding finding) {
            return isConsequence(finding)
                    ? "As a result"
                    : Words.capitalised(finding.severity().id());
        }

        public List<String> sentences() {
            return findings().stream()
                    .map(finding -> lead(finding) + ": " + finding.rule().title() + ". " + finding.message())
                    .toList();
        }
    }

    /**
     * A table whose first column names its rows.
     *
     * @param name a short one, for its sheet in a workbook; empty if a {@link Data} block gives a workbook the same in full
     * @param arcs for the first rows, the numbers of the arcs that a view selects with the row
     */
    record Table(
            String name, String caption, List<TableCell> headings, List<List<TableCell>> rows, List<List<Integer>> arcs)
            implements Block {
        private static final int LONGEST_STRIP = 24;
        private static final int PAGE_CHARACTERS = 125;
        private static final int LINE_CHARACTERS = 109;

        public Table(String name, String caption, List<TableCell> headings, List<List<TableCell>> rows) {
            this(name, caption, headings, rows, List.of());
        }

        public static Table of(NamedTable sheet) {
            return new Table(sheet.name(), "", sheet.headings(), sheet.rows());
        }

        /** What follows its number in a document. */
        public String title() {
            return caption.isEmpty() ? name : caption;
        }

        /** Whether something else can stand beside it. */
        public boolean fitsHalfAPage() {
            return rows.size() <= LONGEST_STRIP && 2 * width() <= PAGE_CHARACTERS;
        }

        /** In characters, with the gaps between columns. */
        private int width() {
            return IntStream.range(0, headings.size()).map(this::width).sum();
        }

        /** In characters, and together no more than an editable document's line. The widest columns are narrowed, and their text wraps. */
        public List<Integer> columnWidths() {
            int[] widths = IntStream.range(0, headings.size())
                    .map(column -> Math.min(LINE_CHARACTERS, width(column)))
                    .toArray();
            while (IntStream.of(widths).sum() > Math.max(LINE_CHARACTERS, widths.length)) {
                int widest = 0;
                for (int column = 1; column < widths.length; column++) {
                    widest = widths[column] > widths[widest] ? column : widest;
                }
                widths[widest]--;
            }
            return IntStream.of(widths).boxed().toList();
        }

        private int width(int column) {
            return 3
                    + Stream.concat(Stream.of(headings), rows.stream())
                            .mapToInt(row -> row.get(column).text().length())
                            .max()
                            .orElse(0);
        }

        /** The rows, cut into pieces that stand side by side if the table is long and narrow. */
        public List<List<List<TableCell>>> strips() {
            int across = PAGE_CHARACTERS / width();
            if (rows.size() <= LONGEST_STRIP || across < 2) {
                return List.of(rows);
            }
            int count = across * (int) Math.ceil((double) rows.size() / LONGEST_STRIP / across);
            int length = (rows.size() + count - 1) / count;
            return IntStream.iterate(0, start -> start < rows.size(), start -> start + length)
                    .mapToObj(start -> rows.subList(start, Math.min(rows.size(), start + length)))
                    .toList();
        }
    }

    /** Tables that only a workbook has room for, such as the numbers behind a chart. They are made when it asks. */
    record Data(Supplier<List<Table>> tables) implements Block {}

    /** Pictures that stand side by side. */
    sealed interface Pictures extends Block {
        List<Figure> figures();
    }

    /** Pictures of a fixed size. */
    record Figures(List<Figure> figures) implements Pictures {}

    /** Charts, which a view draws at its own width. */
    record Plots(List<Chart> charts) implements Pictures {
        private static final int HALF_PAGE = 410;

        /** Undefined charts are left out. The tables give the reason. */
        @Override
        public List<Figure> figures() {
            List<Figure> figures = new ArrayList<>();
            for (Chart chart : charts) {
                chart.picture(HALF_PAGE, false)
                        .optional()
                        .ifPresent(picture -> figures.add(new Figure(chart.caption(), picture, Optional.of(chart))));
            }
            return figures;
        }
    }

    /**
     * A picture with its caption.
     *
     * @param chart what drew it, if it can be drawn again at another width
     */
    record Figure(String caption, Picture picture, Optional<Chart> chart) {
        /** A diagram up to this width can still be read when it is shrunk to half a page. */
        private static final int WIDEST_HALF = 500;

        public Figure(String caption, Picture picture) {
            this(caption, picture, Optional.empty());
        }

        public boolean fitsHalfAPage() {
            return picture.width() <= WIDEST_HALF;
        }

        /** For a line of its own. A diagram keeps its size. */
        Figure acrossThePage() {
            Optional<Picture> wide = chart.flatMap(
                    drawn -> drawn.picture(2 * Plots.HALF_PAGE, false).optional());
            return new Figure(caption, wide.orElse(picture));
        }
    }
}
