package org.perron.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perron.testing.Checks.assertContains;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perron.diagram.Drawing;
import org.perron.diagram.content.Decoration;
import org.perron.model.FileProblem;
import org.perron.report.chart.Charts;
import org.perron.report.picture.DiagramPicture;
import org.perron.report.picture.Picture;
import org.perron.report.picture.PictureFormat;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.Origin;
import org.perron.testing.Samples;
import org.w3c.dom.Document;
import org.xml.sax.SAXException;

class PictureTest {
    @TempDir
    Path folder;

    private final Drawing drawing = Drawing.of(Samples.example("seals"), Decoration.PLAIN);
    private final Picture picture = new DiagramPicture(drawing);

    private File saved(PictureFormat format, Picture content) throws FileProblem {
        Path file = folder.resolve("picture." + format.extension());
        format.save(content, file);
        return file.toFile();
    }

    @Test
    void svgHasAnElementForEachStageAndArc()
            throws FileProblem, IOException, SAXException, ParserConfigurationException {
        Document svg = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(saved(PictureFormat.SVG, picture));
        assertEquals(3, svg.getElementsByTagName("circle").getLength());
        // Five arcs, and two in the legend.
        assertEquals(7, svg.getElementsByTagName("path").getLength());
        assertContains(svg.getDocumentElement().getTextContent(), "young", "1.221");
    }

    @Test
    void pngAndPdfShowTheSamePicture() throws FileProblem, IOException {
        BufferedImage png = ImageIO.read(saved(PictureFormat.PNG, picture));
        assertEquals(3 * picture.width(), png.getWidth());
        try (PDDocument pdf = Loader.loadPDF(saved(PictureFormat.PDF, picture))) {
            BufferedImage page = new PDFRenderer(pdf).renderImage(0, 4);
            assertEquals(png.getWidth(), page.getWidth());
            long inked = 0;
            long differing = 0;
            for (int y = 0; y < png.getHeight(); y++) {
                for (int x = 0; x < png.getWidth(); x++) {
                    inked += blue(png, x, y) < 128 ? 1 : 0;
                    differing += Math.abs(blue(png, x, y) - blue(page, x, y)) > 128 ? 1 : 0;
                }
            }
            assertTrue(inked > 10_000 && differing < inked / 20, differing + " of " + inked + " inked pixels differ");
        }
    }

    @Test
    void chartsCanBeSavedInEveryFormat() throws FileProblem, IOException {
        Picture chart = Charts.eigenvalues(ModelStudy.of(Samples.example("seals"), new Origin("", List.of())))
                .picture(400, false)
                .orElseThrow();
        assertContains(Files.readString(saved(PictureFormat.SVG, chart).toPath()), "Real part");
        assertEquals(1200, ImageIO.read(saved(PictureFormat.PNG, chart)).getWidth());
        try (PDDocument pdf = Loader.loadPDF(saved(PictureFormat.PDF, chart))) {
            assertEquals(300, pdf.getPage(0).getMediaBox().getWidth());
        }
    }

    private static int blue(BufferedImage image, int x, int y) {
        return image.getRGB(x, y) & 0xFF;
    }
}
