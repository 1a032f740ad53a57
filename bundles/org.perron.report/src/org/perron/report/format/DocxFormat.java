package org.perron.report.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.perron.analysis.matrix.Cancellation;
import org.perron.report.Attachments;
import org.perron.report.Report;
import org.perron.report.ReportFormat;
import org.perron.report.content.ReportContent;
import org.perron.report.picture.Picture;
import org.perron.report.picture.PictureFormat;

/** Writes a report as a Word document (ECMA-376), with named styles, and captions that number themselves as it is edited. */
public final class DocxFormat implements ReportFormat {
    /** Each part of the package with its template. */
    private static final List<Map.Entry<String, String>> PARTS = List.of(
            Map.entry("[Content_Types].xml", "types"),
            Map.entry("_rels/.rels", "package-links"),
            Map.entry("docProps/core.xml", "properties"),
            Map.entry("word/document.xml", "document"),
            Map.entry("word/_rels/document.xml.rels", "document-links"),
            Map.entry("word/styles.xml", "styles"),
            Map.entry("word/numbering.xml", "numbering"),
            Map.entry("word/settings.xml", "settings"),
            Map.entry("word/footer.xml", "footer"));

    /** The same report gives the same bytes. */
    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    @Override
    public byte[] write(Report report, Attachments attachments) {
        ReportContent content = ReportContent.of(report);
        List<Picture> pictures = content.pictures();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, String> part : PARTS) {
                String xml = Templates.fillXml(
                        "docx/" + part.getValue() + ".ftlx", Map.of("report", content, "figures", pictures.size()));
                add(zip, part.getKey(), xml.getBytes(StandardCharsets.UTF_8));
            }
            for (int i = 0; i < pictures.size(); i++) {
                Cancellation.check();
                add(zip, "word/media/figure" + (i + 1) + ".png", PictureFormat.PNG.bytes(pictures.get(i)));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toByteArray();
    }

    private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(FIXED_TIME);
        zip.putNextEntry(entry);
        zip.write(content);
    }
}
