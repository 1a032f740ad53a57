package org.perron.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perron.testing.Checks.assertContains;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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
import org.junit.jupiter.params.provider.ValueSource;
import org.perron.diagram.Layout;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.report.content.AnalysisListener;
import org.perron.report.content.Block;
import org.perron.report.content.ReportAssembly;
import org.perron.report.content.ReportContent;
import org.perron.report.content.ReportSection;
import org.perron.report.format.DocxFormat;
import org.perron.report.format.PdfFormat;
import org.perron.report.picture.Picture;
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
}
