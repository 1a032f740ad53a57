package org.perron.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perron.testing.Checks.assertContains;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perron.diagram.Layout;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.io.sheet.TableCell;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.TimeUnit;
import org.perron.model.text.Timescale;
import org.perron.report.content.AnalysisListener;
import org.perron.report.content.Block;
import org.perron.report.content.ReportAssembly;
import org.perron.report.content.ReportContent;
import org.perron.report.content.ReportSection;
import org.perron.report.format.DocxFormat;
import org.perron.report.format.HtmlFormat;
import org.perron.report.format.PdfFormat;
import org.perron.report.picture.Picture;
import org.perron.report.summary.ManagementWords;
import org.perron.study.Settings;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.Origin;
import org.perron.testing.Samples;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** What a reader is handed: the summary, the brief report, and Word. */
class DocumentsTest {
    private static ReportAssembly assembly(LifeCycle model) {
        return new ReportAssembly(
                ModelStudy.of(model, new Origin("m.lifecycle", List.of())),
                section -> Settings.DEFAULTS,
                AnalysisListener.STRICT);
    }

    private static String words(ReportContent report, String section) {
        return report.sections().stream()
                .filter(one -> one.title().equals(section))
                .flatMap(one -> one.blocks().stream())
                .filter(Block.Prose.class::isInstance)
                .map(block -> ((Block.Prose) block).text())
                .collect(Collectors.joining("\n"));
    }

    /** Half of the individuals live through each step, so none of 1,000 runs of 100 steps stays above a tenth. Wilson's lower limit is then n / (n + z²). */
    @Test
    void theSummaryStatesTheRiskWithItsInterval() {
        LifeCycle model = Samples.follow("simulation", Samples.model("a", "a=a 0.5"), "runs=1000");
        model.getStages().get(0).setInitialAbundance(100);
        for (ReportContent report :
                List.of(assembly(model).brief(), assembly(model).full(ReportSection.all()))) {
            assertContains(
                    words(report, "Summary"),
                    "below 10 individuals within 100 steps, from a start of 100, is 100% (95% limits of simulation error: 99.6% to 100%)",
                    "within 4 steps");
        }
    }

    @Test
    void everyWorkThatIsCitedIsListedAndNoOther() {
        for (String example : List.of("seals", "hunted-herd", "loggerhead-management")) {
            String[] parts = words(assembly(Samples.example(example)).full(ReportSection.all()), "Methods")
                    .split("\nReferences\n");
            Pattern year = Pattern.compile("\\b(19|20)[0-9]{2}(?=[),])");
            assertEquals(
                    year.matcher(parts[1]).results().map(MatchResult::group).collect(Collectors.toSet()),
                    year.matcher(parts[0]).results().map(MatchResult::group).collect(Collectors.toSet()),
                    example);
            assertEquals(example.equals("hunted-herd"), parts[1].contains("Wilson"), example);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"seals", "hudsonia", "hunted-herd", "two-regions"})
    void aBriefReportHasTwoToFourPagesAndItsFiguresHaveText(String example) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(
                new PdfFormat().write(assembly(Samples.example(example)).brief(), (name, content) -> name))) {
            assertTrue(pdf.getNumberOfPages() >= 2 && pdf.getNumberOfPages() <= 4, pdf.getNumberOfPages() + " pages");
            // Only the axis of a chart says this.
            assertContains(new PDFTextStripper().getText(pdf), "Share of the population");
        }
    }

    @Test
    void aChainThatWasDrawnInARowIsFolded() {
        LifeCycle model = Samples.leslie(16);
        IntStream.range(0, 16).forEach(age -> Layout.move(model.getStages().get(age), new DrawingPoint(150 * age, 0)));
        Picture diagram = assembly(model).brief().pictures().get(0);
        assertTrue(diagram.width() < 1250, diagram.width() + " pixels wide");
        assertContains(diagram.svg(""), ">age 8<");
    }

    @Test
    void aWordDocumentHasItsOwnTablesHeadingsAndFiguresAndNamesStayText()
            throws IOException, SAXException, ParserConfigurationException {
        LifeCycle model = Samples.example("teasel");
        IntStream.range(0, Math.min(6, Samples.HOSTILE_NAMES.size()))
                .forEach(i -> model.getStages().get(i).setName(Samples.HOSTILE_NAMES.get(i)));
        ReportContent report = assembly(model).full(ReportSection.all());
        Map<String, Document> parts = new HashMap<>();
        Set<String> pictures = new HashSet<>();
        try (ZipInputStream zip =
                new ZipInputStream(new ByteArrayInputStream(new DocxFormat().write(report, (name, content) -> name)))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().endsWith(".png")) {
                    pictures.add(entry.getName().replace("word/", ""));
                } else {
                    parts.put(
                            entry.getName(),
                            DocumentBuilderFactory.newDefaultInstance()
                                    .newDocumentBuilder()
                                    .parse(new ByteArrayInputStream(zip.readAllBytes())));
                }
            }
        }
        Document document = parts.get("word/document.xml");
        List<String> styles = attributes(document, "w:pStyle", "w:val");
        assertEquals(report.sections().size(), Collections.frequency(styles, "Heading1"));
        assertTrue(
                attributes(parts.get("word/styles.xml"), "w:style", "w:styleId").containsAll(styles));
        assertEquals(pictures.size(), attributes(document, "a:blip", "r:embed").size());
        assertTrue(attributes(parts.get("word/_rels/document.xml.rels"), "Relationship", "Target")
                .containsAll(pictures));
        NodeList tables = document.getElementsByTagName("w:tbl");
        String matrix = IntStream.range(0, tables.getLength())
                .mapToObj(i -> tables.item(i).getTextContent())
                .filter(text -> text.contains("to \\ from"))
                .findFirst()
                .orElseThrow();
        assertContains(matrix, "0.966");
        model.getStages().forEach(stage -> assertContains(matrix, stage.getName()));
    }

    private static List<String> attributes(Document document, String tag, String name) {
        NodeList elements = document.getElementsByTagName(tag);
        return IntStream.range(0, elements.getLength())
                .mapToObj(
                        i -> elements.item(i).getAttributes().getNamedItem(name).getNodeValue())
                .toList();
    }

    private static List<String> rows(ReportContent report, String section) {
        return report.sections().stream()
                .filter(one -> one.title().equals(section))
                .flatMap(one -> one.blocks().stream())
                .filter(Block.Table.class::isInstance)
                .flatMap(table -> ((Block.Table) table).rows().stream())
                .map(row -> row.stream().map(TableCell::text).collect(Collectors.joining(" | ")))
                .toList();
    }

    @Test
    void aBriefReportStatesItsAssumptionsOnceEach() {
        LifeCycle herd = Samples.example("hunted-herd");
        herd.setCeiling("500");
        herd.getSimulation().setRuns(50);
        List<String> rows = rows(assembly(herd).brief(), "Assumptions");
        assertContains(
                String.join("\n", rows),
                "Current management | Remove 7 adults a year\n",
                "Plan “restocking” | Remove 7 adults a year; release 8 subadults a year in years 1–10",
                "Carrying capacity | 500",
                "Time horizon | 100 years",
                "f / (1 + N / 800)",
                "young | 0.78");
        assertEquals(
                rows.size(),
                rows.stream().map(row -> row.split("\\|")[0]).distinct().count());
    }

    @Test
    void plansAreComparedWithCurrentManagementFirstAndIdenticalMatricesNotAtAll() {
        LifeCycle herd = Samples.example("hunted-herd");
        herd.getSimulation().setRuns(50);
        ReportContent report = assembly(herd).full(ReportSection.all());
        String summary = words(report, "Summary");
        assertContains(summary, "under “restocking”, compared with");
        assertTrue(summary.lastIndexOf("under current management") < summary.indexOf("has the lowest risk"), summary);
        List<String> titles =
                report.sections().stream().map(ReportContent.Section::title).toList();
        assertFalse(titles.contains("Scenario comparison (LTRE)") || titles.contains("Findings"), titles.toString());
        assertFalse(words(report, "Methods").contains("LTRE"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "adult | 1 | 1 | Remove 1 adult a year",
                "seeds | 1 | 5% every 3 | Remove 5% of the seeds every 3 years",
                "large | 1 | 10 at 4 | Remove 10 individuals of stage “large” in year 4",
                "adult | 1 | 2 at 1-3, 8- | Remove 2 adults a year in years 1–3, 8 onward",
                "adult | 1 | 2 when N <= 50 | Remove 2 adults a year when the total population is at most 50",
                "adult | 5 | 2 at 1-3 | Remove 2 adults per time step in steps 1–3",
                "adult | 1 | 0 | The model’s own rates, with no removals or releases"
            })
    void aRemovalIsPutInPlainWords(String stage, double step, String rule, String expected) {
        LifeCycle herd = Samples.example("hunted-herd");
        herd.getStages().get(2).setName(stage);
        herd.getActions().get(0).setValue(rule);
        assertEquals(
                expected, new ManagementWords(herd, new Timescale(step, TimeUnit.YEAR)).describe(Optional.empty()));
    }

    @Test
    void theAuthorAndDateAreShownAsTypedAndOnlyIfGiven() {
        ReportContent plain = assembly(Samples.model("a", "a=a 0.5")).brief();
        assertEquals(plain, plain.withAuthorAndDate(" ", ""));
        assertContains(
                HtmlFormat.of(plain.withAuthorAndDate("Fish & <Game>", "May 2026")),
                "Author: Fish &amp; &lt;Game&gt;",
                "Date: May 2026");
    }

    @Test
    void theSameReportGivesTheSamePdf() {
        ReportContent report = assembly(Samples.example("seals")).brief().withAuthorAndDate("Seal Unit", "2026");
        assertArrayEquals(
                new PdfFormat().write(report, (name, content) -> name),
                new PdfFormat().write(report, (name, content) -> name));
    }
}
