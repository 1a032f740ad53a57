package org.perron.report.picture;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.perron.model.FileProblem;
import org.perron.model.file.AtomicFiles;

/** The files that a picture can be saved as. */
public enum PictureFormat {
    SVG,
    PNG,
    PDF;

    /** About 300 dots to the inch, unless the image would then have too many pixels to hold. */
    private static final double PRINT_SCALE = 3;

    private static final double MAX_PIXELS = 40e6;
    private static final double POINTS_PER_PIXEL = 0.75;

    /** The largest page that PDF readers take, in points. */
    private static final double LARGEST_PAGE = 14_400;

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<PictureFormat> of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(format -> name.endsWith("." + format.extension()))
                .findFirst();
    }

    public static BufferedImage forPrint(Picture picture) {
        return picture.raster(Math.min(PRINT_SCALE, Math.sqrt(MAX_PIXELS / picture.width() / picture.height())));
    }

    public void save(Picture picture, Path file) throws FileProblem {
        AtomicFiles.write(file, bytes(picture));
    }

    public byte[] bytes(Picture picture) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            if (this == SVG) {
                out.write(("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + picture.svg("") + "\n")
                        .getBytes(StandardCharsets.UTF_8));
            } else if (this == PNG) {
                ImageIO.write(forPrint(picture), "png", out);
            } else {
                writePdf(picture, out);
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toByteArray();
    }

    private static void writePdf(Picture picture, OutputStream out) throws IOException {
        double scale = Math.min(POINTS_PER_PIXEL, LARGEST_PAGE / Math.max(picture.width(), picture.height()));
        PDRectangle size = new PDRectangle((float) (picture.width() * scale), (float) (picture.height() * scale));
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage(size);
            document.addPage(page);
            PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, size);
            graphics.setFontTextDrawer(new PdfText());
            graphics.scale(scale, scale);
            picture.paint(graphics);
            graphics.dispose();
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.drawForm(graphics.getXFormObject());
            }
            document.save(out);
        }
    }
}
